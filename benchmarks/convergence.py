"""The share of real stocks whose JABBA-style fit converges at full effort

`python -m benchmarks.convergence [PRIORS ...]` fits only some of the three sets of priors.
"""

import sys
import warnings
from statistics import median
from typing import Any

import numpy as np

import shrimp_lib as shrimp
from benchmarks.measuring import empty_store, report
from benchmarks.ram import MISSING, RealStock, real_stocks
from shrimp_lib.inputs.priors import RESILIENCE

SEED, COUNT = 2, 100
PRIORS = ("empty", "resilience", "starter")


def stock_with(priors: str, real: RealStock) -> shrimp.Stock:
    """An empty [jabba] table, one with only r from the resilience, or what `shrimp new` writes."""
    if priors == "starter":
        return real.with_starter_priors()
    table = {"r": {"range": RESILIENCE[real.resilience]}} if priors == "resilience" and real.resilience else {}
    return shrimp.Stock.from_frames(real.name, catch=real.catch, index=real.index, jabba=table)


def outcome(stock: shrimp.Stock) -> dict[str, Any]:
    with empty_store():
        fit = shrimp.jabba.fit(stock)
    assert fit.convergence
    two_modes = "two_modes" in fit.concern_kinds
    if two_modes or not fit.converged:
        print(f"{stock.name}: {'; '.join(fit.cautions)}", flush=True)
    return {"converged": fit.converged, "two answers": two_modes, **fit.convergence._asdict()}


def run(chosen: tuple[str, ...] = PRIORS) -> None:
    if not (stocks := real_stocks()):
        print(MISSING)
        return
    sample = [stocks[at] for at in np.random.default_rng(SEED).permutation(len(stocks))[:COUNT]]
    for priors in chosen:
        found = [outcome(stock_with(priors, real)) for real in sample]
        seconds = [each["cpu_seconds"] for each in found]
        row = {"stocks": len(found)} | {key: sum(each[key] for each in found) for key in ("converged", "two answers")}
        row["in one attempt"] = sum(each["converged"] and each["attempts"] == 1 for each in found)
        report({priors: row | {"median CPU s": median(seconds), "most CPU s": max(seconds)}})


if __name__ == "__main__":
    warnings.simplefilter("ignore", shrimp.AssessmentWarning)
    run(tuple(sys.argv[1:]) or PRIORS)
