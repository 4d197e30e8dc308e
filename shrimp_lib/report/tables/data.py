"""The inputs: data and priors."""

from collections.abc import Sequence

import pandas as pd

from shrimp_lib.core.fit import Fit
from shrimp_lib.inputs.stock import Stock
from shrimp_lib.report import names
from shrimp_lib.report.display import Table, rows_by_stock
from shrimp_lib.report.reading import account
from shrimp_lib.report.tables.building import table
from shrimp_lib.words import listing
from shrimp_lib.words.formats import exact


def _by_year(label: str, caption: str, columns: list[pd.Series], stocks: Sequence[Stock]) -> Table:
    """`label` is "catch" or "indices"."""
    tables = (stock.settings.catch if label == "catch" else stock.settings.index for stock in stocks)
    cited = listing(dict.fromkeys(settings.source for settings in tables if settings and settings.source))
    data = pd.concat(columns, axis="columns").sort_index().dropna(how="all").rename_axis(None)
    shown, years = data.copy(), [{stock.year_label(year) for stock in stocks} for year in data.index]
    data.insert(0, "Year", data.index, allow_duplicates=True)
    shown.insert(0, "Year", [min(labels, key=len) for labels in years], allow_duplicates=True)
    return table(label, caption + (f" Source: {cited}." if cited else ""), data, formats=exact, shown=shown)


def catches(stocks: Sequence[Stock]) -> Table:
    columns = [stock.catch.rename(f"{stock.name} ({stock.unit})") for stock in stocks]
    if len(stocks) == 1 < len(stocks[0].catch_columns):
        columns = [column for _, column in stocks[0].catch_by_column.items()] + columns
    sentences = dict.fromkeys(sentence for stock in stocks for sentence in account(stock))
    return _by_year("catch", " ".join(["Annual catch.", *sentences]), columns, stocks)


def indices(stocks: Sequence[Stock]) -> Table:
    columns, caption = [], "Biomass indices."
    for stock in stocks:
        whole = stock.index.combine_first(stock.unused_index)
        for column in stock.index:
            named = stock.name if whole.shape[1] == 1 else str(column)
            columns.append(
                whole[column].rename(f"{stock.name}: {column}" if whole.shape[1] > 1 < len(stocks) else named)
            )
        if not stock.unused_index.empty:
            caption += f" The values for {stock.name} up to {stock.unused_index.index[-1]} are not used."
    if len(stocks) == 1:
        caption = caption.replace("indices.", f"indices of {stocks[0].name}.", 1)
    return _by_year("indices", caption, columns, stocks)


def priors(fits: Sequence[Fit]) -> Table:
    """The priors as the models took them. One that all the stocks share is listed once."""
    stocks_of: dict[tuple[str, str, str], list[str]] = {}
    for fit in fits:
        for name, prior in fit.priors.items():
            interval = names.prior_range(prior)
            stocks_of.setdefault((names.symbol(name, fit), names.prior_form(prior), interval), []).append(
                fit.stock.name
            )
    caption = f"Priors for {fits[0].stock.name}." if len(fits) == 1 else "Priors of the base cases."
    return table("priors", caption, rows_by_stock(stocks_of, len(fits), ["Parameter", "Prior", "95% range"]))
