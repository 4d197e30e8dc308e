"""The methods' posteriors mixed into one status and one table of risks."""

from dataclasses import dataclass

import numpy as np
import pandas as pd

from shrimp_lib.advice.assessing.outlook import with_interim_catch
from shrimp_lib.advice.comparing.skill import Skill
from shrimp_lib.advice.decision import catch_options
from shrimp_lib.advice.projection import Projection, events, project
from shrimp_lib.core.fit import pooled
from shrimp_lib.core.registry import method_of
from shrimp_lib.errors import InputError
from shrimp_lib.summarised import Summarised

_MIXED_DRAWS = 8000


@dataclass(frozen=True, repr=False)
class Ensemble(Summarised):
    """`weights` has a row for each credible method, and the columns "equal" and "skill".

    `risks` has the probability of each event at the end of `year`, by method or weighting, and by catch.
    `interim_catch` is that of the years before the advice, where it is not the one of the stock file.
    """

    skill: Skill
    weights: pd.DataFrame
    risks: pd.DataFrame
    year: int
    interim_catch: float | None = None

    def status(self, weighting: str) -> pd.DataFrame:
        """Draws of the last year's B_Bmsy and F_Fmsy, from each method in proportion to its weight."""
        parts = []
        for method, weight in self.weights[weighting].items():
            last, count = self.skill.comparison.fits[str(method)].values.isel(year=-1), round(weight * _MIXED_DRAWS)
            chosen = np.arange(count) * last["MSY"].size // max(count, 1)
            parts.append(pd.DataFrame({name: pooled(last[name])[chosen] for name in ("B_Bmsy", "F_Fmsy")}))
        return pd.concat(parts, ignore_index=True)


def combine(skill: Skill, *, like: Projection | None = None) -> Ensemble:
    """Mix the credible methods equally, and with weights in inverse proportion to the square of the relative CRPS.

    Each is projected by its own dynamics, under the catch options of the stock's [advice] table. To test an
    assessment's advice, give one of its `projections` as `like`: the catches and the interim catch are then those.
    """
    if not isinstance(skill, Skill):
        raise InputError("`combine` needs the methods' Skill. Make it with `forecast_skill(compare(stock))`.")
    comparison = skill.comparison
    fits = {name: fit for name, fit in comparison.credible.items() if method_of(fit).looks_ahead(fit)}
    fits = fits or {comparison.lead.method: comparison.lead}
    settings, catches = comparison.stock.settings.advice, catch_options(comparison.lead)
    interim_catch = None
    if like is not None:
        catches = [option.value for option in like.options if option.kind == "catch"]
        if like.settings.interim_catch != settings.interim_catch:
            interim_catch = like.interim_catch
            fits = {name: with_interim_catch(fit, interim_catch) for name, fit in fits.items()}
    precision = (skill.scores()["relative_CRPS"] ** -2).reindex(list(fits)).fillna(0)
    weights = pd.DataFrame({"equal": 1.0, "skill": precision if precision.any() else precision + 1})
    weights /= weights.sum()
    risks = {}
    for method, fit in fits.items():
        outcomes = method_of(fit).outcomes(fit, catches) or project(fit, catches=catches).values.isel(year=-1)
        happened = events(outcomes, settings).reset_coords(drop=True)
        shares = happened.mean([dim for dim in happened.dims if dim != "option"]).to_dataframe()
        risks[method] = shares.set_axis(pd.Index(catches, name="catch"))
    mixed = {name: sum(weight * risks[method] for method, weight in column.items()) for name, column in weights.items()}
    year = comparison.lead.last_year + settings.interim_years + settings.years
    return Ensemble(skill, weights, pd.concat(risks | mixed, names=["method"]), year, interim_catch)
