"""Sentences on one stock by several methods."""

from collections.abc import Iterable, Sequence
from itertools import combinations

import numpy as np
import pandas as pd

from shrimp_lib.advice.comparing.comparison import Comparison
from shrimp_lib.advice.comparing.ensemble import Ensemble
from shrimp_lib.advice.comparing.skill import COMBINED, NAIVE, Skill
from shrimp_lib.core.fit import central
from shrimp_lib.diagnostics.status import ZONES, status
from shrimp_lib.report import names
from shrimp_lib.report.names import method_title
from shrimp_lib.words import listing
from shrimp_lib.words.formats import chance, counted, decimals, exact, number, plain


def _methods(methods: Iterable[str]) -> str:
    return listing(method_title(method) for method in methods)


def _range(by_method: pd.Series) -> str:
    ends = (by_method.idxmin(), by_method.idxmax())
    return " to ".join(f"{number(by_method[end])} ({method_title(end)})" for end in dict.fromkeys(ends))


def method_cautions(comparison: Comparison) -> str:
    """The methods that gave no result, and what must be said of the others."""
    said = [f"{method_title(method)} has no result, because {why}" for method, why in comparison.skipped.items()]
    said += [
        f"{method_title(method)} {listing(fit.cautions)}"
        + ("" if method in comparison.credible else ", and its status is not used")
        for method, fit in comparison.fits.items()
        if fit.cautions
    ]
    if all(fit.doubts for fit in comparison.fits.values()):
        lead = method_title(comparison.lead.method)
        said.append(f"as no status is credible, that of {lead} is shown, and is no basis for advice")
    return f"**Caution: {plain('; '.join(said))}.**" if said else ""


def agreement(comparison: Comparison) -> str:
    """Where the methods agree, and which of them do not."""
    fits, stock = comparison.credible, comparison.stock
    now = {method: status(fit) for method, fit in fits.items()}
    zones = {zone: methods for zone in ZONES if (methods := [method for method in now if now[method].zone == zone])}
    opening = f"At the start of {comparison.lead.last_year}, {plain(stock.name)} is in the "
    if len(zones) == 1:
        opening += f"{next(iter(zones))} zone by {'every method' if len(fits) > 1 else 'the one method left'}."
    else:
        opening += "; in the ".join(f"{zone} zone by {_methods(methods)}" for zone, methods in zones.items()) + "."
    B, F = (pd.Series({method: getattr(each, name) for method, each in now.items()}) for name in ("B_Bmsy", "F_Fmsy"))
    MSY = pd.Series({method: float(central(fit.values["MSY"])) for method, fit in fits.items()})
    return f"{opening} B/Bmsy is {_range(B)}, F/Fmsy is {_range(F)}, and MSY in {plain(stock.unit)} is {_range(MSY)}."


def disagreement(comparison: Comparison) -> str:
    """The pairs of methods whose intervals for the status do not even overlap."""
    fits, said = comparison.credible, []
    for name in ("B_Bmsy", "F_Fmsy"):
        ends = {method: fit.interval(fit.values[name].isel(year=-1).to_numpy())[1:] for method, fit in fits.items()}
        apart: dict[str, list[str]] = {}
        for earlier, later in combinations(fits, 2):
            if ends[earlier][1] < ends[later][0] or ends[later][1] < ends[earlier][0]:
                apart.setdefault(later, []).append(earlier)
        if apart:
            pairs = "; ".join(f"{method_title(method)} against {_methods(others)}" for method, others in apart.items())
            said.append(f"They disagree on {names.symbol(name)} beyond their 95% intervals: {pairs}.")
    return " ".join(said) or ("All their 95% intervals for the two ratios overlap." if len(fits) > 1 else "")


def skill(found: Skill) -> str:
    if found.forecasts.empty:
        return (
            f"{plain(found.comparison.stock.name)} has too short an index to test forecasts, so the weights are equal."
        )
    scores = found.scores()
    own = scores.drop([NAIVE, COMBINED], errors="ignore")
    opening = (
        f"Over {counted(int(scores.loc[NAIVE, 'forecasts']), 'forecast')} for {plain(found.comparison.stock.name)},"
    )
    if own.empty:
        return f"{opening} no method could be fitted to the earlier data."
    better, ratio = own.index[own["relative_CRPS"] < 1], decimals(own["relative_CRPS"].iloc[0])
    verdict = (
        f"{_methods(better)} {'beats' if len(better) == 1 else 'beat'} the naive forecast by CRPS"
        if len(better)
        else "**no method beats the naive forecast** by CRPS"
    )
    by_mase = _methods(own.index[own["MASE"] < 1])
    return f"{opening} {verdict}. The best is {method_title(own.index[0])}, at {ratio} of the naive score. " + (
        f"MASE is below 1 for {by_mase}." if by_mase else "No method has a MASE below 1."
    )


def combined(ensemble: Ensemble) -> str:
    stock = ensemble.skill.comparison.stock
    advice, unit = stock.settings.advice, plain(stock.unit)
    limits = pd.Series(advice.risk.model_dump(exclude_none=True))
    allowed = {}
    for method, kept in (ensemble.risks[limits.index] <= limits).all(axis=1).groupby("method", sort=False):
        largest = kept[kept].index.get_level_values("catch").max()
        some = f"up to {exact(largest)} {unit}" if largest > 0 else "only a catch of zero"
        allowed[method] = "every option" if kept.all() else some if kept.any() else "none of the options"
    said = [
        f"With {words}, biomass is below Blim with probability "
        f"{chance((ensemble.status(name)['B_Bmsy'] < advice.limit).mean())}, and the risk limits for {ensemble.year} "
        f"allow {allowed[name]}."
        for name, words in (("equal", "equal weights"), ("skill", "weights by skill"))
    ]
    alone: dict[str, list[str]] = {}
    for method in ensemble.weights.index:
        alone.setdefault(allowed[method], []).append(method)
    each = "; ".join(f"{catch} ({_methods(methods)})" for catch, methods in alone.items())
    return " ".join([*said, f"Alone, the methods allow {each}." if len(alone) > 1 else "Each method alone agrees."])


def across_stocks(skills: Sequence[Skill]) -> str:
    """Where the methods agree on the zone, and how they rank."""
    agreed: dict[bool, list[str]] = {True: [], False: []}
    for each in skills:
        zones = {status(fit).zone for fit in each.comparison.credible.values()}
        agreed[len(zones) == 1].append(plain(each.comparison.stock.name))
    said = [
        f"{'' if same else 'dis'}agree on the zone for {listing(stocks)}" for same, stocks in agreed.items() if stocks
    ]
    said = [f"The methods {', and '.join(said)}."]
    scored = [each for each in skills if len(each.forecasts)]
    scores = pd.DataFrame([each.scores()["relative_CRPS"] for each in scored]).drop(
        columns=[NAIVE, COMBINED], errors="ignore"
    )
    if not scores.empty:
        means = np.exp(np.log(scores).mean()).sort_values()
        ranking = listing(f"{method_title(method)} ({decimals(mean)})" for method, mean in means.items())
        said.append(f"By the geometric mean of their CRPS over that of the naive forecast, they rank {ranking}.")
        if beaten := [each for each, best in zip(scored, scores.min(axis=1), strict=True) if best >= 1]:
            said.append(
                "No method beats the naive forecast for "
                f"{listing(plain(each.comparison.stock.name) for each in beaten)}."
            )
    flagged = any(fit.cautions for each in skills for fit in each.comparison.fits.values())
    if flagged or any(mark for each in skills for mark in each.marks().values()):
        said.append(
            "**Some of the fits did not converge, lean on a bound or are not credible; each stock's results say "
            "which.**"
        )
    return " ".join(said)
