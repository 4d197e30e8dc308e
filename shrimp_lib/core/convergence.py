"""How hard to sample, and whether that was hard enough."""

from collections.abc import Iterable
from typing import Literal, NamedTuple

import numpy as np
from scipy.special import ndtri

from shrimp_lib import words

LARGEST_RHAT = 1.01

Effort = Literal["full", "screening", "quick", "quick_screening"]
"""Base fits are full or quick. The peels and scenarios around them are screening fits."""


class SamplingPlan(NamedTuple):
    """`wanted_ess` is sampled for while it is within reach, but a fit is flagged only under `smallest_ess`.

    If `announced`, each new attempt is logged.
    """

    chains: int
    tune: int
    draws: int
    attempts: int
    smallest_ess: int
    most_divergent: float
    wanted_ess: int = 0
    announced: bool = False


PLANS: dict[Effort, SamplingPlan] = {
    "full": SamplingPlan(
        chains=4,
        tune=400,
        draws=2500,
        attempts=5,
        smallest_ess=1000,
        most_divergent=0.002,
        wanted_ess=3000,
        announced=True,
    ),
    "screening": SamplingPlan(chains=4, tune=250, draws=750, attempts=5, smallest_ess=400, most_divergent=0.01),
    "quick": SamplingPlan(chains=4, tune=250, draws=1000, attempts=1, smallest_ess=400, most_divergent=0.01),
    "quick_screening": SamplingPlan(chains=2, tune=120, draws=150, attempts=1, smallest_ess=400, most_divergent=0.01),
}


def effort_for(*, quick: bool, screening: bool = False) -> Effort:
    if screening:
        return "quick_screening" if quick else "screening"
    return "quick" if quick else "full"


class Convergence(NamedTuple):
    """The worst R-hat and bulk ESS, the share of divergent draws, and what sampling took in all."""

    rhat: float
    ess: float
    divergent: float
    attempts: int = 1
    cpu_seconds: float = 0.0

    def shortfalls(self, plan: SamplingPlan) -> list[str]:
        """The criteria of the plan that are not met, in words."""
        found = []
        if not self.rhat < LARGEST_RHAT:
            found.append(words.text("shortfall-rhat", rhat=f"{self.rhat:.3f}", limit=LARGEST_RHAT))
        if not self.ess >= plan.smallest_ess:
            found.append(words.text("shortfall-ess", ess=f"{self.ess:,.0f}", limit=f"{plan.smallest_ess:,}"))
        if not self.divergent < plan.most_divergent:
            found.append(words.text("shortfall-divergent", share=f"{self.divergent:.1%}"))
        return found


def varies(draws: np.ndarray) -> bool:
    with np.errstate(invalid="ignore"):  # infinite draws count as varying
        return not np.ptp(draws) <= 1e-12 * np.abs(draws).max()


def _rhat_of_ranks(halves: np.ndarray) -> float:
    _, which, ties = np.unique(halves, return_inverse=True, return_counts=True)
    ranks = np.cumsum(ties) - (ties - 1) / 2
    scores = ndtri((ranks - 3 / 8) / (halves.size + 1 / 4))[which].reshape(halves.shape)
    length = halves.shape[1]
    return float(np.sqrt(scores.mean(axis=1).var(ddof=1) / scores.var(axis=1, ddof=1).mean() + 1 - 1 / length))


@np.errstate(divide="ignore", invalid="ignore")
def rhat(draws: np.ndarray, method: str = "rank") -> float:
    """R-hat of an array of chains by draws.

    The usual case gives ArviZ's number in a quarter of its time, which counts as every year's state is checked.
    """
    if method == "rank" and len(draws) > 1 and (half := draws.shape[1] // 2) > 1 and np.isfinite(draws).all():
        halves = np.concatenate([draws[:, :half], draws[:, -half:]])
        return max(_rhat_of_ranks(halves), _rhat_of_ranks(np.abs(halves - np.median(halves))))
    from arviz_stats.base import array_stats

    return float(array_stats.rhat(draws, method=method))


def ess(draws: np.ndarray, method: str = "bulk") -> float:
    """The effective size of an array of chains by draws."""
    from arviz_stats.base import array_stats

    return float(array_stats.ess(draws, method=method, prob=(0.05, 0.95) if method == "tail" else None))


def measure(quantities: Iterable[np.ndarray], states: Iterable[np.ndarray], divergent: float) -> Convergence:
    """ESS counts for the reported quantities; R-hat for the yearly states as well."""
    reported = [draws for draws in quantities if varies(draws)]
    worst_rhat = np.max([rhat(draws) for draws in (*reported, *states)])
    smallest_ess = np.min([ess(draws) for draws in reported] or [0])
    return Convergence(float(np.nan_to_num(worst_rhat, nan=np.inf)), float(np.nan_to_num(smallest_ess)), divergent)
