"""A fitted surplus production model, run forward for all its draws at once."""

from dataclasses import dataclass

import numpy as np

from shrimp_lib.errors import ShrimpError
from shrimp_lib.models.fit import Fit, central, pooled
from shrimp_lib.models.production import SMALLEST_DEPLETION, bmsy_over_k, growth_rate, next_depletion
from shrimp_lib.models.spict.data import STEPS


@dataclass(frozen=True)
class Population:
    """One value for each draw. `last_biomass` is that of the fit's last year.

    `last_deviation` is the last process error that was fitted. A status at the year's end lies one step beyond it:
    `end_deviation` is that step's error, and `end_noise` is its independent part, with sd `sigma`.
    """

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
    end_deviation: np.ndarray | float = 0.0
    end_noise: np.ndarray | float = 0.0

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
            "last_deviation": last["process_deviation"],
        }
        if "end_deviation" in values:
            step, rho = values["end_deviation"], values.attrs.get("end_autocorrelation", 0.0)
            noise = (step - rho * last["process_deviation"]) / np.sqrt(1 - rho**2)
            arrays |= {"end_deviation": step, "end_noise": noise}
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
        noise = self.sigma * rng.standard_normal((years + 1, self.K.size))
        errors = np.sqrt(1 - autocorrelation**2) * noise
        errors[0] = self._last_years_deviation(noise[0], autocorrelation)
        for year in range(1, years + 1):
            errors[year] += autocorrelation * errors[year - 1]
        return errors

    def _last_years_deviation(self, noise: np.ndarray, autocorrelation: float) -> np.ndarray:
        independent = self.end_noise if self.status_at_end else noise
        return autocorrelation * self.last_deviation + np.sqrt(1 - autocorrelation**2) * independent

    def opening_biomass(self, deviations: np.ndarray) -> np.ndarray:
        """At the start of the first year after the fit."""
        if self.status_at_end:
            # This is the status itself, unless the fit was made with another autocorrelation.
            return self.last_biomass * np.exp(deviations[0] - self.end_deviation)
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
        last = pooled(fit.values["last_deviation"])[draws] if "last_deviation" in fit.values else 0 * m
        return cls(
            Bmsy / bmsy_over_k(m), Fmsy * m, m, sigma, Bmsy, Fmsy, biomass, last, 0.0, catch, status_at_end=False
        )

    def _last_years_deviation(self, noise: np.ndarray, autocorrelation: float) -> np.ndarray:
        return self.last_deviation  # the fit runs to the year's end

    def opening_biomass(self, deviations: np.ndarray) -> np.ndarray:
        return self.last_biomass

    def step(self, biomass: np.ndarray, catch: np.ndarray | float, deviation: np.ndarray) -> np.ndarray:
        P = biomass / self.K
        for _ in range(STEPS):
            rate = growth_rate(np.log(P), self.r, self.m) - self.sigma**2 / 2 + deviation
            P = np.maximum(P * np.exp(np.minimum(rate / STEPS, 1)) - catch / self.K / STEPS, SMALLEST_DEPLETION)
        return self.K * P
