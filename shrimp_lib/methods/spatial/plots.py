"""The spatial model by management area."""

import numpy as np
import pandas as pd
import xarray as xr
from matplotlib.axes import Axes
from matplotlib.figure import Figure as Drawing

from shrimp_lib.core.fit import Fit, central, pooled
from shrimp_lib.core.guards import needs
from shrimp_lib.methods.spatial.candidates import HeldOut
from shrimp_lib.methods.spatial.inputs import fishable_fraction
from shrimp_lib.methods.spatial.maps import by_patch, coefficients, patches
from shrimp_lib.methods.spatial.outlook import AreaForecast
from shrimp_lib.methods.spatial.panel import area_sums
from shrimp_lib.methods.spatial.proxies import Proxy
from shrimp_lib.methods.spatial.tows import SHRIMP
from shrimp_lib.report import names
from shrimp_lib.report.display import Figure
from shrimp_lib.report.plots.canvas import (
    AMBER,
    BLUE,
    GREY,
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
from shrimp_lib.words import listing
from shrimp_lib.words.formats import counted, decimals, number

__all__ = [
    "area_biomass",
    "area_forecast",
    "by_patch",
    "capacity",
    "capacity_scenarios",
    "coefficients",
    "diet_proxy",
    "fishable",
    "held_out",
    "matched_tows",
    "patches",
    "predictors",
]


def _area_panels(fit: Fit) -> tuple[Drawing, dict[str, Axes]]:
    areas = fit.values["area"].to_numpy().tolist()
    drawing, axes = panels(len(areas), columns=2 if len(areas) < 7 else 3, height=2.8 if len(areas) == 1 else 1.9)
    for area, ax in zip(areas, axes, strict=True):
        ax.set_title(literal(f"Area {area}"))
    return drawing, dict(zip(areas, axes, strict=True))


def _surveyed_biomass(fit: Fit) -> xr.DataArray:
    """With a gap wherever there were no tows."""
    tows = fit.values["shrimp_tows"].rename(calendar="year")
    return fit.values["B_area"].where(tows > 0).reindex(year=range(fit.years[0], fit.last_year + 1))


def _first(axes: dict[str, Axes]) -> Axes:
    return next(iter(axes.values()))


@needs(by="spatial")
@styled
def area_biomass(fit: Fit) -> Figure:
    drawing, axes = _area_panels(fit)
    surveyed = _surveyed_biomass(fit)
    for area, ax in axes.items():
        inferred = central(fit.values["B_area"].sel(area=area)).to_series().reindex(surveyed["year"].to_numpy())
        if not fit.values["shrimp_tows"].sel(calendar=fit.years).all():
            ax.plot(inferred, ":", color=GREY, label="Inferred, with no tows in the area")
        band(ax, surveyed.sel(area=area), label="Surveyed")
        ax.lines[-1].set_marker(".")
        by_year(ax, f"Biomass ({fit.stock.unit})", title=f"Area {area}")
    legend_below(drawing, _first(axes))
    total = central(fit.values["B"]).to_series()
    caption = f"Biomass by area for {fit.stock.name}: estimates with 50% and 95% intervals."
    alt = f"A band for each area. The total is highest in {total.idxmax()} and lowest in {total.idxmin()}."
    return finish(drawing, "area-biomass", caption, alt, fit)


@needs(by="spatial")
@styled
def predictors(fit: Fit) -> Figure:
    """Every series that production may be regressed on, besides shrimp."""
    values = fit.values
    levels = values["level"].drop_sel(driver=SHRIMP)
    means = area_sums(levels) / area_sums(xr.ones_like(values["km2"]))
    drivers, areas = levels["driver"].to_numpy().tolist(), values["area"].to_numpy()
    drawing, axes = panels(len(drivers), columns=2 if len(drivers) < 7 else 3, height=1.7, sharex=True)
    by_area = []
    for driver, ax in zip(drivers, axes, strict=True):
        if np.nan_to_num(np.ptp(levels.sel(driver=driver).to_numpy(), axis=1)).any():
            by_area.append(ax)
            for area, colour in zip(areas, colours(len(areas)), strict=True):
                seen = means.sel(driver=driver, area=area).where(values["tows"].sel(area=area) > 0)
                ax.plot(seen.to_series(), color=colour, label=literal(f"Area {area}"))
        else:
            ax.plot(levels.sel(driver=driver).isel(patch=0).to_series(), color="0.25")
        by_year(ax, "", from_zero=driver in values["animal"], title=names.driver(driver, fit))
        ax.set_xlabel("")
        ax.tick_params(labelbottom=True)
    if by_area:
        legend_below(drawing, by_area[0], 6)
    caption = f"The predictors for {fit.stock.name} by year: the mean of each surveyed area, or one series for all."
    return finish(drawing, "predictors", caption, f"Lines by year for {listing(drivers)}.", fit)


@needs(by="spatial")
@styled
def fishable(fit: Fit) -> Figure:
    survey, settings = fit.stock.survey, fit.stock.settings.spatial
    if not (survey and settings and "lengths" in survey):
        raise fit.stock.error("spatial.lengths", "there are no lengths", "name a table of them")
    shares = fishable_fraction(survey["lengths"], settings).reindex(columns=fit.values["area"].to_numpy())
    drawing, (ax,) = panels(height=2.2)
    for (area, share), colour in zip(shares.items(), colours(shares.shape[1]), strict=True):
        ax.plot(share, ".-", color=colour, label=literal(f"Area {area}"))
    by_year(ax, "Fishable share of biomass")
    ax.set_ylim(top=1.05)
    legend_below(drawing, ax, 6)
    caption = f"The share of the biomass of {fit.stock.name} in shrimp of over {settings.fishable_mm:g} mm."
    alt = f"A line for each area, between {decimals(shares.min(axis=None))} and {decimals(shares.max(axis=None))}."
    return finish(drawing, "fishable", caption, alt, fit)


@styled
def held_out(compared: HeldOut, scale: str, models: tuple[str, ...]) -> Figure:
    """Observed against predicted productivity, by "patch" or by "area"."""
    pairs = compared.pairs(scale, models)
    shown = [model for model in models if model in pairs]
    tests = [period for period in pairs["period"].unique() if period != "Training"]
    colour_of = {"Training": "0.75"} | dict(zip(tests, colours(len(tests)), strict=True))
    drawing, axes = panels(len(shown), height=2.3, sharex=True, sharey=True)
    for model, ax in zip(shown, axes, strict=True):
        for period, colour in colour_of.items():
            rows = pairs[pairs["period"] == period]
            size = 2.5 if scale == "patch" else 7
            ax.plot(rows[model], rows["Observed"], ".", color=colour, markersize=size, label=period)
        ax.axline((pairs["Observed"].mean(),) * 2, slope=1, **REFERENCE)
        ax.set(xlabel="Predicted productivity", ylabel="Observed", title=model + "*" * (model in compared.unconverged))
    legend_below(drawing, axes[0])
    caption = (
        f"Productivity by {scale} and year for {compared.fit.stock.name}, against that predicted by each model. The "
        "coloured years were held out. Perfect predictions would lie on the line."
    ) + (" * Did not converge." if set(shown) & set(compared.unconverged) else "")
    alt = f"{counted(len(shown), 'scatter plot')} of {len(pairs):,} points about a line of equality."
    return finish(drawing, f"held-out-{scale}", caption, alt, compared.fit)


def _limits(draws: xr.DataArray) -> np.ndarray:
    """The 2.5%, 50% and 97.5% quantiles of draws that may be infinite."""
    return np.quantile(pooled(draws), [0.025, 0.5, 0.975], axis=0, method="nearest")


@needs(by="spatial")
@styled
def capacity(fit: Fit, found: xr.Dataset) -> Figure:
    """`found` is from `shrimp_lib.carrying_capacity`."""
    drawing, axes = _area_panels(fit)
    surveyed, years = central(_surveyed_biomass(fit)), found["year"].to_numpy()
    for area, ax in axes.items():
        low, median, high = _limits(found["capacity"].sel(area=area))
        biomass, outside = surveyed.sel(area=area).to_series(), found["outside"].sel(area=area).to_numpy()
        top = 1.6 * np.nanmax([*median[np.isfinite(median)], *biomass, 1e-9])
        ax.fill_between(years, low.clip(max=top), high.clip(max=top), color=BLUE, alpha=0.18, linewidth=0)
        ax.plot(years, median, color=BLUE, label="Carrying capacity")
        ax.plot(years[outside], median[outside], "o", color=BLUE, markerfacecolor="white", label="Extrapolated")
        ax.plot(biomass, ".-", color="black", linewidth=0.8, label="Biomass")
        by_year(ax, f"Biomass ({fit.stock.unit})", title=f"Area {area}")
        ax.set_ylim(0, top)
    legend_below(drawing, _first(axes))
    caption = (
        f"The carrying capacity of each area of {fit.stock.name} under the conditions of the year before: medians and "
        "95% intervals, cut off at the top. A circle marks a predictor outside the range fitted in some patch."
    )
    return finish(drawing, "capacity", caption, "For each area, a band of capacity by year beside the biomass.", fit)


@needs(by="spatial")
@styled
def capacity_scenarios(fit: Fit, found: xr.Dataset) -> Figure:
    """`found` is from `shrimp_lib.capacity_scenarios`."""
    drawing, axes = _area_panels(fit)
    multiples, levels = found["multiple"].to_numpy(), found["nao"].to_numpy()
    for area, ax in axes.items():
        for at, (nao, colour) in enumerate(zip(levels, ["black", *shades(levels.size - 1)], strict=True)):
            here = found.sel(area=area).isel(nao=at)
            median, outside = _limits(here["capacity"])[1], here["outside"].to_numpy()
            label = "No NAO effect" if np.isnan(nao) else f"NAO {decimals(nao)}" + f", as in {fit.last_year}" * (not at)
            ax.plot(multiples, median, "o-", color=colour, label=label)
            ax.plot(multiples[outside], median[outside], "o", color=colour, markerfacecolor="white")
        ax.set(xlabel=f"Predators, as a multiple of {fit.last_year}", ylabel=literal(f"Capacity ({fit.stock.unit})"))
        ax.set_ylim(bottom=0)
    legend_below(drawing, _first(axes))
    caption = (
        f"The median carrying capacity of {fit.stock.name} for {fit.last_year + 1} under other predators and climate. "
        "An open circle marks a predictor outside the range fitted in some patch."
    )
    return finish(drawing, "capacity-scenarios", caption, "For each area, lines of capacity against predators.", fit)


@styled
def area_forecast(forecast: AreaForecast) -> Figure:
    fit, table = forecast.fit, forecast.table()
    drawing, axes = _area_panels(fit)
    for area, ax in axes.items():
        rows = table[table["area"] == area]
        at = np.arange(len(rows))
        ax.axhline(forecast.now[area].iloc[0], **REFERENCE, label=f"Biomass in {fit.last_year}")
        ax.vlines(at, rows["lower"], rows["upper"], color=BLUE)
        ax.plot(at, rows["median"], "o", color=BLUE, markersize=5, label=f"Forecast for {forecast.year}")
        ax.set_xticks(at, ["as before" if np.isnan(catch) else number(catch) for catch in rows["catch"]])
        ax.set(xlabel=literal(f"Catch ({fit.stock.unit})"), ylabel=literal(f"Biomass ({fit.stock.unit})"))
        ax.set(xlim=(-0.5, at.size - 0.5), ylim=(0, None))
    legend_below(drawing, _first(axes))
    caption = f"The biomass of {fit.stock.name} in {forecast.year} under each catch: medians and 95% intervals."
    alt = (
        f"Intervals by area. The probability of a fall is from {table['fall'].min():.2f} to {table['fall'].max():.2f}."
    )
    return finish(drawing, "area-forecast", " ".join([caption, *forecast.cautions]), alt, fit)


def _interval(ax: Axes, x: pd.Series, rows: pd.DataFrame, colour: object, label: str) -> None:
    ax.errorbar(x, rows["estimate"], (rows[["lower", "upper"]].T - rows["estimate"]).abs(), fmt="o", color=colour,
                elinewidth=0.8, label=label)  # fmt: skip


@needs(by="spatial")
@styled
def matched_tows(fit: Fit, proxy: Proxy) -> Figure:
    sites = proxy.table.groupby("place", sort=False)
    drawing, axes = panels(len(sites), height=2.2)
    for (site, rows), ax in zip(sites, axes, strict=True):
        for survey, colour, label in ((False, AMBER, "Historical tows"), (True, BLUE, "Matched survey tows")):
            _interval(ax, (part := rows[rows["survey"] == survey])["year"], part, colour, label)
        by_year(ax, "Density (t/km²)", title=str(site))
    legend_below(drawing, axes[0])
    caption = (
        f"Shrimp density at the historical sites of {fit.stock.name}, with 95% intervals. The gears are not calibrated."
    )
    alt = f"Intervals by year from {proxy.table['year'].min()} for {counted(len(sites), 'site')}."
    return finish(drawing, "matched-tows", " ".join([caption, *proxy.cautions]), alt, fit)


@needs(by="spatial")
@styled
def diet_proxy(fit: Fit, proxy: Proxy) -> Figure:
    areas, label = proxy.table.groupby("place", sort=False), f"Biomass ({fit.stock.unit})"
    drawing, axes = panels(2 * len(areas), height=2.4)
    for (area, rows), relation, series in zip(areas, axes[::2], axes[1::2], strict=True):
        curve = rows.sort_values("fraction")
        for ax, x, part in ((relation, curve["fraction"], curve), (series, rows["year"], rows)):
            ax.fill_between(x, part["lower"], part["upper"], color=AMBER, alpha=0.25, linewidth=0)
            ax.plot(x, part["estimate"], color=AMBER, label="From the diet")
            ax.plot(x, part["observed"], "o", color="black", markerfacecolor="white", label="From the survey")
        relation.set(xlabel="Share of stomachs with shrimp", ylabel=literal(label), title=literal(f"Area {area}"))
        relation.xaxis.set_major_formatter(grouped_digits())
        by_year(series, label)
    legend_below(drawing, axes[0])
    caption = (
        f"Biomass of {fit.stock.name} regressed on the diet of a predator (left), and inferred from it by year "
        "(right), with the 95% interval of the mean."
    )
    alt = f"A fitted curve, and the series that it gives from {proxy.table['year'].min()}."
    return finish(drawing, "diet", " ".join([caption, *proxy.cautions]), alt, fit)
