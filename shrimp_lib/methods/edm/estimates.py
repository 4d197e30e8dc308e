"""An EDM's point estimates, through the store. A model search needs no more than these."""

import json
from dataclasses import astuple
from pathlib import Path

import numpy as np
import xarray as xr

from shrimp_lib.inputs.stock import Stock
from shrimp_lib.methods.edm.design import q_bounds
from shrimp_lib.methods.edm.model import HARVEST_RATES, Model
from shrimp_lib.methods.edm.optimiser import optimise
from shrimp_lib.methods.edm.populations import Populations, prepare
from shrimp_lib.methods.edm.process import Process
from shrimp_lib.methods.edm.settings import EdmSettings
from shrimp_lib.runtime.cores import one_thread
from shrimp_lib.runtime.store import stored
from shrimp_lib.runtime.versions import digest, library_versions, source_digest

# q over its bound is the highest harvest rate of the past. SEDAR 87 wants a q of 0.001, where its bound is 0.4.
SMALLEST_SHARE = 0.0025
MOST_TIMES_RECORD = 10
NEAR_BOUND = 0.99
LARGEST_SLOPE = 0.01
SCREEN_FACTS = {"least_share": f"{SMALLEST_SHARE:.2%}", "most_times": MOST_TIMES_RECORD}


def key_of(stock: Stock) -> str:
    settings = stock.settings.edm.model_dump(include=set(EdmSettings.model_fields) - {"populations", "seasons"})
    return f"edm-{digest(astuple(prepare(stock)), settings, source_digest(Path(__file__).parent), library_versions())}"


def _parts(populations: Populations, settings: EdmSettings) -> list[Populations]:
    return [populations] if settings.hierarchical else [populations.only(at) for at in range(len(populations.names))]


def estimate(stock: Stock) -> xr.Dataset:
    """Fit, cross-validate and project. The result is a few numbers, kept as JSON in an attribute."""
    populations, settings = prepare(stock), stock.settings.edm
    # The matrices are too small to share out. A map that runs away overflows, and then fails the screens.
    with one_thread(), np.errstate(over="ignore", invalid="ignore"):
        parts = _parts(populations, settings)
        optima = [optimise(part, settings) for part in parts]
        model = Model(
            populations,
            tuple(Process(part, settings, q, free) for part, (q, free, _) in zip(parts, optima, strict=True)),
        )
        numbers = model.statistics("in_sample") | {
            "df": sum(process.degrees_of_freedom() for process in model.processes),
            "log_posterior": sum(process.objective(process.free).posterior for process in model.processes),
            "slope": max(optimum.slope for optimum in optima),
            "R2_scaled_time_out": model.statistics("leave_time_out")["R2_scaled"],
        }
        for name, value in model.statistics(settings.validation).items():
            stem, bracket, population = name.partition("[")
            numbers[f"{stem}_out{bracket}{population}"] = value
        numbers |= _reference_points(model) if populations.catch is not None else {}
    found = {"numbers": numbers, "optima": [(q.tolist(), free.tolist()) for q, free, _ in optima]}
    return xr.Dataset(attrs={"estimates": json.dumps(found)})


def _reference_points(model: Model) -> dict[str, float]:
    series, yields = model.populations, model.yields()
    assert series.catch is not None
    best = yields.best()
    shares = np.concatenate([each.q / q_bounds(each.populations, each.settings) for each in model.processes])
    return {
        "smallest_q": model.q.min(),
        "q_of_bound": shares.max(),
        "smallest_q_of_bound": shares.min(),
        "MSY": yields.catch[best].sum(),
        "Bmsy": yields.biomass[best].sum(),
        "Umsy": HARVEST_RATES[best],
        "times_record": yields.catch[best].sum() / record_catch(series),
    }


def record_catch(populations: Populations) -> float:
    assert populations.catch is not None
    return float(populations.by_year(populations.catch).sum(axis=1).max())


def numbers_in(result: xr.Dataset) -> dict[str, float]:
    return json.loads(result.attrs["estimates"])["numbers"]


def fitted(stock: Stock) -> tuple[Model, dict[str, float]]:
    result = stored(key_of(stock), lambda: estimate(stock))
    populations, settings = prepare(stock), stock.settings.edm
    pairs = zip(_parts(populations, settings), json.loads(result.attrs["estimates"])["optima"], strict=True)
    processes = tuple(Process(part, settings, np.array(q), np.array(free)) for part, (q, free) in pairs)
    return Model(populations, processes), numbers_in(result)


def failed_screen(numbers: dict[str, float]) -> str:
    """The key of the first screen of SEDAR 87 that a fit with catches does not pass; empty if it passes all."""
    screens = {
        "small-q": numbers["smallest_q_of_bound"] >= SMALLEST_SHARE,
        "runaway": np.isfinite(numbers["MSY"]),
        "takes-all": numbers["Umsy"] < 1,
        "no-yield": numbers["Umsy"] > 0,
        "over-record": numbers["times_record"] <= MOST_TIMES_RECORD,
    }
    return next((screen for screen, passed in screens.items() if not passed), "")
