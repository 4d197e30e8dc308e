"""From a stock to a Fit by EDM."""

from typing import Any

import numpy as np
import xarray as xr

from shrimp_lib import words
from shrimp_lib.core.convergence import Effort
from shrimp_lib.core.fit import DRAWS, ESTIMATE, Bound, Fit
from shrimp_lib.inputs.stock import Stock
from shrimp_lib.methods.edm import estimates, remarks
from shrimp_lib.methods.edm.model import HARVEST_RATES, Model
from shrimp_lib.methods.edm.populations import prepare
from shrimp_lib.runtime.cores import one_thread
from shrimp_lib.runtime.store import stored

_DRAWS: dict[Effort, int] = {"full": 300, "screening": 20, "quick": 60, "quick_screening": 5}
_STATISTICS = ("df", "R2", "R2_scaled", "R2_out", "R2_scaled_out", "rmse", "rmse_out")


def check(stock: Stock) -> tuple[str, ...]:
    return tuple(remarks.notes(stock, prepare(stock)))


def fit(stock: Stock, seed: int, effort: Effort) -> Fit:
    model, numbers = estimates.fitted(stock)
    series = model.populations
    constants = _parameters(model, stock.settings.edm.shared_q) | {name: numbers[name] for name in _STATISTICS}
    values, reported = _indices(model), tuple(constants)
    bounds: tuple[Bound, ...] = ()
    doubts: tuple[str, ...] = ()
    if series.catch is not None:
        draws = stored(f"{estimates.key_of(stock)}-{seed}-{effort}", lambda: _draws(model, seed, _DRAWS[effort]))
        screen = estimates.failed_screen(numbers)
        values = _with_status(values, model, draws, has_msy=not screen)
        reported += ("MSY", "Umsy", "Umsy_annual", "Bmsy", "Fmsy", "B_Bmsy", "F_Fmsy")
        at_bound = numbers["q_of_bound"] >= estimates.NEAR_BOUND
        limit = float(f"{model.q.min() / numbers['q_of_bound']:.4g}") if np.ptp(model.q) == 0 else np.nan
        bounds = (Bound(words.text("edm-bound-q"), limit, float(at_bound), np.nan, {}),)
        doubts = (words.text("edm-doubt", screen=screen, **estimates.SCREEN_FACTS),) if screen else ()
    shape = (1, values.sizes.get("draw", 1))
    values = values.assign({name: (DRAWS, np.full(shape, value)) for name, value in constants.items()})
    steep = numbers["slope"] > estimates.LARGEST_SLOPE
    failures = (words.text("edm-failure-gradient", gradient=f"{numbers['slope']:.2g}"),) if steep else ()
    values = values.assign_coords({ESTIMATE: 1})
    notes, concerns = tuple(remarks.notes(stock, series)), tuple(remarks.concerns(series, numbers))
    cautions = {
        "failures": failures,
        "doubts": doubts,
        "concerns": concerns,
        "concern_kinds": ("weak",) * len(concerns),
    }
    return Fit(stock, "edm", values, reported, seed, effort, None, {}, bounds, notes, **cautions)


def _parameters(model: Model, shared_q: bool) -> dict[str, float]:
    found: dict[str, float] = {}
    for process in model.processes:
        own = process.populations.names[0] if len(model.processes) > 1 else ""
        found |= {f"phi[{at}{own and ',' + own}]": phi for at, phi in enumerate(process.hyper.phi, start=1)}
        found |= {name + (own and f"[{own}]"): getattr(process.hyper, name) for name in ("ve", "tau", "rho")}
    if model.populations.catch is None:
        return found
    if len(model.q) == 1 or (shared_q and len(model.processes) == 1):
        return found | {"q": model.q[0]}
    return found | {f"q[{name}]": q for name, q in zip(model.populations.names, model.q, strict=True)}


def _indices(model: Model) -> xr.Dataset:
    """`expected` is the fit one step ahead, and the iterated forecast where there is no value."""
    series, rows = model.populations, model.predictions("in_sample")
    expected = np.where(np.isnan(series.index), model.filled(), np.nan)
    expected[[series.names.index(name) for name in rows["population"]], rows["step"]] = rows["predicted"]
    observed = series.by_year(series.index)
    tables = {"observed": observed, "expected": series.by_year(expected)}
    coords = {"year": series.years, "index": np.array(observed.columns, dtype=str)}
    return xr.Dataset({name: (("year", "index"), table) for name, table in tables.items()}, coords, {"status": "start"})


def generators(seed: int, count: int) -> list[Any]:
    """None for the posterior mean, and then what makes each random function."""
    return [None, *np.random.default_rng(seed).spawn(count)]


@np.errstate(over="ignore", invalid="ignore")  # some functions run away
def _draws(model: Model, seed: int, count: int) -> xr.Dataset:
    """The yield curve and the filled index of the posterior mean, and then of each random function."""
    rngs = generators(seed, count)
    with one_thread():
        yields = [model.yields(rng) for rng in rngs]
        biomass = [(model.filled(rng) / model.q[:, None]).sum(axis=0) for rng in rngs]
    return xr.Dataset(
        {
            "yield": (("function", "rate"), [each.catch.sum(axis=1) for each in yields]),
            "equilibrium": (("function", "rate"), [each.biomass.sum(axis=1) for each in yields]),
            "best": ("function", [each.best() for each in yields]),
            "biomass": (("function", "step"), biomass),
        }
    )


def _finite(values: np.ndarray) -> np.ndarray:
    """Blank where infinite, as Fmsy is when yield is largest at a harvest rate of 1."""
    return np.where(np.isfinite(values), values, np.nan)


def _fishing_mortality(catch: np.ndarray, biomass: np.ndarray) -> np.ndarray:
    return 0.0 - np.log(np.maximum(1 - catch / biomass, 1e-3))  # a bare minus would make no catch -0.0


def _with_status(values: xr.Dataset, model: Model, draws: xr.Dataset, *, has_msy: bool) -> xr.Dataset:
    """Each function has its own MSY. Those that fail the screens are counted, and left out of the intervals.

    If the estimate itself fails them, those that pass say nothing of it. All are then kept, and there are no intervals.
    """
    series, per_year = model.populations, len(model.populations.steps)
    assert series.catch is not None
    at_best, rate = draws.isel(rate=draws["best"]), HARVEST_RATES[draws["best"]]
    credible = (
        (rate > 0)
        & (rate < 1)
        & (at_best["yield"].to_numpy() <= estimates.MOST_TIMES_RECORD * estimates.record_catch(series))
    )
    kept = np.flatnonzero(np.r_[True, credible[1:] | (not has_msy)])

    catch = series.catch.sum(axis=0).reshape(-1, per_year)
    biomass = draws["biomass"].to_numpy()[kept].reshape(kept.size, -1, per_year)
    with np.errstate(divide="ignore", invalid="ignore", over="ignore"):
        yearly = {
            "B": biomass.mean(axis=2),
            "F": _fishing_mortality(catch, biomass).sum(axis=2),
            "B_summed": biomass.sum(axis=2),
            "F_summed": _fishing_mortality(catch.sum(axis=1), biomass.sum(axis=2)),
        }
        single = {
            "MSY": at_best["yield"].to_numpy()[kept],
            "Bmsy": at_best["equilibrium"].to_numpy()[kept],
            "Umsy": rate[kept],
            "Umsy_annual": 1 - (1 - rate[kept]) ** per_year,
            "Fmsy": -per_year * np.log1p(-rate[kept]),
        }
        if not has_msy:
            for reference_point in single.values():
                reference_point[-1] = np.nan  # one blank draw blanks the quantiles, and hardly moves a probability
        yearly |= {f"{name}_{name}msy": yearly[name] / _finite(single[f"{name}msy"])[:, None] for name in "BF"}
    values = values.assign(
        {name: ((*DRAWS, "year"), _finite(array)[None]) for name, array in yearly.items()}
        | {name: (DRAWS, _finite(array)[None]) for name, array in single.items()}
        | {"function": (DRAWS, kept[None])}
        | {"catch": ("year", catch.sum(axis=1)), "yield": (("curve", "rate"), draws["yield"].to_numpy())}
    ).assign_coords(rate=HARVEST_RATES)
    return values.assign_attrs(runaway_share=float(1 - credible[1:].mean()))
