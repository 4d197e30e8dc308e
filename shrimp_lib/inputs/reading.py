"""How a stock's tables were understood, kept with the stock so that commands and pages can say it."""

from typing import Any, Literal, Self

from shrimp_lib import words
from shrimp_lib.inputs.priors import Settings

ErrorRole = Literal["se_log", "se_natural", "cv", "cv_percent"]
Role = Literal["catch", "index", ErrorRole, "tac", "effort", "limit", "total", "series", "label", "ignore"]


class ColumnRole(Settings):
    """`table` is "catch", "index" or "se". `of` is the index that a column of errors belongs to."""

    table: str
    column: str
    role: Role
    of: str = ""


class Remark(Settings):
    """Something assumed in reading a table. With a year, it holds only for data that reach that year."""

    text: str
    year: int | None = None

    @classmethod
    def of(cls, message: str, since: int | None = None, /, **facts: Any) -> Self:
        """From the book's words."""
        return cls(text=words.text(message, **facts), year=since)


class Reading(Settings):
    roles: tuple[ColumnRole, ...] = ()
    remarks: tuple[Remark, ...] = ()
    fishing_years: tuple[tuple[int, str], ...] = ()
    """Each first year with its label, as in (2005, "2005/06")."""

    def until(self, year: int) -> Self:
        remarks = tuple(remark for remark in self.remarks if remark.year is None or remark.year <= year)
        labels = tuple(pair for pair in self.fishing_years if pair[0] <= year)
        return self.model_copy(update={"remarks": remarks, "fishing_years": labels})

    def year_label(self, year: int) -> str:
        """A year that the tables lack is written in the manner of their last."""
        labels = dict(self.fishing_years)
        if year in labels or not labels:
            return labels.get(year, str(year))
        last = labels[max(labels)]
        digits = 4 if last[-4:].isdecimal() else 2
        return f"{year}{last[4:-digits]}{str(year + 1)[-digits:]}"
