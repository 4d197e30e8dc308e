"""Finding the table in a file: its header, and a record for each year, whether years run down or across."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise
from pathlib import Path

from shrimp_lib.errors import InputError
from shrimp_lib.inputs import headers, numbers
from shrimp_lib.inputs.cells import Row, readings, simplified
from shrimp_lib.inputs.years import is_calendar_year, read_year, why_no_year

MAX_CELLS = 400_000
MAX_ROWS_OF_TITLE = 200
_FEWEST_YEARS_ACROSS = 3


@dataclass(frozen=True)
class Grid:
    """A header, and the rows below it. A table with years across the top is turned, so that they run down."""

    path: Path
    delimiter: str
    header: Row
    year_at: int
    body: list[Row]
    title: tuple[Row, ...] = ()
    turned_lines: tuple[int, ...] = ()
    """Of a turned table: the line that each column came from. Its rows then carry the numbers of their columns."""

    def place(self, row: Row, at: int) -> str:
        """Where a cell is in the file."""
        if self.turned_lines:
            return f"line {self.turned_lines[at]}, column {row.line}"
        return f"line {row.line}, column {self.header.cell(at) or at + 1!r}"

    def error(self, row: Row, at: int, problem: str, remedy: str) -> InputError:
        remedy = remedy.replace("the row", "the column") if self.turned_lines else remedy
        return InputError.at(self.path, self.place(row, at), problem, remedy)


def find_grid(path: Path, sheet: str | None) -> Grid:
    without_years = None
    for delimiter, rows in readings(path, sheet, MAX_CELLS):
        top = rows[:-1][:MAX_ROWS_OF_TITLE]
        named = [(number, at) for number, row in enumerate(top) for at in _columns_named_year(row)]
        # A title may mention "Year" too; the header is the one with years under it.
        sure = [(number, at) for number, at in named if read_year(rows[number + 1].cell(at))]
        across = next((number for number, row in enumerate(top) if _first_year_across(row) is not None), None)
        if across is not None and all(across <= number for number, _ in sure):
            return _turned(path, delimiter, rows[:across], rows[across], rows[across + 1 :])
        under_units = [(number, at) for number, at in named if _has_years_under(rows, number, at)]
        for number, at in sure or under_units or _columns_holding_years(rows, len(top)):
            grid = Grid(path, delimiter, rows[number], at, rows[number + 1 :], tuple(rows[:number]))
            _refuse_data_above(grid)
            return grid
        for number, at in named[:1]:
            without_years = without_years or Grid(path, delimiter, rows[number], at, rows[number + 1 :])
    if without_years:  # its rows will say what is wrong with them
        return without_years
    problem = "no header with a year column and rows below it was found"
    raise InputError.at(path, "", problem, "head the column of years 'year', and part the columns by commas or tabs")


def _columns_named_year(row: Row) -> list[int]:
    return [at for at, cell in enumerate(row.cells) if len(row.cells) > 1 and simplified(cell[:40]) in headers.YEAR]


def _has_years_under(rows: list[Row], number: int, at: int) -> bool:
    return any(is_calendar_year(row.cell(at)) for row in rows[number + 1 : number + 4])


def _columns_holding_years(rows: list[Row], rows_of_title: int) -> Iterator[tuple[int, int]]:
    """Under a header such as "Fishing year", or as row names under none."""
    for number, row in enumerate(rows[:rows_of_title]):
        for at, cell in enumerate(row.cells if len(row.cells) > 1 else ()):
            is_named = headers.says(cell, headers.YEAR_IF_IT_HOLDS_YEARS) and not headers.says(cell, headers.CATCH)
            below = rows[number + 1]
            year = re.sub(r"[.,]\d+$", "", below.cell(at))  # a fraction of a year is refused later, by name
            if (is_named or (at == 0 and not cell)) and is_calendar_year(year) and len(below.cells) > 1:
                yield number, at


def _first_year_across(row: Row) -> int | None:
    """The position of the first of a row of years, if labels or an empty corner come before them."""
    found = {at: read_year(cell) for at, cell in enumerate(row.cells[:1000]) if is_calendar_year(cell)}
    steps = [later.year - earlier.year for earlier, later in pairwise(filter(None, found.values()))]
    if len(found) < _FEWEST_YEARS_ACROSS or 2 * len(found) < len(row.cells) - min(found):
        return None
    is_a_run = 2 * sum(abs(step) in {1, 2, 3} for step in steps) > len(steps)
    labels = row.cells[: min(found)]
    return min(found) if is_a_run and labels and not any(map(numbers.is_number, labels)) else None


def _turned(path: Path, delimiter: str, title: list[Row], years: Row, below: list[Row]) -> Grid:
    first = _first_year_across(years) or 0
    series = [row for row in below if any(re.search(r"\d|^=", cell) for cell in row.cells[first:])]
    width = max(len(row.cells) for row in (years, *series))
    if width * len(series) > MAX_CELLS:
        raise InputError.at(path, "", f"the table spans over {MAX_CELLS:,} cells", "keep only the rows that are needed")
    for row in series:
        if not any(row.cells[:first]):
            raise InputError.at(path, f"line {row.line}", "this row of values has no name", "write one before them")
    # Of several labels, those that differ between the rows make up the name.
    telling = [at for at in range(first) if len({row.cell(at) for row in series}) > 1] or range(first)
    header = Row(1, ["year", *(" ".join(filter(None, (row.cell(at) for at in telling))) for row in series)])
    body = [Row(at + 1, [row.cell(at) for row in (years, *series)]) for at in range(first, width)]
    return Grid(path, delimiter, header, 0, body, tuple(title), tuple(row.line for row in (years, *series)))


def _refuse_data_above(grid: Grid) -> None:
    for row in grid.title:
        values = [cell for at, cell in enumerate(row.cells) if cell and at != grid.year_at]
        if is_calendar_year(row.cell(grid.year_at)) and values and all(map(_is_a_value, values)):
            raise InputError.at(grid.path, f"line {row.line}", "there are data above the header", "move them below it")


def _is_a_value(cell: str) -> bool:
    return numbers.is_number(numbers.tidy(cell))


def dated_rows(grid: Grid, used: list[int]) -> tuple[list[Row], list[Row]]:
    """The rows that have a year, and those taken for notes that might not be. `used` are the columns that matter.

    A row that looks like data, and has no year that can be read, is refused.
    """
    dated: list[Row] = []
    doubtful = []
    for row in grid.body:
        year_cell = row.cell(grid.year_at)
        if read_year(year_cell):
            _refuse_cells_without_header(grid, row)
            dated.append(row)
        elif _looks_like_data(year_cell, [row.cell(at) for at in used], after_data=bool(dated)):
            raise grid.error(row, grid.year_at, *why_no_year(year_cell))
        elif dated and simplified(year_cell) in headers.YEAR and len(row.cells) > 1 and row.cells != grid.header.cells:
            problem = "a second table starts here, under other headers"
            raise grid.error(row, grid.year_at, problem, "keep one table to a file or sheet")
        elif re.match(r"\W*\d{4}", year_cell) and any(row.cell(at) for at in used):
            doubtful.append(row)
    if not dated:
        raise grid.error(grid.body[0], grid.year_at, *why_no_year(grid.body[0].cell(grid.year_at)))
    return dated, doubtful


def _looks_like_data(year_cell: str, cells: list[str], *, after_data: bool) -> bool:
    if re.match(r"\W*(sources?|notes?)\b", year_cell, re.IGNORECASE):
        return False
    in_one_cell = re.fullmatch(r"\d{4}\S{0,3}[\s,;|]+[-+]?\d[\d\s.,;|*-]*(?:NA[\d\s.,;|]*)*", year_cell[:200])
    # Between the header and the first year, "1000 t" is a unit.
    may_be_dated = after_data or bool(re.search(r"\d\d", year_cell))
    with_unit = may_be_dated and any(re.fullmatch(r"[<>~≈(]? ?-?\d[\d .,]*(?:\D{0,6}|\(.*\))", c[:40]) for c in cells)
    has_value = any(_is_a_value(cell) or cell == numbers.UNCOMPUTED for cell in cells)
    return bool(in_one_cell) or with_unit or has_value


def _refuse_cells_without_header(grid: Grid, row: Row) -> None:
    for at in range(grid.year_at + 1, len(row.cells)):
        cell = row.cells[at]
        is_a_mark = numbers.tidy(f"1 {cell}") == "1"
        if cell and not grid.header.cell(at) and not is_a_mark:
            remedy = "name the column, or put quotes around numbers that hold the delimiter"
            raise grid.error(row, at, f"{cell[:40]!r} has no header above it", remedy)
