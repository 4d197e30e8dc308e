"""Every check of a fit in one table, each with what to do if it fails."""

import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
import pandas as pd
from scipy import stats

from shrimp_lib.core.abilities import Ability
from shrimp_lib.core.convergence import LARGEST_RHAT, PLANS
from shrimp_lib.core.fit import LEANING_SHARE, Fit, pooled
from shrimp_lib.core.guards import can, needs
from shrimp_lib.diagnostics.chains import chain_checks
from shrimp_lib.diagnostics.residuals import goodness, residuals, runs
from shrimp_lib.diagnostics.retrospective import YEARLY, Retrospective
from shrimp_lib.diagnostics.updating import prior_updates

RHO_RANGES = {"short": (-0.22, 0.30), "long": (-0.15, 0.20)}
"""By the stock's `lifespan`, from Hurtado-Ferro et al. (2015)."""


class Check(NamedTuple):
    check: str
    value: float
    criterion: str
    passed: bool
    remedy: str


@needs()
def scorecard(fit: Fit, retrospective: Retrospective | None = None) -> pd.DataFrame:
    """A row for each check that the data allow: its value, its criterion, whether it passed, and a remedy."""
    checks = [*_convergence(fit), *_bounds(fit), *_priors(fit)]
    if can(fit, Ability.POSTERIOR) and can(fit, Ability.INDEX_PREDICTION):
        checks += _patterns_in_residuals(fit)
        checks += _size_of_residuals(fit) if can(fit, Ability.INDEX_ERRORS) else []
    if can(fit, Ability.YEARLY_STEPS):
        checks += _process(fit)
    if retrospective and retrospective.peels:
        checks += _peels(retrospective)
    return pd.DataFrame([check for check in checks if not math.isnan(check.value)]).set_index("check")


def _convergence(fit: Fit) -> Iterator[Check]:
    if fit.convergence is None:
        yield Check("Optimiser failures", len(fit.failures), "none", fit.converged, "Simplify the model.")
        return
    plan, (rhat, ess, divergent, *_) = PLANS[fit.effort], fit.convergence
    harder = "Run at full quality." if fit.quick else "Narrow vague priors, or share or fix variances."
    yield Check("R-hat", rhat, f"below {LARGEST_RHAT}", rhat < LARGEST_RHAT, harder)
    yield Check("Bulk ESS", ess, f"at least {plan.smallest_ess:,}", ess >= plan.smallest_ess, harder)
    chains = chain_checks(fit)
    tail = chains["ess_tail"].min()
    yield Check("Tail ESS", tail, "at least 400", tail >= 400, f"Do not rely on the interval ends. {harder}")
    limit = 100 * plan.most_divergent
    yield Check("Divergent draws (%)", 100 * divergent, f"below {limit:g}", divergent < plan.most_divergent, harder)

    # One test for each quantity and chain: some would fail at 5% by chance alone.
    level = 0.01 / (len(chains) * fit.values.sizes["chain"])
    again = "Fit with another seed and compare the results."
    z, limit = chains["geweke_z"].abs().max(), stats.norm.isf(level / 2)
    yield Check("Geweke, largest |z|", z, f"below {limit:.1f}", z < limit, again)
    p = chains["stationarity_p"].min()
    yield Check("Heidelberger-Welch, smallest p", p, f"above {level:.1g}", p > level, again)
    width = chains["half_width"].max()
    remedy = "A mean is imprecise, often from a long tail. Report medians."
    yield Check("Heidelberger-Welch half-width", width, "below 0.1", width < 0.1, remedy)
    dependence = chains["dependence"].max()
    remedy = "The lower ends of intervals are less precise than the number of draws suggests."
    yield Check("Raftery-Lewis dependence", dependence, "below 5", dependence < 5, f"{remedy} {again}")


def _bounds(fit: Fit) -> Iterator[Check]:
    for bound in fit.bounds:
        moved = f"Compare with the fit that has it at {bound.relaxed_limit:g}." if bound.relaxed else "See its profile."
        remedy = f"The bound shapes the result. {moved}"
        name = f"Draws at the {bound.name} (%)"
        yield Check(name, 100 * bound.share, f"below {100 * LEANING_SHARE:g}", not bound.is_leant_on, remedy)


def _priors(fit: Fit) -> Iterator[Check]:
    updates = prior_updates(fit)["PPVR"]
    for name in updates.index.intersection(["K", "r", "MSY"]):
        remedy = "The data have not narrowed this prior. Justify it, and test others."
        yield Check(f"PPVR of {name}", updates[name], "below 1", updates[name] < 1, remedy)


def _patterns_in_residuals(fit: Fit) -> Iterator[Check]:
    for column, test in runs(residuals(fit)).iterrows():
        remedy = "The residuals have a pattern. Look for a change in catchability or productivity."
        yield Check(f"Runs test p, {column}", test["p"], "at least 0.05", test["p"] >= 0.05, remedy)
        outliers = math.nan if math.isnan(test["limit"]) else len(test["outliers"])
        remedy = f"Check the index in {', '.join(map(str, test['outliers']))}."
        yield Check(f"Values past three sigma, {column}", outliers, "none", outliers == 0, remedy)


def _size_of_residuals(fit: Fit) -> Iterator[Check]:
    result = goodness(fit)
    remedy = "The indices are noisy or in conflict. Expect wide intervals, and try them one at a time."
    yield Check("RMSE (%)", result.rmse, "at most 30", result.rmse <= 30, remedy)
    remedy = "The observation error does not match the residuals. Review its fixed part and its prior."
    margin = 1.96 / math.sqrt(2 * (result.n - 1))
    yield Check("SDNR", result.sdnr, f"below {1 + margin:.2f}", result.sdnr < 1 + margin, remedy)
    p = result.predictive_p
    yield Check("Posterior predictive p", p, "0.05 to 0.95", 0.05 <= p <= 0.95, remedy)
    remedy = "Single values steer the fit. Do not rank models by PSIS-LOO; use hindcasts."
    yield Check("Values with Pareto k above 0.7", result.unreliable_loo, "none", not result.unreliable_loo, remedy)


def _process(fit: Fit) -> Iterator[Check]:
    deviations = pooled(fit.values["process_deviation"])
    remedy = "Productivity is not what the model assumes. Look for a change over time, or try another shape."
    positive = float((deviations.mean(axis=1) > 0).mean())
    yield Check("P(mean process deviation > 0)", positive, "0.025 to 0.975", 0.025 <= positive <= 0.975, remedy)
    low, high = np.quantile(deviations, [0.025, 0.975], axis=0)
    away = int(((low > 0) | (high < 0)).sum())
    yield Check("Process deviations that exclude 0", away, "none", not away, remedy)


def _peels(retrospective: Retrospective) -> Iterator[Check]:
    low, high = RHO_RANGES[retrospective.base.stock.settings.lifespan]
    rho = retrospective.mohn_rho() if can(retrospective.base, Ability.STATUS) else pd.Series()
    for name in rho.index.intersection(list(YEARLY)):
        way = "down" if rho[name] > 0 else "up"
        remedy = f"New data have revised this {way}. Allow for that in advice, and look for a change over time."
        label = f"Mohn's rho, {name.replace('_', '/')}"
        yield Check(label, rho[name], f"{low} to {high}", low <= rho[name] <= high, remedy)
    for column, mase in retrospective.mase().items():
        remedy = "The model predicts no better than the last value. Give its projections little weight."
        yield Check(f"Hindcast MASE, {column}", mase, "below 1", mase < 1, remedy)
