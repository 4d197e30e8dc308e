"""How long a constant catch would keep a stock's risk limits. The words are in advice.ftl."""

import numpy as np

from shrimp_lib.advice.assessing.assessment import Assessment
from shrimp_lib.advice.projection import Projection, project
from shrimp_lib.core.fit import DRAWS
from shrimp_lib.report.prose.assessment import advice_years
from shrimp_lib.words import markdown
from shrimp_lib.words.formats import exact


def _last_years_kept(projection: Projection, after: int) -> dict[float, int]:
    """For each catch, the year until which every risk limit holds without a break, counting on from `after`."""
    limits = projection.settings.risk.model_dump(exclude_none=True)
    risks = projection.events().sel(year=slice(after + 1, None)).mean(DRAWS)
    holds = np.all([risks[event].transpose("option", "year") <= limit for event, limit in limits.items()], axis=0)
    years = holds.cumprod(axis=1).sum(axis=1)
    return {option.value: after + int(count) for option, count in zip(projection.options, years, strict=True)}


def duration(assessed: Assessment, years: int = 10) -> str:
    """For how many of `years` the advised catch and the lower options keep the limits.

    Empty unless a risk limit decides the advice, since only then does it leave no margin for later years.
    """
    advised, covered = assessed.advised_catch, assessed.advice_years
    if not advised or assessed.binding != "risk" or years <= len(covered):
        return ""
    shown, unit = assessed.projections[0], assessed.stock.unit
    lower = [option.value for option in shown.options if option.kind == "catch" and 0 < option.value < advised]
    projection = project(shown.fit, catches=[advised, *sorted(lower, reverse=True)], years=years)
    kept = _last_years_kept(projection, covered[-1])

    facts = {"years": advice_years(assessed), "year": kept[advised], "is_brief": kept[advised] == covered[-1]}
    said = [markdown("advice-duration", at_least=kept[advised] == projection.last_year, **facts)]
    longer, reached = [], kept[advised]
    for catch, year in kept.items():
        if year > reached:
            at_least, reached = year == projection.last_year, year
            longer.append(
                markdown("advice-duration-option", catch=exact(catch), unit=unit, year=year, at_least=at_least)
            )
    return " ".join([*said, markdown("advice-duration-options", options=longer)] if longer else said)
