"""The likelihood, the prior and the predictions of a user's model, from PyMC."""

import warnings
from typing import Any

import numpy as np
import pymc as pm
import xarray as xr

from shrimp_lib.core.fit import Fit
from shrimp_lib.core.own.biomass import PREFIX
from shrimp_lib.core.state_space.simulation import PRIOR_DRAWS


def _dataset(group: Any) -> xr.Dataset:
    return group.to_dataset() if isinstance(group, xr.DataTree) else group


def of_posterior(model: Any, fit: Fit) -> dict[str, xr.Dataset]:
    """The groups of ArviZ that need observed variables."""
    if not model.observed_RVs:
        return {}
    values = fit.values.assign(
        {PREFIX + "log_P": np.log(fit.values["P"])} if PREFIX + "log_P" in model.named_vars else {}
    )
    draws = values[[variable.name for variable in model.free_RVs]]
    draws = draws.assign_coords({dim: np.arange(draws.sizes[dim]) for dim in ("chain", "draw")})
    found = pm.sample_posterior_predictive(draws, model, random_seed=fit.seed, progressbar=False)
    found["posterior"] = draws
    pm.compute_log_likelihood(found, model=model, progressbar=False)
    return {name: _dataset(found[name]) for name in ("log_likelihood", "posterior_predictive", "observed_data")}


def of_prior(model: Any, seed: int) -> dict[str, xr.Dataset]:
    """Raises NotImplementedError if the model has a flat prior."""
    with warnings.catch_warnings():
        warnings.filterwarnings("ignore", "The effect of Potentials")
        found = pm.sample_prior_predictive(PRIOR_DRAWS, model=model, random_seed=seed)
    return {name: _dataset(found[name]) for name in ("prior", "prior_predictive") if name in found}
