"""The priors, process and observation equations, as terms of a PyMC model.

A method states its equations once, to a `Terms`. Those here make the model that is compiled for all stocks;
those of `core.ordinary_model` make one stock's model for its user.
"""

from collections.abc import Callable
from typing import Any

import pymc as pm
import pytensor.tensor as pt

from shrimp_lib.core.production import BOUND_STIFFNESS, next_depletion

NATURAL: dict[str, Any] = {"default_transform": None}
"""Compiled models stay in natural units; all changes of variable are in their coordinates.py."""


def process_density(log_P: Any, psi: Any, removed: Any, r: Any, m: Any, plim: Any, sigma: Any) -> Any:
    """ln P[1] ~ N(ln psi, sigma), and ln P[t+1] ~ N(ln(P[t] + production - C[t]/K), sigma)."""
    expected = next_depletion(log_P[:-1], removed, r, m, plim, xp=pt)
    first_year = pm.logp(pm.Normal.dist(pt.log(psi), sigma), log_P[0])
    return first_year + pt.sum(pm.logp(pm.Normal.dist(pt.log(expected), sigma), log_P[1:]))


def log_prior(x: Any, data: Any) -> Any:
    """Of each parameter, up to a constant, from its `PriorTerms`."""
    rows, log_x = data.prior_terms.reshape((7, -1)), pt.log(x)
    power, power_of_rest, rate, inverse_scale, log_mean, log_precision, precision = (rows[at] for at in range(7))
    terms = power * log_x + power_of_rest * pt.log1p(-x * pt.neq(power_of_rest, 0)) - rate * x - inverse_scale / x
    terms -= (log_precision * (log_x - log_mean) ** 2 + precision * x**2) / 2
    return pt.switch((log_x >= data.log_low) & (log_x <= data.log_high), terms, -float("inf"))


class Terms:
    """What a method's equations may add to a model. Their numbers may be symbols, so that one model serves all."""

    def __init__(self) -> None:
        self.with_priors: list[Any] = []

    def prior(self, name: str, like: Any = None, *, times: Any = None) -> Any:
        """A parameter, or one for each element of `like`. With `times`, the prior is that of the parameter over it."""
        value = pm.HalfFlat(name, shape=() if like is None else like.shape, **NATURAL)
        self.with_priors.append(pt.atleast_1d(value if times is None else value / times))
        if times is not None:
            pm.Potential(f"{name}_scaling", -pt.log(times))
        return value

    def catchability(self, like: Any, K: Any) -> Any:
        """The parameter q. A flat prior on it can be drawn from only with K."""
        return self.prior("q", like)

    def lognormal_error(self, name: str, log_sd: Any) -> Any:
        """A factor with a median of 1, for each element of `log_sd`. The variable is its standardised log."""
        return pt.exp(log_sd * pm.Normal(name, shape=pt.as_tensor(log_sd).shape))

    def process(self, *, psi: Any, removed: Any, r: Any, m: Any, plim: Any, sigma: Any) -> Any:
        """ln(B/K) by year. `removed` is the catch over K, without the last year's."""
        log_P = pm.Flat("log_P", shape=removed.shape[0] + 1)
        pm.Potential("process", process_density(log_P, psi, removed, r, m, plim, sigma))
        return log_P

    def observation(self, log_index: Any, *, log_expected: Any, variance: Any) -> None:
        """ln I ~ N(ln(q K P), sqrt(variance)), for every value of every index."""
        pm.Potential("indices", pm.logp(pm.Normal.dist(log_expected, pt.sqrt(variance)), log_index))

    def potential(self, name: str, log_density: Any, weight: Any = 1) -> None:
        pm.Potential(name, pt.sum(weight * log_density))

    def soft_bound(self, name: str, log_excess: Any) -> None:
        """Add -500 d² to the log density wherever the log distance d past a bound is positive."""
        self.potential(name, -BOUND_STIFFNESS * pt.maximum(log_excess, 0) ** 2)


def for_compiling(equations: Callable[[Terms, Any], Any], data: Any) -> pm.Model:
    with pm.Model() as model:
        equations(terms := Terms(), data)
        pm.Potential("priors", log_prior(pt.concatenate(terms.with_priors), data))
    return model
