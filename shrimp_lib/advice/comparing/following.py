"""Settings for each method that say, as nearly as it allows, what those of the stock's own model say."""

from collections.abc import Iterable

import numpy as np

from shrimp_lib.core.abilities import Ability
from shrimp_lib.core.method import Method
from shrimp_lib.core.registry import BUILT_IN, method
from shrimp_lib.core.series import Series
from shrimp_lib.inputs.stock import Stock


def lead_of(stock: Stock) -> Method:
    """The method whose priors the others follow: the first that can lead and has a table in the stock file."""
    able = [each for each in BUILT_IN.values() if Ability.LEADING in each.abilities]
    return next((each for each in able if each.name in stock.settings.model_fields_set), able[0])


def on_lead_years(stock: Stock) -> Stock:
    """With the lead's years written out, so that they stay put when later data are taken away."""
    lead = lead_of(stock)
    settings = lead.settings(stock)
    years = Series.of(stock, lead.name, settings.first_year, settings.last_year).years
    first = {} if settings.first_year is None else {"first_year": int(years[0])}
    written = stock.settings.with_beliefs_dated(stock.last_year).with_years_written(stock.last_year)
    cut = stock.model_copy(update={"settings": written}).until(int(years[-1]))
    # The advice is for the years after the lead's last, as it is outside a comparison.
    cut = cut.model_copy(update={"settings": cut.settings.model_copy(update={"advice": stock.settings.advice})})
    return cut.with_settings(lead.name, last_year=None, **first)


def main_index(stock: Stock) -> str:
    """The longest of the indices that run to the end, and of equally long ones the smoothest; empty if none."""
    index = stock.index.dropna(how="all")
    if index.empty:
        return ""

    def rank(column: str) -> tuple[int, float]:
        logs = np.log(index[column].dropna().to_numpy())
        return -logs.size, float(np.square(np.diff(logs)).sum())

    return str(min(index.columns[index.iloc[-1].notna()], key=rank))


def following_lead(stock: Stock, methods: Iterable[str], index: str | None = None) -> dict[str, Stock]:
    """The stock as each method takes it. `index` is for those that use only one, and is by default the main one."""
    lead = lead_of(stock)
    priors, index = lead.lead_priors(stock), index or main_index(stock)
    return {name: stock if name == lead.name else method(name).following(stock, priors, index) for name in methods}
