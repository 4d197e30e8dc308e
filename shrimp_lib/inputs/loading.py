"""From a stock file and its tables to a Stock."""

import os
from pathlib import Path

from shrimp_lib.errors import InputError
from shrimp_lib.inputs.cells import simplified
from shrimp_lib.inputs.seasons import join_season, split_season
from shrimp_lib.inputs.settings import IndexSettings, ScenarioFile, StockFile
from shrimp_lib.inputs.stock import Stock, freeze
from shrimp_lib.inputs.tables import TableFile, read_table
from shrimp_lib.inputs.toml_files import read_toml

_DECLARE_MISSING = "if it stands for a missing value, add missing = [{:g}] to this table in the stock file"


def load(stock_file: str | os.PathLike[str], *, year: int | None = None) -> Stock:
    """Read and validate a stock file and the tables that it names.

    Parameters
    ----------
    stock_file
        Path of the TOML file.
    year
        Leave out all data after this year.

    Raises
    ------
    InputError
        With the file, the place in it and a remedy.
    """
    path = Path(stock_file)
    stock = assemble(read_toml(path, StockFile), path)
    return stock if year is None else stock.until(year)


def assemble(settings: StockFile, path: Path) -> Stock:
    """Read the tables that settings name, as if they stood in a file at `path`."""
    stock, seasons = Stock(file=str(path), settings=settings), settings.seasons
    if not (settings.catch or settings.index or settings.spatial):
        raise stock.error("catch", "there is neither a catch nor an index", "add a [catch], [index] or [spatial] table")
    if len(set(map(simplified, seasons))) < len(seasons):
        raise stock.error("seasons", "a season is named twice", "name each once, in the order of the year")

    catch = settings.catch and read_table(path.parent / settings.catch.file, settings.catch, seasons)
    if catch:
        _check_catch(catch)
        stock = stock.model_copy(update={"catch_columns": freeze(catch.columns)})
    if settings.index:
        index = read_table(path.parent / settings.index.file, settings.index, seasons)
        if catch and index.path.resolve() == catch.path.resolve() and set(index.columns) & set(catch.columns):
            problem = "a column is read both as catch and as index"
            raise stock.error("index.columns", problem, "list the columns of each under [catch] and [index]")
        _check_index(index, last_catch_year=max(stock.catch.index, default=None))
        errors = _standard_errors(path.parent, settings.index, list(index.columns), seasons)
        stock = stock.model_copy(
            update={"index_columns": freeze(index.columns), "se_columns": errors and freeze(errors)}
        )
    if settings.covariates:
        covariates = read_table(path.parent / settings.covariates.file, settings.covariates, seasons)
        stock = stock.model_copy(update={"covariate_columns": freeze(covariates.columns)})
    if settings.spatial:
        from shrimp_lib.inputs.survey_files import read_survey  # its geometry is slow to import

        stock = stock.model_copy(update={"survey": read_survey(settings.spatial, path)})

    if settings.jabba.scenario_file:
        shared = read_toml(path.parent / settings.jabba.scenario_file, ScenarioFile).scenarios
        stock = stock.with_settings("jabba", scenarios=shared | settings.jabba.scenarios)
    return stock


def _check_catch(table: TableFile) -> None:
    if not any(value for values in table.columns.values() for value in values.values()):
        raise InputError.at(table.path, "", "there is no catch above zero", "check the columns under [catch]")
    order = table.seasons or ("",)
    place = {column: order.index(split_season(column, order)[1]) for column in table.columns}
    times = [(year, place[column]) for column, values in table.columns.items() for year in values]
    first, last = min(times), max(times)
    for column, values in table.columns.items():
        for year in range(first[0], last[0] + 1):
            if year not in values and first <= (year, place[column]) <= last:
                remedy = "give the catch of every year: 0 if there was none, or an estimate"
                raise table.error(
                    column, year, f"the catch of {join_season(str(year), order[place[column]])} is missing", remedy
                )
            if values.get(year, 0) < 0:
                raise table.error(column, year, f"the catch {values[year]:g} is negative", "give the real catch")


def _check_index(table: TableFile, last_catch_year: int | None) -> None:
    for column, values in table.columns.items():
        if not values:
            raise InputError.at(table.path, f"column {column!r}", "there are no values", "leave it out of columns")
        for year, value in values.items():
            if value <= 0:
                problem = f"the index {value:g} is not above zero"
                raise table.error(column, year, problem, _DECLARE_MISSING.format(value))
            if last_catch_year is not None and year > last_catch_year + 1:
                problem = f"there is an index for {year}, but the catch ends in {last_catch_year}"
                raise table.error(column, year, problem, f"add the catches up to {year - 1}")


def _standard_errors(
    folder: Path, settings: IndexSettings, names: list[str], seasons: tuple[str, ...]
) -> dict[str, dict[int, float]] | None:
    if settings.se_file is None:
        return None
    everything = settings.model_copy(update={"columns": None, "sheet": settings.se_sheet})
    table = read_table(folder / settings.se_file, everything, seasons)
    by_name = {simplified(column): column for column in table.columns}
    if set(names) <= set(table.columns):
        matched = names
    elif all(simplified(name) in by_name for name in names):
        matched = [by_name[simplified(name)] for name in names]
    elif settings.columns is None and len(by_name) == len(names) and not by_name.keys() & map(simplified, names):
        matched = list(table.columns)  # as JABBA does: the same order under other names
    else:
        problem = f"the columns {list(table.columns)} do not match the indices"
        raise InputError.at(table.path, "", problem, f"name them {names}")
    for column in matched:
        for year, value in table.columns[column].items():
            if not 0 <= value <= 5:
                remedy = _DECLARE_MISSING.format(value) if value < 0 else "divide it by its index value"
                raise table.error(column, year, f"{value:g} is not a standard error of a log index", remedy)
    return {name: table.columns[column] for name, column in zip(names, matched, strict=True)}
