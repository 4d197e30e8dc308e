"""The SPiCT-style model's own sentence."""

import pandas as pd

from shrimp_lib import words
from shrimp_lib.methods.spict.residuals import residual_tests

__all__ = ["one_step_residuals"]


def one_step_residuals(residuals: pd.DataFrame) -> str:
    """Tests at 5% for a bias, for autocorrelation and for normality, in each series with enough values."""
    if (tests := residual_tests(residuals)).empty:
        return words.markdown("one-step-too-few")
    findings, has_one_index = [], sum(name.startswith("index ") for name in residuals["series"].unique()) == 1
    for series, p_values in tests.iterrows():
        if faults := [words.text("one-step-fault", test=test) for test, p in p_values.items() if p < 0.05]:
            kind, _, index = str(series).partition(" ")
            kind = "only_index" if index and has_one_index else kind
            findings.append(words.text("one-step-finding", faults=faults, series=kind, index=index))
    return words.markdown("one-step-failed" if findings else "one-step-passed", findings="; ".join(findings))
