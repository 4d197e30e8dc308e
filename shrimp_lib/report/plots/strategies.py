"""Management procedures in the closed loop."""

import numpy as np
import seaborn as sns

from shrimp_lib.advice.closed_loop import Evaluation
from shrimp_lib.report.display import Figure
from shrimp_lib.report.plots.canvas import (
    GREY,
    RED,
    REFERENCE,
    band,
    by_year,
    colours,
    finish,
    grouped_digits,
    legend_below,
    literal,
    panels,
    quantile_band,
    styled,
)
from shrimp_lib.words import listing
from shrimp_lib.words.formats import chance, number

_EVENTS = {"above_limit": "P(B ≥ Blim)", "above_Bmsy": "P(B ≥ Bmsy)", "collapsed": "P(collapsed by then)"}


def _procedures(loop: Evaluation) -> dict[str, tuple]:
    names = loop.values["procedure"].to_numpy()
    return dict(zip(map(str, names), colours(names.size), strict=True))


@styled
def perceived(loop: Evaluation) -> Figure:
    """The true stock beside what each survey makes of it, in six draws under the first procedure."""
    values = loop.values.isel(procedure=0)
    order = np.argsort(values["B_Bmsy"].isel(year=-1).to_numpy())
    drawing, axes = panels(6, columns=3, height=1.7)
    for ax, share in zip(axes, (0.05, 0.25, 0.4, 0.6, 0.75, 0.95), strict=True):
        draw = values.isel(draw=order[int(share * order.size)])
        for column, colour in zip(draw["index"].to_numpy(), colours(draw.sizes["index"]), strict=True):
            ax.plot(
                draw["year"],
                draw["perceived"].sel(index=column),
                ".-",
                color=colour,
                linewidth=0.6,
                label=literal(column),
            )
        ax.plot(draw["year"], draw["B_Bmsy"], color="black", label="True")
        by_year(ax, "B/Bmsy", title=f"{share:.0%} quantile")
    legend_below(drawing, axes[0])
    caption = (
        f"True biomass of {loop.fit.stock.name} and the biomass that each survey implies, under "
        f"{values['procedure'].item()}, in six simulations chosen by their rank in the last year."
    )
    return finish(
        drawing, "perceived", caption, "Six panels in which survey lines scatter about a true line.", loop.fit
    )


@styled
def outcomes(loop: Evaluation) -> Figure:
    fit, procedures = loop.fit, _procedures(loop)
    unit, past = fit.stock.unit, fit.values.isel(year=slice(-10, None))
    headings = {"B": f"Biomass ({unit})", "B_Bmsy": "B/Bmsy", "catch": f"Catch ({unit})", "F_Fmsy": "F/Fmsy"}
    drawing, axes = panels(4 * len(procedures), columns=4, height=1.25, sharex=True, sharey="col")
    for row, (procedure, colour) in enumerate(procedures.items()):
        for ax, name in zip(axes[4 * row :], headings, strict=False):
            if name == "catch":
                ax.plot(past["year"], past["catch"], color=GREY)
            else:
                band(
                    ax,
                    past[name].assign_coords(year=past["year"] + (name[0] == "B" and past.attrs["status"] == "end")),
                    GREY,
                )
            quantile_band(ax, loop.values["year"], loop.values[name].sel(procedure=procedure).to_numpy().T, colour)
            by_year(ax, procedure if name == "B" else "", from_zero=False, title="" if row else headings[name])
            ax.set_xlabel("Year" if row == len(procedures) - 1 else "")
            if name.endswith("msy"):
                ax.axhline(1, **REFERENCE)
        axes[4 * row + 1].axhline(fit.stock.settings.advice.limit, **REFERENCE | {"color": RED})
    for ax in axes[:4]:
        ax.set_ylim(bottom=0)
    axes[3].set_ylim(top=min(axes[3].get_ylim()[1], 8))
    caption = (
        f"Each procedure's outcomes for {fit.stock.name}, after the last fitted years in grey: medians with 50% and "
        "95% intervals. Dashed lines mark Bmsy, Fmsy and, in red, Blim."
    )
    ends = listing(f"{number(ratio)} under {name}" for name, ratio in loop.performance()["B_Bmsy"].items())
    return finish(
        drawing, "outcomes", caption, f"A row of bands for each procedure. Median B/Bmsy ends at {ends}.", fit
    )


@styled
def procedure_probabilities(loop: Evaluation) -> Figure:
    shares = loop.probabilities()
    drawing, axes = panels(3, columns=3, height=2.2)
    for ax, (event, label) in zip(axes, _EVENTS.items(), strict=True):
        for at, (name, colour) in enumerate(_procedures(loop).items()):
            line = ("-", "--", "-.", ":")[at % 4]
            ax.plot(shares["year"], shares[event].sel(procedure=name), line, color=colour, label=literal(name))
        by_year(ax, label)
    legend_below(drawing, axes[0], 5)
    ends = listing(f"{chance(1 - risk)} under {name}" for name, risk in loop.performance()["below_limit"].items())
    caption = f"Probabilities by year for {loop.fit.stock.name} under each procedure."
    return finish(drawing, "probabilities", caption, f"Three sets of curves. P(B ≥ Blim) ends at {ends}.", loop.fit)


@styled
def total_catches(loop: Evaluation) -> Figure:
    statistics, procedures, years = loop.statistics(), _procedures(loop), loop.settings.years
    drawing, axes = panels(2, height=0.7 + 0.3 * len(procedures), sharey=True)
    for ax, name, length in zip(axes, ("catch_half", "catch_all"), (years // 2, years), strict=True):
        totals = statistics[name].to_pandas().T.rename(columns=literal)
        sns.boxplot(totals, orient="h", whis=(2.5, 97.5), showfliers=False, palette=list(procedures.values()), ax=ax)
        ax.set(xlabel=literal(f"Catch in {length} years ({loop.fit.stock.unit})"), ylabel="", xlim=(0, None))
        ax.set_yticks(range(len(procedures)), map(literal, procedures))
        ax.xaxis.set_major_formatter(grouped_digits())
        ax.locator_params("x", nbins=4)
    caption = f"Total catch of {loop.fit.stock.name} under each procedure: medians, quartiles and 95% intervals."
    alt = f"Box plots. The mean catch is highest under {loop.performance()['mean_catch'].idxmax()}."
    return finish(drawing, "total-catch", caption, alt, loop.fit)


@styled
def trade_offs(loop: Evaluation) -> Figure:
    table, last = loop.performance(), int(loop.values["year"][-1])
    drawing, axes = panels(2, height=2.5)
    measures = {"below_limit": f"P(B < Blim) in {last}", "aav": "Average annual variation (%)"}
    for ax, (measure, label) in zip(axes, measures.items(), strict=True):
        for at, (name, colour) in enumerate(_procedures(loop).items()):
            point = table.loc[name, "mean_catch"], table.loc[name, measure]
            ax.plot(*point, "osD^vP"[at % 6], color=colour, markersize=7, label=literal(name), clip_on=False)
        ax.set(xlabel=literal(f"Mean annual catch ({loop.fit.stock.unit})"), ylabel=literal(label))
        ax.set(
            xlim=(0, 1.1 * table["mean_catch"].max() or 1),
            ylim=(0, 1.1 * max(table[measure].max(), loop.settings.risk)),
        )
        ax.xaxis.set_major_formatter(grouped_digits())
    axes[0].axhline(loop.settings.risk, **REFERENCE)
    legend_below(drawing, axes[0], 5)
    caption = (
        f"Yield against risk and against variation in the TAC for {loop.fit.stock.name}. Lower and further right is "
        "better; the dashed line is the risk target."
    )
    alt = (
        f"Scatter plots. Risk is lowest under {table['below_limit'].idxmin()}, and catch highest under "
        f"{table['mean_catch'].idxmax()}."
    )
    return finish(drawing, "trade-offs", caption, alt, loop.fit)
