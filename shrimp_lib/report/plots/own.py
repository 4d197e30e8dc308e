"""A user's own matplotlib figure."""

from collections.abc import Iterable

import matplotlib.figure

from shrimp_lib import words
from shrimp_lib.core.fit import Fit
from shrimp_lib.errors import InputError
from shrimp_lib.report import names, references
from shrimp_lib.report.display import Figure
from shrimp_lib.report.picture import Picture
from shrimp_lib.report.plots.canvas import mark


def figure(fig: matplotlib.figure.Figure, label: str, caption: str, alt: str, fits: Fit | Iterable[Fit] = ()) -> Figure:
    """A figure of your own, numbered and captioned like the others. Pyplot will not show it a second time.

    Parameters
    ----------
    label
        Prose refers to the figure as @fig-LABEL.
    caption, alt
        Plain text. `alt` says what the figure shows, for a reader who cannot see it.
    fits
        Where the numbers come from. A failure to converge and simulated data are marked in the picture and the caption.
    """
    if not isinstance(fig, matplotlib.figure.Figure) or not fig.axes:
        raise InputError(
            "`figure` needs a matplotlib Figure with something drawn on it. For an Axes, give `ax.figure`."
        )
    if not (isinstance(label, str) and references.LABEL.fullmatch(label)):
        raise InputError(f"The label {label!r} cannot be referred to. Use letters, digits and -, as in 'my-catch'.")
    if not all(isinstance(text, str) and text.strip() for text in (caption, alt)):
        raise InputError("A figure needs a caption, and alt text for a reader who cannot see it. Give both as text.")
    each = [fits] if isinstance(fits, Fit) else list(fits)
    if not all(isinstance(fit, Fit) for fit in each):
        raise InputError("`fits` must be the Fit that the numbers come from, or a list of several.")
    simulated = words.text("table-note-simulated") if any(fit.stock.settings.simulated for fit in each) else ""
    marks = f"{simulated} {names.unconverged(fits if isinstance(fits, Fit) else each)}".strip()
    mark(fig.axes[0], marks)
    picture = Picture(fig, may_change=True)
    picture.take_from_pyplot()
    return Figure(label, f"{caption} {marks}".strip(), f"{alt} {marks}".strip(), picture)
