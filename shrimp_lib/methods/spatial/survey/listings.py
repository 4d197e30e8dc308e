"""Long tables, with a row for each tow, patch or month, whose columns are found by name."""

import difflib
import re
from collections.abc import Collection
from pathlib import Path

import numpy as np
import pandas as pd

from shrimp_lib.errors import InputError
from shrimp_lib.inputs import headers, numbers
from shrimp_lib.inputs.cells import Row, readings, simplified

_ALIASES = {
    "year": sorted(headers.YEAR),
    "longitude": ["long", "lon"],
    "latitude": ["lat"],
    "area": ["sfa"],
    "landings": ["landingst", "catch"],
}
_PLAIN_NUMBER = re.compile(r"-?\d+(?:\.\d+)?(?:[eE][+-]?\d{1,2})?|", re.ASCII)
_LINES_OF_TITLE = 20
_LONGEST_NAME = 200
_LARGEST = 1e20
MOST_COLUMNS = 5000


def label(value: object) -> str:
    """A name of a patch or area, the same whether a file writes 6, 6.0 or "6"."""
    text = " ".join(str(value).split())
    return "" if value is None or text.casefold() in numbers.MISSING else re.sub(r"^(\d+)\.0+$", r"\1", text)


class Listing:
    """The cells of a file as text, indexed by line. The header is the first row that has the column `key`."""

    def __init__(self, path: Path, key: str) -> None:
        self.path = path
        for self.delimiter, rows in readings(path, None):
            for at, header in enumerate(rows[: min(_LINES_OF_TITLE, len(rows) - 1)]):
                if len(header.cells) > MOST_COLUMNS:
                    problem = f"there are over {MOST_COLUMNS:,} columns"
                    raise InputError.at(path, f"line {header.line}", problem, "keep only the columns that are used")
                self.header, self.header_line = header.cells, header.line
                self._names = [simplified(cell[:_LONGEST_NAME]) for cell in header.cells]
                if len(header.cells) > 1 and self.has(key):
                    self._keep(rows[at + 1 :])
                    return
        raise InputError.at(path, "", f"no header with a column {key!r} and rows below it was found", "add that column")

    def _keep(self, rows: list[Row]) -> None:
        """Rows stay as they are: padding them all to the widest could take any amount of memory."""
        for row in rows:
            if any(row.cells[len(self.header) :]):
                remedy = "name every column, and put quotes around cells that hold the delimiter"
                raise InputError.at(self.path, f"line {row.line}", "there are more cells than headers", remedy)
        self._rows, self._lines = rows, pd.Index([row.line for row in rows])

    def _positions(self, name: str) -> list[int]:
        for wanted in (simplified(name), *_ALIASES.get(name, ())):
            found = [at for at, other in enumerate(self._names) if other == wanted]
            if found:
                return found
        return []

    def has(self, *names: str) -> bool:
        return all(map(self._positions, names))

    def _column(self, name: str) -> pd.Series:
        found, place = self._positions(name), f"line {self.header_line}"
        if len(found) > 1:
            raise InputError.at(self.path, place, f"column {name!r} comes twice", "keep one")
        if not found:
            nearest = difflib.get_close_matches(name, self.header, n=1)
            remedy = f"did you mean {nearest[0]!r}?" if nearest else f"add it, or rename one of {self.header[:30]}"
            raise InputError.at(self.path, place, f"there is no column {name!r}", remedy)
        return pd.Series([row.cells[found[0]] if found[0] < len(row.cells) else "" for row in self._rows], self._lines)

    def error(self, name: str, line: int, problem: str, remedy: str) -> InputError:
        return InputError.at(
            self.path, f"line {line}, column {self.header[self._positions(name)[0]]!r}", problem, remedy
        )

    def refuse(self, name: str, wrong: pd.Series, problem: str, remedy: str) -> None:
        """Raise at the first wrong row, if there is one. `problem` follows the text of the cell."""
        if wrong.any():
            line = int(wrong.idxmax())
            raise self.error(name, line, f"{self._column(name)[line][:_LONGEST_NAME]!r} {problem}", remedy)

    def labels(self, name: str, among: Collection[str] | None = None, *, optional: bool = False) -> pd.Series:
        """Missing ones, where they are allowed, are empty."""
        cells = self._column(name)
        found = cells.map({cell: label(cell) for cell in cells.unique()})
        self.refuse(name, (found == "") & (not optional), "is not a name", "fill it in, or take the row out")
        if among is not None:
            known = f"{', '.join(list(among)[:8])}{'...' if len(among) > 8 else ''}"
            self.refuse(name, ~found.isin([*among, ""]), "is not known", f"use one of {known}, or take the row out")
        return found

    def numbers(self, name: str, low: float = -np.inf, high: float = np.inf, *, optional: bool = False) -> pd.Series:
        cells = self._column(name)
        distinct = cells.unique().tolist()
        if self.delimiter != ";" and all(map(_PLAIN_NUMBER.fullmatch, distinct)):
            values = cells.replace("", "nan").astype(float)
        else:
            values = cells.map(self._parsed(name, distinct)).astype(float)
        self.refuse(name, values.isna() & (not optional), "is not a number", "fill it in, or take the row out")
        limits = f"from {low:g} to {high:g}" if high < np.inf else f"{low:g} or more"
        remedy = "correct it" + (", or write NA if it is missing" if optional else "")
        self.refuse(name, (values < low) | (values > high), f"is not {limits}", remedy)
        self.refuse(name, values.abs() > _LARGEST, "is too large for a measurement", remedy)
        return values

    def _parsed(self, name: str, cells: list[str]) -> dict[str, float | None]:
        decimal, values = numbers.decimal_mark(map(numbers.tidy, cells), self.delimiter), {}
        for cell in cells:
            try:
                values[cell] = numbers.parse(numbers.tidy(cell), decimal)
            except ValueError as error:
                line = int(self._column(name).eq(cell).idxmax())
                raise self.error(name, line, str(error), "write a plain number, as in 1234.5, or NA") from None
        return values

    def whole_numbers(self, name: str = "year", low: int = 1800, high: int = 2300) -> pd.Series:
        values = self.numbers(name, low, high)
        self.refuse(name, values % 1 != 0, "is not a whole number", "correct it")
        return values.astype(int)

    def once_each(self, table: pd.DataFrame, *keys: str) -> pd.DataFrame:
        remedy = f"keep one row for each {' and '.join(keys)}"
        self.refuse(keys[-1], table.duplicated(list(keys)), "repeats an earlier row", remedy)
        return table
