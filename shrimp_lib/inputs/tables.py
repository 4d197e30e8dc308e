"""Yearly tables: finding the header, the years and the wanted columns in a file."""

import difflib
import re
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from shrimp_lib.errors import InputError
from shrimp_lib.inputs import numbers
from shrimp_lib.inputs.cells import Row, readings, simplified
from shrimp_lib.inputs.seasons import join_season, split_season
from shrimp_lib.inputs.settings import TableSettings

MAX_YEARS = 500
MAX_COLUMNS = 100
SEASON_HEADERS = {"season", "saison"}
YEAR_HEADERS = {"year", "years", "yr", "annee", "annees", "an", "ano", "jahr"}


@dataclass(frozen=True)
class TableFile:
    """The values of a table, with the line that each year came from."""

    path: Path
    lines: dict[tuple[int, str], int]
    """By year and season; the season is empty in a yearly table."""
    columns: dict[str, dict[int, float]]
    """Column name -> year -> value, in order of year and without the missing values. See `join_season`."""
    seasons: tuple[str, ...] = ()

    def error(self, column: str, year: int, problem: str, remedy: str) -> InputError:
        name, season = split_season(column, self.seasons)
        line = f"line {self.lines[year, season]}, " if (year, season) in self.lines else ""
        return InputError.at(self.path, f"{line}column {name!r}", problem, remedy)


def read_table(path: Path, settings: TableSettings, seasons: tuple[str, ...] = ()) -> TableFile:
    """`seasons` are those of the stock. They apply if the table has a column for them."""
    delimiter, header, year_at, body = _locate(path, settings.sheet)
    season_at = next((at for at, cell in enumerate(header.cells) if simplified(cell) in SEASON_HEADERS), None)
    if season_at is not None and not seasons:
        remedy = 'list them at the top of the stock file, in order: seasons = ["Summer", "Fall"]'
        raise InputError.at(path, f"line {header.line}", "the table has seasons, but the stock has none", remedy)
    seasons = () if season_at is None else seasons
    positions = _positions(path, header, (year_at, season_at), settings.columns)
    rows = _rows_by_time(path, header, (year_at, season_at), body, list(positions.values()), seasons)
    everything = (
        numbers.tidy(cell)
        for row in rows.values()
        for at, cell in enumerate(row.cells)
        if at not in {year_at, season_at}
    )
    decimal = settings.decimal or numbers.decimal_mark(everything, delimiter)

    columns: dict[str, dict[int, float]] = {
        join_season(name, season): {} for name in positions for season in seasons or [""]
    }
    table = TableFile(path, {time: row.line for time, row in rows.items()}, columns, seasons)
    cells = [
        (join_season(name, season), year, numbers.tidy(_cell(row, at)))
        for name, at in positions.items()
        for (year, season), row in rows.items()
    ]
    refused = []
    for name, year, cell in cells:
        try:
            value = numbers.parse(cell, decimal)
        except numbers.AmbiguousNumber as error:
            remedy = 'correct it, or set decimal = "." or "," for this table in the stock file'
            refused.append((cell, table.error(name, year, str(error), remedy)))
        except ValueError as error:
            raise table.error(name, year, str(error), "write a number or NA, or list the columns to use") from None
        else:
            if value is not None and value not in settings.missing:
                columns[name][year] = value
    if refused:
        # Point at the cell that breaks the pattern of thousands, if one does.
        raise min(refused, key=lambda refusal: bool(re.search(r"[.,]\d{3}$", refusal[0])))[1]
    return table


def _cell(row: Row, at: int) -> str:
    return row.cells[at] if at < len(row.cells) else ""


def _year(cell: str) -> int | None:
    match = re.fullmatch(r"(\d{1,4})(?:[.,]0{1,2})?", numbers.tidy(cell), re.ASCII)
    return int(match[1]) if match else None


def _locate(path: Path, sheet: str | None) -> tuple[str, Row, int, list[Row]]:
    """The delimiter, the header row, the position of its year column, and the rows below it."""
    for delimiter, rows in readings(path, sheet):
        headers = [
            (number, at)
            for number, row in enumerate(rows[:-1])
            for at, cell in enumerate(row.cells)
            if len(row.cells) > 1 and simplified(cell) in YEAR_HEADERS
        ]
        if headers:
            # A title may mention "Year" too; the header is the one with years under it.
            number, at = min(headers, key=lambda found: _year(_cell(rows[found[0] + 1], found[1])) is None)
            return delimiter, rows[number], at, rows[number + 1 :]
    raise InputError.at(
        path, "", "no header with a year column and rows below it was found", "head the column of years 'year'"
    )


def _positions(
    path: Path, header: Row, time_at: tuple[int, int | None], wanted: Sequence[str] | None
) -> dict[str, int]:
    place = f"line {header.line}"
    row_names = {"x", "unnamed0"} if time_at[0] > 0 else set()  # as R and pandas write them
    series = [
        (cell, at)
        for at, cell in enumerate(header.cells)
        if cell and at not in time_at and not (at == 0 and simplified(cell) in row_names)
    ]
    names = [cell for cell, _ in series]
    wanted = wanted or names
    if not 0 < len(wanted) <= MAX_COLUMNS:
        raise InputError.at(path, place, f"there are {len(wanted)} series", f"use from 1 to {MAX_COLUMNS} columns")
    positions: dict[str, int] = {}
    for name in wanted:
        found = [at for cell, at in series if cell == name]
        found = found or [at for cell, at in series if simplified(cell) == simplified(name)]
        if not found:
            nearest = difflib.get_close_matches(name, names, n=1)
            remedy = f"did you mean {nearest[0]!r}?" if nearest else f"choose among {names}"
            raise InputError.at(path, place, f"there is no column {name!r}", remedy)
        if len(found) > 1 or found[0] in positions.values():
            raise InputError.at(path, place, f"column {name!r} comes twice", "give each series its own name")
        positions[name] = found[0]
    return positions


def _rows_by_time(
    path: Path, header: Row, time_at: tuple[int, int | None], body: list[Row], used: list[int], seasons: tuple[str, ...]
) -> dict[tuple[int, str], Row]:
    year_at, season_at = time_at
    rows: dict[tuple[int, str], Row] = {}
    for row in body:
        place = f"line {row.line}, column {header.cells[year_at]!r}"
        year = _year(_cell(row, year_at))
        if year is None:
            if any(re.fullmatch(r"[\d\s.,+-]*\d[\d\s.,*]*", _cell(row, at)) for at in used):
                problem = f"{_cell(row, year_at)!r} is not a year"
                raise InputError.at(path, place, problem, "write the year, or take the row out")
            continue  # a note
        season = "" if season_at is None else _season(path, row, season_at, seasons)
        if (year, season) in rows:
            problem = f"{join_season(str(year), season)} is already on line {rows[year, season].line}"
            raise InputError.at(path, place, problem, "keep one row for each")
        for at in range(year_at + 1, len(row.cells)):
            if row.cells[at] and not _cell(header, at):
                raise InputError.at(
                    path,
                    f"line {row.line}, column {at + 1}",
                    f"{row.cells[at]!r} has no header above it",
                    "name the column, or put quotes around numbers that hold the delimiter",
                )
        rows[year, season] = row
        if len(rows) > MAX_YEARS * (len(seasons) or 1):
            raise InputError.at(path, place, f"there are over {MAX_YEARS} years", "shorten the table")
    return dict(sorted(rows.items()))


def _season(path: Path, row: Row, at: int, seasons: tuple[str, ...]) -> str:
    for season in seasons:
        if simplified(season) == simplified(_cell(row, at)):
            return season
    problem = f"{_cell(row, at)!r} is not one of the stock's seasons"
    raise InputError.at(path, f"line {row.line}, column {at + 1}", problem, f"write one of {list(seasons)}")
