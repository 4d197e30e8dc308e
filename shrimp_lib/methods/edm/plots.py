"""Figures of EDM: a fit, its response to each input, its projections, and the model search."""

from functools import partial
from typing import Any

import numpy as np
import pandas as pd
import seaborn as sns
from matplotlib.axes import Axes
from matplotlib.ticker import NullFormatter

from shrimp_lib import words
from shrimp_lib.core.abilities import Ability
from shrimp_lib.core.fit import Fit, central
from shrimp_lib.core.guards import needs
from shrimp_lib.methods.edm.estimates import fitted, record_catch
from shrimp_lib.methods.edm.model import HARVEST_RATES, STEPS, STEPS_AVERAGED
from shrimp_lib.methods.edm.search import Search
from shrimp_lib.methods.edm.tables import RUNAWAY_TIMES_RECORD
from shrimp_lib.report import names
from shrimp_lib.report.display import Figure
from shrimp_lib.report.plots import canvas
from shrimp_lib.report.plots.canvas import AMBER, BLUE, GREY, RED, by_year, captioned, literal, panels, styled
from shrimp_lib.words.formats import decimals

__all__ = ["both_definitions", "edm_fit", "harvest_projections", "q_profile", "responses", "search", "yield_curves"]

_LOWEST_R2 = -0.5


@needs(by="edm")
@styled
def edm_fit(fit: Fit) -> Figure:
    """Each population's predictions one step ahead: as the response that is fitted, and on the scale of the index."""
    (model, numbers), settings = fitted(fit.stock), fit.stock.settings.edm
    response = words.text("edm-axis-response", transform=settings.transform)
    within, out = model.predictions("in_sample"), model.predictions(settings.validation)
    drawing, axes = panels(2 * len(model.q), height=1.6, sharex=True)
    for left, right, name in zip(axes[::2], axes[1::2], model.populations.names, strict=True):
        rows, held = (table[table["population"] == name] for table in (within, out))
        left.errorbar(rows["time"], rows["response"], 1.96 * rows["sd"], fmt="_", color=BLUE, elinewidth=0.6, ms=3)
        left.plot(rows["time"], rows["observed_response"], ".", color="black", markersize=2.5)
        right.plot(
            rows["time"], rows["observed"], ".", color="black", markersize=3, label=canvas.worded("edm-fit-observed")
        )
        right.plot(rows["time"], rows["predicted"], color=BLUE, linewidth=0.8, label=canvas.worded("edm-fit-fitted"))
        right.plot(held["time"], held["predicted"], color=AMBER, linewidth=0.6, label=canvas.worded("edm-fit-out"))
        by_year(left, response, from_zero=False, title=name)
        skill = {"r2": decimals(numbers[f"R2[{name}]"]), "r2_out": decimals(numbers[f"R2_out[{name}]"])}
        by_year(right, words.text("edm-axis-index"), title=words.text("edm-fit-title", **skill))
    for ax in axes[:-2]:
        ax.set_xlabel("")
    canvas.legend_below(drawing, axes[1])
    r2, r2_out = decimals(numbers["R2"]), decimals(numbers["R2_out"])
    return captioned(drawing, "edm-fit", fit, transform=settings.transform, r2=r2, r2_out=r2_out)


@needs(by="edm")
@styled
def responses(fit: Fit, *, ax: Axes | None = None) -> Figure:
    """The fitted map along each input, with the others at their means."""
    (model, _), settings = fitted(fit.stock), fit.stock.settings.edm
    inputs: list[dict[str, Any]] = [{"kind": "lag", "input": lag} for lag in range(1, settings.lags + 1)]
    inputs += [{"kind": "covariate", "input": name} for name in settings.covariates]
    response = words.text("edm-axis-response", transform=settings.transform)
    drawing, axes = panels(len(inputs), columns=3, height=1.8, sharey=True, ax=ax)
    palette = dict(zip(model.populations.names, canvas.colours(len(model.q)), strict=True))
    for process in model.processes:
        design, each = process.design, np.arange(process.q.size)
        for at, panel in enumerate(axes):
            x = np.zeros((60, each.size, len(inputs)))
            seen = [design.x[design.population == p, at] for p in each]
            x[..., at] = np.transpose([np.linspace(own.min(), own.max(), 60) for own in seen])
            mean, sd = design.response(process.mean(x), x, each), process.sd(x) * design.spread[:, 0]
            low, high = mean - sd, mean + sd
            for p, name in enumerate(process.populations.names):
                panel.fill_between(x[:, p, at], low[:, p], high[:, p], color=palette[name], alpha=0.15, linewidth=0)
                panel.plot(x[:, p, at], mean[:, p], color=palette[name], label=literal(name))
            panel.set(xlabel=canvas.worded("edm-responses-axis", **inputs[at]), ylabel="" if at % 3 else response)
    canvas.legend_below(drawing, axes[0])
    strongest = inputs[int(np.argmax(np.mean([process.hyper.phi for process in model.processes], axis=0)))]
    return captioned(drawing, "responses", fit, **strongest)


@needs(Ability.STATUS, by="edm")
@styled
def harvest_projections(fit: Fit) -> Figure:
    """Each population's mean index and total catch by year, under harvest rates about that of MSY."""
    model, _ = fitted(fit.stock)
    series, best = model.populations, float(central(fit.values["Umsy"]))
    assert series.catch is not None
    rates, per_year = np.unique([0, best / 2, best, (1 + best) / 2]), len(series.steps)
    paths, later = model.trajectories(rates), fit.last_year + 1 + np.arange(STEPS // per_year)

    def yearly(by_step: np.ndarray) -> np.ndarray:
        """The mean of each whole year, as the seasons' zigzag would hide the course of the years."""
        return by_step[: by_step.size // per_year * per_year].reshape(-1, per_year).mean(axis=1)

    drawing, axes = panels(2 * len(model.q), height=1.5, sharex=True)
    for at, name in enumerate(series.names):
        left, right = axes[2 * at : 2 * at + 2]
        left.plot(fit.years, yearly(series.index[at]), color=GREY, linewidth=0.8)
        right.plot(fit.years, per_year * yearly(series.catch[at]), color=GREY, linewidth=0.8)
        for rate, path, colour in zip(rates, paths[..., at].T, canvas.shades(rates.size), strict=True):
            left.plot(later, yearly(path), color=colour, linewidth=0.8, label=decimals(rate))
            right.plot(later, per_year * rate * yearly(path) / model.q[at], color=colour, linewidth=0.8)
        by_year(left, words.text("edm-axis-index"), title=name)
        by_year(right, words.text("edm-axis-catch"))
    for ax in axes[:-2]:
        ax.set_xlabel("")
    canvas.legend_below(drawing, axes[0], title=words.text("edm-projections-legend"))
    return captioned(
        drawing, "harvest-projections", fit, steps=STEPS_AVERAGED, rates=[*map(decimals, rates)], unit=fit.stock.unit
    )


@needs(Ability.STATUS, by="edm")
@styled
def yield_curves(fit: Fit) -> Figure:
    """The long-run index and the catch of a year, against the harvest rate of a time step."""
    model, numbers = fitted(fit.stock)
    yields, unit = model.yields(), fit.stock.unit
    drawing, (index, catch, total) = panels(3, columns=3, height=2.4)
    for at, (name, colour) in enumerate(zip(model.populations.names, canvas.colours(len(model.q)), strict=True)):
        index.plot(HARVEST_RATES, yields.cpue[:, at], color=colour, label=literal(name))
        catch.plot(HARVEST_RATES, yields.catch[:, at], color=colour)
    index.plot(HARVEST_RATES, yields.cpue.sum(axis=1), color="black", label=canvas.worded("edm-yield-all"))
    canvas.quantile_band(
        total, HARVEST_RATES, np.nan_to_num(fit.values["yield"].to_numpy(), nan=1e12, posinf=1e12), GREY
    )
    total.lines[-1].set(ydata=yields.catch.sum(axis=1), color="black")
    canvas.reference_line(total, record_catch(model.populations), words.text("edm-yield-record"), RED)
    for ax, name in ((index, "index"), (catch, "catch"), (total, "total")):
        label = words.text(f"edm-yield-{name}", unit=unit)
        ax.axvline(numbers["Umsy"], **canvas.REFERENCE)
        ax.set(xlabel=canvas.worded("edm-yield-rate"), ylabel=literal(label), ylim=(0, None))
    total.set_ylim(top=3 * max(numbers["MSY"], record_catch(model.populations)))
    canvas.legend_below(drawing, index)
    return captioned(drawing, "yield", fit, msy=numbers["MSY"], unit=unit, rate=decimals(numbers["Umsy"]))


@needs(Ability.STATUS, by="edm")
@styled
def q_profile(profile: pd.DataFrame, fit: Fit) -> Figure:
    """The log posterior and MSY against q. `profile` is from `shrimp_lib.q_profile`."""
    _, numbers = fitted(fit.stock)
    drawing, axes = panels(2, height=2.3)
    top = max(profile["log_posterior"].max(), numbers["log_posterior"])
    labels = words.text("edm-profile-posterior"), names.symbol("MSY", fit)
    share = np.clip(numbers["q_of_bound"], 0.01, 1 - 1e-7)
    for ax, name, offset, label in zip(axes, ("log_posterior", "MSY"), (top, 0), labels, strict=True):
        ax.plot(profile.index, profile[name] - offset, "o-", color=BLUE, label=canvas.worded("edm-profile-fixed"))
        ax.plot(
            share, numbers[name] - offset, "D", color=RED, markersize=5, label=canvas.worded("edm-profile-estimate")
        )
        ax.set(xscale="logit", xlabel=canvas.worded("edm-profile-share"), ylabel=literal(label))
        ax.set_xticks([0.1, 0.9, 0.999, 0.99999], ["0.1", "0.9", "0.999", "0.99999"])
        ax.xaxis.set_minor_formatter(NullFormatter())
        ax.tick_params(axis="x", which="minor", length=0)
    axes[1].set_ylim(0, min(axes[1].get_ylim()[1], 4 * numbers["MSY"]))
    canvas.legend_below(drawing, axes[0])
    low, high = profile["MSY"][profile["times_record"] < RUNAWAY_TIMES_RECORD].agg(["min", "max"])
    return captioned(drawing, "q-profile", fit, low=low, high=high, unit=fit.stock.unit)


@needs(Ability.STATUS, by="edm")
@styled
def both_definitions(fit: Fit) -> Figure:
    """B/Bmsy and F/Fmsy like for like, and with the seasons' biomasses added up as SEDAR 87 has them."""
    values = fit.values
    drawing, axes = panels(2, height=2.4)
    for ax, name in zip(axes, "BF", strict=True):
        canvas.band(ax, values[f"{name}_{name}msy"], label=canvas.worded("edm-definitions-like"))
        added = central(values[f"{name}_summed"] / values[f"{name}msy"])
        ax.plot(fit.years, added, "--", color=AMBER, label=canvas.worded("edm-definitions-added"))
        ax.axhline(1, **canvas.REFERENCE)
        by_year(ax, f"{name}/{name}msy")
    canvas.legend_below(drawing, axes[0])
    return captioned(drawing, "definitions", fit, last=float(central(values["B_Bmsy"])[-1]))


@styled
def search(found: Search) -> Figure:
    """The out-of-sample skill of every model of a search, by each of its options."""
    grid = found.grid.assign(skill=found.grid["R2_scaled_out"].clip(lower=_LOWEST_R2))
    grid["group"] = (grid["stratum"] + ", " + grid["seasons"]).map(literal)
    drawing, (validation, *options, strata) = panels(6, columns=3, height=2.2)
    skill = words.text("edm-search-skill")
    validation.plot(grid["R2_scaled_time_out"].clip(lower=_LOWEST_R2), grid["skill"], ".", color=BLUE, alpha=0.5)
    validation.axline((0, 0), slope=1, **canvas.REFERENCE)
    validation.set(xlabel=canvas.worded("edm-search-time-out"), ylabel=skill)
    boxes = partial(sns.boxplot, color=BLUE, fill=False, fliersize=2)
    for ax, option in zip(options, ("scaling", "transform", "lags", "shared_q"), strict=True):
        choices = grid[option].astype(str)
        boxes(x=choices, y=grid["skill"], order=sorted(choices.unique()), ax=ax)
        ax.set(xlabel=canvas.worded("edm-search-option", option=option), ylabel=skill if option == "lags" else "")
    eligible = grid[grid["eligible"]]
    if groups := sorted(eligible["group"].unique()):
        boxes(eligible, x="skill", y="group", order=groups, ax=strata)
        strata.set_yticks(range(len(groups)), groups, fontsize=6)
    strata.set(xlabel=canvas.worded("edm-search-eligible"), ylabel="")
    lowest, best = decimals(_LOWEST_R2, 1), decimals(grid["R2_scaled_out"].max())
    name = found.stock.name
    return captioned(drawing, "search", heading=name, stock=name, models=len(grid), lowest=lowest, best=best)
