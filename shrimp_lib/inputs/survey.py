"""The tables of a spatial assessment, as they were understood."""

import io
from collections.abc import Mapping
from functools import lru_cache
from typing import Self

import pandas as pd

from shrimp_lib.inputs.priors import Settings
from shrimp_lib.inputs.spatial_settings import Layout

_NAMES = ("patch", "area", "patch_a", "patch_b", "from", "to", "line", "series", "sex", "site", "outline")
LOGGED_PLACES = "logged_places"
"""The logbooks by position, for the years in which the patches could still change."""
_BY_NAME = "The {} table is left out: it names patches that were drawn from later tows."


def predator_column(species: str) -> str:
    """Where the tows keep a predator, whatever the user's name for it."""
    return f"predator {species}"


@lru_cache(maxsize=32)
def _parsed(text: str) -> pd.DataFrame:
    table = pd.read_csv(io.StringIO(text), dtype=dict.fromkeys(_NAMES, str), keep_default_na=False, na_values=[""])
    return table.fillna({name: "" for name in _NAMES if name in table})


class Survey(Settings):
    """Each table as CSV text, which cannot be changed in place and is saved with a fit as it stands.

    `tows` has a `year`, a `patch` (empty if outside them all), and densities in kg/km². `patches` has an `area`, a
    size in `km2` and perhaps an `outline` as WKT. The other tables have the columns of their files.
    """

    tables: tuple[tuple[str, str], ...]
    notes: tuple[str, ...] = ()
    layout: Layout | None = None

    @classmethod
    def of(cls, tables: Mapping[str, pd.DataFrame], notes: tuple[str, ...] = (), layout: Layout | None = None) -> Self:
        texts = ((name, table.to_csv(index=False, lineterminator="\n")) for name, table in tables.items() if len(table))
        return cls(tables=tuple(texts), notes=notes, layout=layout)

    def __contains__(self, name: str) -> bool:
        return name in dict(self.tables)

    def __getitem__(self, name: str) -> pd.DataFrame:
        return _parsed(dict(self.tables)[name]).copy()

    def get(self, name: str) -> pd.DataFrame | None:
        return _parsed(text).copy() if (text := dict(self.tables).get(name)) else None

    @property
    def years(self) -> list[int]:
        """Those with a shrimp density in some patch."""
        tows = self["tows"]
        return sorted(tows.loc[tows["shrimp"].notna() & (tows["patch"] != ""), "year"].unique().tolist())

    def until(self, year: int) -> Self | None:
        """As if the files ended with `year`: patches that later tows helped to shape are drawn again."""
        if not self.years or year < self.years[0]:
            return None
        whole = {name: self[name] for name, _ in self.tables}
        tables = {name: table[table["year"] <= year] if "year" in table else table for name, table in whole.items()}
        if self.layout is None:
            return self.of(tables, self.notes)
        from shrimp_lib.inputs import geometry, patches  # slow to import

        placed, names = patches.Placed(self.layout, tables["tows"]), ("logbooks", "connectivity")
        lost = [name for name in names if _BY_NAME.format(name) in self.notes]
        if year < patches.Placed(self.layout, whole["tows"]).settled:
            grid = placed.patches()

            def located(table: pd.DataFrame) -> pd.DataFrame:
                return table.assign(patch=geometry.containing(grid["shape"], table["longitude"], table["latitude"]))

            lost += [name for name in names if len(tables.pop(name, ()))]
            if LOGGED_PLACES in tables:
                by_patch = located(tables[LOGGED_PLACES]).groupby(["year", "patch"], as_index=False)[["catch"]]
                tables["logbooks"], lost = by_patch.sum(), [name for name in lost if name != "logbooks"]
            tables = {
                name: table[table["area"].isin(grid["area"])] if "area" in table else table
                for name, table in tables.items()
            }
            tables |= {
                "tows": located(tables["tows"]),
                "adjacency": patches.neighbours(grid["shape"]),
                "patches": patches.as_table(grid),
            }
        return self.of(tables, (*placed.notes(), *map(_BY_NAME.format, lost)), self.layout)
