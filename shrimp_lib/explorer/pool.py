"""Draws that cover a range of priors, and the answers that weighting them gives."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple, Self

import numpy as np
import pandas as pd
from scipy.special import logsumexp, softmax

from shrimp_lib import words
from shrimp_lib.advice.decision import critical_catches
from shrimp_lib.core.abilities import Ability
from shrimp_lib.core.fit import Fit, pooled
from shrimp_lib.core.guards import require
from shrimp_lib.core.refitting import refit
from shrimp_lib.diagnostics.status import kobe_quadrants
from shrimp_lib.explorer.knobs import Choice, Knob, Pair, knobs_of, with_choice

LARGEST_K = 0.7
_FEWEST_DRAWS = 500
"""Effective draws at which a probability has a standard error of 0.02 at most."""
SHARES = np.array([0.5, 0.025, 0.975])
_MOST_FROM_A_FIT = (5000, 3000, 2000)
_PURPOSE = "Exploring priors"
_WIDENED = (("r", "MSY", "K"), ("psi", "P0"))


class Answer(NamedTuple):
    """Results under one choice of priors. `quantiles` and `trajectory` hold medians and 95% intervals.

    `effective` draws and `pareto_k` say how far reweighting can be trusted; `problem` is empty if it can.
    """

    quantiles: pd.DataFrame
    trajectory: pd.DataFrame
    quadrants: dict[str, float]
    advised_catch: float | None
    weights: np.ndarray
    draws: Mapping[str, np.ndarray]
    effective: float
    pareto_k: float
    problem: str


def _widened(knob: Knob) -> Pair:
    first, second = knob.base
    if knob.family == "uniform":
        return first / 2, second * (1.5 if knob.key == "psi" else 2)
    if knob.family == "beta":
        return first, min(2.5 * second, 0.6 * np.sqrt(1 / first - 1))
    return first, 1.8 * second


@dataclass(frozen=True, repr=False)
class Reweighting:
    """Draws from a fit and from others under wider priors. Together they sample one mixture of posteriors."""

    fits: tuple[Fit, ...]
    kept: tuple[np.ndarray, ...] = field(init=False)

    def __post_init__(self) -> None:
        require(self.fits[0], Ability.REWEIGHTING, purpose=_PURPOSE)
        sizes = [fit.values["K"].size for fit in self.fits]
        counts = map(min, sizes, _MOST_FROM_A_FIT)
        object.__setattr__(self, "kept", tuple(np.arange(n) * size // n for size, n in zip(sizes, counts, strict=True)))

    @classmethod
    def around(cls, fit: Fit) -> Self:
        """With two more fits: under wider priors on productivity and K, and on the initial depletion."""
        require(fit, Ability.REWEIGHTING, purpose=_PURPOSE)
        knobs = knobs_of(fit)
        choices = [{key: _widened(knobs[key]) for key in keys if key in knobs} for keys in _WIDENED]
        return cls((fit, *(refit(fit, with_choice(fit, choice)) for choice in choices if choice)))

    def _joined(self, arrays: list[np.ndarray]) -> np.ndarray:
        return np.concatenate([array[kept] for array, kept in zip(arrays, self.kept, strict=True)])

    @cached_property
    def knobs(self) -> dict[str, Knob]:
        """The priors that can be moved, by their keys in the stock file."""
        return knobs_of(self.fits[0])

    @cached_property
    def draws(self) -> dict[str, np.ndarray]:
        """Each quantity of the summary, by draw, in the stock's units."""
        each = [fit.quantities() for fit in self.fits]
        return {name: self._joined([draws[name].ravel() for draws in each]) for name in each[0]}

    @cached_property
    def trajectories(self) -> np.ndarray:
        """B/Bmsy by year and draw."""
        return self._joined([pooled(fit.values["B_Bmsy"]) for fit in self.fits]).T

    @cached_property
    def critical(self) -> dict[str, np.ndarray]:
        """For each event of the advice, the catch above which it happens, by draw, in the stock's unit."""
        each = [critical_catches(fit) for fit in self.fits]
        return {event: self._joined([catches[event] for catches in each]) for event in each[0]}

    @cached_property
    def efficiency(self) -> float:
        """Effective draws for each one kept, before any weighting."""
        sizes = [
            (fit.convergence.ess if fit.convergence else 0, kept.size)
            for fit, kept in zip(self.fits, self.kept, strict=True)
        ]
        return sum(map(min, sizes)) / sum(size for _, size in sizes)

    @cached_property
    def fewest_draws(self) -> int:
        """The effective draws that hold the standard error of every median to 2.5%, if the pool has them to spare."""
        weights = softmax(self.log_prior({}) - self.log_mixture)
        quartiles = [
            np.quantile(self.draws[name], [0.25, 0.75], weights=weights, method="inverted_cdf")
            for name in ("MSY", "B_Bmsy", "F_Fmsy")
        ]
        widest = max(np.log(high / low) / 1.35 for low, high in quartiles if low > 0)
        return int(max(_FEWEST_DRAWS, min((1.25 * widest / 0.025) ** 2, 0.5 * self.efficiency / (weights @ weights))))

    def log_prior(self, choice: Choice) -> np.ndarray:
        """Of every draw, with the base case for any prior that is not chosen."""
        priors = [(knob, knob.distribution(choice.get(key, knob.base)).scipy()) for key, knob in self.knobs.items()]
        return np.sum([prior.logpdf(self.draws[name]) for knob, prior in priors for name in knob.quantities], axis=0)

    @cached_property
    def log_mixture(self) -> np.ndarray:
        """The prior under which these draws are the posterior. Bridge sampling finds each fit's share of it."""
        logs = np.array([self.log_prior({key: knob.base for key, knob in knobs_of(fit).items()}) for fit in self.fits])
        log_counts, log_evidence = np.log([[kept.size] for kept in self.kept]), np.zeros((len(logs), 1))
        for _ in range(40):
            mixture = logsumexp(logs + log_counts - log_evidence, axis=0)
            log_evidence = logsumexp(logs - mixture, axis=1, keepdims=True)
        return mixture

    def support(self, key: str) -> Pair:
        """The widest limits that a uniform prior had in any fit."""
        ends = np.array([knobs_of(fit)[key].base for fit in self.fits])
        return ends[:, 0].min(), ends[:, 1].max()

    def answer(self, choice: Choice) -> Answer:
        """Pareto-smoothed importance sampling. Raises ValueError if a choice is no distribution."""
        from arviz_stats.base import array_stats

        log_weights = self.log_prior(choice) - self.log_mixture
        allowed, pareto_k = np.isfinite(log_weights), 0.0
        # Weights that are all near their mean need no smoothing, and give the fit of a tail nothing to go on.
        if allowed.sum() > 100 and softmax(log_weights).max() * log_weights.size > 3:
            log_weights[allowed], pareto_k = array_stats.psislw(-log_weights[allowed])
        weights = softmax(log_weights) if allowed.any() else np.full(allowed.size, 1 / allowed.size)
        effective = self.efficiency / (weights @ weights) * allowed.any()
        return self._weighted(weights, effective, float(pareto_k), self._why_unreliable(choice, effective, pareto_k))

    def _why_unreliable(self, choice: Choice, effective: float, pareto_k: float) -> str:
        for key, (low, high) in self._supports.items():
            if key in choice and (choice[key][0] < low or choice[key][1] > high):
                return words.text("explorer-reason-beyond")
        if not pareto_k < LARGEST_K:
            return words.text("explorer-reason-pareto", pareto_k=f"{pareto_k:.2f}")
        return words.text("explorer-reason-few", count=f"{effective:,.0f}") if effective < self.fewest_draws else ""

    def as_sampled(self) -> Answer:
        """For a pool of one fit: its own results."""
        weights = np.full(self.trajectories.shape[1], 1 / self.trajectories.shape[1])
        return self._weighted(weights, self.efficiency * weights.size, 0.0, "")

    @cached_property
    def _supports(self) -> dict[str, Pair]:
        return {key: self.support(key) for key, knob in self.knobs.items() if knob.family == "uniform"}

    @cached_property
    def _sorted(self) -> tuple[np.ndarray, np.ndarray]:
        rows = np.vstack([*self.draws.values(), self.trajectories])
        return np.sort(rows, axis=1), np.argsort(rows, axis=1)

    def _weighted(self, weights: np.ndarray, effective: float, pareto_k: float, problem: str) -> Answer:
        values, order = self._sorted
        places = [np.searchsorted(row, SHARES) for row in weights[order].cumsum(axis=1)]
        table = pd.DataFrame(
            np.take_along_axis(values, np.array(places), axis=1), columns=["estimate", "lower", "upper"]
        )
        quantiles = table[: len(self.draws)].set_axis(list(self.draws))
        trajectory = table[len(self.draws) :].set_axis(self.fits[0].years)
        quadrants = kobe_quadrants(self.draws["B_Bmsy"], self.draws["F_Fmsy"])
        limits = self.fits[0].stock.settings.advice.risk.model_dump()
        catch = min(
            np.quantile(catches, limits[event], weights=weights, method="inverted_cdf")
            for event, catches in self.critical.items()
        )
        shares = {colour: float(weights @ inside) for colour, inside in quadrants.items()}
        advised = None if catch < 0 else float(catch)
        return Answer(quantiles, trajectory, shares, advised, weights, self.draws, effective, pareto_k, problem)
