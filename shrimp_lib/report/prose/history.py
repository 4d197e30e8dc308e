"""The changes from the previous assessment, in words."""

import numpy as np

from shrimp_lib.diagnostics.changes import Changes
from shrimp_lib.report.tables.history import bridge_of
from shrimp_lib.words.formats import counted, number, plain


def changes(found: Changes) -> str:
    """Refers to the tables of `tables.changes`."""
    said = [f"There is no record of an earlier assessment, so the comparison is with today's data up to {found.year}."]
    if found.record:
        draft = ", from a quick fit" if found.record.about["effort"] == "quick" else ""
        said = [
            f"The previous assessment on record is that of {found.year}{draft}.",
            f"Revised since then: {counted(len(found.revisions), 'value')} (@tbl-revisions)."
            if len(found.revisions)
            else "No earlier value has been revised.",
            f"Changed: {counted(len(found.settings), 'setting')} (@tbl-changed-settings)."
            if len(found.settings)
            else "No setting has changed.",
        ]
    fitted = bridge_of(found).dropna(subset="B/Bmsy")
    if len(fitted) > 1:
        first, last = fitted.iloc[0], fitted.iloc[-1]
        largest = fitted.loc[np.log(fitted["B/Bmsy"]).diff().abs().idxmax(), "Step"]
        said.append(
            f"B/Bmsy goes from {number(first['B/Bmsy'])} for {first['Year']} to {number(last['B/Bmsy'])} for "
            f'{last["Year"]}. The step that moves it most is "{plain(largest.lower())}".'
        )
    return " ".join(
        [
            *said,
            "@tbl-bridge takes one step at a time.",
            "Differences of a few percent are Monte Carlo error." if found.fit.convergence else "",
        ]
    )
