"""Sentences on the gaps between published values and ours."""

import numpy as np
import pandas as pd

from shrimp_lib.report import names
from shrimp_lib.words import listing
from shrimp_lib.words.formats import plain


def monte_carlo_gaps(published: pd.DataFrame, ours: pd.DataFrame, published_ess: float) -> str:
    """Whether noise explains the gaps between a published `median` and the `estimate` of our summary."""
    gap = np.log(ours["estimate"] / published["median"])
    log_sd = np.log(ours["upper"] / ours["lower"]) / 3.92
    error = 1.25 * log_sd * np.sqrt(1 / published_ess + 1 / ours["ess"])
    widest, beyond = gap.abs().idxmax(), gap.index[gap.abs() > 2 * error]
    verdict = "Every gap is within two standard errors, so Monte Carlo error explains them all."
    if len(beyond):
        verdict = (
            f"Monte Carlo error does not explain the gap for {listing(plain(names.symbol(name)) for name in beyond)}: "
            "look for a change in the data or settings."
        )
    return (
        f"The widest gap in a median is {abs(np.expm1(gap[widest])):.1%}, for {plain(names.symbol(widest))}. {verdict}"
    )
