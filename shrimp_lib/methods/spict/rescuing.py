"""General priors that give a maximum to a fit which has none, added in the order of how little they assume."""

from collections.abc import Iterator
from typing import Any

import numpy as np

from shrimp_lib.errors import NotConverged
from shrimp_lib.inputs.editing import inline
from shrimp_lib.inputs.stock import Stock
from shrimp_lib.methods.spict.data import USUAL_OUTLIERS, PreparedStock, prepare
from shrimp_lib.methods.spict.maxima import maximum_of
from shrimp_lib.methods.spict.model import log_r
from shrimp_lib.methods.spict.plausibility import largest_believable_r

_FIRST_YEARS = 3


def _additions(prepared: PreparedStock) -> Iterator[dict[str, Any]]:
    if prepared.settings.robust:  # data with no outliers cannot say how large those would be
        yield USUAL_OUTLIERS
    yield {"n": 2}
    was_lightly_fished = prepared.series.catch.iloc[:_FIRST_YEARS].mean() < prepared.series.catch_scale / 2
    yield {"psi": {"median": 0.8 if was_lightly_fished else 0.5, "log_sd": 0.5}}
    yield {"r": {"median": 0.4, "log_sd": 0.5}}
    yield {"sdb": {"median": 0.15, "log_sd": 0.5}, "sdc": {"median": 0.1, "log_sd": 0.5}}


def keys_that_rescue(stock: Stock) -> dict[str, Any]:
    """The fewest that give a maximum with a believable r; none if none do. No key of the stock file is replaced."""
    stated, keys = prepare(stock), dict[str, Any]()
    for addition in _additions(stated):
        if new := {key: value for key, value in addition.items() if key not in stated.settings.model_fields_set}:
            keys |= new
            prepared = prepare(trial := stock.with_settings("spict", **keys))
            try:
                if np.exp(log_r(maximum_of(trial, prepared.data).theta)) <= largest_believable_r(prepared):
                    return keys
            except NotConverged:
                continue
    return {}


def as_written(keys: dict[str, Any]) -> str:
    """As they would stand in the stock file."""
    tables = {key: inline(value).as_string() for key, value in keys.items() if isinstance(value, dict)}
    return ", ".join(f"{key} = {value}" for key, value in (keys | tables).items())


def with_offer(error: NotConverged, stock: Stock) -> NotConverged:
    """The same error, with the priors that rescue the fit as its remedy if there are any."""
    if not (keys := keys_that_rescue(stock)):
        return error
    remedy = (
        f"it has a maximum with {as_written(keys)}: set rescue = true for that fit, which is marked as rescued, "
        "or state priors that suit the stock"
    )
    return NotConverged.at(stock.file, "table spict", error.problem, remedy)
