"""Sentences on the changes from the previous assessment. Their words are in changes.ftl."""

import numpy as np

from shrimp_lib.core.abilities import Ability
from shrimp_lib.core.guards import require
from shrimp_lib.diagnostics.changes import Changes
from shrimp_lib.words import markdown


def changes(found: Changes) -> str:
    """What changed, and which step moved B/Bmsy most. Refers to the tables of `tables.changes`."""
    require(found.fit, Ability.STATUS, purpose="Showing a bridge")
    said = [markdown("since-no-record", year=found.year)]
    if found.record:
        said = [
            markdown("since-record", year=found.year, quick=found.record.about["effort"] == "quick"),
            markdown("since-revised", values=len(found.revisions)),
            markdown("since-settings", settings=len(found.settings)),
        ]
    ends = [
        (name, status.index[-1], status["B_Bmsy"].iloc[-1]) for name, status, _ in found.steps if status is not None
    ]
    if len(fitted := [end for end in ends if not np.isnan(end[-1])]) > 1:
        steps, years, ratios = zip(*fitted, strict=True)
        largest = steps[1 + np.abs(np.diff(np.log(ratios))).argmax()]
        before = {"before": ratios[0], "year_before": int(years[0])}
        said.append(markdown("since-status", now=ratios[-1], year=int(years[-1]), step=largest.lower(), **before))
    said.append(markdown("since-see-bridge"))
    return " ".join([*said, markdown("since-noise")] if found.fit.convergence else said)
