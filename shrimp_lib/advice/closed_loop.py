"""Management strategy evaluation: procedures tried on a fitted model, for all its draws at once."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np
import pandas as pd
import xarray as xr

from shrimp_lib.core.abilities import Ability
from shrimp_lib.core.fit import Fit, pooled
from shrimp_lib.core.guards import needs
from shrimp_lib.core.registry import method_of
from shrimp_lib.errors import InputError
from shrimp_lib.inputs.settings import MseSettings
from shrimp_lib.runtime.executor import run_all
from shrimp_lib.summarised import FromFit, Summarised

_STREAM = 2
_RECENT_YEARS = 3


@dataclass(frozen=True)
class Seen:
    """All that a manager knows when setting the TAC of `year`. The arrays cannot be changed.

    `index` is by index, year and draw, with NaN where there was no survey, and `catch` by year and draw. Both cover
    `years`, which end `lag` years before `year`. `tac` is the year before's, by draw.
    """

    year: int
    years: np.ndarray
    columns: tuple[str, ...]
    index: np.ndarray
    catch: np.ndarray
    tac: np.ndarray


Procedure = Callable[[Seen], np.ndarray | float]
"""From what is seen to the TAC, for each draw or the same for all."""


@dataclass(frozen=True, repr=False)
class Evaluation(Summarised):
    """What happened under each procedure.

    `values` has, by `procedure`, `year` and `draw`: the `tac`, the `catch`, `B` and `B_Bmsy` at the start of the year,
    `F_Fmsy`, and whether the stock has `collapsed` so far; and `perceived`, the B/Bmsy that each `index` implies.
    """

    fit: Fit
    settings: MseSettings
    values: xr.Dataset

    def probabilities(self) -> xr.Dataset:
        """By procedure and year."""
        B, limit = self.values["B_Bmsy"], self.fit.stock.settings.advice.limit
        events = {"above_limit": limit <= B, "above_Bmsy": B >= 1, "collapsed": self.values["collapsed"]}
        return xr.Dataset(events).mean("draw")

    def tac_changes(self) -> xr.DataArray:
        """|1 - TAC / the TAC before|, from the second year. Opening a closed fishery counts as 1."""
        tac = self.values["tac"]
        before = tac.shift(year=1).isel(year=slice(1, None))
        return abs(1 - tac / before.where(before > 0)).fillna(tac.sel(year=before["year"]) > 0)

    def statistics(self) -> xr.Dataset:
        """By procedure and draw: the average annual variation (%), and the catch of the first half and of all years."""
        catch = self.values["catch"]
        half = catch.isel(year=slice(self.settings.years // 2)).sum("year")
        return xr.Dataset(
            {"aav": 100 * self.tac_changes().mean("year"), "catch_half": half, "catch_all": catch.sum("year")}
        )

    def performance(self) -> pd.DataFrame:
        """For each procedure: mean annual catch, median variation, and the last year's median status and risks."""
        statistics, last = self.statistics(), self.probabilities().isel(year=-1, drop=True)
        columns = {
            "mean_catch": statistics["catch_all"].mean("draw") / self.settings.years,
            "aav": statistics["aav"].median("draw"),
            "B_Bmsy": self.values["B_Bmsy"].isel(year=-1, drop=True).median("draw"),
            "below_limit": 1 - last["above_limit"],
            "above_Bmsy": last["above_Bmsy"],
            "collapsed": last["collapsed"],
        }
        return xr.Dataset(columns).to_dataframe()


def surveys(fit: Fit, settings: MseSettings) -> tuple[str, ...]:
    """The indices that go on: those named, or else those with a value in the last three years of any index."""
    observed = fit.observed.dropna(how="all")
    for column in settings.indices or ():
        if column not in observed:
            raise fit.stock.error("mse.indices", f"the fit has no index {column!r}", f"choose among {list(observed)}")
    recent = observed.loc[observed.index[-1] - _RECENT_YEARS + 1 :]
    return settings.indices or tuple(recent.columns[recent.count() > 0])


class _OperatingModel:
    """The fitted stock and its random numbers, which are the same for every procedure."""

    def __init__(self, fit: Fit, settings: MseSettings) -> None:
        self.first_year, self.settings, self.columns = fit.years[0], settings, surveys(fit, settings)
        total = fit.values["K"].size
        chosen = np.arange(settings.draws) * total // settings.draws
        self.population = method_of(fit).population(fit, chosen)
        values = fit.values.sel(index=list(self.columns))
        self.q = pooled(values["q"])[chosen].T
        fixed = values["fixed_variance"].where(values["observed"].notnull()).mean("year")
        sd = pooled(values["tau2"] + fixed)[chosen].T ** 0.5

        process, survey, fishery = np.random.default_rng([fit.seed, _STREAM]).spawn(3)
        self.deviations = self.population.deviations(settings.years, fit.stock.settings.advice.autocorrelation, process)
        by_precision = np.argsort(np.argsort(sd.mean(axis=1)))  # so that the order of the columns does not matter
        self.survey_errors = np.exp(sd * survey.standard_normal((settings.years, *sd.shape))[:, by_precision])
        spread = settings.implementation_sd
        self.catch_errors = fishery.lognormal(-(spread**2) / 2, spread, (settings.years, settings.draws))
        self.past_index, self.past_catch = values["observed"].to_numpy().T, values["catch"].to_numpy()

    def run(self, name: str, procedure: Procedure) -> dict[str, np.ndarray]:
        settings, population, past = self.settings, self.population, self.past_catch.size
        years = self.first_year + np.arange(past + settings.years)
        index = np.full((len(self.columns), years.size, settings.draws), np.nan)
        catch = np.full(index.shape[1:], np.nan)
        index[:, :past], catch[:past] = self.past_index[..., None], self.past_catch[:, None]
        tacs, biomasses, sought, available = np.empty((4, settings.years, settings.draws))
        tacs[0] = self.past_catch[-settings.initial_years :].mean()
        biomass = population.opening_biomass(self.deviations)
        for step, now in enumerate(range(past, years.size)):
            if step:
                known = slice(max(now - settings.lag + 1, 0))
                arrays = (years[known], index[:, known], catch[known], tacs[step - 1])
                seen_years, *seen = map(_read_only, arrays)
                tacs[step] = _checked(name, procedure(Seen(int(years[now]), seen_years, self.columns, *seen)), settings)
            biomasses[step], sought[step] = biomass, tacs[step] * self.catch_errors[step]
            index[:, now] = self.q * biomass * self.survey_errors[step]
            available[step] = population.grown(biomass)
            catch[now] = np.minimum(sought[step], available[step])
            biomass = population.step(biomass, catch[now], self.deviations[step + 1])
        return {
            "tac": tacs,
            "catch": catch[past:],
            "B": biomasses,
            "B_Bmsy": biomasses / population.Bmsy,
            "F_Fmsy": catch[past:] / biomasses / population.Fmsy,
            "collapsed": np.logical_or.accumulate(sought > available),
            "perceived": index[:, past:] / (self.q * population.Bmsy)[:, None],
        }


def _read_only(array: np.ndarray) -> np.ndarray:
    view = array.view()
    view.flags.writeable = False
    return view


def _checked(name: str, tac: Any, settings: MseSettings) -> np.ndarray:
    try:
        tac = np.asarray(tac, dtype=float)
    except (TypeError, ValueError):
        tac = np.array(np.nan)
    if tac.shape not in {(), (settings.draws,)} or not np.all((tac >= 0) & np.isfinite(tac)):
        raise InputError(
            f"The procedure {name!r} did not return a TAC of zero or more for each draw. "
            "Return one number or one for each draw, and allow for NaN in years with no survey."
        )
    return tac


@needs(Ability.YEARLY_STEPS, Ability.INDEX_ERRORS)
def closed_loop(fit: Fit, procedures: Mapping[str, Procedure], **settings: Any) -> Evaluation:
    """Run each procedure on a surplus production fit, with the same random numbers.

    The first year's TAC is the recent catch, and the procedures act from the second.

    Parameters
    ----------
    procedures
        By name, functions from `Seen` to the TAC. `shrimp_lib.advice.procedures` has some.
    settings
        Keys that replace those of the stock's [mse] table, such as `lag` or `implementation_sd`.
    """
    if not (isinstance(procedures, Mapping) and procedures and all(map(callable, procedures.values()))):
        raise InputError('A closed loop needs procedures. Give at least one function by name, as in {"mine": rule}.')
    chosen = fit.stock.with_settings("mse", **settings).settings.mse
    model = _OperatingModel(fit, chosen)
    jobs = {name: (name, procedure) for name, procedure in procedures.items()}
    runs = list(run_all(lambda job: model.run(*job), jobs, "Procedures").values())
    variables = {
        name: (("procedure", *("index", "year", "draw")[-first.ndim :]), np.stack([run[name] for run in runs]))
        for name, first in runs[0].items()
    }
    years = fit.last_year + 1 + np.arange(chosen.years)
    coords = {"procedure": list(procedures), "year": years, "index": list(model.columns)}
    return Evaluation(fit, chosen, xr.Dataset(variables, coords))


class _Tuned(NamedTuple):
    value: float
    risk: float
    reached: bool


class Tuned(FromFit, _Tuned):
    """A parameter and its risk. `reached` is False if even the lowest value runs more than the target."""


@needs(Ability.YEARLY_STEPS, Ability.INDEX_ERRORS)
def tune(fit: Fit, rule: Callable[[float], Procedure], low: float, high: float, **settings: Any) -> Tuned:
    """The largest parameter from `low` to `high` that keeps P(B < Blim) in the last year within [mse] `risk`.

    `rule` makes a procedure from the parameter. Risk must rise with it.
    """
    if not -np.inf < low <= high < np.inf:
        raise InputError(f"A parameter cannot be tuned from {low} to {high}. Give two finite numbers, the lower first.")
    chosen = fit.stock.with_settings("mse", **settings).settings.mse
    model, limit = _OperatingModel(fit, chosen), fit.stock.settings.advice.limit

    def risk(value: float) -> float:
        return float((model.run(f"with parameter {value:g}", rule(value))["B_Bmsy"][-1] < limit).mean())

    if (least := risk(low)) > chosen.risk:
        return Tuned(low, least, reached=False)._of(fit)
    if (most := risk(high)) <= chosen.risk:
        return Tuned(high, most, reached=True)._of(fit)
    for _ in range(12):
        middle = (low + high) / 2
        low, high = (middle, high) if risk(middle) <= chosen.risk else (low, middle)
    return Tuned(low, risk(low), reached=True)._of(fit)
