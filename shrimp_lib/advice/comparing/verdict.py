"""Which method to believe, if the forecasts can say."""

from collections.abc import Sequence
from typing import Literal, NamedTuple

import pandas as pd

from shrimp_lib.advice.comparing.ranking import rank
from shrimp_lib.advice.comparing.skill import BASELINES, NAIVE, Skill

CLEAR_SHARE = 0.95


class Verdict(NamedTuple):
    """Of the `candidates`, which are the credible methods, the `best` forecaster and its `share` of the resamples.

    The outcome is "none" if no method is credible, "only" if one is, "untested" if there are too few forecasts,
    "clear" if the best is so in 95% of the resamples, and else "unclear". `skilful` has the candidates that are as
    clearly better than both baselines.
    """

    outcome: Literal["none", "only", "untested", "clear", "unclear"]
    candidates: list[str]
    best: str | None = None
    share: float = float("nan")
    skilful: tuple[str, ...] = ()


def ranking(skills: Sequence[Skill], among: Sequence[str] = ()) -> pd.DataFrame:
    """As `Skill.ranking`, over several stocks."""
    return rank([each.by_year("crps") for each in skills], NAIVE, skills[0].comparison.lead.seed, among)


def verdict(skills: Sequence[Skill]) -> Verdict:
    """For one stock or over several. A method is a candidate if it is credible for at least half of them."""
    kept = [name for each in skills for name in each.comparison.fits if name not in each.comparison.set_aside]
    candidates = [name for name in dict.fromkeys(kept) if 2 * kept.count(name) >= len(skills)]
    if len(candidates) < 2:
        return Verdict("only" if candidates else "none", candidates)
    shares = ranking(skills, candidates)["best"].dropna()
    if len(shares) < 2:
        return Verdict("untested", candidates)
    skilful = tuple(name for name in shares.index if ranking(skills, [name, *BASELINES])["best"][name] >= CLEAR_SHARE)
    best, share = str(shares.index[0]), float(shares.iloc[0])
    return Verdict("clear" if share >= CLEAR_SHARE else "unclear", candidates, best, share, skilful)
