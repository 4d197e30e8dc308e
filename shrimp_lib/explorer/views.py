"""The explorer's panels, as HTML."""

from collections.abc import Mapping
from html import escape
from typing import Any

import numpy as np
import pandas as pd
from scipy.ndimage import gaussian_filter1d

from shrimp_lib.core.fit import Fit
from shrimp_lib.explorer.charts import Curve, chart
from shrimp_lib.explorer.implied import Implied
from shrimp_lib.explorer.knobs import Knob, Pair
from shrimp_lib.explorer.pool import Answer
from shrimp_lib.report import names
from shrimp_lib.words.formats import chance, number, rounded_down
from shrimp_lib.words.phrases import with_interval

BASE, NOW = "Base case", "Now"
_COLOURS = {BASE: "#808080", NOW: "#0173b2"}
_PINNED = ("#de8f05", "#029e73", "#cc78bc", "#d55e00")
QUADRANTS = {
    "green": "P(B ≥ Bmsy, F ≤ Fmsy)",
    "yellow": "P(B < Bmsy, F ≤ Fmsy)",
    "orange": "P(B ≥ Bmsy, F > Fmsy)",
    "red": "P(B < Bmsy, F > Fmsy)",
}


def knob_name(knob: Knob, fit: Fit) -> str:
    quantity = knob.quantities[0].partition("[")[0]
    return f"{names.meaning(quantity, fit)}, {names.symbol(quantity, fit)}"


def prior_range(knob: Knob, pair: Pair) -> str:
    prior = knob.distribution(pair)
    within = names.prior_range(prior)
    return (
        "a very wide prior"
        if within == names.VERY_WIDE
        else f"median {number(prior.scipy().median())}, 95% from {within}"
    )


def _trajectory(table: pd.DataFrame, colour: str, *, band: bool) -> Curve:
    limits = (table["lower"].to_numpy(), table["upper"].to_numpy()) if band else None
    return Curve(table.index.to_numpy(), table["estimate"], colour, limits=limits)


def priors_alone(implied: Implied, fit: Fit) -> str:
    return (
        f"<b>What the priors alone imply</b><br>MSY is {with_interval(*implied.MSY)} {escape(fit.stock.unit)}. "
        f"The known catches would wipe out {implied.wiped_out:.0%} of the trajectories.<br>"
    ) + chart("B/Bmsy, from the priors", [_trajectory(implied.trajectory, _PINNED[2], band=True)], top=3, levels=[1])


def results(answers: Mapping[str, Answer], fit: Fit, priors: Mapping[str, Any], cautions: Mapping[str, str]) -> str:
    """Charts and a table of the base case, the pinned scenarios and the present one. `priors` are SciPy's."""
    pinned = [name for name in answers if name not in _COLOURS]
    colours = _COLOURS | {name: _PINNED[at % len(_PINNED)] for at, name in enumerate(pinned)}
    last = list(answers)[-1]
    lines = [_trajectory(answer.trajectory, colours[name], band=name == last) for name, answer in answers.items()]
    top = max(1.2, *(answer.trajectory["upper"].max() for answer in answers.values()))
    charts = [chart("B/Bmsy", lines, top=top, levels=[fit.stock.settings.advice.limit, 1])]
    for quantity in ("r", "K", "MSY"):
        edges = np.linspace(0, 1.3 * max(answer.quantiles.loc[quantity, "upper"] for answer in answers.values()), 80)
        middles, curves = (edges[1:] + edges[:-1]) / 2, []
        for name, answer in answers.items():
            heights = np.histogram(answer.draws[quantity], edges, weights=answer.weights)[0] / edges[1]
            curves.append(Curve(middles, gaussian_filter1d(heights, 1.5), colours[name]))
        if prior := priors.get(quantity):
            curves.append(Curve(middles, prior.pdf(middles), _COLOURS[NOW], dashed=True))
        charts.append(chart(names.symbol(quantity, fit) + (", with its prior dashed" if prior else ""), curves))

    table = pd.DataFrame({name: column(answer, fit) | {"Caution": cautions[name]} for name, answer in answers.items()})
    header = "".join(f'<th style="color:{colours[name]}">{escape(name)}</th>' for name in table)
    rows = "".join(
        "<tr><th "
        f"style='text-align:left'>{escape(str(label))}</th>{''.join(f'<td>{escape(cell)}</td>' for cell in cells)}</tr>"
        for label, cells in table.iterrows()
    )
    style = "border-spacing:14px 0;border-collapse:separate;text-align:right;line-height:1.6;white-space:nowrap"
    return f'{"".join(charts)}<table class="shrimp-results" style="{style}"><tr><th></th>{header}</tr>{rows}</table>'


def column(answer: Answer, fit: Fit) -> dict[str, str]:
    shown = ("r", "K", "MSY", "B_Bmsy", "F_Fmsy")
    cells = {names.symbol(name, fit): with_interval(*answer.quantiles.loc[name]) for name in shown}
    cells |= {label: chance(answer.quadrants[colour]) for colour, label in QUADRANTS.items()}
    catch = answer.advised_catch
    return cells | {
        f"Advised catch ({fit.stock.unit})": "none keeps the risk" if catch is None else rounded_down(catch)
    }
