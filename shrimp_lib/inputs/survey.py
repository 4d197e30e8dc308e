"""The tables of a survey by tow, as they were understood."""

import io
from collections.abc import Mapping
from functools import lru_cache
from typing import Any, Self

import pandas as pd

from shrimp_lib.inputs.priors import Settings

_NAMES = ("patch", "area", "patch_a", "patch_b", "from", "to", "line", "series", "sex", "site", "outline")


@lru_cache(maxsize=32)
def _parsed(text: str) -> pd.DataFrame:
    table = pd.read_csv(io.StringIO(text), dtype=dict.fromkeys(_NAMES, str), keep_default_na=False, na_values=[""])
    return table.fillna({name: "" for name in _NAMES if name in table})


class Survey(Settings):
    """Each table as CSV text, which cannot be changed in place and is saved with a fit as it stands.

    `tows` has a `year`, a `patch` (empty if outside them all), and densities in kg/km². `patches` has an `area`, a
    size in `km2` and perhaps an `outline` as WKT. The other tables have the columns of their files. `layout` is what
    the patches were drawn from, if the method drew them.
    """

    tables: tuple[tuple[str, str], ...]
    notes: tuple[str, ...] = ()
    layout: dict[str, Any] | None = None

    @classmethod
    def of(
        cls, tables: Mapping[str, pd.DataFrame], notes: tuple[str, ...] = (), layout: dict[str, Any] | None = None
    ) -> Self:
        texts = ((name, table.to_csv(index=False, lineterminator="\n")) for name, table in tables.items() if len(table))
        return cls(tables=tuple(texts), notes=notes, layout=layout)

    def __contains__(self, name: str) -> bool:
        return name in dict(self.tables)

    def __getitem__(self, name: str) -> pd.DataFrame:
        return _parsed(dict(self.tables)[name]).copy()

    def get(self, name: str) -> pd.DataFrame | None:
        return _parsed(text).copy() if (text := dict(self.tables).get(name)) else None

    def is_like(self, other: "Survey") -> bool:
        """The same tables, but for the last digits, in which versions of the map projection differ."""
        if dict(self.tables).keys() != dict(other.tables).keys():
            return False
        try:
            for name, _ in self.tables:
                pd.testing.assert_frame_equal(self[name], other[name], check_exact=False, rtol=1e-8, atol=0)
        except AssertionError:
            return False
        return True

    @property
    def years(self) -> list[int]:
        """Those with a shrimp density in some patch."""
        tows = self["tows"]
        return sorted(tows.loc[tows["shrimp"].notna() & (tows["patch"] != ""), "year"].unique().tolist())

    def until(self, year: int) -> Self | None:
        """Without the rows of later years; None if that leaves no tows."""
        if not self.years or year < self.years[0]:
            return None
        whole = {name: self[name] for name, _ in self.tables}
        tables = {name: table[table["year"] <= year] if "year" in table else table for name, table in whole.items()}
        return self.of(tables, self.notes, self.layout)
