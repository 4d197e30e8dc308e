"""The SPiCT-style model's own sentence."""

import pandas as pd
from scipy import stats
from statsmodels.stats.diagnostic import acorr_ljungbox

from shrimp_lib.words import listing
from shrimp_lib.words.formats import plain

__all__ = ["one_step_residuals"]
_LAGS = 4


def one_step_residuals(residuals: pd.DataFrame) -> str:
    """Tests at 5% for a bias, for autocorrelation and for normality, in each series with enough values."""
    tested, faults = [], []
    for series, errors in residuals.groupby("series", sort=False)["residual"]:
        if len(errors) >= 2 * _LAGS:
            tested.append(series)
            p_values = {
                "biased": stats.ttest_1samp(errors, 0).pvalue,
                "autocorrelated": acorr_ljungbox(errors, _LAGS)["lb_pvalue"].iloc[-1],
                "not normal": stats.shapiro(errors).pvalue,
            }
            if failed := [fault for fault, p in p_values.items() if p < 0.05]:
                name = "index" if series != "catch" and residuals["series"].nunique() == 2 else series
                faults.append(f"{listing(failed)} for the {plain(name)}")
    if not tested:
        return "The SPiCT-style fit has too few one-step-ahead residuals to test."
    verdict = f"are {'; '.join(faults)}" if faults else "show no bias, autocorrelation or departure from normality"
    return f"At the 5% level, the one-step-ahead residuals of the SPiCT-style fit {verdict}."
