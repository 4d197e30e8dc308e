"""The spatial model's candidates and robustness checks, compared on years that they were not fitted to."""

import json
from dataclasses import astuple, dataclass
from pathlib import Path
from typing import NamedTuple

import numpy as np
import pandas as pd
import xarray as xr

from shrimp_lib import words
from shrimp_lib.core.fit import Fit, central
from shrimp_lib.core.guards import needs
from shrimp_lib.methods.spatial.fitting import key_of
from shrimp_lib.methods.spatial.names import Wording
from shrimp_lib.methods.spatial.panel import area_sums
from shrimp_lib.methods.spatial.regression import Panel, Regression, Specification, TooFewData
from shrimp_lib.methods.spatial.tows import SHRIMP, Tows
from shrimp_lib.runtime.executor import run_stored
from shrimp_lib.runtime.store import stored
from shrimp_lib.runtime.versions import digest, source_digest
from shrimp_lib.summarised import Summarised

SIMPLIFIED, NON_SPATIAL = "Simplified lag-1", "Non-spatial"
CANDIDATES = ("Full lag-1", SIMPLIFIED, "Multi-lag", "Spatially varying")
ROBUSTNESS = (SIMPLIFIED, "Single-species", "Winter NAO", NON_SPATIAL)
_HELD_OUT, _YEARS_FOR_TWO_TESTS = 3, 15


@dataclass(frozen=True, repr=False)
class HeldOut(Summarised):
    """Productivity by `model`, as "Observed" too, and the keys of the `reasons` why other models were skipped.

    `periods` names the set that each year with a production belongs to: "Training", or a run of held-out years.
    """

    fit: Fit
    by_patch: xr.DataArray
    by_area: xr.DataArray
    periods: pd.Series
    reasons: dict[str, str]
    unconverged: tuple[str, ...]

    @property
    def skipped(self) -> dict[str, str]:
        """Why each model that is missing was left out."""
        return {name: words.text("spatial-skip-reason", reason=reason) for name, reason in self.reasons.items()}

    def period_name(self, period: str, wording: Wording = words.text) -> str:
        """One of the periods of `pairs` or `rmse`, in the book's words."""
        if period in {"Training", "Held out"}:
            return wording("spatial-training" if period == "Training" else "spatial-held-out")
        return _run_name(self.periods.index[self.periods == period].to_numpy(), wording)

    def pairs(self, scale: str, models: tuple[str, ...]) -> pd.DataFrame:
        """A row for each year and "patch" or "area" that every one of the models predicts."""
        values = self.by_patch if scale == "patch" else self.by_area
        names = [name for name in ("Observed", *models) if name in values["model"]]
        table = values.sel(model=names).to_series().unstack("model")[names].dropna().reset_index()
        if scale == "patch":
            table["area"] = table.pop("patch").map(self.fit.values["area_of"].to_series())
        return table.assign(period=table.pop("calendar").map(self.periods))

    def rmse(self, scale: str, models: tuple[str, ...], *, pool_tests: bool = False) -> pd.DataFrame:
        """Of productivity, with a column for each model: by period and area, and for all areas together."""
        table = self.pairs(scale, models)
        if pool_tests:
            table["period"] = table["period"].where(table["period"] == "Training", "Held out")
        table = pd.concat([table.sort_values("area"), table.assign(area="All")]).set_index(["period", "area"])
        squares = table.sub(table.pop("Observed"), axis=0) ** 2
        return (squares.groupby(["period", "area"], sort=False).mean() ** 0.5).sort_index(level=0, sort_remaining=False)


def _run_name(years: np.ndarray, wording: Wording) -> str:
    return wording("span-of-years", first=years[0], last=years[-1]) if len(years) > 1 else str(years[0])


class _Job(NamedTuple):
    key: str
    panel: Panel
    specification: Specification
    held_out: tuple[int, ...]


def _predicted(job: _Job) -> xr.Dataset:
    def compute() -> xr.Dataset:
        try:
            model = Regression.of(job.panel, job.specification, job.held_out)
        except TooFewData:
            return xr.Dataset()
        return xr.Dataset(
            {"predicted": (("t", "place"), model.predicted)}, attrs={"done": json.dumps(model.smooth.converged)}
        )

    # The panel is in the key because a saved fit may have been made by other code.
    inputs = digest(astuple(job.panel), job.specification, job.held_out, source_digest(Path(__file__)))
    return stored(f"{job.key}-{inputs}", compute)


def _specifications(fit: Fit, panel: Panel) -> dict[str, Specification]:
    predators = tuple(fit.values["animal"].to_numpy().tolist()[1:])
    nao, winter = (tuple({name} & set(panel.levels)) for name in ("NAO", "winter NAO"))
    others = tuple(name for name in panel.levels if name not in {SHRIMP, *winter})
    specifications = (
        Specification(others),
        Specification((*predators, *nao)),
        Specification(varying=(), lagged=(SHRIMP, *others)),
        Specification(varying=(SHRIMP, *others)),
        Specification(),
        Specification((*predators, *winter)),
        Specification(nao, (SHRIMP, *predators)),
    )
    return dict(zip((*CANDIDATES, *ROBUSTNESS[1:]), specifications, strict=True))


def _test_years(fit: Fit, years: np.ndarray) -> tuple[int, ...]:
    """The last three, and in a long series also the three about the peak of the biomass."""
    settings = fit.stock.settings.spatial
    if settings and settings.test_years:
        if chosen := tuple(year for year in settings.test_years if year in years):
            return chosen
        remedy = f"choose among {years[0]} to {years[-1]}"
        raise fit.stock.error("spatial.test_years", "none of these years has a production", remedy)
    last = years[-min(_HELD_OUT, len(years) // 3) :]
    if len(years) < _YEARS_FOR_TWO_TESTS:
        return tuple(last.tolist())
    biomass = central(fit.values["B"]).to_series()[years[: -_HELD_OUT - 1]]
    end = int(np.nanargmax(biomass.rolling(_HELD_OUT).mean())) + 1
    return tuple(np.r_[years[end - _HELD_OUT : end], last].tolist())


@needs(by="spatial")
def held_out(fit: Fit) -> HeldOut:
    """Fit each production model of a spatial fit without its `test_years`, and predict all the years.

    This tests the model of production alone: the densities that it is given were smoothed over all the years.
    """
    if "slope" not in fit.values:
        raise fit.stock.error("spatial", "there is no spatial model of production to compare", "see the fit's notes")
    tows, values = Tows(fit.stock), fit.values
    patches, areas = Panel.of(values, tows.graph), Panel.of(values, None)
    years = patches.years[values["productivity"].notnull().any("patch")]
    tests, specifications = _test_years(fit, years), _specifications(fit, patches)
    skipped = {
        name: "same"
        for name, each in specifications.items()
        if name not in {SIMPLIFIED, NON_SPATIAL} and each == specifications[SIMPLIFIED]
    }
    key = key_of(tows)
    jobs = {
        name: _Job(key, areas if name == NON_SPATIAL else patches, each, tests)
        for name, each in specifications.items()
        if name not in skipped
    }
    results = run_stored(_predicted, jobs, "Production models")
    skipped |= {name: "short" for name, result in results.items() if not result}

    like_patches, like_areas = values["productivity"], values["tows"].astype(float)
    by_patch, by_area = {"Observed": like_patches}, {"Observed": like_areas.copy(data=areas.productivity)}
    before = like_patches.copy(data=patches.before(SHRIMP))
    for name, result in results.items():
        if result and name == NON_SPATIAL:
            by_area[name] = like_areas.copy(data=result["predicted"].to_numpy())
        elif result:
            by_patch[name] = like_patches.copy(data=result["predicted"].to_numpy())
            by_area[name] = xr.ufuncs.log(area_sums(before * np.exp(by_patch[name])) / area_sums(before))

    periods = pd.Series("Training", years)
    for run in np.split(np.sort(tests), np.flatnonzero(np.diff(np.sort(tests)) > 1) + 1):
        periods[run] = _run_name(run, words.Heads())
    unconverged = tuple(name for name, result in results.items() if result and not json.loads(result.attrs["done"]))
    by_model = (xr.Dataset(found).to_dataarray("model") for found in (by_patch, by_area))
    return HeldOut(fit, next(by_model), next(by_model), periods, skipped, unconverged)
