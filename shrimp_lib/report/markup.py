"""Plain text and tables of it, as HTML for a notebook and as aligned text for a terminal."""

import html
import re
from collections.abc import Iterable

import pandas as pd

from shrimp_lib.words.formats import subscripted

_NUMERIC = re.compile(r"[\d\N{MINUS SIGN}\N{EN DASH}<>+]|$")
_WIDTH = 680


def escaped(text: object) -> str:
    """A dollar sign in an element of its own cannot start mathematics."""
    return subscripted(html.escape(str(text)), "{}<sub>{}</sub>").replace("$", "<span>$</span>")


def caption(name: str, text: str) -> str:
    style = f"max-width:{_WIDTH}px; margin:0.4em 0; font-size:0.9em; opacity:0.85; text-align:left"
    return f'<figcaption style="{style}"><b>{escaped(name)}.</b> {escaped(text)}</figcaption>'


def figure(encoded_png: str, alt: str, caption_html: str) -> str:
    image = f'<img src="data:image/png;base64,{encoded_png}" width="{_WIDTH}" alt="{html.escape(alt)}">'
    return f'<figure style="margin:0.5em 0">{image}{caption_html}</figure>'


def set_to_right(shown: pd.DataFrame) -> list[bool]:
    """For each column, whether it has only numbers. The first names the rows, and stays on the left."""
    return [
        bool(at and len(cells)) and all(_NUMERIC.match(str(cell)) for cell in cells)
        for at, (_, cells) in enumerate(shown.items())
    ]


def table(shown: pd.DataFrame) -> str:
    sides = ["right" if to_right else "left" for to_right in set_to_right(shown)]

    def row(tag: str, cells: Iterable[object]) -> str:
        pairs = zip(cells, sides, strict=True)
        return "".join(f'<{tag} style="text-align:{side}">{escaped(cell)}</{tag}>' for cell, side in pairs)

    body = "".join(f"<tr>{row('td', cells)}</tr>" for cells in shown.to_numpy().tolist())
    return (
        f'<table style="margin-left:0"><thead><tr>{row("th", shown.columns)}</tr></thead><tbody>{body}</tbody></table>'
    )


def text_table(shown: pd.DataFrame) -> str:
    """No cell is cut short."""
    rows = [[str(cell) for cell in row] for row in (shown.columns, *shown.to_numpy().tolist())]
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    pads = [str.rjust if to_right else str.ljust for to_right in set_to_right(shown)]
    lines = ("  ".join(pad(cell, width) for pad, cell, width in zip(pads, row, widths, strict=True)) for row in rows)
    return "\n".join(line.rstrip() for line in lines)
