"""Sentences on how far a fit can be trusted."""

import math

import numpy as np
import pandas as pd

from shrimp_lib.core.abilities import Ability
from shrimp_lib.core.fit import Fit, pooled
from shrimp_lib.core.guards import needs
from shrimp_lib.diagnostics.residuals import goodness, residuals, runs
from shrimp_lib.diagnostics.retrospective import Retrospective
from shrimp_lib.diagnostics.scorecard import RHO_RANGES
from shrimp_lib.diagnostics.sensitivity import Sensitivity
from shrimp_lib.diagnostics.status import status
from shrimp_lib.diagnostics.updating import prior_updates
from shrimp_lib.report import names
from shrimp_lib.words import listing
from shrimp_lib.words.formats import chance, counted, decimals, number, plain
from shrimp_lib.words.phrases import span


def convergence(fit: Fit) -> str:
    if fit.convergence is None:
        return (
            "The optimiser converged." if fit.converged else f"**The fit did not converge:** {listing(fit.shortfalls)}."
        )
    rhat, ess, divergent, attempts, _ = fit.convergence
    harder = f" It took {attempts} rounds of sampling." if attempts > 1 else ""
    if not fit.converged:
        return f"**The fit did not converge:** {listing(fit.shortfalls)}.{harder} Do not base advice on it."
    return (
        f"The chains converged: the largest R-hat is {rhat:.3f}, the smallest bulk ESS is {ess:,.0f}, and "
        f"{divergent:.2%} of the draws diverged.{harder}"
    )


@needs(Ability.PROJECTION)
def priors(fit: Fit) -> str:
    updates = prior_updates(fit).dropna()["PPVR"]
    groups = {
        "The data at least halve the prior's squared CV for {}.": updates[updates <= 0.5],
        "They narrow it less for {}."
        if (updates <= 0.5).any()
        else "The data narrow the prior only a little for {}.": updates[(updates > 0.5) & (updates < 0.9)],
        "The posterior is about as wide as the prior, or wider, for {}.": updates[updates >= 0.9],
    }
    return " ".join(
        sentence.format(listing(plain(names.symbol(name)) for name in group.index))
        for sentence, group in groups.items()
        if len(group)
    )


@needs(Ability.POSTERIOR, Ability.INDEX_ERRORS)
def index_fit(fit: Fit) -> str:
    result, tests = goodness(fit), runs(residuals(fit))
    rmse = "" if math.isnan(result.rmse) else f"RMSE is {result.rmse:.1f}% and the "
    failed, tested = tests.index[tests["p"] < 0.05], tests["p"].notna().any()
    pattern = (
        f"finds a pattern in the residuals of {listing(map(plain, failed))}" if len(failed) else "finds no pattern"
    )
    outliers = sorted({year for years in tests["outliers"] for year in years})
    return (
        f"The {rmse}SDNR is {result.sdnr:.2f}, and {result.predictive_coverage:.0%} of the index values lie within "
        "their 95% predictive interval."
        + (f" The runs test {pattern}." if tested else "")
        + (f" Residuals lie outside the three-sigma limits in {listing(outliers)}." if outliers else "")
    )


@needs(Ability.YEARLY_STEPS)
def process(fit: Fit) -> str:
    recent = pooled(fit.values["process_deviation"])[:, -5:].mean(axis=1)
    low = float((recent < 0).mean())
    way, certainty = ("less", low) if low > 0.5 else ("more", 1 - low)
    meaning = f" Projections return to average productivity, and may be too {'high' if low > 0.5 else 'low'}."
    return (
        f"Over {span(fit.last_year - 4, fit.last_year)} the process deviations average {decimals(np.median(recent))}: "
        f"the stock produced {way} than the model expects with probability {chance(certainty)}."
        + (meaning if certainty >= 0.9 else "")
    )


def _unconverged(fits: dict) -> str:
    failed = [plain(name) for name, fit in fits.items() if not fit.converged]
    return f" **Runs that did not converge: {listing(failed)}.**" if failed else ""


def retrospective(retro: Retrospective) -> str:
    skipped = ""
    if retro.skipped:
        year, reason = next(iter(retro.skipped.items()))
        skipped = f" No peel to {listing(retro.skipped)} could be fitted (for {year}, {plain(reason)})."
    if not retro.peels:
        return f"There is no retrospective analysis.{skipped}"
    lifespan = retro.base.stock.settings.lifespan
    rho, (low, high) = retro.mohn_rho(), RHO_RANGES[lifespan]
    usual = f"the usual range of {decimals(low)} to {decimals(high)} for a {lifespan}-lived species"
    verdict = f"That for biomass is within {usual}."
    if not low <= rho["B_Bmsy"] <= high:
        verdict = (
            f"Earlier fits {'over' if rho['B_Bmsy'] > 0 else 'under'}estimated relative biomass by more than "
            "is usually accepted."
        )
    return (
        f"Over {counted(len(retro.peels), 'peel')}, Mohn's rho is {decimals(rho['B_Bmsy'])} for B/Bmsy and "
        f"{decimals(rho['F_Fmsy'])} for F/Fmsy. {verdict}{skipped}{_unconverged(retro.peels)}"
    )


def hindcast(retro: Retrospective) -> str:
    scores = retro.mase().dropna()
    groups = {"better than": scores[scores < 1], "no better than": scores[scores >= 1]}
    return " ".join(
        f"One year ahead, the model predicts {listing(map(plain, group.index)) if len(scores) > 1 else 'the index'} "
        f"{verdict} the last observed value does (MASE {listing(map(decimals, group))})."
        for verdict, group in groups.items()
        if len(group)
    )


def bounds(relaxed: Sensitivity) -> str:
    base = relaxed.base
    if not base.leant_on:
        return "The fit leans on no bound."
    said = []
    for bound in base.leant_on:
        extent = f"{bound.share:.0%} of the draws are" if base.convergence else "the estimate is"
        limit = "it" if math.isnan(bound.limit) else f"{bound.limit:g}"
        said.append(f"**The fit leans on the {bound.name}:** {extent} near or past {limit}.")
        if moved := relaxed.fits.get(bound.name):
            before, after = status(base), status(moved)
            zone = "the zone is the same" if after.zone == before.zone else f"the zone becomes {after.zone}"
            said.append(
                f"With it at {bound.relaxed_limit:g}, B/Bmsy is {number(after.B_Bmsy)} in place of "
                f"{number(before.B_Bmsy)}, and {zone}."
            )
    return " ".join(said) + _unconverged(relaxed.fits)


def sensitivity(scenarios: Sensitivity) -> str:
    base = scenarios.base
    if not scenarios.runs:
        return "The stock file lists no sensitivity scenarios."
    current = {name: status(fit) for name, fit in scenarios.fits.items() if fit.last_year == base.last_year}
    said = []
    if current:
        ratios = pd.Series({name: now.B_Bmsy for name, now in current.items()})
        changed = [f"{plain(name)} ({now.zone})" for name, now in current.items() if now.zone != status(base).zone]
        said += [
            f"In the {counted(len(current), 'scenario')} ending in {base.last_year}, median B/Bmsy runs from "
            f"{number(ratios.min())} ({plain(ratios.idxmin())}) to {number(ratios.max())} ({plain(ratios.idxmax())}), "
            f"against {number(status(base).B_Bmsy)} in the base case.",
            f"The zone differs under {listing(changed)}." if changed else "The zone is the same in all of them.",
        ]
    said += [
        f"Scenario {plain(name)} does not apply: {plain(run.reason)}."
        for name, run in scenarios.runs.items()
        if not run.fit
    ]
    return " ".join(said) + _unconverged(scenarios.fits)


def scorecard(checks: pd.DataFrame) -> str:
    failed = checks.index[~checks["passed"]]
    passes = f"The fit passes {len(checks) - len(failed)} of {len(checks)} checks."
    return passes + (f" It fails: {'; '.join(map(plain, failed))}." if len(failed) else "")


@needs(Ability.INDEX_ERRORS)
def observations(fit: Fit) -> str:
    below = residuals(fit)["below"]
    extreme = below[~below.between(0.05, 0.95)]
    where = (
        f": {listing(f'{plain(column)} in {year}' for column, year in extreme.index)}" if 0 < len(extreme) < 7 else ""
    )
    return (
        f"Of the {len(below)} index values, {len(extreme)} {'has' if len(extreme) == 1 else 'have'} a predictive "
        f"probability outside 0.05 to 0.95{where}. About {len(below) / 10:.0f} would by chance."
    )


def power_scaling(found: pd.DataFrame) -> str:
    sentences = {
        "data": "the data decide {}",
        "both": "both the data and the priors move {}",
        "priors": "the priors decide {}",
        "neither": "neither moves {} much",
    }
    main = found.loc[found.index.intersection(["K", "r", "MSY", "B_Bmsy", "F_Fmsy"]), "source"]
    said = [
        sentence.format(listing(map(names.symbol, main.index[main == source])))
        for source, sentence in sentences.items()
        if (main == source).any()
    ]
    return f"By power-scaling, {'; '.join(said)}."
