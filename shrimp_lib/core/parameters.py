"""The parameters of a state-space model: each one's prior, stated once for sampling, for PyMC and for simulation."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from functools import lru_cache
from typing import Any, NamedTuple

import numpy as np

from shrimp_lib.core.series import Data, Prepared
from shrimp_lib.inputs.priors import Distribution

NO_LIMIT = 60.0
LARGEST_SD = 1.0
"""Where draws from a prior cut off the sd of a log, unless the settings bound it."""
LEVEL_STAND_IN = Distribution("lognormal", math.log(2), 0.5)
"""What is drawn in place of a flat prior on q: the index at carrying capacity, over its geometric mean."""

_frozen = lru_cache(Distribution.scipy)


class PriorTerms(NamedTuple):
    """Every family at once, so that one compiled model serves them all. `equations.log_prior` adds them up."""

    power: float = 0.0
    power_of_rest: float = 0.0
    rate: float = 0.0
    inverse_scale: float = 0.0
    log_mean: float = 0.0
    log_precision: float = 0.0
    precision: float = 0.0
    log_low: float = -NO_LIMIT
    log_high: float = NO_LIMIT


class Parameter(NamedTuple):
    """A positive quantity as the user knows it. The equations take it over `unit`, and squared if it `is_sd`.

    With no `prior` it is flat, or `flat_in_log`. Draws from the prior stop at `largest`, and the density does not.
    One that `is_idle` belongs to an option that is switched off, and has no weight in the equations.
    """

    name: str
    prior: Distribution | None
    unit: float = 1.0
    is_sd: bool = False
    flat_in_log: bool = False
    largest: float = math.inf
    is_idle: bool = False

    def in_equations(self, value: Any) -> Any:
        scaled = value if np.all(self.unit == 1) else value / self.unit
        return scaled**2 if self.is_sd else scaled

    @property
    def log_centre(self) -> float:
        """Where a search may start, in the terms of the equations."""
        assert self.prior
        is_lognormal = self.prior.family == "lognormal"
        return math.log(self.in_equations(math.exp(self.prior.a) if is_lognormal else self.prior.scipy().mean()))

    @property
    def is_cut_off(self) -> bool:
        """Whether `largest` takes away a share of the prior that matters, and leaves some."""
        return self.prior is not None and 1e-12 < _frozen(self.prior).cdf(self.largest) < 0.999

    def quantiles(self, shares: np.ndarray) -> np.ndarray:
        """Of a prior that `is_cut_off`."""
        assert self.prior
        prior = _frozen(self.prior)
        return prior.ppf(shares * prior.cdf(self.largest))

    def terms(self) -> PriorTerms:
        """Its prior, in the terms of the equations."""
        if self.prior is None:
            return PriorTerms(power=-self.flat_in_log)
        (family, a, b), unit = self.prior, self.unit
        match family:
            case "lognormal":
                return PriorTerms(power=-1, log_mean=a - math.log(unit), log_precision=b**-2)
            case "normal":
                return PriorTerms(rate=-a * unit / b**2, precision=(unit / b) ** 2)
            case "gamma":
                return PriorTerms(power=a - 1, rate=unit / b)
            case "inverse_gamma":
                return PriorTerms(power=-a - 1, inverse_scale=b / unit)
            case "beta":
                return PriorTerms(power=a - 1, power_of_rest=b - 1)
            case "log_uniform":
                return PriorTerms(power=-1, log_low=a - math.log(unit), log_high=b - math.log(unit))
            case "uniform":
                low, high = (math.log(self.in_equations(end)) if end else -NO_LIMIT for end in (a, b))
                return PriorTerms(power=-0.5 * self.is_sd, log_low=low, log_high=high)
        raise ValueError(f"A parameter cannot have a {family} prior.")


Parameters = Mapping[str, Parameter | list[Parameter]]
"""By their names in the equations, and in the order in which the equations ask for them."""


@dataclass(frozen=True)
class PreparedModel(Prepared[Data]):
    parameters: Parameters


def prior_numbers(parameters: Parameters) -> dict[str, np.ndarray]:
    """The fields of a model's data that hold its priors."""
    listed = (each if isinstance(each, list) else [each] for each in parameters.values())
    *terms, log_low, log_high = np.transpose([parameter.terms() for group in listed for parameter in group])
    return {"prior_terms": np.concatenate(terms), "log_low": log_low, "log_high": log_high}


def drawn(parameter: Parameter | list[Parameter], rng: np.random.Generator, count: int, K: Any = None) -> np.ndarray:
    """Draws from a prior in the terms of the equations, with a column for each of a list. A flat q needs those of K."""
    if isinstance(parameter, list):
        return np.reshape([drawn(each, rng, count, K) for each in parameter], (-1, count)).T
    if parameter.prior is None:
        return LEVEL_STAND_IN.scipy().rvs(count, random_state=rng) / K
    if parameter.is_cut_off:
        return parameter.in_equations(parameter.quantiles(rng.random(count)))
    if parameter.prior.family == "inverse_gamma":  # SciPy's way is ten times as slow
        return parameter.in_equations(parameter.prior.b / rng.gamma(parameter.prior.a, size=count))
    return parameter.in_equations(_frozen(parameter.prior).rvs(count, random_state=rng))
