"""A survey as it would have been read in an earlier year."""

import pandas as pd

from shrimp_lib.inputs.survey import Survey
from shrimp_lib.methods.spatial.settings import Layout
from shrimp_lib.methods.spatial.survey import geometry, patches

LOGGED_PLACES = "logged_places"
"""The logbooks by position, for the years in which the patches could still change."""


def as_of(survey: Survey, year: int) -> Survey | None:
    """Patches that later tows helped to shape are drawn again."""
    cut = survey.until(year)
    if cut is None or survey.layout is None:
        return cut
    layout, tables = Layout(**survey.layout), {name: cut[name] for name, _ in cut.tables}
    placed, names = patches.Placed(layout, tables["tows"]), ("logbooks", "connectivity")
    lost = [facts["table"] for _, facts in layout.remarks if "table" in facts]
    if year < patches.Placed(layout, survey["tows"]).settled:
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
    return placed.survey(tables, lost)
