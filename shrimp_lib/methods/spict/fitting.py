"""From a stock to a Fit of the SPiCT-style model."""

from pathlib import Path

import numpy as np
import pandas as pd
import xarray as xr

from shrimp_lib import words
from shrimp_lib.core.convergence import Effort
from shrimp_lib.core.excess_catch import excess_catch
from shrimp_lib.core.fit import DRAWS, ESTIMATE, Fit, quantities
from shrimp_lib.errors import NotConverged
from shrimp_lib.inputs.stock import Stock
from shrimp_lib.methods.spict import laplace
from shrimp_lib.methods.spict.data import FIRST_Q, MSY, SDB, SDC, SDF, STEPS, K, ModelData, N, PreparedStock, prepare
from shrimp_lib.methods.spict.model import log_r, process_errors
from shrimp_lib.runtime.cores import one_thread
from shrimp_lib.runtime.store import stored
from shrimp_lib.runtime.versions import digest, library_versions, source_digest

_DRAWS = 2000
_STEP = 1e-5
_WIDEST_LOG_SD = np.log(100) / 3.92  # a 95% interval that spans a factor of 100
_DETERMINISTIC = ("K", "r", "n", "MSY", "Bmsy", "Fmsy", "B_Bmsy", "F_Fmsy", "B", "F")
_STOCHASTIC = ("MSY_s", "Bmsy_s", "Fmsy_s", "B_Bmsy_s", "F_Fmsy_s")
Logs = dict[str, tuple[tuple[str, ...], np.ndarray]]


def check(stock: Stock) -> tuple[str, ...]:
    return prepare(stock).notes


def maximum_of(stock: Stock, data: ModelData) -> xr.Dataset:
    def compute() -> xr.Dataset:
        found = laplace.maximise(data)
        arrays = {"theta": ("at", found.theta), "states": (("step", "state"), found.states)}
        return xr.Dataset(
            arrays | {"covariance": (("row", "column"), found.covariance)}, attrs={"problem": found.problem or "none"}
        )

    found = stored(f"spict-{digest(data._asdict(), source_digest(Path(__file__).parent), library_versions())}", compute)
    if (problem := found.attrs["problem"]) != "none":
        remedy = "fix the shape with n = 2, or add priors on r, K or psi"
        raise NotConverged.at(stock.file, "table spict", f"the fit did not converge: {problem}", remedy)
    return found


def fit(stock: Stock, seed: int, effort: Effort) -> Fit:
    prepared = prepare(stock)
    with one_thread():
        values = _values(prepared, maximum_of(stock, prepared.data), np.random.default_rng(seed))
    stochastic = tuple(name for name in _STOCHASTIC if name in values)
    reported = (*_DETERMINISTIC, *stochastic, "sdb", "sdf", "sdi", "sdc", "q")
    notes = prepared.notes if stochastic else (*prepared.notes, words.text("note-spict-no-stochastic-points"))
    estimate = values.isel(draw=[0])
    # In continuous time a stock that grows within the year can give more than it opened with.
    excess = excess_catch(estimate, estimate["B_start"].clip(min=estimate["B"]), values["catch"])
    found = Fit(stock, "spict", values, reported, seed, effort, None, prepared.priors, (), notes, (), _doubts(values))
    return excess.added_to(found)


def _doubts(values: xr.Dataset) -> tuple[str, ...]:
    doubts, spread = [], values["log_sd"].to_series()
    if vague := [name for name, key in (("B/Bmsy", "B_Bmsy"), ("F/Fmsy", "F_Fmsy")) if spread[key] > _WIDEST_LOG_SD]:
        doubts.append(words.text("fit-caution-vague-status", ratios=vague))
    if values["catch"][-1] == 0:
        doubts.append(words.text("fit-caution-closed-fishery", year=int(values["year"][-1])))
    return tuple(doubts)


def _stochastic(theta: np.ndarray, log_Fmsy: np.ndarray) -> np.ndarray:
    """The logs of the stochastic MSY, Bmsy and Fmsy over the deterministic ones. They need n above 1."""
    n, f, v = np.exp(theta[:, N]), np.exp(log_Fmsy), np.exp(2 * theta[:, SDB]) * (theta[0, N] > 1e-3)
    losses = [
        n / 2 / (1 - (1 - f) ** 2),
        (1 + f * (n - 2) / 2) / (f * (2 - f) ** 2),
        (n - 1) * (1 - f) / (f * (2 - f) ** 2),
    ]
    with np.errstate(invalid="ignore"):
        return np.log1p(-v * np.array(losses))


def _logs(prepared: PreparedStock, theta: np.ndarray, states: np.ndarray) -> Logs:
    """The log of each result, with its dimensions, for rows of parameters and states. B and F end their year."""
    unit, count = np.log(prepared.series.catch_scale), prepared.data.indices
    grid = states.reshape(len(states), -1, STEPS, 2)
    Fmsy = log_r(theta) - theta[:, N]
    Bmsy = theta[:, MSY] + unit - Fmsy
    B, F = grid[:, :-1, -1, 0] + unit, grid[:, :-1, -1, 1]
    single = {name: theta[:, at] for name, at in (("n", N), ("sdb", SDB), ("sdf", SDF), ("sdc", SDC))}
    single |= {"MSY": theta[:, MSY] + unit, "K": theta[:, K] + unit, "r": log_r(theta), "Bmsy": Bmsy, "Fmsy": Fmsy}
    single |= {"psi": states[:, 0, 0] - theta[:, K], "B_next": grid[:, -1, 0, 0] + unit}
    single["last_deviation"] = process_errors(states, theta)[:, 1 - 2 * STEPS : 1 - STEPS].sum(axis=1)
    yearly = {
        "B": B,
        "F": F,
        "B_Bmsy": B - Bmsy[:, None],
        "F_Fmsy": F - Fmsy[:, None],
        "B_start": grid[:, :-1, 0, 0] + unit,
    }
    if np.isfinite(ratios := _stochastic(theta, Fmsy)).all():
        single |= {"MSY_s": single["MSY"] + ratios[0], "Bmsy_s": Bmsy + ratios[1], "Fmsy_s": Fmsy + ratios[2]}
        yearly |= {"B_Bmsy_s": B - single["Bmsy_s"][:, None], "F_Fmsy_s": F - single["Fmsy_s"][:, None]}
    q, sdi = theta[:, FIRST_Q : FIRST_Q + count] + np.log(prepared.index_scale), theta[:, FIRST_Q + count :]
    expected = grid[:, :, prepared.index_step, 0] + q[:, None]
    logs: Logs = {name: ((), values) for name, values in single.items()}
    logs |= {name: (("year",), values) for name, values in yearly.items()}
    logs |= {"q": (("index",), q - unit), "sdi": (("index",), sdi) if count > 1 else ((), sdi[:, 0])}
    return logs | {"expected": (("year", "index"), expected[:, :-1]), "expected_next": (("index",), expected[:, -1])}


def _values(prepared: PreparedStock, maximum: xr.Dataset, rng: np.random.Generator) -> xr.Dataset:
    """The estimate and then normal draws of the logs, with every result linear in them, as in the delta method."""
    data, series = prepared.data, prepared.series
    theta, states, covariance = (maximum[name].to_numpy() for name in ("theta", "states", "covariance"))
    marginal = laplace.Marginal(data, theta, states)
    marginal(theta[data.free])
    coords = {"year": series.years, "index": np.array(series.index.columns, dtype=str), ESTIMATE: 1}

    def changes(of_free: np.ndarray, of_states: np.ndarray) -> tuple[xr.Dataset, xr.Dataset]:
        """The logs, and their change with each row, through the parameters and the states that follow them."""
        moves = [of_free @ np.eye(theta.size)[data.free], np.tensordot(of_free, marginal.sensitivity, 1) + of_states]
        points = (
            np.concatenate([at[None], at + _STEP * move]) for at, move in zip((theta, states), moves, strict=True)
        )
        logs = _logs(prepared, *points)
        found = xr.Dataset({name: ((*DRAWS, *dims), values[None]) for name, (dims, values) in logs.items()}, coords)
        return found.isel(draw=0), (found - found.isel(draw=0)) / _STEP

    root = np.linalg.cholesky(covariance).T
    estimate, deviations = changes(
        rng.standard_normal((_DRAWS, len(root))) @ root, marginal.hessian.deviations(rng, _DRAWS)
    )
    values = (deviations + estimate).map(lambda logs: np.exp(logs.clip(-300, 300)))

    # The exact sd of each log: from the parameters, and for the last B and F from the states given them.
    unreported = {"expected", "expected_next", "B_next", "B_start", "psi", "last_deviation"}
    names = tuple(str(name) for name in values if name not in unreported)
    variance = pd.Series({name: (d**2).sum() for name, d in quantities(changes(root, np.zeros(()))[1], names).items()})
    last = marginal.hessian.covariances()[0][-2, -1, :, -1, :].diagonal()
    for name in variance.index.intersection(["B", "F", "B_Bmsy", "F_Fmsy", "B_Bmsy_s", "F_Fmsy_s"]):
        variance[name] += last["BF".index(name[0])]
    fished = xr.DataArray(series.catch.to_numpy() > 0, dims="year")
    values = values.assign(
        {name: values[name].where(fished, 0) for name in ("F", "F_Fmsy", "F_Fmsy_s") if name in values}
    )
    return values.assign(
        m=values["n"],
        last_deviation=np.log(values["last_deviation"]),
        catch=("year", series.catch.to_numpy()),
        observed=(("year", "index"), series.index.to_numpy()),
        log_sd=xr.DataArray(variance.to_numpy() ** 0.5, {"quantity": np.array(variance.index, dtype=str)}),
    ).assign_attrs(status="end", plim=0.0)
