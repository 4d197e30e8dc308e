"""The one figure style, and the steps that every figure shares."""

import io
import math
import textwrap
import warnings
from collections.abc import Iterable
from typing import Any

import matplotlib as mpl
import numpy as np
import seaborn as sns
import xarray as xr
from matplotlib.axes import Axes
from matplotlib.figure import Figure as Drawing
from matplotlib.layout_engine import ConstrainedLayoutEngine
from matplotlib.ticker import FuncFormatter, MaxNLocator

from shrimp_lib import words
from shrimp_lib.core.fit import Fit, central, pooled
from shrimp_lib.errors import InputError
from shrimp_lib.report import names
from shrimp_lib.report.display import Figure
from shrimp_lib.words.formats import subscripted

WIDTH = 6.5
PRINT_DPI = 300
PALETTE = sns.color_palette("colorblind")
BLUE, AMBER, GREEN, RED = PALETTE[:4]
GREY = "0.45"
REFERENCE: dict[str, Any] = {"color": "0.25", "linestyle": "--", "linewidth": 0.8}

styled = mpl.rc_context(
    {
        **sns.axes_style("ticks"),
        **sns.plotting_context("paper", font_scale=0.92),
        "font.family": "DejaVu Sans",
        "mathtext.default": "regular",
        "axes.spines.top": False,
        "axes.spines.right": False,
        "axes.linewidth": 0.7,
        "xtick.major.width": 0.7,
        "ytick.major.width": 0.7,
        "xtick.major.size": 3,
        "ytick.major.size": 3,
        "axes.titlelocation": "left",
        "legend.frameon": False,
        "lines.markersize": 3.5,
    }
)
"""Decorates a function that draws, and leaves the user's own settings alone."""


def literal(text: object) -> str:
    """Plain text for matplotlib, which would read $ as mathematics and hide a label that starts with _."""
    safe = str(text).replace("$", r"\$")
    return subscripted(f" {safe}" if safe.startswith("_") else safe, "{}$_{{{}}}$")


def worded(name: str, /, **facts: Any) -> str:
    """A message of the book's words, ready to draw."""
    return literal(words.text(name, **facts))


def colours(count: int) -> list[Any]:
    """For unordered series."""
    return list(PALETTE[:count] if count <= len(PALETTE) else sns.color_palette("husl", count))


def shades(count: int) -> list[Any]:
    """For ordered series."""
    return list(mpl.colormaps["viridis"](np.linspace(0.05, 0.9, count)))


def panels(count: int = 1, columns: int = 2, height: float = 2.2, **sharing: Any) -> tuple[Drawing, list[Axes]]:
    """`height` is that of a row, in inches."""
    if not count:
        raise InputError("There is no series to draw. Check that the stock has the data for this figure.")
    columns = min(columns, count)
    rows = math.ceil(count / columns)
    drawing = Drawing(figsize=(WIDTH, rows * height + 0.3), layout="constrained")
    axes = list(drawing.subplots(rows, columns, squeeze=False, **sharing).flat)
    for spare in axes[count:]:
        spare.remove()
    for ax in axes[:count]:
        ax.yaxis.set_major_formatter(grouped_digits())
    return drawing, axes[:count]


def grouped_digits() -> FuncFormatter:
    return FuncFormatter(lambda value, _: f"{round(value, 12):z,.10g}".replace("-", "\N{MINUS SIGN}"))


def by_year(ax: Axes, ylabel: str, *, from_zero: bool = True, title: str = "") -> None:
    ax.set(xlabel=worded("axis-year"), ylabel=literal(ylabel))
    ax.set_title(literal(title))
    ax.xaxis.set_major_locator(MaxNLocator("auto", integer=True, steps=[1, 2, 5, 10]))
    if from_zero:
        ax.set_ylim(bottom=0)


def band(ax: Axes, draws: xr.DataArray, colour: Any = BLUE, *, inner: bool = True, label: str | None = None) -> None:
    """The estimate, with the 95% interval and, within it, the 50% one."""
    quantile_band(ax, draws["year"].to_numpy(), pooled(draws), colour, inner=inner, label=label)
    ax.lines[-1].set_ydata(central(draws).to_numpy())


def quantile_band(
    ax: Axes, x: Any, draws: np.ndarray, colour: Any = BLUE, *, inner: bool = True, label: str | None = None
) -> None:
    lowest, low, median, high, highest = np.quantile(draws, [0.025, 0.25, 0.5, 0.75, 0.975], axis=0)
    ax.fill_between(x, lowest, highest, color=colour, alpha=0.18, linewidth=0)
    if inner:
        ax.fill_between(x, low, high, color=colour, alpha=0.25, linewidth=0)
    ax.plot(x, median, color=colour, label=label)


def reference_line(ax: Axes, level: float, name: str, colour: Any = "0.25") -> None:
    ax.axhline(level, **REFERENCE | {"color": colour})
    ax.annotate(literal(name), (1, level), xycoords=("axes fraction", "data"), va="center", xytext=(2, 0),
                textcoords="offset points", color=colour, fontsize="small")  # fmt: skip


def legend_below(drawing: Drawing, ax: Axes, columns: int = 4, title: str | None = None) -> None:
    handles, labels = ax.get_legend_handles_labels()
    drawing.set_figheight(drawing.get_figheight() + 0.18 * (math.ceil(len(labels) / columns) + bool(title)))
    drawing.legend(handles, labels, loc="outside lower center", ncols=columns, title=title)


def png(drawing: Drawing) -> bytes:
    picture = io.BytesIO()
    with warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Glyph .* missing")  # the caption has the name in any script
        drawing.set_dpi(PRINT_DPI)
        ConstrainedLayoutEngine().execute(drawing)
        drawing.set_layout_engine(None)  # or else saving would draw it twice
        drawing.savefig(
            picture, format="png", dpi=PRINT_DPI, metadata={"Software": None}, pil_kwargs={"compress_level": 3}
        )
    return picture.getvalue()


def finish(
    drawing: Drawing, label: str, caption: str, alt: str, fits: Fit | Iterable[Fit] = (), *, heading: str = ""
) -> Figure:
    """The stock and any caution go in the picture as well as the caption, since pictures get copied."""
    fits = fits if isinstance(fits, Fit) else list(fits)
    caution = names.caution(fits)
    if heading := f"{fits.stock.name if isinstance(fits, Fit) else heading}. {caution}".strip(". "):
        lines = map(literal, textwrap.wrap(heading, 125))
        drawing.suptitle("\n".join(lines), x=0.005, ha="left", fontsize=7, color=GREY)
    if caution and isinstance(fits, Fit):
        alt, caution = f"{alt} {caution}", words.text("figure-caution", cautions=names.short_caution(fits))
    return Figure(label, f"{caption} {caution}".strip(), alt, png(drawing))


def captioned(
    drawing: Drawing, label: str, fit: Fit | None = None, *, key: str = "", heading: str = "", **facts: Any
) -> Figure:
    """`finish` with the messages figure-LABEL-caption and figure-LABEL-alt, which get the facts and the fit's `stock`.

    `key` explains any marks, and follows the caption.
    """
    facts |= {"stock": fit.stock.name} if fit else {}
    caption, alt = words.text(f"figure-{label}-caption", **facts), words.text(f"figure-{label}-alt", **facts)
    return finish(drawing, label, f"{caption} {key.strip()}".strip(), alt, fit or (), heading=heading)
