"""Many models at a glance."""

from collections.abc import Mapping

import numpy as np
import pandas as pd
import seaborn as sns
from matplotlib.colors import ListedColormap

from shrimp_lib.diagnostics.search import Search
from shrimp_lib.models.fit import Fit
from shrimp_lib.report import names
from shrimp_lib.report.display import Figure
from shrimp_lib.report.plots.canvas import (
    BLUE,
    RED,
    REFERENCE,
    finish,
    panels,
    styled,
    words,
)
from shrimp_lib.report.text import counted, decimals

_LOWEST_R2 = -0.5


@styled
def search(found: Search) -> Figure:
    grid = found.grid.assign(skill=found.grid["R2_scaled_out"].clip(lower=_LOWEST_R2))
    grid["group"] = (grid["stratum"] + ", " + grid["seasons"]).map(words)
    drawing, (validation, *options, strata) = panels(6, columns=3, height=2.2)
    validation.plot(grid["R2_scaled_time_out"].clip(lower=_LOWEST_R2), grid["skill"], ".", color=BLUE, alpha=0.5)
    validation.axline((0, 0), slope=1, **REFERENCE)
    validation.set(xlabel="Leaving a time out", ylabel="Scaled R², out of sample")
    titles = {"scaling": "Scaling", "transform": "Transformation", "lags": "Lags", "shared_q": "Shared q"}
    for ax, (option, title) in zip(options, titles.items(), strict=True):
        sns.boxplot(
            x=grid[option].astype(str),
            y=grid["skill"],
            order=sorted(grid[option].astype(str).unique()),
            color=BLUE,
            fill=False,
            fliersize=2,
            ax=ax,
        )
        ax.set(xlabel=title, ylabel="Scaled R², out of sample" if option == "lags" else "")
    if grid["eligible"].any():
        eligible = grid[grid["eligible"]]
        sns.boxplot(
            eligible,
            x="skill",
            y="group",
            order=sorted(eligible["group"].unique()),
            color=BLUE,
            fill=False,
            fliersize=2,
            ax=strata,
        )
        strata.set_yticks(range(eligible["group"].nunique()), sorted(eligible["group"].unique()), fontsize=6)
    strata.set(xlabel="Eligible models", ylabel="")
    caption = (
        f"Out-of-sample skill of the {len(grid)} models for {found.stock.name}: against the easier test of leaving one "
        "time out, by each option, and by stratum for the eligible ones. Values below "
        f"{decimals(_LOWEST_R2, 1)} are drawn at it."
    )
    alt = f"A scatter plot and box plots. The best scaled R² is {decimals(grid['R2_scaled_out'].max())}."
    return finish(drawing, "search", caption, alt)


@styled
def scorecards(checks: Mapping[str, pd.DataFrame], fits: Mapping[str, Fit]) -> Figure:
    """The results of `shrimp_lib.scorecard` for several runs, side by side."""
    passed = pd.DataFrame({names.marked(name, fits[name]): card["passed"] for name, card in checks.items()}).astype(
        float
    )
    passed = passed.reindex(list(dict.fromkeys(check for card in checks.values() for check in card.index)))
    drawing, (ax,) = panels(height=1.2 + 0.16 * len(passed))
    ax.pcolormesh(passed, cmap=ListedColormap([RED, "#d5e8f2"]), vmin=0, vmax=1, edgecolors="white", linewidth=0.8)
    for row, column in np.argwhere(passed.to_numpy() == 0):
        ax.text(column + 0.5, row + 0.55, "×", ha="center", va="center", color="white")
    ax.set_xticks(np.arange(passed.shape[1]) + 0.5, map(words, passed.columns), rotation=40, ha="right", fontsize=7)
    ax.set_yticks(np.arange(len(passed)) + 0.5, map(words, passed.index), fontsize=7)
    ax.invert_yaxis()
    name = next(iter(fits.values())).stock.name
    caption = (
        f"Scorecards of {counted(len(checks), 'run')} for {name}. A cross is a failed "
        f"check.{names.key_to_marks(fits.values())}"
    )
    alt = (
        f"A grid of checks by runs. Each run fails from {(passed == 0).sum().min()} to "
        f"{(passed == 0).sum().max()} checks."
    )
    return finish(drawing, "scorecards", caption, alt)
