"""Exact, independent draws of the model without indices, by simulating from its priors and rejecting.

With nothing to pin the biomass down, r and K lie on a thin curved ridge that NUTS follows slowly.
"""

import time
from collections.abc import Callable

import numpy as np

from shrimp_lib.core.convergence import Convergence, SamplingPlan
from shrimp_lib.core.parameters import drawn
from shrimp_lib.core.production import BOUND_STIFFNESS, SCHAEFER_SHAPE, next_depletion
from shrimp_lib.core.sampling.nuts import Variables
from shrimp_lib.errors import NotConverged
from shrimp_lib.methods.bsm import constants
from shrimp_lib.methods.bsm.data import ModelData, PreparedStock

_BATCH = 50_000
_TRIALS_FOR_EACH_DRAW = 2000
_FEWEST_DRAWS = 10


def _log_weight(data: ModelData, year: int, log_P: np.ndarray) -> np.ndarray:
    """What the bounds on B/K and the beliefs add to the log density."""
    past = np.maximum(log_P - data.log_P_ceiling[year], 0) + np.maximum(np.log(constants.P_BOUNDS[0]) - log_P, 0)
    weight = -BOUND_STIFFNESS * past**2
    for at in np.flatnonzero(data.belief_year == year):
        room = np.logaddexp(0, (1 - np.exp(log_P)) / constants.BLUR) + 1e-12
        weight += (data.belief_alpha[at] - 1) * log_P + (data.belief_beta[at] - 1) * np.log(room)
    return weight


def _survivors(prepared: PreparedStock, highest: list[float], rng: np.random.Generator) -> Variables:
    """One batch, thinned year by year so that little is spent on trajectories that fail."""
    data, parameters = prepared.data, prepared.parameters
    r, K, psi, sigma2 = (drawn(parameters[name], rng, _BATCH) for name in ("r", "K", "psi", "sigma2"))
    K *= np.exp(data.K_by_r * (np.log(r) - data.r_log_median))
    log_P, errors = np.zeros((2, len(highest), _BATCH))
    alive, expected = np.arange(_BATCH), psi
    for year, peak in enumerate(highest):
        now = np.log(expected) + np.sqrt(sigma2[alive]) * rng.standard_normal(alive.size)
        overfished = np.maximum(data.log_B_floor[year] - np.log(K[alive]) - now, 0)
        weight = _log_weight(data, year, now) - BOUND_STIFFNESS * overfished**2
        kept = peak - weight < rng.standard_exponential(alive.size)
        alive, now = alive[kept], now[kept]
        log_P[year, alive] = now
        if year < data.catch.size:
            errors[year, alive] = error = rng.standard_normal(alive.size)
            removed = data.catch[year] * np.exp(constants.CATCH_LOG_SD * error) / K[alive]
            expected = next_depletion(now, removed, r[alive], SCHAEFER_SHAPE, constants.PLIM)
    found = {"r": r, "K": K, "psi": psi, "sigma2": sigma2, "log_P": log_P.T, "catch_error": errors[:-1].T}
    of_indices = dict.fromkeys(("q", "tau2"), np.zeros((alive.size, 0)))
    return {name: values[alive] for name, values in found.items()} | of_indices


def sample(
    prepared: PreparedStock, judge: Callable[[Variables, float], Convergence], plan: SamplingPlan, seed: int
) -> tuple[Variables, Convergence]:
    """As `nuts.sample`. If few trajectories survive there are fewer draws, and the ESS shows it."""
    started, rng, wanted = time.process_time(), np.random.default_rng(seed), plan.chains * plan.draws
    data, grid = prepared.data, np.linspace(-6, 0.5, 5000)
    highest = [_log_weight(data, year, grid).max() for year in range(data.log_P_ceiling.size)]
    batches: list[Variables] = []
    most_batches = wanted * _TRIALS_FOR_EACH_DRAW / _BATCH
    while (count := sum(len(batch["r"]) for batch in batches)) < wanted and len(batches) < most_batches:
        batches.append(_survivors(prepared, highest, rng))
    if (draws := min(count, wanted) // plan.chains) < _FEWEST_DRAWS:
        problem = "almost no trajectory keeps to the priors under these catches"
        raise NotConverged.at("The CMSY-style fit", "", problem, "widen the ranges of B/K, or the priors on r and K")
    joined = {name: np.concatenate([batch[name] for batch in batches])[: draws * plan.chains] for name in batches[0]}
    variables = {name: values.reshape(plan.chains, draws, *values.shape[1:]) for name, values in joined.items()}
    return variables, judge(variables, 0.0)._replace(cpu_seconds=time.process_time() - started)
