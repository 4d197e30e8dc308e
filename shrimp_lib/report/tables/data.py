"""The inputs: data and priors."""

from collections.abc import Sequence

import pandas as pd

from shrimp_lib.core.fit import Fit
from shrimp_lib.inputs.stock import Stock
from shrimp_lib.report import names
from shrimp_lib.report.display import Table, rows_by_stock
from shrimp_lib.report.reading import account
from shrimp_lib.report.tables.building import table
from shrimp_lib.words import Heads, text
from shrimp_lib.words.formats import exact


def _by_year(label: str, sentences: list[str], columns: list[pd.Series], stocks: Sequence[Stock]) -> Table:
    """`label` is "catch" or "indices"."""
    tables = (stock.settings.catch if label == "catch" else stock.settings.index for stock in stocks)
    if sources := dict.fromkeys(settings.source for settings in tables if settings and settings.source):
        sentences = [*sentences, text("table-data-sources", sources=sources)]
    heads, data = Heads(), pd.concat(columns, axis="columns").sort_index().dropna(how="all").rename_axis(None)
    shown, years = data.copy(), [{stock.year_label(year) for stock in stocks} for year in data.index]
    data.insert(0, heads("column-year"), data.index, allow_duplicates=True)
    shown.insert(0, heads("column-year"), [min(labels, key=len) for labels in years], allow_duplicates=True)
    return table(label, " ".join(sentences), data, formats=exact, shown=shown, heads=heads)


def catches(stocks: Sequence[Stock]) -> Table:
    """The annual catch of each stock in its own unit, with its parts if there is one stock."""
    columns = [stock.catch.rename(f"{stock.name} ({stock.unit})") for stock in stocks]
    if len(stocks) == 1 < len(stocks[0].catch_columns):
        columns = [column for _, column in stocks[0].catch_by_column.items()] + columns
    sentences = dict.fromkeys(sentence for stock in stocks for sentence in account(stock))
    return _by_year("catch", [text("table-catch-caption"), *sentences], columns, stocks)


def indices(stocks: Sequence[Stock]) -> Table:
    """Each index by year, with the values that are not fitted."""
    columns, sentences = [], [text("table-indices-caption", stocks=len(stocks), stock=stocks[0].name)]
    for stock in stocks:
        whole = stock.index.combine_first(stock.unused_index)
        for column in stock.index:
            name = f"{stock.name}: {column}" if len(stocks) > 1 else str(column)
            columns.append(whole[column].rename(name if whole.shape[1] > 1 else stock.name))
        if not stock.unused_index.empty:
            sentences.append(text("table-indices-unused", stock=stock.name, year=stock.unused_index.index[-1]))
    return _by_year("indices", sentences, columns, stocks)


def priors(fits: Sequence[Fit]) -> Table:
    """The priors as the models took them. One that all the stocks share is listed once."""
    stocks_of: dict[tuple[str, str, str], list[str]] = {}
    for fit in fits:
        for name, prior in fit.priors.items():
            row = names.symbol(name, fit), names.prior_form(prior), names.prior_range(prior)
            stocks_of.setdefault(row, []).append(fit.stock.name)
    heads, caption = Heads(), text("table-priors-caption", stocks=len(fits), stock=fits[0].stock.name)
    columns = [heads("table-column-parameter"), heads("table-column-prior"), heads("table-column-prior-range")]
    return table("priors", caption, rows_by_stock(stocks_of, len(fits), columns, heads), heads=heads)
