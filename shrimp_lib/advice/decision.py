"""From the risk limits of a stock file to the catch that keeps them."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
import pandas as pd

from shrimp_lib.advice.projection import Projection, probability, project
from shrimp_lib.models.fit import DRAWS, Fit

_BISECTIONS = 16


class LargestCatch(NamedTuple):
    """The largest constant catch that keeps every risk limit, and the limit that stops it.

    `low` and `high` move the limits by two Monte Carlo errors. A catch is None if even zero breaks a limit.
    """

    catch: float | None
    low: float | None
    high: float | None
    binding: str


@dataclass(frozen=True, repr=False)
class Advice:
    """The options of the stock file, projected, and the catch that its risk limits allow.

    `checks` has, for each catch option and limit, the risk in the last year, its error and the verdicts.
    """

    projection: Projection
    largest: LargestCatch
    checks: pd.DataFrame

    @property
    def option(self) -> float | None:
        """The largest catch option that keeps every limit."""
        kept = self.checks.groupby("catch")["kept"].all()
        return float(kept.index[kept].max()) if kept.any() else None


def advise(fit: Fit) -> Advice:
    """Project the options of the stock's [advice] table, and apply its risk limits to their last year."""
    settings = fit.stock.settings.advice
    projection = project(fit, catches=settings.catches or _default_catches(fit), F_Fmsy=settings.F_Fmsy)
    rows = [
        (option.value, name, limit, *_risk(projection, at, name))
        for at, option in enumerate(projection.options)
        for name, limit in _limits(fit).items()
        if option.kind == "catch"
    ]
    checks = pd.DataFrame(rows, columns=["catch", "event", "limit", "risk", "mcse"])
    checks["kept"] = checks["risk"] <= checks["limit"]
    checks["borderline"] = (checks["risk"] - checks["limit"]).abs() < 2 * checks["mcse"]
    return Advice(projection, _largest_catch(fit), checks)


def _limits(fit: Fit) -> dict[str, float]:
    return fit.stock.settings.advice.risk.model_dump(exclude_none=True)


def _default_catches(fit: Fit) -> list[float]:
    """Round numbers from zero to a quarter above the last catch, or above half of MSY if that is more."""
    anchor = max(float(fit.values["catch"][-1]), float(fit.values["MSY"].median()) / 2)
    power = 10 ** np.floor(np.log10(anchor / 4))
    step = power * next(digit for digit in (1, 2, 2.5, 5, 10) if digit * power >= anchor / 5)
    return [float(f"{catch:.6g}") for catch in np.arange(0, 1.25 * anchor + step, step)]


def _risk(projection: Projection, option: int, event: str) -> tuple[float, float]:
    return probability(projection.events()[event].isel(option=option, year=-1).to_numpy())


def _largest_catch(fit: Fit) -> LargestCatch:
    limits = _limits(fit)

    def risks(catches: np.ndarray) -> np.ndarray:
        happened = project(fit, catches=list(catches)).events().isel(year=-1)
        return np.transpose([happened[name].mean(DRAWS) for name in limits])

    def search(allowed: np.ndarray) -> list[float | None]:
        """Bisection, for each row of limits: with common random numbers, risk rises with the catch."""
        low, high = np.zeros(len(allowed)), np.full(len(allowed), 2 * float(fit.values["K"].quantile(0.99)))
        possible = (risks(low) <= allowed).all(axis=1)
        for _ in range(_BISECTIONS if possible.any() else 0):
            middle = np.where(low > 0, np.sqrt(low * high), high / 30)
            kept = (risks(middle) <= allowed).all(axis=1)
            low, high = np.where(kept, middle, low), np.where(kept, high, middle)
        return [float(catch) if found else None for catch, found in zip(low, possible, strict=True)]

    stated = np.array(list(limits.values()))
    (catch,) = search(stated[None])
    at_catch = project(fit, catches=[catch or 0])
    risk, error = np.transpose([_risk(at_catch, 0, name) for name in limits])
    low, high = search(np.array([stated - 2 * error, stated + 2 * error]))
    return LargestCatch(catch, low, high, list(limits)[int(np.argmax(risk / stated))])
