"""How results move with each prior."""

import numpy as np

from shrimp_lib import words
from shrimp_lib.explorer.page import sliders
from shrimp_lib.explorer.pool import Reweighting
from shrimp_lib.report import names
from shrimp_lib.report.display import Figure
from shrimp_lib.report.plots.canvas import BLUE, REFERENCE, finish, grouped_digits, literal, panels, styled

__all__ = ["prior_sweeps", "sliders"]


@styled
def prior_sweeps(pool: Reweighting) -> Figure:
    """MSY, in the stock's unit, and the status as each prior moves from half to twice its base case."""
    fit, knobs = pool.fits[0], [knob for knob in pool.knobs.values() if not knob.is_variance]
    shown, seen = ("MSY", "B_Bmsy", "F_Fmsy"), []
    drawing, axes = panels(len(shown) * len(knobs), columns=len(knobs), height=1.35, sharex="col", sharey="row")
    for column, knob in enumerate(knobs):
        moved = int(knob.family == "uniform")
        values = knob.base[moved] * np.geomspace(0.5, 2, 13)
        results = np.full((values.size, len(shown), 3), np.nan)
        for at, value in enumerate(values):
            try:
                answer = pool.answer({knob.key: (knob.base[0], value) if moved else (value, knob.base[1])})
            except ValueError:
                continue
            results[at] = np.nan if answer.problem else answer.quantiles.loc[list(shown)]
        seen += list(results[:, 1, 0][np.isfinite(results[:, 1, 0])])
        for row, ax in enumerate(axes[column :: len(knobs)]):
            ax.fill_between(values, results[:, row, 1], results[:, row, 2], color=BLUE, alpha=0.18, linewidth=0)
            ax.plot(values, results[:, row, 0], color=BLUE)
            ax.axvline(knob.base[moved], **REFERENCE)
            ax.set(xlim=(values[0], values[-1]), ylabel="" if column else literal(names.symbol(shown[row], fit)))
        symbol = names.symbol(knob.quantities[0], fit)
        ax.set_xlabel(literal(words.text("sweeps-axis", symbol=symbol, number=knob.numbers[moved])))
        ax.xaxis.set_major_formatter(grouped_digits())
        ax.locator_params("x", nbins=3)
    for ax in axes[:: len(knobs)]:
        ax.set_ylim(bottom=0)
    alt = words.text("sweeps-alt", lowest=min(seen), highest=max(seen)) if seen else words.text("sweeps-alt-unreliable")
    return finish(drawing, "prior-sweeps", words.text("sweeps-caption", stock=fit.stock.name), alt, fit)
