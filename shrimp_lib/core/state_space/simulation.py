"""Draws from a state-space model's priors, without PyMC. No potential acts on them, as none does on PyMC's."""

from typing import Any

import numpy as np

from shrimp_lib.core.parameters import Parameters, drawn
from shrimp_lib.core.production import next_depletion

PRIOR_DRAWS = 2000


def prior_draws(parameters: Parameters, rng: np.random.Generator) -> dict[str, np.ndarray]:
    """Of each parameter, in the terms of the equations, as one chain."""
    draws: dict[str, np.ndarray] = {}
    for name, parameter in parameters.items():
        draws[name] = drawn(parameter, rng, PRIOR_DRAWS, draws.get("K"))
    return {name: values[None] for name, values in draws.items()}


def simulated_states(
    rng: np.random.Generator, *, psi: Any, removed: Any, r: Any, m: Any, plim: Any, sigma2: Any
) -> np.ndarray:
    """ln(B/K) by chain, draw and year. `removed` is the catch over K, in that shape without the last year."""
    years = removed.shape[-1] + 1
    log_P = np.sqrt(sigma2) * rng.standard_normal((years, *psi.shape))
    log_P[0] += np.log(psi)
    for year in range(1, years):
        log_P[year] += np.log(next_depletion(log_P[year - 1], removed[..., year - 1], r, m, plim))
    return np.moveaxis(log_P, 0, -1)
