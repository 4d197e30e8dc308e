"""BSM and the CMSY-style model on simulated stocks: bias, and coverage of 95% intervals"""

import tempfile
import warnings
from pathlib import Path

import numpy as np
import pandas as pd

import shrimp_lib as shrimp
from benchmarks.measuring import empty_store, report
from shrimp_lib.methods.bsm import fitting
from shrimp_lib.runtime.executor import run_all
from tests.simulate import BSM_PRIORS, stock_from_bsm_priors, write_stock

REPLICATES = 100


def replicate(seed: int) -> pd.DataFrame:
    catch, index, truth = stock_from_bsm_priors(seed)
    rows = []
    with tempfile.TemporaryDirectory() as folder, empty_store(), warnings.catch_warnings(action="ignore"):
        stock = shrimp.load(write_stock(Path(folder), catch, index, BSM_PRIORS))
        for method in ("bsm", "cmsy"):
            fit = fitting.fit(stock, seed, "screening", method)
            for name, (estimate, lower, upper, *_) in fit.summary().loc[list(truth)].iterrows():
                error = np.log(estimate / truth[name])
                rows.append((method, name, error, abs(error), lower <= truth[name] <= upper, fit.converged))
    return pd.DataFrame(rows, columns=["method", "quantity", "log bias", "log error", "coverage", "converged"])


def run() -> None:
    found = pd.concat(run_all(replicate, dict(enumerate(range(REPLICATES))), "Stocks"))
    report(found.groupby(["method", "quantity"], sort=False).mean().to_dict("index"))
