"""Sampling with nutpie, again and harder until the chains converge."""

import time
from collections.abc import Callable

import numpy as np
from threadpoolctl import threadpool_limits

from shrimp_lib.errors import ShrimpError
from shrimp_lib.models.convergence import LARGEST_RHAT, Convergence, Plan
from shrimp_lib.models.sampling.native import Density, Vector
from shrimp_lib.runtime.cores import available_cores

Variables = dict[str, Vector]

_ACCEPTANCE = (0.9, 0.98, 0.995, 0.999)
_MOST_DRAWS = 4  # times the plan's, which caps time and memory
_JITTER = 0.3


def sample(
    posterior: Callable[[], tuple[Density, Vector]],
    judge: Callable[[Variables, float], Convergence],
    plan: Plan,
    seed: int,
) -> tuple[Variables, Convergence]:
    """The model's variables by chain and draw. `judge` takes them and the share of divergent draws."""
    with threadpool_limits(1):
        density, peak = posterior()
        started = time.process_time()
        # Two short chains show whether the long ones would be wasted on steps that are too large.
        level = int(_run(density, peak, plan._replace(chains=2, tune=200, draws=200), 0, seed)[1] > plan.most_divergent)
        current, spent = plan, time.process_time() - started
        for attempt in range(1, plan.attempts + 1):
            started = time.process_time()
            points, divergent = _run(density, peak, current, level, seed)
            variables = density.variables(points)
            spent += time.process_time() - started
            result = judge(variables, divergent)._replace(attempts=attempt, cpu_seconds=spent)
            if not result.shortfalls(plan):
                break
            if divergent >= plan.most_divergent / 2:
                level = min(level + 1, len(_ACCEPTANCE) - 1)
            if result.rhat >= LARGEST_RHAT or result.ess < 1.2 * plan.smallest_ess:
                current = plan._replace(tune=2 * plan.tune, draws=min(2 * current.draws, _MOST_DRAWS * plan.draws))
            seed += 1_000_003
    return variables, result


def _run(density: Density, peak: Vector, plan: Plan, level: int, seed: int) -> tuple[Vector, float]:
    import nutpie

    model = density.for_nutpie(lambda chain_seed: np.random.default_rng(chain_seed).normal(peak, _JITTER))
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
    return points, float(trace.sample_stats["diverging"].mean())
