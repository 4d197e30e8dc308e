"""What each option is expected to do."""

import numpy as np
from matplotlib.axes import Axes

from shrimp_lib.advice.projection import Projection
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
    finish,
    legend_below,
    literal,
    panels,
    shades,
    styled,
)
from shrimp_lib.report.plots.parameters import smooth_density
from shrimp_lib.report.plots.status import biomass_references
from shrimp_lib.words.formats import chance, number


def _lines(ax: Axes, projection: Projection, years: np.ndarray, values: np.ndarray) -> None:
    unit, options = projection.fit.stock.unit, projection.options
    for option, line, colour in zip(options, values, shades(len(options)), strict=True):
        style = "-" if option.kind == "catch" else "--"
        ax.plot(
            years,
            line,
            style,
            color=colour,
            marker="." if len(years) == 1 else "",
            label=literal(names.option(option, unit)),
        )


@styled
def projection(projected: Projection) -> Figure:
    fit = projected.fit
    drawing, (ax,) = panels(height=2.9)
    band(ax, fit.values["B_Bmsy"].isel(year=slice(-12, None)), "0.2")
    medians = projected.values["B_Bmsy"].median(DRAWS).to_numpy()
    # The end of one year is the start of the next.
    years = projected.values["year"].to_numpy() + (fit.values.attrs["status"] == "start")
    start = np.full((len(medians), 1), float(fit.values["B_Bmsy"].isel(year=-1).median()))
    _lines(ax, projected, np.r_[fit.last_year, years], np.hstack([start, medians]))
    biomass_references(ax, fit)
    by_year(ax, "B/Bmsy")
    legend_below(drawing, ax, 5)
    caption = (
        f"Median biomass of {fit.stock.name} at the {fit.values.attrs['status']} of each year, under options that "
        f"begin in {projected.first_year}. The band has the 50% and 95% intervals of the fitted years."
    )
    alt = f"Lines that fan out to a B/Bmsy of {number(medians[:, -1].min())} to {number(medians[:, -1].max())}."
    return finish(drawing, "projection", caption, alt, fit)


@styled
def risks(projected: Projection) -> Figure:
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
    caption = (
        f"Risks by year for {fit.stock.name}: of the biomass at the end of the year, and of the fishing pressure "
        "during it. A dotted line is a risk limit."
    )
    alt = f"Risk curves. P(B < Blim) ends between {chance(float(last.min()))} and {chance(float(last.max()))}."
    return finish(drawing, "risks", caption, alt, fit)


@needs(Ability.PROJECTION)
@styled
def rebuilding(fit: Fit) -> Figure:
    advice, r = fit.stock.settings.advice, pooled(fit.values["r"])
    low, high = np.quantile(r, [0.1, 0.9])
    drawing, (density, times) = panels(2, height=2.3)
    grid, heights = smooth_density(r, 0, np.quantile(r, 0.998))
    density.plot(grid, heights, color=BLUE)
    density.fill_between(grid, heights, where=(grid >= low) & (grid <= high), color=BLUE, alpha=0.35, linewidth=0)
    density.set(xlabel="r", ylabel="Posterior density", ylim=(0, None))
    central = np.array([at for at in np.argsort(r)[:: max(1, r.size // 400)] if low <= r[at] <= high])
    for target, name, line in ((1, "Bmsy", "-"), (advice.upper, advice.upper_name, "--")):
        times.plot(r[central], rebuilding_years(fit, target)[central], line, color=BLUE, label=literal(f"To {name}"))
    times.set(xlabel="r", ylabel=literal("Years from Blim"), ylim=(0, None))
    times.legend()
    caption = (
        f"Rebuilding {fit.stock.name}. Left: the posterior of r, with its central 80% shaded. Right: the time that "
        "those values of r take to rebuild the stock from Blim, with no catch and no process error."
    )
    alt = (
        "A density and two falling curves. The median time to Bmsy is "
        f"{number(np.median(rebuilding_years(fit, 1)), 2)} years."
    )
    return finish(drawing, "rebuilding", caption, alt, fit)
