"""Sentences on management procedures, and on rebuilding. Their words are in strategies.ftl and advice.ftl."""

import numpy as np

from shrimp_lib.advice.closed_loop import Evaluation, Tuned
from shrimp_lib.advice.yields import LONGEST_REBUILDING, rebuilding_years
from shrimp_lib.core.abilities import Ability
from shrimp_lib.core.fit import Fit
from shrimp_lib.core.guards import needs
from shrimp_lib.words import markdown
from shrimp_lib.words.formats import chance, decimals, number
from shrimp_lib.words.phrases import span


def loop_assumptions(loop: Evaluation) -> str:
    """The loop's years, first TAC and indices, with a warning if that TAC may collapse the stock."""
    settings, last = loop.settings, loop.fit.last_year
    said = markdown(
        "strategy-loop",
        first_year=last + 1,
        last_year=last + settings.years,
        draws=f"{settings.draws:,}",
        tac=float(loop.values["tac"][0, 0, 0]),
        unit=loop.fit.stock.unit,
        averaged=settings.initial_years,
        catch_years=span(last - settings.initial_years + 1, last),
        indices=loop.values["index"].to_numpy(),
        lag=settings.lag,
    )
    lost = float(loop.probabilities()["collapsed"][0, 0])
    return f"{said} {markdown('strategy-first-tac-collapses', probability=chance(lost))}" if lost >= 0.05 else said


def procedures(loop: Evaluation) -> str:
    """Which procedures are safest, meet the risk target, and catch most."""
    table, year, target = loop.performance(), int(loop.values["year"][-1]), loop.settings.risk
    risk, catch, collapse = table["below_limit"], table["mean_catch"], table["collapsed"]
    within, ends = table.index[risk <= target], {"lowest": chance(risk.min()), "highest": chance(risk.max())}
    said = [
        markdown("strategy-risks", year=year, safest=risk.idxmin(), riskiest=risk.idxmax(), **ends),
        markdown("strategy-target", target=f"{target:g}", procedures=within, count=len(within)),
        markdown("strategy-catch", procedure=catch.idxmax(), catch=catch.max(), unit=loop.fit.stock.unit),
        markdown("strategy-collapse", lowest=chance(collapse.min()), highest=chance(collapse.max())),
    ]
    return " ".join(said)


def tuning(tuned: Tuned, highest: float) -> str:
    """For the hockey-stick rule, tuned from zero to `highest` times Fmsy."""
    if not tuned.reached:
        return markdown("strategy-not-tuned", risk=chance(tuned.risk))
    said = markdown("strategy-tuned", rate=decimals(tuned.value), risk=chance(tuned.risk))
    return f"{said} {markdown('strategy-tuned-to-highest')}" if tuned.value == highest else said


def implementation(exact: Evaluation, noisy: Evaluation) -> str:
    """The largest change in risk, in percentage points, when catches miss the TAC."""
    change = noisy.performance()["below_limit"] - exact.performance()["below_limit"]
    most = change.abs().idxmax()
    points = ("+" if change[most] > 0 else "") + decimals(100 * change[most], 1)
    sd = f"{noisy.settings.implementation_sd:g}"
    return markdown("strategy-implementation", sd=sd, procedure=most, points=points)


@needs(Ability.PROJECTION)
def rebuilding(fit: Fit) -> str:
    """The years from Blim to the upper reference point and to Bmsy with no fishing, as 80% intervals."""
    advice = fit.stock.settings.advice
    times: dict[str, str] = {}
    too_long = markdown("advice-rebuilding-over", years=LONGEST_REBUILDING)
    for name, target in (("upper", advice.upper), ("Bmsy", 1)):
        ends = np.quantile(np.minimum(rebuilding_years(fit, target), LONGEST_REBUILDING), [0.1, 0.9])
        soonest, latest = (number(end, 2) if end < LONGEST_REBUILDING else too_long for end in ends)
        times |= {f"{name}_soonest": soonest, f"{name}_latest": latest}
    return markdown("advice-rebuilding", upper_name=advice.upper_name, **times)
