"""Files as rows of text cells, whatever their encoding, delimiter or format."""

import codecs
import csv
import io
import re
import unicodedata
import zipfile
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from shrimp_lib.errors import InputError

MAX_BYTES = 50_000_000
DELIMITERS = (",", ";", "\t")


class Row(NamedTuple):
    line: int
    cells: list[str]


def simplified(name: str) -> str:
    """A name without case, accents, spaces or punctuation, so that Sept-Îles matches sept_iles."""
    return "".join(c for c in unicodedata.normalize("NFKD", name).casefold() if c.isalnum())


def read_bytes(path: Path) -> bytes:
    try:
        if path.stat().st_size > MAX_BYTES:
            raise InputError.at(path, "", "the file is over 50 MB", "keep only the yearly series in it")
        return path.read_bytes()
    except OSError as error:
        problem = f"the file cannot be read ({error.strerror})"
        raise InputError.at(path, "", problem, "check its name and folder") from None


def decode(content: bytes, path: Path) -> str:
    utf16 = content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
    for encoding in ["utf-16"] if utf16 else ["utf-8-sig", "cp1252"]:
        try:
            text = content.decode(encoding)
        except UnicodeDecodeError:
            continue
        if "\0" not in text:
            return re.sub(r"\r\n?", "\n", text)
    raise InputError.at(path, "", "this is not text in a known encoding", "save it as UTF-8")


def readings(path: Path, sheet: str | None) -> Iterator[tuple[str, list[Row]]]:
    """Each way to cut the file into cells, with its delimiter ("" for a workbook)."""
    content = read_bytes(path)
    if content.startswith(b"PK\x03\x04"):
        yield "", _worksheet(content, path, sheet)
        return
    text = decode(content, path)
    for delimiter in DELIMITERS:
        reader = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True)
        try:
            rows = [Row(reader.line_num, [cell.strip() for cell in cells]) for cells in reader]
        except csv.Error:
            continue
        yield delimiter, [row for row in rows if any(row.cells)]


def _worksheet(content: bytes, path: Path, sheet: str | None) -> list[Row]:
    import openpyxl

    try:
        book = openpyxl.load_workbook(io.BytesIO(content), read_only=True, data_only=True)
    except (zipfile.BadZipFile, KeyError, OSError, ValueError):
        raise InputError.at(path, "", "this is not an xlsx workbook", "save it as xlsx or CSV") from None
    if sheet is None and len(book.sheetnames) == 1:
        sheet = book.sheetnames[0]
    if sheet not in book.sheetnames:
        problem = "the workbook has several sheets" if sheet is None else f"there is no sheet {sheet!r}"
        raise InputError.at(path, "", problem, f"set sheet in the stock file to one of {book.sheetnames}")
    rows = (
        Row(line, ["" if value is None else str(value).strip() for value in values])
        for line, values in enumerate(book[sheet].iter_rows(min_row=1, values_only=True), start=1)
    )
    return [row for row in rows if any(row.cells)]
