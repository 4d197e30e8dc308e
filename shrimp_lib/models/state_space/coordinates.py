"""Changes of variable that make a state-space production model easy to sample.

Each is exact: it returns its log Jacobian, and the posterior is the same whatever it assumes. The
approximations below only decide how close to a standard normal the sampler's target is.
"""

from typing import Any, NamedTuple

import pytensor.tensor as pt

from shrimp_lib.models.production import growth_rate
from shrimp_lib.models.state_space.tridiagonal import gaussian_chain


def _ramp(x: Any, width: float) -> tuple[Any, Any]:
    """A smooth max(x, 0), and its slope."""
    root = pt.sqrt(x**2 + width**2)
    return (x + root) / 2, (1 + x / root) / 2


def eased_below(u: Any, ceiling: Any) -> tuple[Any, Any]:
    """Follow u up to a soft bound and creep past it, so that the sampler meets a slope and not a wall."""
    excess, slope = _ramp(u - ceiling, 0.7)
    return u - 0.97 * excess, pt.sum(pt.log(1 - 0.97 * slope))


def eased_between(u: Any, floor: Any, ceiling: Any) -> tuple[Any, Any]:
    """The same for two bounds, and more sharply: biomass may lie close to one without leaning on it."""
    above, slope_above = _ramp(u - ceiling, 0.25)
    below, slope_below = _ramp(floor - u, 0.25)
    return u - 0.85 * (above - below), pt.sum(pt.log(1 - 0.85 * (slope_above + slope_below)))


def confined(u: Any, low: Any, high: Any) -> tuple[Any, Any]:
    """Follow u inside two hard limits, and never reach them."""
    above, below = 4 * (u - high), 4 * (low - u)
    log_slope = pt.log1mexp(4 * (low - high)) - pt.softplus(above) - pt.softplus(below)
    return u + (pt.softplus(below) - pt.softplus(above)) / 4, pt.sum(log_slope)


class Dynamics(NamedTuple):
    """What carries P from one year to the next. `removed` is the reported catch over K."""

    psi: Any
    r: Any
    m: Any
    plim: Any
    sigma: Any
    removed: Any
    catch_cv: Any


class _Balance(NamedTuple):
    """ln(next P + catch) - ln(P + production), which only process and catch error keep from zero.

    Unlike the process equation, this form stays smooth when the catch nears the biomass.
    """

    gap: Any
    surviving: Any
    slope: Any
    variance: Any

    @classmethod
    def of(cls, log_P: Any, dynamics: Dynamics) -> "_Balance":
        _, r, m, plim, sigma, removed, catch_cv = dynamics
        growth, _ = _ramp(1 + growth_rate(log_P[:-1], r, m, plim, xp=pt), 0.02)
        next_P = pt.exp(log_P[1:])
        surviving = next_P / (next_P + removed)
        return cls(
            gap=pt.log((next_P + removed) / growth) - log_P[:-1],
            surviving=surviving,
            slope=1 - r * (1 + pt.expm1((m - 1) * log_P[:-1])) / pt.maximum(growth, 0.3),
            variance=(sigma * surviving) ** 2 + (catch_cv * (1 - surviving)) ** 2,
        )


def centre(data: Any, log_qK: Any, log_psi: Any) -> Any:
    """A first guess at ln P, from the numbers of `start.centred_density`."""
    return data.guess - data.guess_follows_level * pt.sum(log_qK) + data.guess_follows_psi * log_psi


def states(deviates: Any, guess: Any, dynamics: Dynamics, precision: Any, information: Any) -> tuple[Any, Any]:
    """ln P from standard normal deviates, by its Gaussian approximation given the parameters.

    What the data say of each year's ln P comes as a `precision` and an `information` (precision times mean).
    This is non-centred where the process error is small and centred where the data are strong, which removes
    the funnel between the two. One damped Gauss-Newton step first moves `guess` to where the parameters put it.
    """
    better, _ = _linearised(pt.zeros_like(guess), guess, dynamics, precision, information)
    return _linearised(deviates, 0.3 * guess + 0.7 * better, dynamics, precision, information)


def _linearised(deviates: Any, guess: Any, dynamics: Dynamics, precision: Any, information: Any) -> tuple[Any, Any]:
    guess = guess - _ramp(guess - 0.1, 0.2)[0]  # far above K, production is nothing like linear
    gap, surviving, slope, variance = _Balance.of(guess, dynamics)
    first = pt.atleast_1d(1 / dynamics.sigma**2)
    last = pt.zeros(1)
    diagonal = precision + pt.concatenate([first, surviving**2 / variance])
    diagonal += pt.concatenate([slope**2 / variance, last])
    pull = information - precision * guess
    pull += pt.concatenate([first * (pt.log(dynamics.psi) - guess[0]), -surviving * gap / variance])
    pull += pt.concatenate([slope * gap / variance, last])
    step, log_jacobian = gaussian_chain(diagonal, -slope * surviving / variance, pull, deviates)
    return guess + step, log_jacobian


def catch_errors(deviates: Any, log_P: Any, dynamics: Dynamics) -> tuple[Any, Any]:
    """Standardised catch errors from standard normal deviates, by their approximation given the states."""
    gap, surviving, _, variance = _Balance.of(log_P, dynamics)
    sd = dynamics.sigma * surviving / pt.sqrt(variance)
    return sd * deviates - gap * dynamics.catch_cv * (1 - surviving) / variance, pt.sum(pt.log(sd))
