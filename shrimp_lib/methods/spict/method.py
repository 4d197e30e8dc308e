"""The SPiCT-style model, as shared code sees it."""

from typing import Any

import numpy as np
import pandas as pd
import xarray as xr

from shrimp_lib.core.abilities import OF_INDICES, OF_PRODUCTION
from shrimp_lib.core.dynamics import Population
from shrimp_lib.core.fit import Fit, central, pooled
from shrimp_lib.core.lead_priors import LeadPriors
from shrimp_lib.core.method import Method
from shrimp_lib.inputs.stock import Stock


class Spict(Method):
    """The SPiCT-style surplus production model in continuous time."""

    def expected_index(self, fit: Fit, column: str) -> xr.DataArray:
        return fit.values["expected"].sel(index=column)

    def index_sd(self, fit: Fit, column: str) -> xr.DataArray:
        return (fit.values["sdi"] * xr.ones_like(fit.values["observed"])).sel(index=column)

    def opening_biomass(self, fit: Fit) -> xr.DataArray:
        return fit.values["B_start"]

    def population(self, fit: Fit, draws: np.ndarray | slice = slice(None)) -> Population:
        return self._module("dynamics").ContinuousPopulation.of(fit, draws)

    def next_log_index(self, fit: Fit, past: pd.Series, rng: np.random.Generator) -> np.ndarray:
        expected = pooled(fit.values["expected_next"].sel(index=past.name))
        return rng.normal(np.log(expected), float(central(fit.index_sd(str(past.name)))[-1]))

    def keys_following(self, stock: Stock, lead: LeadPriors) -> dict[str, Any]:
        return {"K": lead.K, "r": lead.r, "psi": lead.psi, "n": lead.m_prior or float(lead.m)}


METHODS = (Spict("spict", OF_PRODUCTION | OF_INDICES),)
