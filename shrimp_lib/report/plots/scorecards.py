"""The checks of several fits at a glance."""

from collections.abc import Mapping

import numpy as np
import pandas as pd
from matplotlib.colors import ListedColormap

from shrimp_lib.core.fit import Fit
from shrimp_lib.report import names
from shrimp_lib.report.display import Figure
from shrimp_lib.report.plots.canvas import (
    RED,
    finish,
    literal,
    panels,
    styled,
)
from shrimp_lib.words.formats import counted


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
    ax.set_xticks(np.arange(passed.shape[1]) + 0.5, map(literal, passed.columns), rotation=40, ha="right", fontsize=7)
    ax.set_yticks(np.arange(len(passed)) + 0.5, map(literal, passed.index), fontsize=7)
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
