"""A fitted surplus production model, run forward for all its draws at once."""

from dataclasses import dataclass

import numpy as np

from shrimp_lib.errors import ShrimpError
from shrimp_lib.models.fit import Fit, central, pooled
from shrimp_lib.models.production import SMALLEST_DEPLETION, bmsy_over_k, growth_rate, next_depletion
from shrimp_lib.models.spict.data import STEPS


@dataclass(frozen=True)
class Population:
    """One value for each draw. `last_biomass` is that of the fit's last year, and `last_deviation` led to it."""

    K: np.ndarray
    r: np.ndarray
    m: np.ndarray
    sigma: np.ndarray
    Bmsy: np.ndarray
    Fmsy: np.ndarray
    last_biomass: np.ndarray
    last_deviation: np.ndarray
    plim: float
    last_catch: float
    status_at_end: bool

    @classmethod
    def of(cls, fit: Fit, draws: np.ndarray | slice = slice(None)) -> "Population":
        values, last = fit.values, fit.values.isel(year=-1)
        if "sdb" in values:
            return _Continuous.of(fit, draws)
        if "sigma2" not in values:
            raise ShrimpError(f"A fit by {fit.method} has no production function to project. Use jabba or msy.")
        arrays = {name: values[name] for name in ("K", "r", "m", "Bmsy", "Fmsy")} | {
            "sigma": values["sigma2"] ** 0.5,
            "last_biomass": last["B"],
            "last_deviation": values.get("end_deviation", last["process_deviation"]),
        }
        return cls(
            **{name: pooled(array)[draws] for name, array in arrays.items()},
            plim=values.attrs["plim"],
            last_catch=float(last["catch"]),
            status_at_end=values.attrs["status"] == "end",
        )

    def deviations(self, years: int, autocorrelation: float, rng: np.random.Generator) -> np.ndarray:
        """Process errors by year and draw, with the fitted variance whatever their autocorrelation.

        Row 0 belongs to the fit's last year, so later rows are the same however many are asked for.
        """
        errors = self.sigma * np.sqrt(1 - autocorrelation**2) * rng.standard_normal((years + 1, self.K.size))
        errors[0] = self.last_deviation if self.status_at_end else errors[0] + autocorrelation * self.last_deviation
        for year in range(1, years + 1):
            errors[year] += autocorrelation * errors[year - 1]
        return errors

    def opening_biomass(self, deviations: np.ndarray) -> np.ndarray:
        """At the start of the first year after the fit."""
        if self.status_at_end:
            return self.last_biomass
        return self.step(self.last_biomass, self.last_catch, deviations[0])

    def grown(self, biomass: np.ndarray) -> np.ndarray:
        """With a year's production: the most that the year could yield."""
        return np.maximum(biomass * (1 + growth_rate(np.log(biomass / self.K), self.r, self.m, self.plim)), 0)

    def step(self, biomass: np.ndarray, catch: np.ndarray | float, deviation: np.ndarray) -> np.ndarray:
        """Next year's biomass, by the process equation of the fit."""
        P = next_depletion(np.log(biomass / self.K), catch / self.K, self.r, self.m, self.plim)
        return self.K * P * np.exp(deviation)


@dataclass(frozen=True)
class _Continuous(Population):
    """The SPiCT-style model, with a year's catch and error spread evenly over it. F is catch over opening biomass."""

    @classmethod
    def of(cls, fit: Fit, draws: np.ndarray | slice = slice(None)) -> Population:
        # The draws are linear in the logs, so K and r are derived again to agree with each one's reference points.
        Bmsy, Fmsy, m, biomass = (pooled(fit.values[name])[draws] for name in ("Bmsy", "Fmsy", "m", "B_next"))
        sigma = np.full_like(m, float(central(fit.values["sdb"])))
        catch = float(fit.values["catch"][-1])
        return cls(
            Bmsy / bmsy_over_k(m), Fmsy * m, m, sigma, Bmsy, Fmsy, biomass, 0 * m, 0.0, catch, status_at_end=False
        )

    def opening_biomass(self, deviations: np.ndarray) -> np.ndarray:
        return self.last_biomass

    def step(self, biomass: np.ndarray, catch: np.ndarray | float, deviation: np.ndarray) -> np.ndarray:
        P = biomass / self.K
        for _ in range(STEPS):
            rate = growth_rate(np.log(P), self.r, self.m) - self.sigma**2 / 2 + deviation
            P = np.maximum(P * np.exp(np.minimum(rate / STEPS, 1)) - catch / self.K / STEPS, SMALLEST_DEPLETION)
        return self.K * P
