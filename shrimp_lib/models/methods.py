"""The methods by name, so that a diagnostic can fit again without knowing which one it serves."""

import importlib
import inspect
import warnings
from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass, replace
from functools import wraps
from numbers import Integral
from types import ModuleType
from typing import Any, NamedTuple, ParamSpec, TypeVar

import numpy as np

from shrimp_lib.errors import AssessmentWarning, InputError, NotConverged
from shrimp_lib.inputs.dating import lost_depletion
from shrimp_lib.inputs.remarks import suspect_values
from shrimp_lib.inputs.stock import Stock
from shrimp_lib.models.abilities import Ability
from shrimp_lib.models.convergence import Effort, effort_for
from shrimp_lib.models.fit import Fit
from shrimp_lib.runtime.executor import Name, run_stored
from shrimp_lib.runtime.versions import DEFAULT_SEED

Arguments = ParamSpec("Arguments")
Result = TypeVar("Result")


def check_arguments(stock: Stock, seed: int) -> None:
    if not isinstance(stock, Stock):
        raise InputError(f"A fit needs a Stock, not a {type(stock).__name__}. Make one with `load(stock_file)`.")
    if not (isinstance(seed, Integral) and 0 <= seed < 2**63):
        raise InputError(f"The seed {seed} cannot be used. Give a whole number of 0 or more.")


@dataclass(frozen=True)
class Method:
    """A way to assess a stock. Its name is that of its table in the stock file and of its folder in `models`.

    Attributes
    ----------
    twin
        The method whose table it takes if it has none of its own.
    beliefs
        The module in `models` whose `log_density(fit)` gives what `Fit.priors` leaves out of the prior.
    """

    name: str
    abilities: frozenset[Ability] = frozenset()
    twin: str = ""
    beliefs: str = ""

    def fit(self, stock: Stock, *, seed: int = DEFAULT_SEED, quick: bool = False) -> Fit:
        """Fit the stock, or fetch the same fit from the store.

        Parameters
        ----------
        seed
            The same seed gives the same result with the same library versions and kind of processor.
        quick
            Take fewer draws, and do not sample again if they fall short.

        Warns
        -----
        AssessmentWarning
            Of suspect data, of assumptions made, and of a fit that did not converge or leans on a bound.
        """
        check_arguments(stock, seed)
        for remark in (*suspect_values(stock), *self.check(stock)):
            warnings.warn(f"{stock.name}: {remark}", AssessmentWarning, stacklevel=2)
        fit = self._fit(stock, seed, effort_for(quick=quick))
        for caution in fit.cautions:
            warnings.warn(f"{stock.name}: The fit {caution}.", AssessmentWarning, stacklevel=2)
        return fit

    def check(self, stock: Stock) -> tuple[str, ...]:
        """What a fit would assume or leave out. Raises InputError if there can be none."""
        return (*self._dating_notes(stock), *self._module.check(stock))

    def table_name(self, stock: Stock) -> str:
        """The table of the stock file that its settings come from."""
        borrows = self.twin and not getattr(stock.settings, self.name) and getattr(stock.settings, self.twin)
        return self.twin if borrows else self.name

    def log_prior(self, fit: Fit) -> np.ndarray:
        """The log density of all the fit's priors together, by chain and draw, up to a constant."""
        draws = fit.quantities()
        distinct = {draws[name].tobytes(): name for name in fit.priors if name in draws}  # a shared one counts once
        total = np.zeros(fit.values["MSY"].shape)
        for name in distinct.values():
            total += fit.priors[name].scipy().logpdf(draws[name])
        if self.beliefs:
            total += importlib.import_module(f"shrimp_lib.models.{self.beliefs}").log_density(fit)
        return total

    def _fit(self, stock: Stock, seed: int, effort: Effort) -> Fit:
        notes = self._dating_notes(stock)
        fit = self._module.fit(stock, seed, effort)
        return replace(fit, notes=(*notes, *fit.notes))

    def _dating_notes(self, stock: Stock) -> tuple[str, ...]:
        if not lost_depletion(getattr(stock.settings, self.name)):
            return ()
        if stock.index.dropna(how="all").empty:
            problem = "the prior on depletion is left out, as it is about a later year, and there is no index"
            remedy = "give a prior with a year that the model covers, or keep the later years"
            raise stock.error(f"{self.name}.depletion", problem, remedy)
        return ("The prior on depletion is left out, as is any that is about a later year than the data.",)

    @property
    def _module(self) -> ModuleType:
        return importlib.import_module(f"shrimp_lib.models.{self.name}.fitting")


_PRODUCTION = frozenset({Ability.STATUS, Ability.PROJECTION})
_STATE_SPACE = _PRODUCTION | {Ability.YEARLY_STEPS, Ability.POSTERIOR}
_INDICES = frozenset({Ability.INDEX_PREDICTION, Ability.INDEX_ERRORS})

jabba = Method(
    "jabba", _STATE_SPACE | _INDICES | {Ability.REWEIGHTING, Ability.JABBA_SETTINGS}, beliefs="jabba.beliefs"
)
msy = Method("msy", _STATE_SPACE | _INDICES | {Ability.REWEIGHTING})
edm = Method("edm", frozenset({Ability.STATUS, Ability.INDEX_PREDICTION, Ability.EMPIRICAL_DYNAMICS}))
spatial = Method("spatial", frozenset({Ability.PATCHES}))
spict = Method("spict", _PRODUCTION | _INDICES | {Ability.ONE_STEP_RESIDUALS})
bsm = Method("bsm", _STATE_SPACE | _INDICES, twin="cmsy", beliefs="bsm.beliefs")
cmsy = Method("cmsy", _STATE_SPACE, twin="bsm", beliefs="bsm.beliefs")
METHODS = {method.name: method for method in (jabba, msy, edm, spatial, spict, bsm, cmsy)}


def _lack(fit: Fit, ability: Ability) -> str:
    """Why the fit does not have an ability; empty if it does."""
    if ability is Ability.CATCH_SERIES:
        return f"but this fit by {fit.method} had none. Add a [catch] table" if fit.stock.catch.empty else ""
    if ability not in METHODS[fit.method].abilities:
        able = ", ".join(name for name, method in METHODS.items() if ability in method.abilities)
        return f"which a fit by {fit.method} does not have. Use a fit by {' or '.join(able.rsplit(', ', 1))}"
    if ability in _INDICES and fit.observed.empty:
        return f"but this fit by {fit.method} is to catches alone. Add an index"
    if ability is Ability.STATUS and "B_Bmsy" not in fit.values:
        return f"but this fit by {fit.method} had no catches. Add a [catch] table"
    return ""


def can(fit: Fit, ability: Ability) -> bool:
    """Whether the fit's method has the ability, and the fit had the data for it."""
    return not _lack(fit, ability)


def require(fit: Fit, *abilities: Ability, purpose: str) -> None:
    """Raise an InputError that says why the fit cannot serve the purpose, if it cannot."""
    if not isinstance(fit, Fit):
        raise InputError(f"{purpose} needs a Fit, not a {type(fit).__name__}. Make one with a method's `fit(stock)`.")
    for ability in abilities:
        if lack := _lack(fit, ability):
            raise InputError(f"{purpose} needs {ability.value}, {lack}.")


def _fits_in(arguments: Mapping[str, Any], purpose: str) -> list[Any]:
    """The argument `fit`, those in `fits`, and the `base` of any refits."""
    fits = [each.base for each in arguments.values() if isinstance(getattr(each, "base", None), Fit)]
    if "fits" in arguments:
        if not (isinstance(arguments["fits"], Collection) and arguments["fits"]):
            raise InputError(f"{purpose} needs a list of one or more fits. Give one as [fit].")
        fits += arguments["fits"]
    return fits + ([arguments["fit"]] if "fit" in arguments else [])


def needs(*abilities: Ability) -> Callable[[Callable[Arguments, Result]], Callable[Arguments, Result]]:
    """Decorates a function, which then refuses any fit among its arguments that lacks one of the abilities.

    With no abilities, it serves every method and refuses only what is not a fit.
    """

    def decorate(function: Callable[Arguments, Result]) -> Callable[Arguments, Result]:
        @wraps(function)
        def guarded(*args: Arguments.args, **kwargs: Arguments.kwargs) -> Result:
            purpose = f"`{function.__name__}`"
            for fit in _fits_in(inspect.signature(function).bind(*args, **kwargs).arguments, purpose):
                require(fit, *abilities, purpose=purpose)
            return function(*args, **kwargs)

        return guarded

    return decorate


def methods_of(stock: Stock) -> list[Method]:
    """Those that the stock file has a table for, or else the plainest that its data allow."""
    return [method for name, method in METHODS.items() if name in stock.settings.model_fields_set] or [
        jabba if stock.catch_columns else edm
    ]


class Job(NamedTuple):
    method: str
    stock: Stock
    seed: int
    effort: Effort


def _attempt(job: Job) -> Fit | str:
    try:
        return METHODS[job.method]._fit(job.stock, job.seed, job.effort)
    except (InputError, NotConverged) as error:
        return error.problem


def fit_all(jobs: Mapping[Name, Job], title: str) -> dict[Name, Fit | str]:
    """Each fit, or the reason why there is none."""
    return run_stored(_attempt, jobs, title)


def _screening(fit: Fit, stock: Stock) -> Job:
    return Job(fit.method, stock, fit.seed, effort_for(quick=fit.quick, screening=True))


def refit(fit: Fit, stock: Stock) -> Fit:
    """A screening fit of other data or settings, by the method and seed of `fit`."""
    return METHODS[fit.method]._fit(*_screening(fit, stock)[1:])


def refit_all(fit: Fit, stocks: Mapping[Name, Stock], title: str) -> dict[Name, Fit | str]:
    return fit_all({name: _screening(fit, stock) for name, stock in stocks.items()}, title)
