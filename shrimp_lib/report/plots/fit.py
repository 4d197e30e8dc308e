"""The fit to the indices, and what is left over."""

import numpy as np
import seaborn as sns

from shrimp_lib.core.abilities import Ability
from shrimp_lib.core.fit import Fit, pooled
from shrimp_lib.core.guards import needs
from shrimp_lib.diagnostics import residuals as checks
from shrimp_lib.report.display import Figure
from shrimp_lib.report.plots.canvas import (
    BLUE,
    GREEN,
    GREY,
    RED,
    REFERENCE,
    band,
    by_year,
    finish,
    legend_below,
    panels,
    quantile_band,
    styled,
)
from shrimp_lib.words.formats import chance, counted, decimals


def index_panels(count: int) -> tuple:
    return panels(count, columns=2 if count < 9 else 3, height=2.8 if count == 1 else 2.1 if count < 7 else 1.5)


@needs(Ability.INDEX_ERRORS)
@styled
def index_fit(fit: Fit) -> Figure:
    drawing, axes = index_panels(fit.observed.shape[1])
    rng = np.random.default_rng(fit.seed)
    for ax, column in zip(axes, map(str, fit.observed), strict=True):
        observed, log_expected, sd = checks.index_draws(fit, column)
        replicates = np.exp(log_expected + sd * rng.standard_normal(sd.shape))
        limits = np.quantile(replicates, [0.025, 0.975], axis=0)
        ax.vlines(observed.index, *limits, color="0.7", linewidth=1, label="95% of replicates", zorder=0)
        expected = fit.expected_index(column).sel(year=slice(observed.index[0], observed.index[-1]))
        band(ax, expected, label="Fit, with 50% and 95% intervals")
        ax.plot(observed, "o", color="black", markerfacecolor="white", label="Observed")
        by_year(ax, "Index", title=column if len(axes) > 1 else "")
    legend_below(drawing, axes[0])
    table = checks.residuals(fit)
    inside = int(table["below"].between(0.025, 0.975).sum())
    caption = f"Observed and fitted indices for {fit.stock.name}, with the posterior predictive interval of each value."
    alt = f"Points on a fitted band. {inside} of {counted(len(table), 'value')} lie within their predictive interval."
    return finish(drawing, "index-fit", caption, alt, fit)


@needs(Ability.INDEX_ERRORS)
@styled
def residuals(fit: Fit) -> Figure:
    table = checks.residuals(fit)
    tests = checks.runs(table)
    drawing, axes = index_panels(len(tests))
    for ax, (column, test) in zip(axes, tests.iterrows(), strict=True):
        errors = table["residual"].xs(column)
        ax.axhspan(-test["limit"], test["limit"], color=RED if test["p"] < 0.05 else GREEN, alpha=0.13, linewidth=0)
        ax.axhline(0, **REFERENCE)
        ax.vlines(errors.index, 0, errors, color=GREY, linewidth=0.8)
        ax.plot(errors, "o", color="black", markerfacecolor="white")
        ax.plot(errors.loc[test["outliers"]], "o", color=RED)
        if len(errors) >= 8:
            sns.regplot(x=errors.index.to_numpy(), y=errors, lowess=True, scatter=False, color=BLUE, ax=ax)
        verdict = "too few values for a runs test" if np.isnan(test["p"]) else f"runs test p {chance(test['p'])}"
        by_year(ax, "Log residual", from_zero=False, title=f"{column}: {verdict}")
    caption = (
        f"Residuals of the log indices for {fit.stock.name}, with a LOWESS smoother. The band marks the three-sigma "
        "limits, and is red where the runs test fails; filled points lie outside it."
    )
    alt = (
        f"Residuals by year. The runs test fails for {(tests['p'] < 0.05).sum()} of "
        f"{counted(len(tests), 'index', 'indices')}."
    )
    return finish(drawing, "residuals", caption, alt, fit)


@needs(Ability.POSTERIOR, Ability.INDEX_ERRORS)
@styled
def predictive_check(fit: Fit) -> Figure:
    """Observed against replicated discrepancy, and the uniformity of the predictive probabilities."""
    parts = [checks.index_draws(fit, str(column)) for column in fit.observed]
    squares = np.hstack([((np.log(p.observed.to_numpy()) - p.log_expected) / p.sd) ** 2 for p in parts])
    observed = squares.sum(axis=1)[:: max(1, len(squares) // 1500)]
    rng = np.random.default_rng(fit.seed)
    drawing, (scatter, ranks) = panels(2, height=2.6)
    scatter.plot(observed, rng.chisquare(squares.shape[1], observed.size), ".", color=BLUE, alpha=0.3, markersize=2.5)
    scatter.axline((observed.mean(), observed.mean()), slope=1, **REFERENCE)
    scatter.set(xlabel="χ² of the observed indices", ylabel="χ² of replicates")
    below = np.sort(checks.residuals(fit)["below"].to_numpy())
    even = (np.arange(below.size) + 0.5) / below.size
    quantile_band(ranks, even, np.sort(rng.random((2000, below.size))), GREY, inner=False)
    ranks.plot(even, below, "o", color=BLUE)
    ranks.set(xlabel="Uniform quantile", ylabel="P(replicate < observed)")
    p = chance(checks.goodness(fit).predictive_p)
    caption = (
        f"Posterior predictive checks for {fit.stock.name}. Left: the discrepancy of the data and of replicates, "
        f"draw by draw; the share above the line is {p}. Right: the predictive probability of each value, with the "
        "95% band of a uniform sample."
    )
    return finish(drawing, "predictive", caption, f"Two scatter plots. The posterior predictive p is {p}.", fit)


@needs(Ability.YEARLY_STEPS)
@styled
def process_deviations(fit: Fit) -> Figure:
    drawing, (ax,) = panels(height=2.3)
    band(ax, fit.values["process_deviation"])
    ax.axhline(0, **REFERENCE)
    by_year(ax, "Process deviation", from_zero=False)
    recent = decimals(float(np.median(pooled(fit.values["process_deviation"])[:, -5:].mean(axis=1))))
    caption = (
        f"Process deviations for {fit.stock.name}: log biomass less what production and catch predict, "
        "with 50% and 95% intervals."
    )
    return finish(drawing, "process", caption, f"A band by year. The last five years average {recent}.", fit)
