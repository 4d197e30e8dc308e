"""What the commands print and write."""

from pathlib import Path

import pandas as pd
from rich import box
from rich.table import Table

from shrimp_lib.inputs.seasons import split_season
from shrimp_lib.inputs.stock import Stock
from shrimp_lib.models.fit import Fit
from shrimp_lib.report import names
from shrimp_lib.report.display import csv_text, frame_csv
from shrimp_lib.report.text import decimals, exact, number
from shrimp_lib.runtime.files import write_atomically


def _series(stock: Stock) -> pd.DataFrame:
    indices = stock.index.combine_first(stock.unused_index)[stock.index.columns]
    series = [stock.catch_by_column.add_prefix("catch:"), indices.add_prefix("index:")]
    if stock.survey:
        tows = stock.survey["tows"].merge(stock.survey["patches"], on="patch").groupby(["year", "area"])["shrimp"]
        series += [tows.count().unstack().add_prefix("tows:"), tows.mean().unstack().round(1).add_prefix("kg/km²:")]
    return pd.concat(series, axis=1).sort_index()


def data_csv(stock: Stock) -> str:
    rows = [
        (year, *split_season(name, stock.settings.seasons)[::-1], value)
        for name, values in _series(stock).items()
        for year, value in values.dropna().items()
    ]
    return csv_text([("year", "season", "series", "value"), *rows])


def _grid(title: str, headers: list[str], caption: str = "") -> Table:
    grid = Table(title=title, caption=caption, box=box.SIMPLE_HEAD, title_justify="left", caption_justify="left")
    for at, header in enumerate(headers):
        grid.add_column(header, justify="right" if at else "left", overflow="fold")
    return grid


def data_table(stock: Stock) -> Table:
    series = _series(stock)
    grid = _grid(f"{stock.name}; catch in {stock.unit}", ["year", *series.columns])
    for year, values in series.iterrows():
        grid.add_row(str(year), *map(exact, values))
    return grid


def summary_table(fit: Fit) -> Table:
    title = f"{fit.stock.name}, {fit.years[0]} to {fit.last_year}, by {fit.method}"
    grid = _grid(title, ["quantity", "estimate", "2.5%", "97.5%", "ESS", "R-hat"], names.caution(fit))
    for name, (*values, ess, rhat) in fit.summary().iterrows():
        grid.add_row(str(name), *map(number, values), decimals(ess, 0), decimals(rhat, 3))
    return grid


def write_results(fit: Fit, folder: Path) -> None:
    """summary.csv has fixed columns, so what must be read with it goes in notes.txt."""
    summary = fit.summary().reset_index()
    about = f"{fit.stock.name}, {fit.years[0]} to {fit.last_year}; method {fit.method}, seed {fit.seed}."
    draft = "A quick fit: do not use it for advice." if fit.quick else ""
    fit.save(folder / "fit.nc")
    write_atomically(
        folder / "notes.txt", "".join(f"{line}\n" for line in (about, draft, names.caution(fit), *fit.notes) if line)
    )
    if fit.method == "spatial":
        from shrimp_lib.report.spatial_files import spatial_files  # its imports would slow every other command

        for name, text in spatial_files(fit):
            write_atomically(folder / name, text)
    write_atomically(folder / "summary.csv", frame_csv(summary))
