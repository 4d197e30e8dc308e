"""The inputs: data and priors."""

from collections.abc import Sequence

import pandas as pd

from shrimp_lib.inputs.stock import Stock
from shrimp_lib.models.fit import Fit
from shrimp_lib.report import names
from shrimp_lib.report.display import Table, rows_by_stock
from shrimp_lib.report.reading import account
from shrimp_lib.report.tables.building import table
from shrimp_lib.report.text import exact, listing, number, setting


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


def jabba_settings(fits: Sequence[Fit]) -> Table:
    """What the JABBA-style model is told besides its priors."""
    columns: dict[str, dict[str, object]] = {}
    for fit in fits:
        settings = fit.stock.settings.jabba
        periods = sorted(settings.catch_cv.items())
        name = fit.stock.name
        columns[f"{name} ({len(columns) + 1})" if name in columns else name] = {
            "Years": f"{fit.years[0]} to {fit.last_year}",
            "Production": {"schaefer": "Schaefer", "fox": "Fox"}.get(settings.production, "Pella-Tomlinson"),
            "Median m": number(float(fit.values["m"].median()), 4),
            "Catch error, log sd": "; ".join(f"{cv:g}" + (f" from {year}" if year else "") for year, cv in periods),
            "Smallest fixed observation sd": number(float(fit.values["fixed_variance"].min()) ** 0.5, 2)
            if fit.observed.size
            else None,
            "Bounds on B/K": "{:g} to {:g}".format(*settings.depletion_bounds),
            "Bounds on σ and τ": f"{settings.process_sd_bound:g} and {settings.obs_sd_bound:g}",
            "Fixed σ": settings.process_variance.fixed_sd,
            "Fixed τ": settings.obs_variance.fixed_sd,
            "Hockey-stick limit, B/K": settings.plim or None,
            "Shared q": "; ".join(map(listing, settings.shared_q)) or None,
            "Shared τ": "; ".join(map(listing, settings.shared_variance)) or None,
            "Depletion prior": settings.depletion and setting(settings.depletion.model_dump(exclude_none=True)),
        }
    data = pd.DataFrame(columns, dtype=object).dropna(how="all")
    return table("settings", "Other settings of the base cases.", data.reset_index(names="Setting"))


def scenario_settings(fits: Sequence[Fit]) -> Table:
    """What each scenario changes, in the words of the stock file."""

    stocks_of: dict[tuple[str, str, str], list[str]] = {}
    for fit in fits:
        for name, scenario in fit.stock.settings.jabba.scenarios.items():
            changes = scenario.model_dump(exclude_unset=True, exclude_none=True, exclude={"label"})
            described = "; ".join(f"{key}: {setting(value)}" for key, value in changes.items())
            stocks_of.setdefault((name, scenario.label or name, described), []).append(fit.stock.name)
    data = rows_by_stock(stocks_of, len(fits), ["Scenario", "Name", "Changes"])
    return table("scenario-settings", "Sensitivity scenarios, with the keys of the stock file that each sets.", data)
