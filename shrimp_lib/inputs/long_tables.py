"""Telling labels from values, and which labels name the series of a long table."""

import re
import unicodedata
from collections.abc import Hashable, Mapping, Sequence

from shrimp_lib.inputs import headers, numbers
from shrimp_lib.inputs.headers import says, says_only

_NOT_SERIES = headers.NOTES | headers.UNIT_LABELS | headers.PARTS_OF_A_YEAR
_NAMES_OF_SERIES = headers.FLEETS | headers.SERIES | headers.STOCKS


def holds_labels(header: str, cells: Sequence[str], *, is_long: bool) -> bool:
    """Words, or codes under a header such as "fleet". Numbers that are badly written are not labels."""
    filled = [cell for cell in map(numbers.tidy, cells) if not numbers.is_missing(cell)]
    if says_only(header, headers.NOTES):
        return True
    if not filled:
        return False
    if not any(map(numbers.is_number, filled)) and all(re.match(r"[(\[]?[^\W\d]", cell) for cell in filled):
        return True
    # In a wide table, "survey" and "index" head values.
    vocabulary = _NAMES_OF_SERIES if is_long else headers.FLEETS | headers.STOCKS
    are_codes = all(re.fullmatch(r"-?\d{1,4}(?:\.0)?|.*[^\W\d].*", cell[:60]) for cell in filled)
    return says_only(header, vocabulary) and are_codes and 2 * len(set(filled)) <= len(filled)


def spelt_alike(cells: Sequence[str]) -> list[str]:
    """ "Trawl" and "trawl." are one fleet, under its first spelling; "<20" and ">20" are two."""
    first: dict[str, str] = {}
    spaced = [" ".join(cell.split()) for cell in cells]
    return [first.setdefault(unicodedata.normalize("NFKC", cell).casefold().rstrip(".*"), cell) for cell in spaced]


def naming_columns(labels: Mapping[str, Sequence[str]], times: Sequence[Hashable]) -> list[str]:
    """The labels that name a series. `times` has each row's year and season.

    Where no year repeats, these are labels such as "survey" that change from one run of years to the next.
    """
    chosen: list[str] = []

    def count(*columns: Sequence[Hashable]) -> int:
        return len(set(zip(*columns, *(labels[name] for name in chosen), strict=True)))

    known = [name for name in labels if says(name, _NAMES_OF_SERIES) and not says(name, _NOT_SERIES)]
    # Names before codes, so that a fleet that has both goes by its name.
    for name in sorted(known, key=lambda name: all(cell.isdecimal() for cell in labels[name])):
        if count(labels[name]) > max(count(), 1):
            chosen.append(name)
    most_years_repeat = 3 * len(set(times)) <= 2 * len(times)
    for name in labels if most_years_repeat else ():
        if not says(name, _NOT_SERIES) and count(times, labels[name]) > count(times):
            chosen.append(name)
    return [name for name in labels if name in chosen]


def series_name(labels: Mapping[str, str]) -> str:
    """From a row's labels by header. A bare code goes with its header, as in "fleet 2"."""
    return " ".join(f"{header} {cell}" if numbers.is_number(cell) else cell for header, cell in labels.items())
