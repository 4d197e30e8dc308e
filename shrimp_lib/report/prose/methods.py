"""Sentences on one stock by several methods. Their words are in comparison.ftl."""

from collections.abc import Iterable, Sequence
from itertools import combinations

import numpy as np
import pandas as pd

from shrimp_lib.advice.comparing.comparison import Comparison
from shrimp_lib.advice.comparing.ensemble import Ensemble
from shrimp_lib.advice.comparing.skill import COMBINED, NAIVE, Skill
from shrimp_lib.core.fit import central
from shrimp_lib.diagnostics.status import ZONES, status
from shrimp_lib.report.names import method_title, symbol
from shrimp_lib.words import listing, markdown, text
from shrimp_lib.words.formats import chance, decimals, exact


def _methods(methods: Iterable[str]) -> str:
    return listing(map(method_title, methods))


def _range(by_method: pd.Series) -> str:
    low, high = by_method.idxmin(), by_method.idxmax()
    ends = {"lowest_method": method_title(low), "highest_method": method_title(high), "one_method": low == high}
    return markdown("compared-range", lowest=by_method[low], highest=by_method[high], **ends)


def method_cautions(comparison: Comparison) -> str:
    """The methods that gave no result, and what must be said of the others."""
    fits, credible, skipped = comparison.fits, comparison.credible, comparison.skipped
    said = [text("compared-no-result", method=method_title(name), reason=why) for name, why in skipped.items()]
    said += [
        text("compared-method-cautions", method=method_title(name), cautions=fit.cautions, is_used=name in credible)
        for name, fit in fits.items()
        if fit.cautions
    ]
    if all(fit.doubts for fit in fits.values()):
        said.append(text("compared-none-credible", method=method_title(comparison.lead.method)))
    return markdown("compared-cautions", cautions="; ".join(said)) if said else ""


def agreement(comparison: Comparison) -> str:
    """Where the methods agree, and which of them do not."""
    fits, subject = comparison.credible, {"stock": comparison.stock.name, "year": comparison.lead.last_year}
    now = pd.DataFrame([status(fit) for fit in fits.values()], index=list(fits))
    zones = {zone: now.index[now["zone"] == zone] for zone in ZONES if zone in set(now["zone"])}
    if len(zones) == 1:
        opening = markdown("status-zone-agreed", zone=next(iter(zones)), methods=len(fits), **subject)
    else:
        each = [text("status-zone-by-methods", zone=zone, methods=_methods(found)) for zone, found in zones.items()]
        opening = markdown("status-zone-disputed", zones="; ".join(each), **subject)
    now["MSY"] = [float(central(fit.values["MSY"])) for fit in fits.values()]
    ranges = {name: _range(now[name]) for name in ("B_Bmsy", "F_Fmsy", "MSY")}
    return f"{opening} {markdown('compared-estimates', unit=comparison.stock.unit, **ranges)}"


def disagreement(comparison: Comparison) -> str:
    """The pairs of methods whose intervals for the status do not even overlap."""
    fits, said = comparison.credible, []
    for name in ("B_Bmsy", "F_Fmsy"):
        ends = {method: fit.interval(fit.values[name].isel(year=-1).to_numpy())[1:] for method, fit in fits.items()}
        apart: dict[str, list[str]] = {}
        for earlier, later in combinations(fits, 2):
            if ends[earlier][1] < ends[later][0] or ends[later][1] < ends[earlier][0]:
                apart.setdefault(method_title(later), []).append(method_title(earlier))
        if pairs := [text("compared-pair", method=method, others=others) for method, others in apart.items()]:
            said.append(markdown("compared-intervals-apart", quantity=symbol(name), pairs="; ".join(pairs)))
    return " ".join(said) or (markdown("compared-intervals-overlap") if len(fits) > 1 else "")


def skill(found: Skill) -> str:
    """Which methods forecast the index better than its last value does."""
    if found.forecasts.empty:
        return markdown("compared-index-too-short", stock=found.comparison.stock.name)
    scores = found.scores()
    own = scores.drop([NAIVE, COMBINED], errors="ignore")
    subject = {"stock": found.comparison.stock.name, "forecasts": int(scores.loc[NAIVE, "forecasts"])}
    if own.empty:
        return markdown("compared-no-forecasts", **subject)
    by_crps, by_mase = own.index[own["relative_CRPS"] < 1], own.index[own["MASE"] < 1]
    best = {"best": method_title(own.index[0]), "ratio": decimals(own["relative_CRPS"].iloc[0])}
    crps = markdown("compared-crps", methods=_methods(by_crps), count=len(by_crps), **subject, **best)
    return f"{crps} {markdown('compared-mase', methods=_methods(by_mase), count=len(by_mase))}"


def _allowance(kept: pd.Series) -> tuple[str, str]:
    """From whether each catch keeps the limits: "all", "none", "zero", or "some" with the largest catch."""
    if kept.all() or not kept.any():
        return "all" if kept.any() else "none", ""
    largest = kept[kept].index.get_level_values("catch").max()
    return "some" if largest > 0 else "zero", exact(largest)


def combined(ensemble: Ensemble) -> str:
    """The risk and the catch allowed under each weighting of the methods, and by each method alone."""
    stock, said = ensemble.skill.comparison.stock, []
    limits = pd.Series(stock.settings.advice.risk.model_dump(exclude_none=True))
    kept = (ensemble.risks[limits.index] <= limits).all(axis=1)
    for weighting in ("equal", "skill"):
        risk = chance((ensemble.status(weighting)["B_Bmsy"] < stock.settings.advice.limit).mean())
        allowed, catch = _allowance(kept[weighting])
        options = {"allowed": allowed, "catch": catch, "unit": stock.unit, "year": ensemble.year}
        said.append(markdown("compared-combined", weighting=weighting, probability=risk, **options))
    alone: dict[tuple[str, str], list[str]] = {}
    for method in ensemble.weights.index:
        alone.setdefault(_allowance(kept[method]), []).append(method)
    allowances = "; ".join(
        text("compared-allowance", allowed=allowed, catch=catch, unit=stock.unit, methods=_methods(methods))
        for (allowed, catch), methods in alone.items()
    )
    said.append(markdown("compared-alone-differ" if len(alone) > 1 else "compared-alone-agree", allowances=allowances))
    return " ".join(said)


def across_stocks(skills: Sequence[Skill]) -> str:
    """Where the methods agree on the zone, and how they rank."""
    agreed: list[str] = []
    disputed: list[str] = []
    for each in skills:
        zones = {status(fit).zone for fit in each.comparison.credible.values()}
        (agreed if len(zones) == 1 else disputed).append(each.comparison.stock.name)
    extent = "some" if disputed else "all"
    said = [markdown("compared-zones", agreement=extent if agreed else "none", agreed=agreed, disputed=disputed)]
    scored = [each for each in skills if len(each.forecasts)]
    scores = pd.DataFrame([each.scores()["relative_CRPS"] for each in scored])
    scores = scores.drop(columns=[NAIVE, COMBINED], errors="ignore")
    if not scores.empty:
        means = np.exp(np.log(scores).mean()).sort_values()
        ranking = [f"{method_title(method)} ({decimals(mean)})" for method, mean in means.items()]
        said.append(markdown("compared-ranking", methods=ranking))
        best = zip(scored, scores.min(axis=1), strict=True)
        if beaten := [each.comparison.stock.name for each, score in best if score >= 1]:
            said.append(markdown("compared-naive-wins", stocks=beaten))
    flagged = any(fit.cautions for each in skills for fit in each.comparison.fits.values())
    if flagged or any(mark for each in skills for mark in each.marks().values()):
        said.append(markdown("compared-some-cautions"))
    return " ".join(said)
