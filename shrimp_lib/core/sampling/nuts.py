"""Sampling with nutpie, again and harder until the chains converge."""

import logging
import time
from collections.abc import Callable

import numpy as np
from threadpoolctl import threadpool_limits

from shrimp_lib.core.convergence import Convergence, SamplingPlan
from shrimp_lib.core.sampling.compat import import_nutpie
from shrimp_lib.core.sampling.curvature import realigned
from shrimp_lib.core.sampling.native import Density, Vector
from shrimp_lib.errors import ShrimpError
from shrimp_lib.runtime import progress
from shrimp_lib.runtime.cores import available_cores

Variables = dict[str, Vector]

_ACCEPTANCE = (0.9, 0.93, 0.975, 0.995)
_SCOUT_FROM, _PILOT_FROM = 500, 2000
_USUAL_STEPS = 15
_MOST_TIMES_USUAL = 10
_HOPELESS_RHAT = 1.05
_MOST_RUNS_WANTED = 3
_JITTER = 0.3
STATISTICS = {
    "sampler_diverging": "diverging",
    "sampler_energy": "energy",
    "sampler_step_size": "step_size",
    "sampler_tree_depth": "depth",
    "sampler_n_steps": "n_steps",
    "sampler_acceptance_rate": "mean_tree_accept",
}
"""What is kept of each draw beside the model's variables, and nutpie's name for it."""


def sample(
    posterior: Callable[[], tuple[Density, Vector]],
    judge: Callable[[Variables, float], Convergence],
    plan: SamplingPlan,
    seed: int,
) -> tuple[Variables, Convergence]:
    """The model's variables and `STATISTICS` by chain and draw. `judge` takes them and the share of divergent draws.

    A run that diverges too often is done again with smaller steps. One that is only too short gets more draws.
    Chains that still disagree widely are given up before they cost ten times a usual run. Cost is counted in
    gradients, not seconds, so that a seed repeats.
    """
    with threadpool_limits(1):
        density, peak = posterior()
        progress.note("Sampling.")
        started, level = time.process_time(), 1
        if plan.draws >= _SCOUT_FROM:  # one short chain shows how the parameters are correlated
            scout = plan._replace(chains=1, tune=100, draws=250)
            density, peak = realigned(density, peak, _run(density, peak, scout, 0, seed + 500_009)[0])
        if plan.draws >= _PILOT_FROM:  # short chains show what steps the long ones can take
            pilot = plan._replace(chains=2, tune=200, draws=400)
            points, statistics = _run(density, peak, pilot, 0, seed)
            level = 2 if statistics["sampler_diverging"].mean() > 2 * plan.most_divergent else 0
            density, peak = realigned(density, peak, points)
        spent = time.process_time() - started
        runs: list[Variables] = []
        converged, times_usual = None, 0.0
        for attempt in range(1, plan.attempts + 1):
            started = time.process_time()
            points, statistics = _run(density, peak, plan, level, seed + attempt * 1_000_003)
            runs.append(density.variables(points) | statistics)
            spent += time.process_time() - started
            variables = {name: np.concatenate([run[name] for run in runs], axis=1) for name in runs[0]}
            result = judge(variables, float(variables["sampler_diverging"].mean()))
            if not result.shortfalls(plan):
                converged = variables, result
                if result.ess >= plan.wanted_ess or len(runs) >= _MOST_RUNS_WANTED:
                    break
            cost = statistics["sampler_n_steps"].mean() / _USUAL_STEPS
            times_usual += cost
            if attempt > 1 and result.rhat > _HOPELESS_RHAT and times_usual + 2 * cost > _MOST_TIMES_USUAL:
                break  # smaller steps would about double the cost
            density, peak = realigned(density, peak, points)
            if result.divergent >= plan.most_divergent or result.rhat > 1.03:
                level, runs = min(max(level + 1, 2), len(_ACCEPTANCE) - 1), []
            if plan.announced and attempt < plan.attempts:
                _announce(attempt + 1, plan, result, afresh=not runs)
    variables, result = converged or (variables, result)
    return variables, result._replace(attempts=attempt, cpu_seconds=spent)


def _announce(attempt: int, plan: SamplingPlan, so_far: Convergence, *, afresh: bool) -> None:
    reason = "; ".join(so_far.shortfalls(plan)) or f"the bulk ESS is {so_far.ess:,.0f} of a wanted {plan.wanted_ess:,}"
    action = "Sampling again with smaller steps" if afresh else "Taking more draws"
    logging.getLogger(__name__).info("%s (attempt %d of at most %d): %s.", action, attempt, plan.attempts, reason)


def _start(density: Density, peak: Vector, seed: int) -> Vector:
    """A random point near the peak, and nearer if it falls where a chain could stick."""
    offset = np.random.default_rng(seed).normal(0, _JITTER, peak.size)
    lowest = density(peak)[0] - peak.size
    return next((peak + offset / 2**n for n in range(10) if density(peak + offset / 2**n)[0] > lowest), peak + offset)


def _run(density: Density, peak: Vector, plan: SamplingPlan, level: int, seed: int) -> tuple[Vector, Variables]:
    nutpie = import_nutpie()

    model = density.for_nutpie(lambda chain_seed: _start(density, peak, chain_seed))
    try:
        trace = nutpie.sample(
            model,
            chains=plan.chains,
            tune=plan.tune,
            draws=plan.draws,
            target_accept=_ACCEPTANCE[level],
            maxdepth=8,
            seed=seed,
            cores=min(plan.chains, available_cores()),
            save_warmup=False,
            progress_bar=False,
        )
    except RuntimeError as error:
        raise ShrimpError(f"The sampler failed ({error}). Check that the priors allow the catches.") from error
    points = trace.posterior["point"].to_numpy()
    if points.shape[:2] != (plan.chains, plan.draws) or np.isnan(points).any():
        raise KeyboardInterrupt  # nutpie answers an interrupt with the draws so far, which must not be stored
    statistics = {name: trace.sample_stats[theirs].to_numpy() for name, theirs in STATISTICS.items()}
    return points, {name: v.astype(np.int16) if v.dtype.kind in "iu" else v for name, v in statistics.items()}
