"""The cells of an xlsx sheet, at a cost that follows its contents and not the size that it claims."""

import io
import re
import warnings
import zipfile
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from shrimp_lib.errors import InputError
from shrimp_lib.inputs.numbers import UNCOMPUTED, StoredNumber

MAX_LINES = 1_048_576
MAX_UNPACKED_BYTES = 20_000_000
MAX_SPANNED_CELLS = 20_000_000
_FORMULA_TAG = re.compile(rb"<(?:\w+:)?f[ >]")

Cells = dict[int, dict[int, Any]]
"""Line -> position in the row -> value, for the cells that hold something."""


def worksheet_rows(content: bytes, path: Path, sheet: str | None) -> Iterator[tuple[int, list[str]]]:
    """Each line with its cells. A formula that was never computed is `UNCOMPUTED`."""
    try:
        with warnings.catch_warnings(action="ignore"):  # openpyxl's are about styles and extensions
            cells = _computed_cells(content, path, sheet)
    except InputError:
        raise
    except Exception as error:  # a damaged archive fails in any of zipfile's, the XML parser's or openpyxl's ways
        problem = f"this is not a sound xlsx workbook ({type(error).__name__})"
        raise InputError.at(path, "", problem, "save it as xlsx or CSV") from None
    for line, row in sorted(cells.items()):
        texts = [""] * (max(row) + 1)
        for at, value in row.items():
            texts[at] = StoredNumber(value) if type(value) in {int, float} else str(value).strip()
        yield line, texts


def _computed_cells(content: bytes, path: Path, sheet: str | None) -> Cells:
    archive = zipfile.ZipFile(io.BytesIO(content))
    parts = [part for part in archive.infolist() if "/media/" not in part.filename]
    if sum(part.file_size for part in parts) > MAX_UNPACKED_BYTES:
        problem = f"the workbook unpacks to over {MAX_UNPACKED_BYTES / 1e6:g} MB"
        raise InputError.at(path, "", problem, "copy the table alone to a new workbook, or save it as CSV")
    values = _cells(content, path, sheet, formulas=False)
    xml = b"".join(archive.read(part) for part in parts if part.filename.endswith(".xml"))
    if not _FORMULA_TAG.search(xml):
        return values

    places = [
        (line, at)
        for line, row in _cells(content, path, sheet, formulas=True).items()
        for at, written in row.items()
        if written != values.get(line, {}).get(at)
    ]
    results = [values.get(line, {}).get(at) for line, at in places]
    # Programs that cannot compute store nothing, or store zeros and ask Excel to compute on opening.
    never_computed = not any(results) and b'fullCalcOnLoad="1"' in xml
    was_computed = any(result is not None for result in results) and b'fullCalcOnLoad="1"' not in xml
    for (line, at), result in zip(places, results, strict=True):
        if never_computed or (result is None and not was_computed):
            values.setdefault(line, {})[at] = UNCOMPUTED
    return values


def _cells(content: bytes, path: Path, sheet: str | None, *, formulas: bool) -> Cells:
    import openpyxl

    book = openpyxl.load_workbook(io.BytesIO(content), read_only=True, data_only=not formulas, keep_links=False)
    if sheet is None and len(book.sheetnames) == 1:
        sheet = book.sheetnames[0]
    if sheet not in book.sheetnames:
        problem = "the workbook has several sheets" if sheet is None else f"there is no sheet {sheet!r}"
        raise InputError.at(path, "", problem, f"set sheet in the stock file to one of {book.sheetnames}")
    worksheet = book[sheet]
    worksheet.reset_dimensions()  # R's openxlsx claims one cell, and a formatted corner claims them all
    cells, spanned = {}, 0
    for line, row in enumerate(worksheet.iter_rows(min_row=1, values_only=True), start=1):
        spanned += len(row)
        if line > MAX_LINES or spanned > MAX_SPANNED_CELLS:
            problem = f"the sheet spans over {MAX_LINES:,} rows or {MAX_SPANNED_CELLS:,} cells"
            raise InputError.at(path, "", problem, "copy the table alone to a new workbook, or save it as CSV")
        if row.count(None) < len(row):
            cells[line] = {at: value for at, value in enumerate(row) if value is not None}
    return cells
