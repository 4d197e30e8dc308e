"""Numbers as people write them. One that can be read in two ways is refused, never guessed."""

import math
import re
from collections.abc import Iterable

MISSING = {"", "na", "n/a", "#n/a", "nan", "null", ".", "-", "--", "\N{EN DASH}", "\N{EM DASH}"}
NOT_AVAILABLE = {"nd", "n.d.", "n/d", "#n/d", "n.a.", "s.o.", "s/o", "..", "...", "\N{HORIZONTAL ELLIPSIS}"}
"""These also mark a missing number, but could be the name of something."""
UNCOMPUTED = "=?"
"""Stands for a workbook's formula that has no stored result."""
_LONGEST_CELL = 60
_FOOTNOTES = "*†‡§¹²³⁴⁵⁶⁷⁸⁹ᵃᵇᶜᵈ "
_PRELIMINARY = r"p|ᵖ|pr[eé]l(?:im(?:inary|inaire)?)?|prov(?:isional|isoire)?"
_MARK = re.compile(
    rf"(?<=\d) ?(?:[(\[](?:({_PRELIMINARY})|est|[a-er])\.?[)\]]|(?:({_PRELIMINARY})|est|[a-cr])\.?)$", re.IGNORECASE
)
_THOUSANDS_OR_DECIMAL = re.compile(r"[+-]?[1-9]\d{0,2}[.,]\d{3}")
_OTHER_MARK = {".": ",", ",": "."}


class StoredNumber(str):
    """A number of a workbook, which has a decimal point whatever the text around it has."""


def _without_footnote(cell: str) -> str:
    return re.sub(r"\s", " ", cell).rstrip(_FOOTNOTES).replace("\N{MINUS SIGN}", "-")


def tidy(cell: str) -> str:
    """A cell without marks such as * and (p), and with one kind of space and of minus sign."""
    if isinstance(cell, StoredNumber) or len(cell) > _LONGEST_CELL:
        return cell
    return _MARK.sub("", _without_footnote(cell))


def is_preliminary(cell: str) -> bool:
    mark = _MARK.search(_without_footnote(cell[:_LONGEST_CELL]))
    return bool(mark and (mark[1] or mark[2]))


def is_missing(cell: str) -> bool:
    return cell.casefold() in MISSING or cell.casefold() in NOT_AVAILABLE


def is_number(cell: str) -> bool:
    """With either decimal mark."""
    return _read(cell, ".") is not None or _read(cell, ",") is not None


def _read(cell: str, decimal: str) -> float | None:
    if len(cell) > _LONGEST_CELL:
        return None
    group = f"[ '\N{RIGHT SINGLE QUOTATION MARK}{_OTHER_MARK[decimal]}]"
    whole = rf"(?:\d+|[1-9]\d{{0,2}}(?:{group}\d{{3}})+)"
    if not re.fullmatch(rf"[+-]?(?:{whole}(?:[{decimal}]\d*)?|[{decimal}]\d+)(?:[eE][+-]?\d+)?", cell, re.ASCII):
        return None
    value = float(re.sub(group, "", cell).replace(",", "."))
    return value if math.isfinite(value) else None


def decimal_mark(cells: Iterable[str], delimiter: str) -> str | None:
    """The table's decimal mark, or None where its numbers do not settle it."""
    numbers = [cell for cell in cells if is_number(cell)]
    needs_point = [cell for cell in numbers if _read(cell, ",") is None]
    needs_comma = [cell for cell in numbers if _read(cell, ".") is None]
    either = [cell for cell in numbers if _THOUSANDS_OR_DECIMAL.fullmatch(cell)]
    if needs_point or not delimiter:
        return "."
    if needs_comma:
        # A few cells like "41,43" among many like "31,866" may be misprinted thousands.
        cannot_be_thousands = any(re.match(r"0,|\d{4,},|.*[ .]", cell) for cell in needs_comma)
        usual = delimiter != "," or len(needs_comma) > 1
        return "," if cannot_be_thousands or (usual and 3 * len(needs_comma) > len(either)) else None
    bare = [len(cell) for cell in numbers if cell.isdecimal()]
    if len(either) >= 10 and max(bare, default=0) == 3 and all("," in cell for cell in either):
        return "."  # 944 beside many like 31,866, and never 3186 or 31,86: the commas set off thousands
    if delimiter == ";" and either:
        return None
    if delimiter == "\t" and any("," in cell for cell in either):
        return None
    return "."


def parse(cell: str, decimal: str | None) -> float | None:
    """The value of a tidied cell, or None if it is marked as missing. Raises ValueError with the reason."""
    if is_missing(cell):
        return None
    if cell == UNCOMPUTED:
        raise NeverComputed("this formula has no stored result")
    decimal = "." if isinstance(cell, StoredNumber) else decimal
    with_point, with_comma = _read(cell, "."), _read(cell, ",")
    if with_point is None and with_comma is None:
        raise ValueError(f"{cell[:_LONGEST_CELL]!r} is not a number")
    value = {".": with_point, ",": with_comma, None: with_point if with_point == with_comma else None}[decimal]
    if value is None:
        raise AmbiguousNumber(f"{cell!r} can be read in two ways: its mark may set off decimals or thousands")
    return value


class AmbiguousNumber(ValueError):
    """A number whose value depends on which mark is the decimal one."""


class NeverComputed(ValueError):
    """A formula written by a program that does not compute."""
