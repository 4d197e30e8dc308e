"""A fit beside its peels and scenarios."""

from matplotlib.axes import Axes
from matplotlib.ticker import MaxNLocator

from shrimp_lib.core.abilities import Ability
from shrimp_lib.core.fit import Fit, central
from shrimp_lib.core.guards import needs
from shrimp_lib.diagnostics.retrospective import YEARLY, Retrospective
from shrimp_lib.diagnostics.sensitivity import Sensitivity
from shrimp_lib.errors import InputError
from shrimp_lib.report import names
from shrimp_lib.report.display import Figure
from shrimp_lib.report.plots.canvas import (
    BLUE,
    REFERENCE,
    band,
    by_year,
    colours,
    finish,
    grouped_digits,
    legend_below,
    literal,
    panels,
    shades,
    styled,
)
from shrimp_lib.report.plots.fit import index_panels
from shrimp_lib.words import listing
from shrimp_lib.words.formats import counted, decimals, number


def _base_band(ax: Axes, base: Fit, name: str, label: str) -> None:
    band(ax, base.values[name], "0.15", inner=False, label=label)
    if name.endswith("msy"):
        ax.axhline(1, **REFERENCE)


@needs(Ability.STATUS)
@styled
def retrospective(retro: Retrospective) -> Figure:
    if not retro.peels:
        raise InputError("There are no peels to draw. Ask for one or more, and see `skipped` for those that failed.")
    base, rho = retro.base, retro.mohn_rho()
    drawing, axes = panels(4)
    for ax, name in zip(axes, YEARLY, strict=True):
        _base_band(ax, base, name, "All data")
        for (year, peel), colour in zip(retro.peels.items(), shades(len(retro.peels)), strict=True):
            median = central(peel.values[name].sel(year=slice(None, year)))
            ax.plot(
                median["year"], median, "o-", color=colour, markevery=[-1], linewidth=1, label=names.marked(year, peel)
            )
        by_year(ax, names.symbol(name, base), title=f"Mohn's rho {decimals(rho[name])}")
    legend_below(drawing, axes[0], 6)
    dropped = "the later indices but keeps all catches" if retro.keep_catch else "all later data"
    caption = (
        f"Retrospective analysis for {base.stock.name}. Each peel drops {dropped}, and is drawn to the year in "
        f"the legend. The band is the 95% interval with all data.{names.key_to_marks(retro.peels.values())}"
    )
    alt = f"Trajectories of {counted(len(retro.peels), 'peel')}. Mohn's rho of B/Bmsy is {decimals(rho['B_Bmsy'])}."
    return finish(drawing, "retrospective", caption, alt, base)


@needs(Ability.INDEX_PREDICTION)
@styled
def hindcast(retro: Retrospective) -> Figure:
    base, scores = retro.base, retro.mase()
    if scores.empty:
        raise InputError("There are no hindcasts to draw. They need one or more peels, with keep_catch=True.")
    drawing, axes = index_panels(len(scores))
    since = min(retro.peels) - 6
    for ax, (column, score) in zip(axes, scores.items(), strict=True):
        observed = base.observed[column].loc[since:]
        ax.plot(observed, "o", color="black", markerfacecolor="white", markersize=5, label="Observed", zorder=3)
        for (year, peel), colour in zip(retro.peels.items(), shades(len(retro.peels)), strict=True):
            if column in peel.observed:
                median = central(peel.expected_index(str(column)).sel(year=slice(since, year + 1)))
                ax.plot(median["year"], median, "D-", color=colour, markevery=[-1], label=names.marked(year, peel))
        by_year(ax, "Index", title=f"{column}: MASE {decimals(score)}")
    legend_below(drawing, axes[0], 6)
    caption = (
        f"Hindcasts for {base.stock.name}. Each line is a fit to the indices up to the year in the legend, and its "
        f"diamond predicts the next year.{names.key_to_marks(retro.peels.values())}"
    )
    alt = f"Predictions beside observations. MASE is {listing(f'{decimals(v)} for {k}' for k, v in scores.items())}."
    return finish(drawing, "hindcast", caption, alt, base)


def _named_fits(runs: Sensitivity) -> dict[str, Fit]:
    labelled = {name: (run.label, run.fit) for name, run in runs.runs.items() if run.fit}
    return {
        names.marked(name if label == name else f"{name} {label}", fit): fit for name, (label, fit) in labelled.items()
    }


def _biomass_range(runs: Sensitivity) -> str:
    ends = [float(central(fit.values["B_Bmsy"].isel(year=-1))) for fit in (runs.base, *runs.fits.values())]
    return f"The last year's B/Bmsy runs from {number(min(ends))} to {number(max(ends))}."


@needs(Ability.STATUS)
@styled
def forest(runs: Sensitivity) -> Figure:
    base, fits = runs.base, names.with_base(runs.base, _named_fits(runs))
    draws = [fit.quantities() for fit in fits.values()]
    first_index = [name for name in draws[0] if name.endswith(f"[{next(iter(base.observed), None)}]")]
    shown = [name for name in draws[0] if "[" not in name] + first_index
    drawing, axes = panels(len(shown), columns=4, height=0.55 + 0.135 * len(fits), sharey=True)
    for ax, name in zip(axes, shown, strict=True):
        for row, quantities in enumerate(draws):
            if name in quantities:
                median, low, high = base.interval(quantities[name])
                ax.plot([low, high], [row, row], color=BLUE if row else "black", linewidth=1)
                ax.plot(median, row, "o", color=BLUE if row else "black", markersize=3)
        ax.axvline(base.interval(draws[0][name])[0], **REFERENCE)
        ax.set_xlabel(literal(names.symbol(name, base)))
        ax.set_xlim(left=0)
        ax.xaxis.set(major_locator=MaxNLocator(2), major_formatter=grouped_digits())
        ax.set_yticks(range(len(fits)), map(literal, fits), fontsize=6.5)
        ax.set_ylim(len(fits) - 0.4, -0.6)
    caption = (
        f"{names.centres(base).capitalize()} and 95% intervals under each scenario for {base.stock.name}. "
        f"The two ratios are those of each run's last year.{names.key_to_marks(runs.fits.values())}"
    )
    return finish(
        drawing, "forest", caption, f"Forest plot of {counted(len(fits), 'run')}. {_biomass_range(runs)}", base
    )


@needs(Ability.STATUS)
@styled
def scenario_trajectories(runs: Sensitivity) -> Figure:
    base, fits = runs.base, _named_fits(runs)
    drawing, axes = panels(4)
    palette = colours(min(len(fits), 5))
    for ax, name in zip(axes, YEARLY, strict=True):
        _base_band(ax, base, name, "Base case")
        for at, (label, fit) in enumerate(fits.items()):
            line = {"color": palette[at % 5], "linestyle": ("-", "--", ":", "-.")[at // 5 % 4], "linewidth": 0.9}
            ax.plot(fit.years, central(fit.values[name]), **line, label=literal(label))
        by_year(ax, names.symbol(name, base))
    legend_below(drawing, axes[0], 3)
    caption = (
        f"Median trajectories under each scenario for {base.stock.name}, over the 95% interval of the base "
        f"case.{names.key_to_marks(fits.values())}"
    )
    return finish(drawing, "scenarios", caption, f"Overlaid lines by year. {_biomass_range(runs)}", base)
