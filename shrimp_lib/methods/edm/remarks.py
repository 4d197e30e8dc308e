"""What must be said about an EDM: notes on its data, and concerns about its fit."""

from collections.abc import Iterator

import numpy as np
import pandas as pd

from shrimp_lib import words
from shrimp_lib.inputs.seasons import split_season
from shrimp_lib.inputs.stock import Stock
from shrimp_lib.methods.edm.populations import Populations
from shrimp_lib.words.formats import decimals, number
from shrimp_lib.words.phrases import span

# Under a shared q, catch over index is in proportion to the harvest rate. Brown shrimp's size classes differ twofold.
WIDEST_HARVEST_RATIO = 5
# A step's F is then 2.3, and each further 0.02 of the grid of rates adds a tenth or more: Fmsy is hardly determined.
NEARLY_ALL = 0.9
# Below this R², the error of a prediction is within 5% of that of always guessing the mean.
LEAST_SKILL = 0.1
# A survey is often a year or two behind the catches, but skill is measured only one step ahead.
MOST_YEARS_FORECAST = 2


def notes(stock: Stock, populations: Populations) -> Iterator[str]:
    """What a fit assumes about the data."""
    last = populations.years[-1]
    if populations.repeats_catch:
        yield words.text("edm-note-catch-repeated", year=last, before=last - 1)
    for count, indices in sorted(_years_forecast(populations).items()):
        yield words.text("edm-note-forecast", indices=indices, years=span(last - count + 1, last))
    settings = stock.settings.edm
    if populations.catch is not None and (settings.q or (settings.shared_q and settings.hierarchical)):
        rates = _catch_over_index(stock, populations)
        if (ratio := rates.max() / rates.min()) > WIDEST_HARVEST_RATIO:
            yield words.text("edm-note-scales", most=rates.idxmax(), least=rates.idxmin(), ratio=number(ratio, 2))


def concerns(populations: Populations, numbers: dict[str, float]) -> Iterator[str]:
    """Cautions that leave the fit credible. Each follows "the fit"."""
    if (skill := numbers["R2_scaled_out"]) < LEAST_SKILL:
        yield words.text("edm-concern-skill", skill=decimals(skill))
    if populations.catch is None:
        return
    if NEARLY_ALL <= numbers["Umsy"] < 1:  # at 1 it fails a screen
        yield words.text("edm-concern-harvest", share=f"{numbers['Umsy']:.0%}")
    forecast = _years_forecast(populations)
    if (longest := max(forecast, default=0)) > MOST_YEARS_FORECAST:
        yield words.text("edm-concern-forecast", indices=forecast[longest], count=longest)


def _years_forecast(populations: Populations) -> dict[int, list[str]]:
    """The indices that end early, under the number of years that they lack."""
    lacking: dict[int, list[str]] = {}
    for name, index in populations.by_year(populations.index).items():
        if count := int(populations.years[-1] - index.dropna().index[-1]):
            lacking.setdefault(count, []).append(str(name))
    return lacking


def _catch_over_index(stock: Stock, populations: Populations) -> pd.Series:
    """For each fished series, over the steps that have an index. Seasons count together, as fishing is seasonal."""
    assert populations.catch is not None
    surveyed_catch = np.where(np.isnan(populations.index), 0, populations.catch)
    totals = pd.DataFrame({"catch": surveyed_catch.sum(axis=1), "index": np.nansum(populations.index, axis=1)})
    totals = totals.groupby(
        np.array([split_season(name, stock.settings.seasons)[0] for name in populations.names])
    ).sum()
    return (totals["catch"] / totals["index"])[totals["catch"] > 0]
