"""EDM on the report's G20023, beside the first release and a plain dense implementation"""

import os
import subprocess
import sys
import time
import tracemalloc
from pathlib import Path
from unittest import mock

import numpy as np
from scipy.optimize import minimize, minimize_scalar
from threadpoolctl import threadpool_limits

import shrimp_lib as shrimp
from benchmarks.measuring import DATA, cpu_seconds, empty_store, first_release, report
from shrimp_lib.methods.edm.design import Design, q_bounds
from shrimp_lib.methods.edm.model import HARVEST_RATES, Model
from shrimp_lib.methods.edm.objective import Objective
from shrimp_lib.methods.edm.optimiser import optimise
from shrimp_lib.methods.edm.populations import prepare
from shrimp_lib.methods.edm.process import Process

_TIMED = """
from benchmarks.edm import *
stock = shrimp.load(DATA / "brown/published/brown.toml")
with threadpool_limits(1):
    print(cpu_seconds(lambda: fit_and_validate(stock), 7))
"""
"""The first release has the same names."""


def fit_and_validate(stock: shrimp.Stock) -> Model:
    series, settings = prepare(stock), stock.settings.edm
    q, free, _ = optimise(series, settings)
    model = Model(series, (Process(series, settings, q, free),))
    model.statistics("sequential")
    return model


def plain_fit(stock: shrimp.Stock) -> float:
    """A cold start at every q, a full matrix for every derivative, and a new solve for every time. Returns q."""
    series, settings = prepare(stock), stock.settings.edm
    last = {}

    def loss(q: float) -> float:
        design = Design.of(series, settings, np.full(len(series.names), q))
        objective, y = Objective(design, settings), design.y
        same = design.population[:, None] == design.population
        squares = (design.x[:, None] - design.x) ** 2

        def descent(free: np.ndarray) -> tuple[float, np.ndarray]:
            phi, ve, tau, rho = objective.hyperparameters(free)
            K = tau * np.exp(-squares @ phi) * np.where(same, 1, rho)
            inverse = np.linalg.inv(sigma := K + ve * np.eye(y.size))
            parts = [-squares[..., at] * K for at in range(phi.size)] + [
                np.eye(y.size),
                K / tau,
                K * ~same / rho,
            ]
            W = np.outer(inverse @ y, inverse @ y) - inverse
            bounded, most = np.array([ve, tau, rho]), np.array([4.9999, 4.9999, 1])
            prior = np.r_[-4 * phi / np.pi, 1 / bounded - 1 / (most - bounded)]
            value = -y @ inverse @ y / 2 - np.linalg.slogdet(sigma)[1] / 2 + np.log(bounded * (most - bounded)).sum()
            last.update(sigma=sigma, design=design, posterior=value - phi @ phi / np.pi)
            gradient = np.array([(W * part).sum() / 2 for part in parts]) + prior
            return 2 * phi @ phi / np.pi - value, -gradient * np.r_[phi, bounded * (1 - bounded / most)]

        minimize(descent, np.r_[objective.start()[:-3], -3, -1.4, 0], jac=True, method="L-BFGS-B")
        return -last["posterior"]

    q = minimize_scalar(loss, bounds=(0, q_bounds(series, settings).min()), options={"xatol": 2**-13}).x
    sigma, design = last["sigma"], last["design"]
    for step in np.unique(design.time)[1:]:
        known = design.time < step
        sigma[np.ix_(design.time == step, known)] @ np.linalg.solve(sigma[np.ix_(known, known)], design.y[known])
    return q


def plain_msy(model: Model) -> None:
    for rate in HARVEST_RATES:
        model.trajectories(np.array([rate]))


def lengthened(stock: shrimp.Stock, times: int) -> shrimp.Stock:
    """The same series over again into the past, with noise: simulated, for timing only."""
    rng, span = np.random.default_rng(0), len(stock.catch)

    def repeated(columns: tuple, noise: float) -> tuple:
        return tuple(
            (
                name,
                tuple(
                    sorted(
                        (year - span * back, value * rng.lognormal(0, noise))
                        for back in range(times)
                        for year, value in pairs
                    )
                ),
            )
            for name, pairs in columns
        )

    return stock.model_copy(
        update={"catch_columns": repeated(stock.catch_columns, 0), "index_columns": repeated(stock.index_columns, 0.2)}
    )


def beside(release: Path) -> None:
    """The two take turns, so that a change in the machine's speed falls on both."""

    def seconds(library: Path) -> float:
        environment = os.environ | {"PYTHONPATH": str(library)}
        return float(subprocess.check_output([sys.executable, "-c", _TIMED], cwd=library, env=environment))

    then, now = np.median([(seconds(release), seconds(DATA.parent)) for _ in range(3)], axis=0)
    report({"fit and validation, CPU s": {"release": then, "now": now, "ratio": now / then}})


def run() -> None:
    if release := first_release():
        beside(release)
    stock, rows = shrimp.load(DATA / "brown/published/brown.toml"), {}
    with threadpool_limits(1):
        model = fit_and_validate(stock)
        rows["ours"] = {
            "fit and validation, CPU s": cpu_seconds(lambda: fit_and_validate(stock)),
            "MSY, CPU s": cpu_seconds(model.yields),
        }
        rows["plain"] = dict(
            zip(
                rows["ours"],
                (cpu_seconds(lambda: plain_fit(stock), 1), cpu_seconds(lambda: plain_msy(model), 1)),
                strict=True,
            )
        )
        report(rows)
        print(f"q is {model.q[0]:.5f} in ours and {plain_fit(stock):.5f} in the plain one.\n")
        rows = {}
        for times in (1, 10):
            tracemalloc.start()
            started, model = time.process_time(), fit_and_validate(lengthened(stock, times))
            usage = {
                "CPU s, traced": time.process_time() - started,
                "megabytes": tracemalloc.get_traced_memory()[1] / 1e6,
            }
            tracemalloc.stop()
            rows[f"{model.processes[0].alpha.size} rows"] = usage | {"MSY, CPU s": cpu_seconds(model.yields)}
        report(rows)
    with empty_store(), mock.patch.dict(os.environ, SHRIMP_CORES="1"):
        cases = ("from an empty store", "resumed")
        report({"the search, CPU s": {case: cpu_seconds(lambda: shrimp.search(stock), 1) for case in cases}})
