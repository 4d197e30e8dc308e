"""The same stock under other settings."""

from dataclasses import dataclass
from typing import Any, NamedTuple

from shrimp_lib.inputs.dating import scenario_changes
from shrimp_lib.inputs.stock import Stock
from shrimp_lib.models.fit import Fit
from shrimp_lib.models.methods import needs, refit_all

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


@needs()
def sensitivity(fit: Fit) -> Sensitivity:
    """Fit each scenario of the stock file."""
    table = getattr(fit.stock.settings, fit.method)
    changes = {
        name: (scenario.label or name, scenario_changes(table, scenario.changes(), fit.stock.last_year))
        for name, scenario in getattr(table, "scenarios", {}).items()
    }
    return _runs(fit, changes)


@needs()
def relax_bounds(fit: Fit) -> Sensitivity:
    """Fit again with each bound that the fit leans on moved out of the way, one at a time."""
    return _runs(fit, {each.name: (f"{each.relaxed_limit:g}", each.relaxed) for each in fit.leant_on if each.relaxed})


def _runs(base: Fit, changes: dict[str, tuple[str, dict[str, Any]]]) -> Sensitivity:
    """From each run's label and keys."""
    stocks = {name: base.stock.with_settings(base.method, **keys) for name, (_, keys) in changes.items()}
    new = {name: s for name, s in stocks.items() if _settings(s, base.method) != _settings(base.stock, base.method)}
    found, runs = refit_all(base, new, "Scenarios"), {}
    for name, (label, _) in changes.items():
        result = found.get(name, _IS_BASE)
        runs[name] = Run(label, result) if isinstance(result, Fit) else Run(label, None, result)
    return Sensitivity(base, runs)


def _settings(stock: Stock, method: str) -> dict[str, object]:
    return getattr(stock.settings, method).model_dump()
