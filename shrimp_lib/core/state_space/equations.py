"""The process and observation equations, as terms of a PyMC model."""

from typing import Any

import pymc as pm
import pytensor.tensor as pt

from shrimp_lib.core.production import BOUND_STIFFNESS, next_depletion

NATURAL: dict[str, Any] = {"default_transform": None}
"""Models stay in natural units; all changes of variable are in their coordinates.py."""


def process(log_P: Any, *, psi: Any, removed: Any, r: Any, m: Any, plim: Any, sigma: Any) -> None:
    """ln P[1] ~ N(ln psi, sigma), and ln P[t+1] ~ N(ln(P[t] + production - C[t]/K), sigma)."""
    expected = next_depletion(log_P[:-1], removed, r, m, plim, xp=pt)
    pm.Potential("first_year", pm.logp(pm.Normal.dist(pt.log(psi), sigma), log_P[0]))
    pm.Potential("later_years", pm.logp(pm.Normal.dist(pt.log(expected), sigma), log_P[1:]))


def observation(log_index: Any, *, log_expected: Any, variance: Any) -> None:
    """ln I ~ N(ln(q K P), sqrt(variance)), for every value of every index."""
    pm.Potential("indices", pm.logp(pm.Normal.dist(log_expected, pt.sqrt(variance)), log_index))


def soft_bound(name: str, log_excess: Any) -> None:
    """Add -500 d² to the log density wherever the log distance d past a bound is positive."""
    pm.Potential(name, -BOUND_STIFFNESS * pt.sum(pt.maximum(log_excess, 0) ** 2))
