"""What each option is expected to do."""

from typing import Any

import numpy as np
from matplotlib.axes import Axes

from shrimp_lib.advice.projection import Option, Projection
from shrimp_lib.advice.yields import rebuilding_years
from shrimp_lib.core.abilities import Ability
from shrimp_lib.core.fit import DRAWS, Fit, pooled
from shrimp_lib.core.guards import needs
from shrimp_lib.report import names
from shrimp_lib.report.display import Figure
from shrimp_lib.report.plots.canvas import (
    BLUE,
    REFERENCE,
    band,
    by_year,
    captioned,
    legend_below,
    literal,
    panels,
    shades,
    styled,
    worded,
)
from shrimp_lib.report.plots.parameters import smooth_density
from shrimp_lib.report.plots.status import biomass_references, has_production_curve
from shrimp_lib.words.formats import chance, number
from shrimp_lib.words.phrases import span


def _lines(ax: Axes, projection: Projection, years: np.ndarray, values: np.ndarray) -> None:
    unit, options = projection.fit.stock.unit, projection.options
    for option, line, colour in zip(options, values, shades(len(options)), strict=True):
        style = "-" if option.kind == "catch" else "--"
        label = literal(names.option(option, unit))
        ax.plot(years, line, style, color=colour, marker="." if len(years) == 1 else "", label=label)


def _interim(projected: Projection) -> dict[str, Any]:
    """The facts of the catch that is assumed until the options begin."""
    fit = projected.fit
    catch = names.option(Option("catch", projected.interim_catch), fit.stock.unit)
    years = span(fit.last_year + 1, projected.first_year - 1)
    return {"interim": catch if projected.settings.interim_years else None, "interim_years": years}


def _band(ax: Axes, projected: Projection, years: np.ndarray, option: Option) -> None:
    """The 95% interval of one option, going on from that of the last fitted year."""
    ahead = projected.values["B_Bmsy"].isel(option=projected.options.index(option)).quantile([0.025, 0.975], DRAWS)
    now = projected.fit.values["B_Bmsy"].isel(year=[-1]).quantile([0.025, 0.975], DRAWS)
    ax.fill_between(years, *np.hstack([now, ahead]), color=BLUE, alpha=0.12, linewidth=0)


@styled
def projection(projected: Projection, *, ax: Axes | None = None, banded: float | None = None) -> Figure:
    """Median B/Bmsy under each option, after the last fitted years, with the 95% interval of the `banded` catch."""
    fit, when = projected.fit, projected.fit.values.attrs["status"]
    drawing, (ax,) = panels(height=2.9, ax=ax)
    band(ax, fit.values["B_Bmsy"].isel(year=slice(-12, None)), "0.2")
    medians = projected.values["B_Bmsy"].median(DRAWS).to_numpy()
    # The end of one year is the start of the next.
    years = projected.values["year"].to_numpy() + (when == "start")
    start = np.full((len(medians), 1), float(fit.values["B_Bmsy"].isel(year=-1).median()))
    _lines(ax, projected, np.r_[fit.last_year, years], np.hstack([start, medians]))
    option = next((each for each in projected.options if each == ("catch", banded)), None)
    if option:
        _band(ax, projected, np.r_[fit.last_year, years], option)
    biomass_references(ax, fit)
    by_year(ax, "B/Bmsy")
    legend_below(drawing, ax, 5)
    ends = {"lowest": medians[:, -1].min(), "highest": medians[:, -1].max()}
    facts = _interim(projected) | {"banded": names.option(option, fit.stock.unit) if option else None}
    return captioned(drawing, "projection", fit, when=when, first_year=projected.first_year, **ends, **facts)


@styled
def risks(projected: Projection) -> Figure:
    """The probability of each event by year, under each option."""
    fit, settings = projected.fit, projected.settings
    shares = projected.events().sel(year=slice(projected.first_year, None)).mean(DRAWS)
    limits = settings.risk.model_dump(exclude_none=True)
    drawing, axes = panels(len(shares), columns=2 if len(shares) == 4 else 3, height=1.9)
    for ax, (name, share) in zip(axes, shares.items(), strict=True):
        _lines(ax, projected, share["year"].to_numpy(), share.to_numpy())
        if name in limits:
            ax.axhline(limits[str(name)], **REFERENCE | {"linestyle": ":"})
        by_year(ax, f"P({names.event(str(name), settings)})")
    legend_below(drawing, axes[0], 5)
    last = shares["below_limit"].isel(year=-1)
    return captioned(
        drawing,
        "risks",
        fit,
        lowest=chance(float(last.min())),
        highest=chance(float(last.max())),
        **_interim(projected),
    )


@needs(Ability.PROJECTION)
@styled
def rebuilding(fit: Fit) -> Figure:
    """The years from Blim with no catch, against r, or against Fmsy for a model with a step of its own."""
    advice, symbol = fit.stock.settings.advice, "r" if has_production_curve(fit) else "Fmsy"
    rate = pooled(fit.values[symbol])
    low, high = np.quantile(rate, [0.1, 0.9])
    drawing, (density, times) = panels(2, height=2.3)
    grid, heights = smooth_density(rate, 0, np.quantile(rate, 0.998))
    density.plot(grid, heights, color=BLUE)
    density.fill_between(grid, heights, where=(grid >= low) & (grid <= high), color=BLUE, alpha=0.35, linewidth=0)
    density.set(xlabel=literal(symbol), ylabel=worded("figure-rebuilding-density"), ylim=(0, None))
    middle = np.array([at for at in np.argsort(rate)[:: max(1, rate.size // 400)] if low <= rate[at] <= high])
    for target, name, line in ((1, "Bmsy", "-"), (advice.upper, advice.upper_name, "--")):
        label = worded("figure-rebuilding-target", target=name)
        times.plot(rate[middle], rebuilding_years(fit, target)[middle], line, color=BLUE, label=label)
    times.set(xlabel=literal(symbol), ylabel=worded("figure-rebuilding-years"), ylim=(0, None))
    times.legend()
    return captioned(drawing, "rebuilding", fit, rate=symbol, years=number(np.median(rebuilding_years(fit, 1)), 2))
