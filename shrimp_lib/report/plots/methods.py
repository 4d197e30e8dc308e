"""One stock by several methods."""

from collections.abc import Mapping
from typing import Any, NamedTuple

import numpy as np
import pandas as pd
from matplotlib.figure import Figure as Drawing
from matplotlib.ticker import MaxNLocator

from shrimp_lib.advice.comparing.comparison import Comparison
from shrimp_lib.advice.comparing.ensemble import Ensemble
from shrimp_lib.advice.comparing.skill import COMBINED, NAIVE, Skill
from shrimp_lib.core.fit import Fit, central
from shrimp_lib.core.registry import all_methods
from shrimp_lib.diagnostics.status import kobe_quadrants
from shrimp_lib.report import names
from shrimp_lib.report.display import Figure
from shrimp_lib.report.plots.canvas import (
    PALETTE,
    REFERENCE,
    band,
    by_year,
    finish,
    grouped_digits,
    legend_below,
    literal,
    panels,
    styled,
)
from shrimp_lib.report.plots.status import kobe_background, kobe_regions
from shrimp_lib.words.formats import counted, number

_MARKERS = "os^DvP<>hp"
_LINES = ("-", "--", "-.", (0, (5, 1)), ":", (0, (3, 1, 1, 1, 1, 1)))
_ESTIMATES = ("K", "r", "psi", "MSY", "Bmsy", "Fmsy", "B_Bmsy", "F_Fmsy")


class _Look(NamedTuple):
    colour: Any
    marker: str
    line: Any = "-"


def _look(method: str) -> _Look:
    """The same in every figure."""
    if method in {COMBINED, NAIVE}:
        return _Look("black", "X") if method == COMBINED else _Look("0.6", "*")
    at = list(all_methods()).index(method)
    return _Look(PALETTE[at % len(PALETTE)], _MARKERS[at % len(_MARKERS)], _LINES[at % len(_LINES)])


def _finish(drawing: Drawing, label: str, caption: str, alt: str, fits: Mapping[str, Fit]) -> Figure:
    key = names.key_to_marks(fits.values())
    return finish(drawing, label, caption + key, alt, heading=f"{next(iter(fits.values())).stock.name}.{key}")


def _last_biomass(fits: Mapping[str, Fit]) -> str:
    ends = [float(central(fit.values["B_Bmsy"].isel(year=-1))) for fit in fits.values()]
    return f"The last year's B/Bmsy runs from {number(min(ends))} to {number(max(ends))}."


@styled
def method_trajectories(comparison: Comparison) -> Figure:
    lead, fits = comparison.lead, comparison.credible
    drawing, axes = panels(2, height=2.6)
    for ax, name in zip(axes, ("B_Bmsy", "F_Fmsy"), strict=True):
        for method, label in zip(fits, names.by_method(fits), strict=True):
            if method == lead.method:
                band(ax, lead.values[name], _look(method).colour, inner=False, label=label)
            else:
                line = central(fits[method].values[name]).to_series()
                ax.plot(line, color=_look(method).colour, linestyle=_look(method).line, label=label)
        ax.axhline(1, **REFERENCE)
        by_year(ax, names.symbol(name))
    legend_below(drawing, axes[0], 3 if len(fits) > 4 else 4)
    caption = (
        f"Biomass at the start of each year and fishing pressure for {lead.stock.name} by each method, over the 95% "
        f"interval of the {names.method_title(lead.method)} model."
    )
    return _finish(drawing, "method-trajectories", caption, f"Overlaid lines by year. {_last_biomass(fits)}", fits)


@styled
def method_estimates(comparison: Comparison) -> Figure:
    lead, fits = comparison.lead, comparison.credible
    drawing, axes = panels(len(_ESTIMATES), columns=4, height=0.65 + 0.15 * len(fits), sharey=True)
    for ax, name in zip(axes, _ESTIMATES, strict=True):
        for row, (method, fit) in enumerate(fits.items()):
            if name in fit.values:
                estimate, *ends = fit.interval(fit.values[name].isel(year=-1, missing_dims="ignore").to_numpy())
                ax.plot(ends, [row, row], color=_look(method).colour, linewidth=1.2)
                ax.plot(estimate, row, _look(method).marker, color=_look(method).colour, markersize=4)
        if "_" in name:
            ax.axvline(1, **REFERENCE)
        ax.set(xlabel=literal(names.symbol(name, lead)), xlim=(0, None), ylim=(len(fits) - 0.4, -0.6))
        ax.xaxis.set(major_locator=MaxNLocator(2), major_formatter=grouped_digits())
        ax.set_yticks(range(len(fits)), names.by_method(fits))
    caption = f"Estimates and 95% intervals for {lead.stock.name} by each method. The ratios are for {lead.last_year}."
    return _finish(drawing, "method-estimates", caption, f"Forest plot. {_last_biomass(fits)}", fits)


@styled
def forecasts(skill: Skill) -> Figure:
    rows, stock = skill.forecasts, skill.comparison.stock
    methods, marks = (
        [method for method in (*all_methods(), COMBINED, NAIVE) if method in set(rows["method"])],
        skill.marks(),
    )
    drawing, (ax,) = panels(height=2.8)
    for shift, method in zip(np.linspace(-0.32, 0.32, len(methods)), methods, strict=True):
        own = rows[rows["method"] == method]
        ax.vlines(own["year"] + shift, own["lower"], own["upper"], color=_look(method).colour, linewidth=1)
        label = names.method_title(method) + marks[method]
        ax.plot(
            own["year"] + shift,
            own["median"],
            _look(method).marker,
            color=_look(method).colour,
            markersize=4,
            label=label,
        )
    seen = rows[rows["method"] == NAIVE]
    ax.hlines(
        seen["observed"], seen["year"] - 0.42, seen["year"] + 0.42, color="black", linewidth=1.4, label="Observed"
    )
    by_year(ax, "Index", title=skill.index if stock.index.shape[1] > 1 else "")
    ax.set_ylim(top=min(ax.get_ylim()[1], 2 * rows[["observed", "median"]].max(axis=None)))
    legend_below(drawing, ax, 5)
    caption = (
        f"Forecasts of the index of {stock.name} from the year before: medians and 95% intervals, which may run off "
        f"the top.{names.key_to_forecasts(marks.values())}"
    )
    alt = f"Intervals from each method beside the observed index in {counted(len(seen), 'year')}."
    return finish(drawing, "forecasts", caption, alt, heading=f"{stock.name}.{names.key_to_forecasts(marks.values())}")


@styled
def combined_kobe(ensemble: Ensemble) -> Figure:
    comparison, mixed = ensemble.skill.comparison, {name: ensemble.status(name) for name in ensemble.weights}
    fits = comparison.credible
    points = [central(fit.values[["B_Bmsy", "F_Fmsy"]].isel(year=-1)).to_pandas() for fit in fits.values()]
    reach = 1.1 * pd.DataFrame([*points, *(draws.quantile(0.985) for draws in mixed.values())]).max().clip(lower=1.4)
    drawing, axes = panels(2, height=3.6, sharey=True)
    for ax, (name, draws) in zip(axes, mixed.items(), strict=True):
        shares = {colour: inside.mean() for colour, inside in kobe_quadrants(draws["B_Bmsy"], draws["F_Fmsy"]).items()}
        kobe_background(ax, shares, reach["B_Bmsy"], reach["F_Fmsy"])
        ax.legend(loc="upper center", bbox_to_anchor=(0.5, -0.17), fontsize=7, labelspacing=0.2)
        quadrants = ax.get_legend_handles_labels()[0]
        kobe_regions(ax, draws["B_Bmsy"].to_numpy(), draws["F_Fmsy"].to_numpy())
        for method, label, point in zip(fits, names.by_method(fits), points, strict=True):
            ax.plot(
                *point,
                _look(method).marker,
                color=_look(method).colour,
                markeredgecolor="black",
                markersize=6,
                label=label,
            )
        for quadrant in quadrants:
            quadrant.set_label("_in the panel's own legend")
        ax.set_title(names.method_title(name))
    legend_below(drawing, axes[0])
    caption = (
        f"Kobe plots for {comparison.stock.name} in {comparison.lead.last_year} with the methods combined: the regions "
        "that hold 50%, 80% and 95% of the draws, each method's estimate, and the probability of each quadrant."
    )
    return _finish(drawing, "combined-kobe", caption, f"Two Kobe plots. {_last_biomass(fits)}", fits)
