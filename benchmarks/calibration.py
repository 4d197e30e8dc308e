"""Simulation-based calibration of the JABBA-style model"""

import tempfile
import warnings
from pathlib import Path

import numpy as np
import pandas as pd
from scipy import stats

import shrimp_lib as shrimp
from benchmarks.measuring import empty_store, report
from shrimp_lib.methods.jabba import fitting
from shrimp_lib.runtime.executor import run_all
from tests.simulate import write_stock

REPLICATES = 100
CATCH = pd.Series(np.interp(np.arange(25), [0, 14, 24], [20, 130, 50]), pd.RangeIndex(2000, 2025), name="catch")
PRIORS = """[jabba]
r = { median = 0.4, log_sd = 0.3 }
K = { median = 1000, log_sd = 0.3 }
psi = { median = 0.8, log_sd = 0.15 }
q = { survey = { median = 0.1, log_sd = 1 } }
process_variance = { inverse_gamma = [4, 0.02] }
obs_variance = { inverse_gamma = [4, 0.06] }
"""


def simulate(rng: np.random.Generator) -> tuple[dict[str, float], np.ndarray]:
    """Truth and index from those priors. The soft bounds are part of the prior, so they reject draws."""
    while True:
        r, K, psi, q = rng.lognormal(np.log([0.4, 1000, 0.8, 0.1]), [0.3, 0.3, 0.15, 1])
        sigma2, tau2 = np.array([0.02, 0.06]) / rng.gamma(4, size=2)
        P = [psi * rng.lognormal(0, sigma2**0.5)]
        for catch in CATCH.iloc[:-1] * rng.lognormal(0, 0.1, len(CATCH) - 1):
            P.append(max(P[-1] + r * P[-1] * (1 - P[-1]) - catch / K, 0.001) * rng.lognormal(0, sigma2**0.5))
        past = np.log([*(0.02 / np.array(P)), *(np.array(P) / 1.3), sigma2**0.5 / 0.2, tau2**0.5]).clip(min=0)
        if rng.random() < np.exp(-500 * past @ past):
            truth = {"K": K, "r": r, "psi": psi, "MSY": r * K / 4, "B_Bmsy": 2 * P[-1], "sigma2": sigma2}
            truth |= {"F_Fmsy": CATCH.iloc[-1] / (P[-1] * K) / (r / 2), "q[survey]": q, "tau2[survey]": tau2}
            return truth, q * K * np.array(P) * rng.lognormal(0, (0.1**2 + tau2) ** 0.5, len(P))


def ranks(seed: int) -> dict[str, float]:
    """The share of the draws that are below the truth."""
    truth, index = simulate(np.random.default_rng(seed))
    with tempfile.TemporaryDirectory() as folder, empty_store(), warnings.catch_warnings(action="ignore"):
        stock = shrimp.load(write_stock(Path(folder), CATCH, pd.DataFrame({"survey": index}, CATCH.index), PRIORS))
        fit = fitting.fit(stock, seed, "screening")
    draws = fit.quantities()
    return {name: (draws[name] < value).mean() for name, value in truth.items()} | {"converged": fit.converged}


def run() -> None:
    found = pd.DataFrame(run_all(ranks, dict(enumerate(range(REPLICATES))), "Stocks").values())
    print(f"{found.pop('converged').sum()} of {REPLICATES} simulated stocks converged; all are counted.")
    report(
        {
            name: {f"within {level:.0%}": ((rank - 0.5).abs() < level / 2).mean() for level in (0.5, 0.8, 0.95)}
            | {"p of uniform ranks": stats.kstest(rank, "uniform").pvalue}
            for name, rank in found.items()
        }
    )
