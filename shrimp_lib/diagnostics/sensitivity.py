"""The same stock under other settings."""

from dataclasses import dataclass
from typing import NamedTuple

from shrimp_lib.errors import InputError
from shrimp_lib.inputs.stock import Stock
from shrimp_lib.models.fit import Fit
from shrimp_lib.models.methods import refit

_IS_BASE = "it is the base case"


class Run(NamedTuple):
    """A scenario's fit, or the reason why it has none."""

    label: str
    fit: Fit | None
    reason: str = ""

    @property
    def is_base(self) -> bool:
        return self.reason == _IS_BASE


@dataclass(frozen=True, repr=False)
class Sensitivity:
    """A base fit and the runs around it, by name."""

    base: Fit
    runs: dict[str, Run]

    @property
    def fits(self) -> dict[str, Fit]:
        return {name: run.fit for name, run in self.runs.items() if run.fit}


def sensitivity(fit: Fit) -> Sensitivity:
    """Fit each scenario of the stock file."""
    scenarios = getattr(getattr(fit.stock.settings, fit.method), "scenarios", {})
    runs = {
        name: _run(fit, scenario.label or name, fit.stock.with_settings(fit.method, **scenario.changes()))
        for name, scenario in scenarios.items()
    }
    return Sensitivity(fit, runs)


def relax_bounds(fit: Fit) -> Sensitivity:
    """Fit again with each bound that the fit leans on moved out of the way, one at a time."""
    runs = {
        bound.name: _run(fit, f"{bound.relaxed_limit:g}", fit.stock.with_settings(fit.method, **bound.relaxed))
        for bound in fit.leant_on
        if bound.relaxed
    }
    return Sensitivity(fit, runs)


def _run(base: Fit, label: str, stock: Stock) -> Run:
    if _settings(stock, base.method) == _settings(base.stock, base.method):
        return Run(label, None, _IS_BASE)
    try:
        return Run(label, refit(base, stock))
    except InputError as error:
        return Run(label, None, error.problem)


def _settings(stock: Stock, method: str) -> dict[str, object]:
    return getattr(stock.settings, method).model_dump()
