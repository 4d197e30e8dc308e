"""Years as tables write them."""

import re
from typing import NamedTuple

from shrimp_lib.inputs import numbers

_PLAIN = re.compile(r"(\d{1,4})(?:[.,]0{1,2})?|(?:X|FY ?)(\d{4})", re.ASCII)  # R puts X before a header of digits
_SPLIT = re.compile(r"(\d{4}) ?[-/_\N{HYPHEN}\N{NON-BREAKING HYPHEN}\N{EN DASH}\N{EM DASH}] ?(\d{2}|\d{4})", re.ASCII)
_NUMBERED_NOTE = re.compile(r"(?<=\d{2}) ?[(\[]\d[)\]]$")
CALENDAR = range(1500, 2500)


class WrittenYear(NamedTuple):
    """`label` is that of a fishing year, such as "2005/06", and otherwise empty."""

    year: int
    label: str = ""


def read_year(cell: str) -> WrittenYear | None:
    """A fishing year counts as its first year."""
    text = _NUMBERED_NOTE.sub("", numbers.tidy(cell))
    if plain := _PLAIN.fullmatch(text):
        return WrittenYear(int(plain[1] or plain[2]))
    if (split := _SPLIT.fullmatch(text)) and str(int(split[1]) + 1).endswith(split[2]):
        return WrittenYear(int(split[1]), text)
    return None


def is_calendar_year(cell: str) -> bool:
    written = read_year(cell)
    return written is not None and written.year in CALENDAR


def why_no_year(cell: str) -> tuple[str, str]:
    """The problem with a cell that should hold a year, and its remedy."""
    shown = repr(cell[:40])
    if cell == numbers.UNCOMPUTED:
        return "the year is a formula with no stored result", "open the workbook in a spreadsheet, and save it"
    if re.fullmatch(r"'?\d\d(?:[-/]\d\d)?", cell):
        return f"{shown} is a two-digit year", "write all four digits, as in 2005 or 2005/06"
    if re.match(r"\d{1,4}[-/.]\d{1,2}[-/.]\d{1,4}", cell):
        remedy = "write the year alone; a spreadsheet may have made a date of a fishing year such as 2005-06"
        return f"{shown} is a date, not a year", remedy
    if _SPLIT.fullmatch(cell):
        return f"{shown} is not a year, nor two years in a row", "write one year, or a fishing year such as 2005/06"
    if re.fullmatch(r"\d{4}[.,]\d+", cell):
        return f"{shown} is not a whole year", "write the year in which the value falls"
    return f"{shown} is not a year", "write the year, or take the row out"
