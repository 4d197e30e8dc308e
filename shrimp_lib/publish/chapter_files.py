"""A chapter is its cells. JupyterLab rewrites the rest of the file whenever it saves, even if nothing was typed."""

import hashlib
import re
from contextlib import suppress
from functools import lru_cache
from pathlib import Path
from typing import Any, NamedTuple

import jupytext
import yaml
from nbformat import NotebookNode
from nbformat.v4 import new_code_cell, new_markdown_cell, new_notebook, new_raw_cell

from shrimp_lib.errors import InputError

KERNELSPEC = {"name": "python3", "display_name": "Python 3", "language": "python"}
INJECTED = "injected-parameters"
_FORMAT = "py:percent"
_NEW_CELL = {"code": new_code_cell, "markdown": new_markdown_cell, "raw": new_raw_cell}


class Cell(NamedTuple):
    kind: str
    source: str
    tags: tuple[str, ...]


@lru_cache(maxsize=256)
def _read(content: bytes) -> NotebookNode:
    """Without empty cells, such as Shift-Enter adds at the end, and under the header that the shipped chapters have."""
    notebook = jupytext.reads(content.decode("utf-8-sig").replace("\r\n", "\n"), fmt=_FORMAT)
    notebook.cells = [cell for cell in notebook.cells if cell.source.strip()]
    for cell in notebook.cells:
        cell.metadata = {key: value for key in ("tags", "lines_to_next_cell") if (value := cell.metadata.get(key))}
    notebook.metadata = {"kernelspec": KERNELSPEC, "jupytext": {"notebook_metadata_filter": "kernelspec,-jupytext"}}
    return notebook


def cells_of(file: Path) -> tuple[Cell, ...]:
    try:
        cells = _read(file.read_bytes()).cells
    except (ValueError, yaml.YAMLError) as error:
        problem = f"this cannot be read as a notebook ({type(error).__name__})"
        raise InputError.at(file, "", problem, "save it as UTF-8, and check the header at its top") from None
    found = (Cell(cell.cell_type, cell.source, tuple(cell.metadata.get("tags", ()))) for cell in cells)
    return tuple(cell for cell in found if INJECTED not in cell.tags)


def declared(cells: tuple[Cell, ...], parameters: dict[str, Any]) -> dict[str, Any]:
    """Those of the parameters that a chapter takes."""
    source = "\n".join(cell.source for cell in cells if "parameters" in cell.tags)
    return {name: value for name, value in parameters.items() if re.search(rf"^{name}\b", source, re.MULTILINE)}


def notebook_of(cells: tuple[Cell, ...]) -> NotebookNode:
    made = [
        _NEW_CELL[cell.kind](cell.source, id=f"cell-{at}", metadata={"tags": list(cell.tags)} if cell.tags else {})
        for at, cell in enumerate(cells)
    ]
    return new_notebook(cells=made, metadata={"kernelspec": dict(KERNELSPEC)})


def content_hash(file: Path) -> str:
    """The SHA-256 of a file, and of a Python file as it would be had JupyterLab never saved it."""
    content = file.read_bytes()
    if file.suffix == ".py":
        with suppress(ValueError, yaml.YAMLError):
            content = jupytext.writes(_read(content), fmt=_FORMAT).encode()
    return hashlib.sha256(content).hexdigest()
