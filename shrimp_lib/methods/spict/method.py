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
from shrimp_lib.errors import NotConverged
from shrimp_lib.inputs.stock import Stock
from shrimp_lib.runtime.versions import DEFAULT_SEED


class Spict(Method):
    """The SPiCT-style surplus production model in continuous time."""

    fits_effort = True

    def fit(self, stock: Stock, *, seed: int = DEFAULT_SEED, quick: bool = False) -> Fit:
        try:
            return super().fit(stock, seed=seed, quick=quick)
        except NotConverged as error:  # the search for a remedy is for a user, and not for every peel
            raise self._module("rescuing").with_offer(error, stock) from None

    fit.__doc__ = Method.fit.__doc__

    def checklist(self, fit: Fit) -> list[Any]:
        return self._module("checklist").checks(fit)

    def objections(self, fit: Fit) -> list[str]:
        return self._module("checklist").objections(fit)

    def ices_catch(self, fit: Fit, biomass_times: float) -> float | None:
        return self._module("management").ices_catch(fit, biomass_times)

    def expected_index(self, fit: Fit, column: str) -> xr.DataArray:
        return fit.values["expected"].sel(index=column)

    def index_sd(self, fit: Fit, column: str) -> xr.DataArray:
        factor = fit.values.get("index_sd_factor", xr.ones_like(fit.values["observed"]))
        return (fit.values["sdi"] * factor).sel(index=column)

    def opening_biomass(self, fit: Fit) -> xr.DataArray:
        return fit.values["B_start"]

    def population(self, fit: Fit, draws: np.ndarray | slice = slice(None)) -> Population:
        return self._module("dynamics").ContinuousPopulation.of(fit, draws)

    def next_log_index(self, fit: Fit, past: pd.Series, rng: np.random.Generator) -> np.ndarray:
        expected = pooled(fit.values["expected_next"].sel(index=past.name))
        return rng.normal(np.log(expected), float(central(fit.values.sel(index=past.name)["sdi"])))

    def keys_following(self, stock: Stock, lead: LeadPriors) -> dict[str, Any]:
        return {"K": lead.K, "r": lead.r, "psi": lead.psi, "n": lead.m_prior or float(lead.m)}


METHODS = (Spict("spict", OF_PRODUCTION | OF_INDICES),)
