"""Published values beside ours."""

from collections.abc import Iterable

import pandas as pd

from shrimp_lib.core.fit import Fit
from shrimp_lib.report import names
from shrimp_lib.report.display import Table
from shrimp_lib.report.tables.building import table
from shrimp_lib.report.tables.estimates import with_intervals
from shrimp_lib.words.formats import decimals, exact


def against_published(label: str, caption: str, rows: pd.DataFrame, fits: Fit | Iterable[Fit]) -> Table:
    """`rows` has columns that name each value, then "Published" and "Ours". Their difference is added."""
    data = rows.assign(**{"Difference (%)": 100 * (rows["Ours"] / rows["Published"].where(rows["Published"] != 0) - 1)})
    formats = {
        "Published": lambda value: exact(float(f"{value:.5g}")),
        "Difference (%)": lambda value: decimals(value, 1),
    }
    return table(label, caption, data, fits, formats=formats)


def intervals_against_published(
    label: str, caption: str, published: pd.DataFrame, ours: pd.DataFrame, fit: Fit
) -> Table:
    """`published` has a median and the ends of a 95% interval for each quantity, and `ours` is a summary."""
    data = pd.DataFrame({"Quantity": [names.symbol(name, fit) for name in published.index]})
    for source, values in (("Published", published), ("Ours", ours)):
        data[[source, f"{source} 2.5%", f"{source} 97.5%"]] = values.to_numpy()[:, :3]
    data["Gap in median (%)"] = 100 * (data["Ours"] / data["Published"] - 1)
    return table(label, caption, data, fit, formats=lambda gap: decimals(gap, 1), shown=with_intervals(data))
