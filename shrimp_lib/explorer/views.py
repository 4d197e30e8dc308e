"""The explorer's panels, as HTML."""

from collections.abc import Mapping
from html import escape
from typing import Any

import numpy as np
import pandas as pd
from scipy.ndimage import gaussian_filter1d

from shrimp_lib import words
from shrimp_lib.core.fit import Fit
from shrimp_lib.explorer.charts import Curve, chart
from shrimp_lib.explorer.implied import Implied
from shrimp_lib.explorer.knobs import Knob, Pair
from shrimp_lib.explorer.pool import SHARES, Answer
from shrimp_lib.report import names
from shrimp_lib.words.formats import chance, rounded_down
from shrimp_lib.words.phrases import with_interval

BASE, NOW = "base", "now"
SHOWN = ("r", "K", "MSY", "B_Bmsy", "F_Fmsy")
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
    return words.text("sliders-prior", meaning=names.meaning(quantity, fit), symbol=names.symbol(quantity, fit))


def prior_range(knob: Knob, pair: Pair) -> str:
    with np.errstate(divide="ignore", over="ignore"):
        median, low, high = knob.distribution(pair).scipy().ppf(SHARES)
    if high < 1e30:
        return words.text("explorer-prior-range", median=median, low=low, high=high)
    return words.text("explorer-prior-very-wide")


def _trajectory(table: pd.DataFrame, colour: str, *, band: bool) -> Curve:
    limits = (table["lower"].to_numpy(), table["upper"].to_numpy()) if band else None
    return Curve(table.index.to_numpy(), table["estimate"], colour, limits=limits)


def priors_alone(implied: Implied, fit: Fit) -> str:
    msy, share = with_interval(*implied.MSY), f"{implied.wiped_out:.0%}"
    said = words.text("explorer-implied", msy=msy, unit=fit.stock.unit, share=share)
    curve = _trajectory(implied.trajectory, _PINNED[2], band=True)
    picture = chart(words.text("explorer-implied-chart"), [curve], top=3, levels=[1])
    return f"<b>{escape(words.text('explorer-implied-heading'))}</b><br>{escape(said)}<br>{picture}"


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
        title = words.text("explorer-density", symbol=names.symbol(quantity, fit), with_prior=bool(prior))
        charts.append(chart(title, curves))

    table = pd.DataFrame({name: _column(answer, fit, cautions[name]) for name, answer in answers.items()})
    titles = {BASE: words.text("sliders-base"), NOW: words.text("sliders-now")}
    header = "".join(f'<th style="color:{colours[name]}">{escape(titles.get(name, name))}</th>' for name in answers)
    rows = ""
    for label, cells in table.iterrows():
        row = "".join(f"<td>{escape(cell)}</td>" for cell in cells)
        rows += f'<tr><th style="text-align:left">{escape(str(label))}</th>{row}</tr>'
    style = "border-spacing:14px 0;border-collapse:separate;text-align:right;line-height:1.6;white-space:nowrap"
    return f'{"".join(charts)}<table class="shrimp-results" style="{style}"><tr><th></th>{header}</tr>{rows}</table>'


def _column(answer: Answer, fit: Fit, caution: str) -> dict[str, str]:
    cells = {names.symbol(name, fit): with_interval(*answer.quantiles.loc[name]) for name in SHOWN}
    cells |= {label: chance(answer.quadrants[colour]) for colour, label in QUADRANTS.items()}
    catch = words.text("sliders-no-catch") if answer.advised_catch is None else rounded_down(answer.advised_catch)
    cells[words.text("sliders-advised-catch", unit=fit.stock.unit)] = catch
    return cells | {words.text("explorer-caution"): caution}
