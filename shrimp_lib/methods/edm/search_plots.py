"""Many models at a glance."""

import seaborn as sns

from shrimp_lib.methods.edm.search import Search
from shrimp_lib.report.display import Figure
from shrimp_lib.report.plots.canvas import (
    BLUE,
    REFERENCE,
    finish,
    literal,
    panels,
    styled,
)
from shrimp_lib.words.formats import decimals

_LOWEST_R2 = -0.5


@styled
def search(found: Search) -> Figure:
    grid = found.grid.assign(skill=found.grid["R2_scaled_out"].clip(lower=_LOWEST_R2))
    grid["group"] = (grid["stratum"] + ", " + grid["seasons"]).map(literal)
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
