"""The changes from the previous assessment, as tables."""

import numpy as np
import pandas as pd

from shrimp_lib.core.abilities import Ability
from shrimp_lib.core.guards import require
from shrimp_lib.diagnostics.changes import Changes
from shrimp_lib.report.display import Table
from shrimp_lib.report.tables.building import table
from shrimp_lib.words.formats import exact
from shrimp_lib.words.phrases import setting


def bridge_of(found: Changes) -> pd.DataFrame:
    require(found.fit, Ability.STATUS, purpose="Showing a bridge")
    rows = []
    for name, status, remark in found.steps:
        row: dict[str, object] = {"Step": name}
        if status is not None:
            last = status.iloc[-1]
            row |= {"Year": int(last.name), "B/Bmsy": last["B_Bmsy"], "F/Fmsy": last["F_Fmsy"]}
            row[f"B/Bmsy in {found.year}"] = status["B_Bmsy"].get(found.year, np.nan)
        rows.append(row | {"Remark": remark})
    data = pd.DataFrame(rows).astype({"Year": "Int64"})
    return data[[*data.columns.drop("Remark"), "Remark"]]


def changes(found: Changes) -> list[Table]:
    """The revised data and changed settings, if there are any, and the bridge."""
    name, tables = found.fit.stock.name, []
    if len(found.revisions):
        data = found.revisions.set_axis(["Series", "Year", "Before", "Now"], axis="columns")
        tables.append(
            table("revisions", f"Data for {name} that differ from the record of {found.year}.", data, formats=exact)
        )
    if len(found.settings):
        written = {
            "Before": found.settings["before"].map(setting),
            "Now": found.settings["now"].map(setting),
        }
        data = pd.DataFrame({"Key": found.settings["key"], **written})
        tables.append(
            table("changed-settings", f"Settings for {name} that differ from the record of {found.year}.", data)
        )
    caption = (
        f"From the previous status of {name} to the new one. Each step keeps the changes above "
        "it. New catch "
        "carries the model to the new year without the new indices; the last step is this assessment."
    )
    return [*tables, table("bridge", caption, bridge_of(found))]
