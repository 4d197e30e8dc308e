"""Sentences on management procedures, and on rebuilding."""

import numpy as np

from shrimp_lib.advice.closed_loop import Evaluation, Tuned
from shrimp_lib.advice.yields import LONGEST_REBUILDING, rebuilding_years
from shrimp_lib.core.abilities import Ability
from shrimp_lib.core.fit import Fit
from shrimp_lib.core.guards import needs
from shrimp_lib.words import listing
from shrimp_lib.words.formats import chance, counted, decimals, number, plain
from shrimp_lib.words.phrases import span


def loop_assumptions(loop: Evaluation) -> str:
    settings, values, last = loop.settings, loop.values, loop.fit.last_year
    first_tac = float(values["tac"][0, 0, 0])
    source = (
        f"the {'mean ' if settings.initial_years > 1 else ''}catch of {span(last - settings.initial_years + 1, last)}"
    )
    lost = float(loop.probabilities()["collapsed"][0, 0])
    return (
        f"The loop runs from {last + 1} to {last + settings.years} on {settings.draws:,} posterior draws. The TAC of "
        f"{last + 1} is {number(first_tac)} {plain(loop.fit.stock.unit)}, {source}. Later TACs are set from "
        f"{listing(map(plain, values['index'].to_numpy()))}, seen with a lag of {counted(settings.lag, 'year')}."
    ) + (
        f" **That first TAC alone collapses the stock with probability {chance(lost)}, before any procedure acts.** "
        "Any recovery then starts from a thousandth of K, which is the model's floor and not an estimate."
        if lost >= 0.05
        else ""
    )


def procedures(loop: Evaluation) -> str:
    table, unit, last = loop.performance(), plain(loop.fit.stock.unit), int(loop.values["year"][-1])
    safest, richest, target = table["below_limit"].idxmin(), table["mean_catch"].idxmax(), loop.settings.risk
    within = table.index[table["below_limit"] <= target]
    verdict = (
        f"The target of {target:g} is met by {listing(map(plain, within))}."
        if len(within)
        else f"None meets the target of {target:g}."
    )
    return (
        f"The risk of being below Blim in {last} is lowest under {plain(safest)}, at "
        f"{chance(table['below_limit'].min())}, and reaches {chance(table['below_limit'].max())} under "
        f"{plain(table['below_limit'].idxmax())}. {verdict} The mean annual catch is highest under "
        f"{plain(richest)}, at "
        f"{number(table['mean_catch'].max())} {unit}. The probability of a collapse runs from "
        f"{chance(table['collapsed'].min())} to {chance(table['collapsed'].max())}."
    )


def tuning(tuned: Tuned, highest: float) -> str:
    """For the hockey-stick rule, tuned from zero to `highest`."""
    if not tuned.reached:
        return (
            f"No harvest rate lets the hockey-stick rule meet the risk target: with the fishery closed the risk is "
            f"{chance(tuned.risk)}. It is shown closed."
        )
    limit = " That is the highest rate tried." if tuned.value == highest else ""
    return (
        f"Tuned to the risk target, the hockey-stick rule fishes a healthy stock at {tuned.value:.2f} Fmsy, for a risk "
        f"of {chance(tuned.risk)}.{limit}"
    )


def implementation(exact: Evaluation, noisy: Evaluation) -> str:
    change = noisy.performance()["below_limit"] - exact.performance()["below_limit"]
    most = change.abs().idxmax()
    return (
        f"If catches miss the TAC with a log standard deviation of {noisy.settings.implementation_sd:g}, the risk "
        f"changes most under {plain(most)}, by {'+' * bool(change[most] > 0)}{decimals(100 * change[most], 1)} points."
    )


@needs(Ability.PROJECTION)
def rebuilding(fit: Fit) -> str:
    advice = fit.stock.settings.advice

    def interval(target: float) -> str:
        ends = np.quantile(np.minimum(rebuilding_years(fit, target), LONGEST_REBUILDING), [0.1, 0.9])
        return " to ".join(number(end, 2) if end < LONGEST_REBUILDING else f"over {LONGEST_REBUILDING}" for end in ends)

    return (
        f"With no fishing, the stock would take {interval(advice.upper)} years to grow from Blim to "
        f"{advice.upper_name}, and {interval(1)} years to reach Bmsy (80% intervals)."
    )
