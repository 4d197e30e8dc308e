"""The SPiCT-style model's own sentence."""

import pandas as pd
from scipy import stats
from statsmodels.stats.diagnostic import acorr_ljungbox

from shrimp_lib import words

__all__ = ["one_step_residuals"]
_LAGS = 4


def one_step_residuals(residuals: pd.DataFrame) -> str:
    """Tests at 5% for a bias, for autocorrelation and for normality, in each series with enough values."""
    long_enough = residuals.groupby("series").filter(lambda rows: len(rows) >= 2 * _LAGS)
    if long_enough.empty:
        return words.markdown("one-step-too-few")
    findings, of_index = [], "only_index" if residuals["series"].nunique() == 2 else "index"
    for series, errors in long_enough.groupby("series", sort=False)["residual"]:
        p_values = {
            "bias": stats.ttest_1samp(errors, 0).pvalue,
            "autocorrelation": acorr_ljungbox(errors, _LAGS)["lb_pvalue"].iloc[-1],
            "normality": stats.shapiro(errors).pvalue,
        }
        if faults := [words.text("one-step-fault", test=test) for test, p in p_values.items() if p < 0.05]:
            kind, index = "catch" if series == "catch" else of_index, str(series).removeprefix("index ")
            findings.append(words.text("one-step-finding", faults=faults, series=kind, index=index))
    return words.markdown("one-step-failed" if findings else "one-step-passed", findings="; ".join(findings))
