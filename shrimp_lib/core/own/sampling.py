"""Sampling a user's PyMC model with nutpie, to the same criteria as the built-in ones."""

import inspect
import json
import logging
import time
from collections.abc import Callable
from typing import Any

import xarray as xr
from threadpoolctl import threadpool_limits

from shrimp_lib.core.convergence import PLANS, Convergence, Effort
from shrimp_lib.core.sampling.compat import import_nutpie, without_notices
from shrimp_lib.core.sampling.nuts import STATISTICS
from shrimp_lib.errors import NotConverged
from shrimp_lib.runtime.cores import available_cores

_ACCEPTANCE = (0.9, 0.95, 0.99)
_FEWEST_TUNING_STEPS = 500  # the built-in models need fewer, as they are given better coordinates


def sample(model: Any, judge: Callable[[xr.Dataset, float], Convergence], seed: int, effort: Effort) -> xr.Dataset:
    """Draws of the model's variables, with their `convergence` as JSON. Each new attempt is longer and more careful."""
    plan, nutpie, started = PLANS[effort], import_nutpie(), time.process_time()
    # Biomass, K and catchability lie along a ridge. The option has another name in the nutpie of Python 3.11.
    is_newer = "adaptation" in inspect.signature(nutpie.sample).parameters
    low_rank = {"adaptation": "low_rank"} if is_newer else {"low_rank_modified_mass_matrix": True}
    logging.getLogger(__name__).info("Compiling and sampling your model.")
    with without_notices(), threadpool_limits(1):
        compiled = nutpie.compile_pymc_model(model)
        for attempt, acceptance in enumerate(_ACCEPTANCE[: plan.attempts], start=1):
            try:
                trace = nutpie.sample(
                    compiled,
                    chains=plan.chains,
                    tune=max(plan.tune, _FEWEST_TUNING_STEPS) * attempt,
                    draws=plan.draws * attempt,
                    target_accept=acceptance,
                    seed=seed,
                    cores=min(plan.chains, available_cores()),
                    save_warmup=False,
                    progress_bar=False,
                    **low_rank,
                )
            except RuntimeError as error:
                remedy = "check that its priors allow the data, with `model.debug()`"
                raise NotConverged.at("Your model", "", f"the sampler failed ({error})", remedy) from error
            draws = xr.Dataset({variable.name: trace.posterior[variable.name] for variable in model.unobserved_RVs})
            if draws.sizes["draw"] < plan.draws * attempt:
                raise KeyboardInterrupt  # nutpie answers an interrupt with the draws so far, which must not be stored
            result = judge(draws, float(trace.sample_stats["diverging"].mean()))
            if not result.shortfalls(plan):
                break
    draws = draws.assign({name: trace.sample_stats[theirs].drop_attrs() for name, theirs in STATISTICS.items()})
    result = result._replace(attempts=attempt, cpu_seconds=time.process_time() - started)
    return draws.drop_vars(list(draws.coords)).assign_attrs(convergence=json.dumps(result))
