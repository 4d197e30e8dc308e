"""The SPiCT-style model's own figure."""

import numpy as np
import pandas as pd
from scipy.stats import norm

from shrimp_lib.core.fit import Fit
from shrimp_lib.core.guards import needs
from shrimp_lib.report.display import Figure
from shrimp_lib.report.plots.canvas import PALETTE, REFERENCE, by_year, captioned, legend_below, literal, panels, styled
from shrimp_lib.words import text

__all__ = ["one_step_residuals"]


@needs(by="spict")
@styled
def one_step_residuals(fit: Fit, residuals: pd.DataFrame) -> Figure:
    """By year and against the standard normal. `residuals` are from `shrimp_lib.one_step_residuals`."""
    drawing, (yearly, ranked) = panels(2, height=2.1)
    for at, (series, rows) in enumerate(residuals.groupby("series", sort=False)):
        style = {"marker": "os^Dv"[at % 5], "color": PALETTE[at % len(PALETTE)], "linestyle": "", "markersize": 3}
        yearly.plot(rows["year"], rows["residual"], **style, label=literal(str(series)))
        ranked.plot(norm.ppf((np.arange(len(rows)) + 0.5) / len(rows)), rows["residual"].sort_values(), **style)
    yearly.axhline(0, **REFERENCE)
    ranked.axline((0, 0), slope=1, **REFERENCE)
    by_year(yearly, text("figure-one-step-axis"), from_zero=False)
    ranked.set_xlabel(literal(text("figure-one-step-quantile")))
    legend_below(drawing, yearly)
    return captioned(drawing, "one-step", fit, large=(residuals["residual"].abs() > 1.96).sum(), values=len(residuals))
