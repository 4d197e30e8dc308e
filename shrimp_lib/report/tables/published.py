"""Published values beside ours."""

from collections.abc import Iterable

import pandas as pd

from shrimp_lib.models.fit import Fit
from shrimp_lib.report.display import Table
from shrimp_lib.report.tables.building import table
from shrimp_lib.report.text import decimals, exact


def against_published(label: str, caption: str, rows: pd.DataFrame, fits: Fit | Iterable[Fit]) -> Table:
    """`rows` has columns that name each value, then "Published" and "Ours". Their difference is added."""
    data = rows.assign(**{"Difference (%)": 100 * (rows["Ours"] / rows["Published"].where(rows["Published"] != 0) - 1)})
    formats = {"Published": lambda value: exact(float(f"{value:.5g}")), "Difference (%)": lambda value: decimals(value, 1)}
    return table(label, caption, data, fits, formats=formats)
