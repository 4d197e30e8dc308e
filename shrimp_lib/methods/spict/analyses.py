"""One-step-ahead residuals: the SPiCT-style model's own check."""

import numpy as np
import pandas as pd

from shrimp_lib.core.fit import Fit
from shrimp_lib.core.guards import needs
from shrimp_lib.methods.spict import laplace
from shrimp_lib.methods.spict.data import FIRST_Q, SDC, STEPS, prepare
from shrimp_lib.methods.spict.fitting import maximum_of
from shrimp_lib.methods.spict.model import log_catches

__all__ = ["one_step_residuals"]


@needs(by="spict")
def one_step_residuals(fit: Fit) -> pd.DataFrame:
    """Each catch and index against its prediction from all that was observed before it, in sds.

    The parameters are those of the whole SPiCT-style fit. A catch counts as observed at the end of its year.
    """
    prepared = prepare(fit.stock)
    data, series = prepared.data, prepared.series
    maximum = maximum_of(fit.stock, data)
    theta, states = maximum["theta"].to_numpy(), maximum["states"].to_numpy()
    catch_step = STEPS * np.arange(1, data.log_catch.size + 1) - 0.5
    order = np.argsort(np.argsort(np.r_[catch_step, data.step_of], kind="stable"))
    present, rows = np.r_[data.catch_weight, data.index_weight], []
    for at in np.flatnonzero(present):
        is_catch, item = at < catch_step.size, at - catch_step.size
        year = at if is_catch else data.step_of[item] // STEPS
        catches, indices = np.split(present * (order < order[at]), [catch_step.size])
        kept = indices > 0
        before = data._replace(
            log_catch=data.log_catch[: year + 1],
            catch_weight=catches[: year + 1],
            **{name: getattr(data, name)[kept] for name in ("log_index", "index_weight", "step_of", "index_of")},
        )
        try:
            likeliest, _, hessian = laplace.mode(states[: STEPS * (year + 1)], theta, before)
        except np.linalg.LinAlgError:  # too little has been seen to place the states
            continue
        slope = np.zeros_like(likeliest)
        if is_catch:
            expected, shares = log_catches(likeliest)
            slope[-STEPS:] = shares[-1, :, None]
            name, error, log_sd = "catch", data.log_catch[at] - expected[-1], theta[SDC]
        else:
            index, step = data.index_of[item], data.step_of[item]
            slope[step, 0] = 1
            error = data.log_index[item] - theta[FIRST_Q + index] - likeliest[step, 0]
            name, log_sd = f"index {series.index.columns[index]}", theta[FIRST_Q + data.indices + index]
        rows.append(
            (name, series.years[year], error / np.sqrt((slope * hessian.solve(slope)).sum() + np.exp(2 * log_sd)))
        )
    return pd.DataFrame(rows, columns=["series", "year", "residual"])
