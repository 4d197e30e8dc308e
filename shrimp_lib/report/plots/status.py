"""Biomass and fishing pressure against the reference points."""

from typing import Any

import numpy as np
from matplotlib.axes import Axes
from scipy.ndimage import gaussian_filter, map_coordinates

from shrimp_lib.core.abilities import Ability
from shrimp_lib.core.convergence import varies
from shrimp_lib.core.fit import DRAWS, Fit, central, pooled
from shrimp_lib.core.guards import needs
from shrimp_lib.core.production import growth_rate
from shrimp_lib.diagnostics.status import status
from shrimp_lib.report import names
from shrimp_lib.report.display import Figure
from shrimp_lib.report.plots.canvas import (
    AMBER,
    BLUE,
    GREEN,
    RED,
    REFERENCE,
    band,
    by_year,
    finish,
    grouped_digits,
    legend_below,
    literal,
    panels,
    quantile_band,
    reference_line,
    styled,
)
from shrimp_lib.words.formats import chance, number

REGIONS = (0.95, 0.8, 0.5)
_QUADRANTS = {
    "green": (GREEN, "B ≥ Bmsy, F ≤ Fmsy", 1, 0),
    "yellow": ("#ece133", "B < Bmsy, F ≤ Fmsy", 0, 0),
    "orange": (AMBER, "B ≥ Bmsy, F > Fmsy", 1, 1),
    "red": ("#c0392b", "B < Bmsy, F > Fmsy", 0, 1),
}


def biomass_references(ax: Axes, fit: Fit) -> None:
    advice = fit.stock.settings.advice
    reference_line(ax, 1, "Bmsy")
    reference_line(ax, advice.upper, advice.upper_name, AMBER)
    reference_line(ax, advice.limit, "Blim", RED)


def _where(fit: Fit) -> str:
    now = status(fit)
    pressure = "not defined" if np.isnan(now.F_Fmsy) else number(now.F_Fmsy)
    return f"In {fit.last_year}, B/Bmsy is {number(now.B_Bmsy)} and F/Fmsy is {pressure}."


@needs(Ability.STATUS)
@styled
def trajectories(fit: Fit) -> Figure:
    drawing, axes = panels(4, height=2.3)
    for ax, name in zip(axes, ("B", "F", "B_Bmsy", "F_Fmsy"), strict=True):
        band(ax, fit.values[name])
    reference_line(axes[0], float(central(fit.values["Bmsy"])), "Bmsy")
    if np.isfinite(Fmsy := float(central(fit.values["Fmsy"]))):
        reference_line(axes[1], Fmsy, "Fmsy")
    biomass_references(axes[2], fit)
    reference_line(axes[3], 1, "Fmsy")
    if F_limit := fit.stock.settings.advice.F_limit:
        reference_line(axes[3], F_limit, "Flim", RED)
    for ax, label in zip(axes, (f"Biomass ({fit.stock.unit})", "Fishing pressure, F", "B/Bmsy", "F/Fmsy"), strict=True):
        by_year(ax, label)
    caption = (
        f"Biomass at the {fit.values.attrs['status']} of each year and fishing pressure for {fit.stock.name}: "
        f"{names.centres(fit)} with 50% and 95% intervals."
    )
    return finish(drawing, "trajectories", caption, f"Four bands by year. {_where(fit)}", fit)


def density_regions(x: np.ndarray, y: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray, np.ndarray]:
    """Grids of x, y and density, and the density levels that enclose each share of `REGIONS` of the draws.

    The smoothing is done on whitened logs, where the cloud is about round.
    """
    logs = np.log([x, y])
    centre = logs.mean(axis=1, keepdims=True)
    factor = np.linalg.cholesky(np.cov(logs) + 1e-8 * np.eye(2))
    white = np.linalg.solve(factor, logs - centre)
    edges = np.linspace(-6, 6, 121)
    density = gaussian_filter(np.histogram2d(white[0], white[1], [edges, edges])[0], 11 * x.size ** (-1 / 6))
    at_draws = map_coordinates(density, (white + 6) * 10 - 0.5, order=1)
    grid = np.array(np.meshgrid(edges[:-1] + 0.05, edges[:-1] + 0.05, indexing="ij"))
    grid_x, grid_y = np.exp(np.tensordot(factor, grid, 1) + centre[..., None])
    levels = np.quantile(at_draws, 1 - np.array(REGIONS))
    return grid_x, grid_y, density, levels * (1 + 1e-9 * np.arange(levels.size))  # contours need levels that differ


def kobe_background(ax: Axes, quadrants: dict[str, float], right: float, top: float) -> None:
    for key, (colour, meaning, column, row) in _QUADRANTS.items():
        label = literal(f"{meaning}: {chance(quadrants[key])}")
        xs, ys = (0, 1, right)[column : column + 2], (0, 1, top)[row : row + 2]
        ax.fill_between(xs, ys[0], ys[1], color=colour, alpha=0.28, linewidth=0, label=label)
    ax.set(xlim=(0, right), ylim=(0, top), xlabel=literal("B/Bmsy"), ylabel=literal("F/Fmsy"))


def kobe_regions(ax: Axes, B: np.ndarray, F: np.ndarray) -> None:
    greys = ("0.9", "0.72", "0.52")
    if F.min() > 0 and varies(B):
        x, y, density, levels = density_regions(B, F)
        ax.contourf(x, y, density, levels=[*levels, np.inf], colors=greys, alpha=0.85)
    else:  # with no catch the cloud is a line
        for share, grey in zip(REGIONS, greys, strict=True):
            ax.plot(
                np.quantile(B, [0.5 - share / 2, 0.5 + share / 2]),
                [np.median(F)] * 2,
                color=grey,
                linewidth=9,
                clip_on=False,
            )
    for share, grey in zip(REGIONS, greys, strict=True):
        ax.fill_between([], [], color=grey, label=f"{share:.0%} region")


def _track(ax: Axes, x: Any, y: Any, fit: Fit) -> None:
    ax.plot(x, y, "o-", color="black", linewidth=0.8, markersize=2)
    for at, marker in ((0, "s"), (-1, "^")):
        ax.plot(x[at], y[at], marker, color="black", markerfacecolor="white", markersize=7, label=str(fit.years[at]))


def _kobe_without_pressure(fit: Fit) -> Figure:
    drawing, (ax,) = panels(height=2.3)
    band(ax, fit.values["B_Bmsy"])
    biomass_references(ax, fit)
    by_year(ax, "B/Bmsy")
    caption = f"B/Bmsy for {fit.stock.name}, in place of a Kobe plot: F/Fmsy is not defined, as Fmsy is not finite."
    return finish(drawing, "kobe", caption, f"A band by year. {_where(fit)}", fit)


@needs(Ability.STATUS)
@styled
def kobe(fit: Fit) -> Figure:
    if np.isnan(status(fit).F_Fmsy):
        return _kobe_without_pressure(fit)
    B, F = pooled(fit.values["B_Bmsy"]), pooled(fit.values["F_Fmsy"])
    track = [central(fit.values[name]).to_numpy() for name in ("B_Bmsy", "F_Fmsy")]
    right, top = (
        max(1.5, 1.1 * np.nanmax(line), 1.1 * np.quantile(d[:, -1], 0.985))
        for line, d in zip(track, (B, F), strict=True)
    )
    drawing, (ax,) = panels(height=3.8)
    now, advice = status(fit), fit.stock.settings.advice
    kobe_background(ax, now.quadrants, right, max(top, 1.1 * (advice.F_limit or 0)))
    kobe_regions(ax, B[:, -1], F[:, -1])
    _track(ax, track[0], track[1], fit)
    ax.axvline(advice.limit, **REFERENCE, label=literal("Blim"))
    ax.axvline(advice.upper, **REFERENCE | {"linestyle": ":"}, label=literal(advice.upper_name))
    if advice.F_limit:
        ax.axhline(advice.F_limit, **REFERENCE | {"linestyle": "-."}, label=literal("Flim"))
    drawing.legend(loc="outside right center")
    caption = (
        f"Kobe plot for {fit.stock.name}: the track of the {names.centres(fit)}, and the regions that hold "
        "50%, 80% and 95% of "
        f"the draws for {fit.last_year}. The legend gives the probability of each quadrant."
    )
    likeliest = max(now.quadrants, key=now.quadrants.__getitem__)
    alt = f"Kobe plot. {_where(fit)} The likeliest quadrant is {_QUADRANTS[likeliest][1]}."
    return finish(drawing, "kobe", caption, alt, fit)


@needs(Ability.PROJECTION)
@styled
def production(fit: Fit) -> Figure:
    """The catches set against the surplus production of the same biomass."""
    K, r, m = (pooled(fit.values[name])[:, None] for name in ("K", "r", "m"))
    biomass, catch = fit.values["B"].median(DRAWS).to_numpy(), fit.values["catch"].to_numpy()
    grid = np.linspace(0, 1.05 * max(float(np.median(K)), biomass.max()), 120)[1:]
    surplus = grid * growth_rate(np.log(grid / K), r, m, fit.values.attrs["plim"])
    MSY, Bmsy = (float(fit.values[name].median()) for name in ("MSY", "Bmsy"))
    drawing, (ax,) = panels(height=3.0)
    quantile_band(ax, grid, surplus, BLUE, label="Surplus production")
    _track(ax, biomass, catch, fit)
    reference_line(ax, MSY, "MSY")
    ax.axvline(Bmsy, **REFERENCE | {"linestyle": ":"}, label=literal("Bmsy"))
    unit = fit.stock.unit
    ax.set(xlim=(0, grid[-1]), ylim=(0, 1.25 * max(np.quantile(surplus, 0.75, axis=0).max(), catch.max())))
    ax.set(xlabel=literal(names.symbol("B", fit)), ylabel=literal(f"Catch and production ({unit})"))
    ax.xaxis.set_major_formatter(grouped_digits())
    legend_below(drawing, ax)
    caption = (
        f"Surplus production of {fit.stock.name} (median, 50% and 95% intervals), and each year's catch at its "
        "median biomass. A catch above the curve is expected to lower the biomass."
    )
    alt = f"A dome with a track of catches. The catch was above MSY in {(catch > MSY).sum()} of {catch.size} years."
    return finish(drawing, "production", caption, alt, fit)


@needs(Ability.STATUS)
@styled
def status_probabilities(fit: Fit) -> Figure:
    B, limit = fit.values["B_Bmsy"], fit.stock.settings.advice.limit
    drawing, (ax,) = panels(height=2.1)
    ax.plot(fit.years, (limit <= B).mean(DRAWS), color=BLUE, label=literal("P(B ≥ Blim)"))
    ax.plot(fit.years, (B >= 1).mean(DRAWS), "--", color=AMBER, label=literal("P(B ≥ Bmsy)"))
    by_year(ax, "Probability")
    legend_below(drawing, ax)
    caption = f"The probability that the biomass of {fit.stock.name} was at or above Blim and Bmsy in each year."
    alt = f"Two curves. P(B ≥ Blim) ends at {chance(1 - status(fit).zones['critical'])}."
    return finish(drawing, "status-probabilities", caption, alt, fit)
