"""One EDM: its fit, its response to each input, and its projections."""

import numpy as np
import pandas as pd
from matplotlib.ticker import NullFormatter

from shrimp_lib.core.abilities import Ability
from shrimp_lib.core.fit import Fit, central
from shrimp_lib.core.guards import needs
from shrimp_lib.methods.edm.estimates import fitted, record_catch
from shrimp_lib.methods.edm.model import HARVEST_RATES, STEPS, STEPS_AVERAGED
from shrimp_lib.methods.edm.search_plots import search
from shrimp_lib.report import names
from shrimp_lib.report.display import Figure
from shrimp_lib.report.plots.canvas import (
    AMBER,
    BLUE,
    GREY,
    RED,
    REFERENCE,
    band,
    by_year,
    colours,
    finish,
    legend_below,
    literal,
    panels,
    quantile_band,
    reference_line,
    shades,
    styled,
)
from shrimp_lib.words import listing
from shrimp_lib.words.formats import decimals, number

__all__ = ["both_definitions", "edm_fit", "harvest_projections", "q_profile", "responses", "search", "yield_curves"]

_RESPONSES = {"none": "Index", "log": "Log index", "gr1": "Log growth", "gr2": "Log growth of escapement"}


@needs(by="edm")
@styled
def edm_fit(fit: Fit) -> Figure:
    (model, numbers), settings = fitted(fit.stock), fit.stock.settings.edm
    within, out = model.predictions("in_sample"), model.predictions(settings.validation)
    drawing, axes = panels(2 * len(model.q), height=1.6, sharex=True)
    for left, right, name in zip(axes[::2], axes[1::2], model.populations.names, strict=True):
        rows, held = (table[table["population"] == name] for table in (within, out))
        left.errorbar(
            rows["time"], rows["response"], 1.96 * rows["sd"], fmt="_", color=BLUE, elinewidth=0.6, markersize=3
        )
        left.plot(rows["time"], rows["observed_response"], ".", color="black", markersize=2.5)
        right.plot(rows["time"], rows["observed"], ".", color="black", markersize=3, label="Observed")
        right.plot(rows["time"], rows["predicted"], color=BLUE, linewidth=0.8, label="Fitted")
        right.plot(held["time"], held["predicted"], color=AMBER, linewidth=0.6, label="Out of sample")
        by_year(left, _RESPONSES[settings.transform].partition(" of")[0], from_zero=False, title=name)
        by_year(
            right,
            "Index",
            title=f"R² {decimals(numbers[f'R2[{name}]'])}, out of sample {decimals(numbers[f'R2_out[{name}]'])}",
        )
    for ax in axes[:-2]:
        ax.set_xlabel("")
    legend_below(drawing, axes[1])
    caption = (
        f"Predictions one step ahead for {fit.stock.name}. Left: the response that the model fits "
        f"({_RESPONSES[settings.transform].lower()}), with 95% intervals. Right: the same on the scale of the index."
    )
    alt = (
        f"Predicted and observed series. R² is {decimals(numbers['R2'])}, and {decimals(numbers['R2_out'])} "
        "out of sample."
    )
    return finish(drawing, "edm-fit", caption, alt, fit)


@needs(by="edm")
@styled
def responses(fit: Fit) -> Figure:
    """The fitted map along each input, with the others at their means."""
    (model, _), settings = fitted(fit.stock), fit.stock.settings.edm
    inputs = [f"Lag {lag}" for lag in range(1, settings.lags + 1)] + list(settings.covariates)
    drawing, axes = panels(len(inputs), columns=3, height=1.8, sharey=True)
    palette = dict(zip(model.populations.names, colours(len(model.q)), strict=True))
    for process in model.processes:
        design, each = process.design, np.arange(process.q.size)
        for at, ax in enumerate(axes):
            x = np.zeros((60, each.size, len(inputs)))
            x[..., at] = np.transpose(
                [np.linspace(own.min(), own.max(), 60) for own in (design.x[design.population == p, at] for p in each)]
            )
            mean, sd = design.response(process.mean(x), x, each), process.sd(x) * design.spread[:, 0]
            for p, name in enumerate(process.populations.names):
                ax.fill_between(
                    x[:, p, at],
                    mean[:, p] - sd[:, p],
                    mean[:, p] + sd[:, p],
                    color=palette[name],
                    alpha=0.15,
                    linewidth=0,
                )
                ax.plot(x[:, p, at], mean[:, p], color=palette[name], label=literal(name))
            ax.set(
                xlabel=literal(f"{inputs[at]}, standardised"),
                ylabel="" if at % 3 else _RESPONSES[settings.transform].partition(" of")[0],
            )
    legend_below(drawing, axes[0])
    strongest = inputs[int(np.argmax(np.mean([process.hyper.phi for process in model.processes], axis=0)))]
    caption = (
        f"The response of {fit.stock.name} to each input over its observed range, with the others at their means, and "
        "one standard deviation of the function."
    )
    return finish(
        drawing,
        "responses",
        caption,
        f"A curve for each population and input. The most curved is {strongest.lower()}.",
        fit,
    )


@needs(Ability.STATUS, by="edm")
@styled
def harvest_projections(fit: Fit) -> Figure:
    model, _ = fitted(fit.stock)
    series, best = model.populations, float(central(fit.values["Umsy"]))
    rates = np.unique([0, best / 2, best, (1 + best) / 2])
    paths = model.trajectories(rates)
    times = series.times[-1] + np.arange(1, STEPS + 1) / len(series.steps)
    drawing, axes = panels(2 * len(model.q), height=1.5, sharex=True)
    for at, name in enumerate(series.names):
        left, right = axes[2 * at : 2 * at + 2]
        left.plot(series.times, series.index[at], color=GREY, linewidth=0.6)
        right.plot(
            series.times, np.nan * series.times if series.catch is None else series.catch[at], color=GREY, linewidth=0.6
        )
        for rate, path, colour in zip(rates, paths[..., at].T, shades(rates.size), strict=True):
            left.plot(times, path, color=colour, linewidth=0.6, label=decimals(rate))
            right.plot(times, rate * path / model.q[at], color=colour, linewidth=0.6)
        by_year(left, "Index", title=name)
        by_year(right, f"Catch ({fit.stock.unit})")
    for ax in axes[:-2]:
        ax.set_xlabel("")
    legend_below(drawing, axes[0], title="Harvest rate of a time step")
    caption = (
        f"The index and catch of {fit.stock.name} by time step, as observed (grey) and as projected under constant "
        f"harvest rates. The last {STEPS_AVERAGED} steps are averaged to find MSY."
    )
    return finish(
        drawing,
        "harvest-projections",
        caption,
        f"Projected series under harvest rates of {listing(map(decimals, rates))}.",
        fit,
    )


@needs(Ability.STATUS, by="edm")
@styled
def yield_curves(fit: Fit) -> Figure:
    model, numbers = fitted(fit.stock)
    yields, unit = model.yields(), fit.stock.unit
    drawing, (index, catch, total) = panels(3, columns=3, height=2.4)
    for at, (name, colour) in enumerate(zip(model.populations.names, colours(len(model.q)), strict=True)):
        index.plot(HARVEST_RATES, yields.cpue[:, at], color=colour, label=literal(name))
        catch.plot(HARVEST_RATES, yields.catch[:, at], color=colour)
    index.plot(HARVEST_RATES, yields.cpue.sum(axis=1), color="black", label="All")
    quantile_band(total, HARVEST_RATES, np.nan_to_num(fit.values["yield"].to_numpy(), nan=1e12, posinf=1e12), GREY)
    total.lines[-1].set(ydata=yields.catch.sum(axis=1), color="black")
    reference_line(total, record_catch(model.populations), "Record", RED)
    for ax, label in (
        (index, "Long-run index"),
        (catch, f"Annual catch ({unit})"),
        (total, f"Total annual catch ({unit})"),
    ):
        ax.axvline(numbers["Umsy"], **REFERENCE)
        ax.set(xlabel="Harvest rate", ylabel=literal(label), ylim=(0, None))
    total.set_ylim(top=3 * max(numbers["MSY"], record_catch(model.populations)))
    legend_below(drawing, index)
    caption = (
        f"Long-run index and catch of {fit.stock.name} by the harvest rate of a time step; the vertical line "
        "gives MSY. "
        "The bands hold 50% and 95% of the curves of random functions from the posterior, and may run off the top."
    )
    alt = (
        f"Yield curves with a maximum of {number(numbers['MSY'])} {unit} at a harvest rate of "
        f"{decimals(numbers['Umsy'])}."
    )
    return finish(drawing, "yield", caption, alt, fit)


@needs(Ability.STATUS, by="edm")
@styled
def q_profile(profile: pd.DataFrame, fit: Fit) -> Figure:
    _, numbers = fitted(fit.stock)
    drawing, axes = panels(2, height=2.3)
    top = max(profile["log_posterior"].max(), numbers["log_posterior"])
    for ax, name, offset, label in zip(
        axes, ("log_posterior", "MSY"), (top, 0), ("Log posterior, from its top", names.symbol("MSY", fit)), strict=True
    ):
        ax.plot(profile.index, profile[name] - offset, "o-", color=BLUE, label="q fixed")
        ax.plot(
            np.clip(numbers["q_of_bound"], 0.01, 1 - 1e-7),
            numbers[name] - offset,
            "D",
            color=RED,
            markersize=5,
            label="Estimate",
        )
        ax.set(xscale="logit", xlabel="q as a share of its bound", ylabel=literal(label))
        ax.set_xticks([0.1, 0.9, 0.999, 0.99999], ["0.1", "0.9", "0.999", "0.99999"])
        ax.xaxis.set_minor_formatter(NullFormatter())
        ax.tick_params(axis="x", which="minor", length=0)
    axes[1].set_ylim(0, min(axes[1].get_ylim()[1], 4 * numbers["MSY"]))
    legend_below(drawing, axes[0])
    caption = f"The profile of q for {fit.stock.name}: the fit and MSY with q fixed, and all else estimated again."
    alt = (
        f"Two curves. MSY runs from {number(profile['MSY'].min())} to {number(profile['MSY'].max())} {fit.stock.unit}."
    )
    return finish(drawing, "q-profile", caption, alt, fit)


@needs(Ability.STATUS, by="edm")
@styled
def both_definitions(fit: Fit) -> Figure:
    """B/Bmsy and F/Fmsy like for like, and with the seasons' biomasses added up as SEDAR 87 has them."""
    values = fit.values
    drawing, axes = panels(2, height=2.4)
    for ax, name in zip(axes, "BF", strict=True):
        band(ax, values[f"{name}_{name}msy"], label="Like for like")
        ax.plot(
            fit.years,
            central(values[f"{name}_summed"] / values[f"{name}msy"]),
            "--",
            color=AMBER,
            label="Seasons added up",
        )
        ax.axhline(1, **REFERENCE)
        by_year(ax, f"{name}/{name}msy")
    legend_below(drawing, axes[0])
    caption = (
        f"Status of {fit.stock.name} under both definitions, with 50% and 95% intervals for the like-for-like one."
    )
    alt = f"Two panels by year. Like for like, B/Bmsy ends at {number(float(central(values['B_Bmsy'])[-1]))}."
    return finish(drawing, "definitions", caption, alt, fit)
