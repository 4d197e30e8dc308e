"""The methods by name, so that a diagnostic can fit again without knowing which one it serves."""

import importlib
import warnings
from collections.abc import Mapping
from dataclasses import dataclass
from types import ModuleType
from typing import NamedTuple

from shrimp_lib.errors import AssessmentWarning, InputError, NotConverged
from shrimp_lib.inputs.remarks import suspect_values
from shrimp_lib.inputs.stock import Stock
from shrimp_lib.models.convergence import Effort, effort_for
from shrimp_lib.models.fit import Fit
from shrimp_lib.runtime.executor import Name, run_stored
from shrimp_lib.runtime.versions import DEFAULT_SEED


@dataclass(frozen=True)
class Method:
    """A way to assess a stock. Its name is that of its table in the stock file and of its folder in `models`."""

    name: str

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
        if not 0 <= seed < 2**63:
            raise InputError(f"The seed {seed} cannot be used. Give a whole number of 0 or more.")
        for remark in (*suspect_values(stock), *self.check(stock)):
            warnings.warn(f"{stock.name}: {remark}", AssessmentWarning, stacklevel=2)
        fit = self._module.fit(stock, seed, effort_for(quick=quick))
        for caution in fit.cautions:
            warnings.warn(f"{stock.name}: The fit {caution}.", AssessmentWarning, stacklevel=2)
        return fit

    def check(self, stock: Stock) -> tuple[str, ...]:
        """What a fit would assume or leave out. Raises InputError if there can be none."""
        return self._module.check(stock)

    @property
    def _module(self) -> ModuleType:
        return importlib.import_module(f"shrimp_lib.models.{self.name}.fitting")


jabba = Method("jabba")
msy = Method("msy")
edm = Method("edm")
spatial = Method("spatial")
spict = Method("spict")
bsm = Method("bsm")
cmsy = Method("cmsy")
METHODS = {method.name: method for method in (jabba, msy, edm, spatial, spict, bsm, cmsy)}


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
        return METHODS[job.method]._module.fit(job.stock, job.seed, job.effort)
    except (InputError, NotConverged) as error:
        return error.problem


def fit_all(jobs: Mapping[Name, Job], title: str) -> dict[Name, Fit | str]:
    """Each fit, or the reason why there is none."""
    return run_stored(_attempt, jobs, title)


def _screening(fit: Fit, stock: Stock) -> Job:
    return Job(fit.method, stock, fit.seed, effort_for(quick=fit.quick, screening=True))


def refit(fit: Fit, stock: Stock) -> Fit:
    """A screening fit of other data or settings, by the method and seed of `fit`."""
    return METHODS[fit.method]._module.fit(*_screening(fit, stock)[1:])


def refit_all(fit: Fit, stocks: Mapping[Name, Stock], title: str) -> dict[Name, Fit | str]:
    return fit_all({name: _screening(fit, stock) for name, stock in stocks.items()}, title)
