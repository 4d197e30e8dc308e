"""`shrimp new` and `shrimp advise --quick` on real stocks, against their official B/Bmsy"""

import contextlib
import io
import json
import tempfile
import warnings
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

import shrimp_lib as shrimp
from benchmarks.measuring import report
from benchmarks.ram import MISSING, RealStock, real_stocks
from shrimp_lib import cli
from shrimp_lib.diagnostics.status import ZONES, zone_of
from shrimp_lib.inputs.priors import RESILIENCE
from shrimp_lib.inputs.settings import AdviceSettings
from shrimp_lib.runtime.executor import run_all

DEPLETED, HEALTHY = 0.5, 0.8


def _command(*arguments: str) -> None:
    """In this process, which spares each stock the imports."""
    with contextlib.redirect_stdout(io.StringIO()), contextlib.redirect_stderr(io.StringIO()):
        cli.app(list(arguments), standalone_mode=False)


def _advice(stock: RealStock) -> dict[str, Any]:
    """In a new book, from files, as a user would."""
    with tempfile.TemporaryDirectory() as folder, contextlib.chdir(folder):
        _command("init", ".")
        stock.catch.to_csv("catch.csv")
        stock.index.to_csv("index.csv")
        resilience = ("--resilience", stock.resilience) if stock.resilience else ()
        _command("new", stock.name, "--catch", "catch.csv", "--index", "index.csv", *resilience)
        _command("advise", str(next(Path("data/own").glob("*/*.toml"))), "--out", "out", "--quick")
        return json.loads(Path("out/advice.json").read_text("utf-8"))


def _by_jabbas_priors(stock: RealStock) -> dict[str, float]:
    """But for r, which gets the same knowledge of resilience."""
    r = {"r": {"range": RESILIENCE[stock.resilience]}} if stock.resilience else {}
    plain = shrimp.Stock.from_frames(stock.name, catch=stock.catch, index=stock.index, jabba=r)
    return (
        shrimp.jabba.fit(plain, quick=True).summary().loc["B_Bmsy", "estimate":"upper"].add_prefix("jabba_").to_dict()
    )


def outcome(stock: RealStock) -> dict[str, Any]:
    about = {"official": stock.official_B_Bmsy, "for_choosing": stock.is_for_choosing}
    with warnings.catch_warnings(action="ignore"):
        try:
            advice = _advice(stock)
        except Exception as error:  # counted, so that one crash does not hide the other stocks
            print(f"{stock.name}: {error!r}")
            return about | {"crashed": True}
        baseline = _by_jabbas_priors(stock) if np.isfinite(stock.official_B_Bmsy) else {}
    found = {key: advice[key] for key in ("zone", "reliability", "converged", "binding")} | advice["B_Bmsy"]
    return (
        about | found | baseline | {"crashed": False, "above_MSY": advice["advised_catch"] > advice["MSY"]["estimate"]}
    )


def _accuracy(found: pd.DataFrame, prefix: str = "") -> dict[str, float]:
    estimate, lower, upper = (found[f"{prefix}{name}"] for name in ("estimate", "lower", "upper"))
    official = found["official"]
    return {
        "stocks": len(found),
        "median absolute log error": float(np.median(np.abs(np.log(estimate / official)))),
        "coverage": official.between(lower, upper).mean(),
        "median upper over lower": (upper / lower).median(),
        "depleted, called healthy": (estimate[official < DEPLETED] >= HEALTHY).mean(),
    }


def _verdicts(found: pd.DataFrame) -> dict[str, float]:
    depleted, healthy = found[found["official"] < DEPLETED], found[found["official"] > HEALTHY]
    unwarned = (depleted["zone"] == "healthy") & (depleted["reliability"] != "low")
    return {
        "depleted": len(depleted),
        "called healthy without low reliability": unwarned.mean(),
        "healthy": len(healthy),
        "given low reliability": (healthy["reliability"] == "low").mean(),
    }


def _grade(found: pd.DataFrame) -> dict[str, float]:
    official = found["official"].map(lambda value: ZONES.index(zone_of(value, AdviceSettings())))
    ours, accuracy = found["zone"].map(ZONES.index), _accuracy(found)
    return {
        "stocks": len(found),
        "right zone": (ours == official).mean(),
        "too hopeful": (ours > official).mean(),
        **{name: accuracy[name] for name in ("median absolute log error", "coverage")},
    }


def summarise(found: pd.DataFrame) -> None:
    ran = found[~found["crashed"]]
    counts = {"stocks": len(found), "crashes": len(found) - len(ran), "advice above MSY": int(ran["above_MSY"].sum())}
    report({"all": counts | {"converged": ran["converged"].mean()}})
    known = ran.dropna(subset="official")
    groups = {"scoring": known[~known["for_choosing"]], "choosing": known[known["for_choosing"]], "both": known}
    accuracy = {f"{name} species": _accuracy(each) for name, each in groups.items()}
    report(accuracy | {f"{name} species, JABBA's priors": _accuracy(each, "jabba_") for name, each in groups.items()})
    report({f"{name} species": _verdicts(each) for name, each in groups.items()})
    by_grade = ((name, each.groupby("reliability")) for name, each in groups.items())
    report({f"{name} species, {grade}": _grade(each) for name, graded in by_grade for grade, each in graded})


def run() -> None:
    if not (stocks := real_stocks()):
        print(MISSING)
        return
    summarise(pd.DataFrame(run_all(outcome, {stock.name: stock for stock in stocks}, "Stocks").values()))
