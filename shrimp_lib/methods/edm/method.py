"""Empirical dynamic modelling, as shared code sees it."""

import numpy as np
import pandas as pd
import xarray as xr

from shrimp_lib.core.abilities import Ability
from shrimp_lib.core.fit import Fit
from shrimp_lib.core.lead_priors import LeadPriors
from shrimp_lib.core.method import Method
from shrimp_lib.inputs.stock import Stock

_FORECAST_DRAWS = 500


class Edm(Method):
    """Gaussian-process empirical dynamic modelling. `fit(stock)` gives a `Fit`, whose first draw is the estimate."""

    screens = False

    def suits(self, stock: Stock) -> bool:
        return bool(stock.index_columns)

    def expected_index(self, fit: Fit, column: str) -> xr.DataArray:
        return fit.values["expected"].sel(index=column)

    def opening_biomass(self, fit: Fit) -> xr.DataArray:
        return fit.values["B"]

    def looks_ahead(self, fit: Fit) -> bool:
        return True

    def next_log_index(self, fit: Fit, past: pd.Series, rng: np.random.Generator) -> np.ndarray:
        model = self._module("estimates").fitted(fit.stock)[0]
        draws = [model.under_catches(np.zeros((1, 0)), each)[0, 0] for each in rng.spawn(_FORECAST_DRAWS)]
        return np.log(np.maximum(draws, past.min() / 100))

    def outcomes(self, fit: Fit, catches: list[float]) -> xr.Dataset:
        """Each random function under each catch, against its own reference points."""
        model, settings = self._module("estimates").fitted(fit.stock)[0], fit.stock.settings.advice
        values = fit.values.squeeze("chain").isel(draw=slice(1, None))
        interim = float(values["catch"][-1]) if settings.interim_catch is None else settings.interim_catch
        planned = np.array([[interim] * settings.interim_years + [catch] * settings.years for catch in catches])
        functions = self._module("fitting").generators(fit.seed, int(values["function"].max()))
        paths = np.array([model.under_catches(planned, functions[at]) for at in values["function"].to_numpy()])
        biomass = xr.DataArray(np.maximum(paths / model.q, 1e-12), dims=("draw", "step", "option"))
        pressure = xr.DataArray(catches, dims="option") / biomass.isel(step=-2) / values["Fmsy"]
        return xr.Dataset({"B_Bmsy": biomass.isel(step=-1) / values["Bmsy"], "F_Fmsy": pressure})

    def following(self, stock: Stock, lead: LeadPriors, index: str) -> Stock:
        """It has no priors to follow, and takes the one index from the lead's first year."""
        values = tuple(pair for pair in dict(stock.index_columns).get(index, ()) if pair[0] >= (lead.first_year or 0))
        alone = stock.model_copy(update={"index_columns": ((index, values),) if index else (), "se_columns": None})
        return alone.with_settings("edm", populations={}, seasons="annual")


METHODS = (Edm("edm", frozenset({Ability.STATUS, Ability.INDEX_PREDICTION, Ability.COMPARISON})),)
