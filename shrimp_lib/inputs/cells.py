"""Files as rows of text cells, whatever their encoding, delimiter or format."""

import codecs
import csv
import re
import unicodedata
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import NamedTuple

from shrimp_lib.errors import InputError
from shrimp_lib.inputs.workbooks import MAX_LINES, worksheet_rows

MAX_BYTES = 50_000_000
MAX_CELLS = 3_000_000
MAX_LINE_LENGTH = 200_000
DELIMITERS = (",", ";", "\t")
_FILLERS = ",;\t \n"
_SWALLOWED_ROW = re.compile(r"\n\d{4}[,;\t]")


class Row(NamedTuple):
    line: int
    cells: list[str]

    def cell(self, at: int) -> str:
        return self.cells[at] if at < len(self.cells) else ""


def simplified(name: str) -> str:
    """A name without case, accents, spaces or punctuation, so that Sept-Îles matches sept_iles."""
    return "".join(c for c in unicodedata.normalize("NFKD", name).casefold() if c.isalnum())


def read_bytes(path: Path, most_bytes: int = MAX_BYTES) -> bytes:
    try:
        if path.stat().st_size > most_bytes:
            problem = f"the file is over {most_bytes / 1e6:g} MB"
            raise InputError.at(path, "", problem, "keep in it only what the assessment needs")
        if not path.is_file():
            raise InputError.at(path, "", "this is not a file", "check its name and folder")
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
            return text.replace("\r\n", "\n").replace("\r", "\n")
    raise InputError.at(path, "", "this is not text in a known encoding", "save it as UTF-8")


def readings(path: Path, sheet: str | None, most_cells: int = MAX_CELLS) -> Iterator[tuple[str, list[Row]]]:
    """Each way to cut the file into cells, with its delimiter ("" for a workbook). Empty rows are left out."""
    content = read_bytes(path)
    if content.startswith(b"\xd0\xcf\x11\xe0"):
        raise InputError.at(path, "", "this is an old or encrypted Excel workbook", "save it as xlsx or CSV")
    if content.startswith(b"PK\x03\x04"):
        yield "", _filled(path, worksheet_rows(content, path, sheet), most_cells)
        return
    lines = _lines(decode(content, path), path)
    for delimiter in DELIMITERS:
        try:
            rows = _filled(path, _delimited(path, lines, delimiter), most_cells)
        except csv.Error:
            continue
        yield delimiter, rows


def _lines(text: str, path: Path) -> list[str]:
    text = text.rstrip(_FILLERS)
    if text.count("\n") >= MAX_LINES:
        raise InputError.at(path, "", f"there are over {MAX_LINES:,} lines", "take out the rows that are not needed")
    lines = []
    for number, line in enumerate(text.split("\n"), start=1):
        if len(line) > MAX_LINE_LENGTH:
            problem = f"the line has over {MAX_LINE_LENGTH:,} characters"
            raise InputError.at(path, f"line {number}", problem, "take out the columns that are not needed")
        is_empty = not line.strip(_FILLERS + '"') and line.count('"') % 2 == 0
        lines.append("\n" if is_empty else line + "\n")
    return lines


def _delimited(path: Path, lines: list[str], delimiter: str) -> Iterator[tuple[int, list[str]]]:
    reader, last_line = csv.reader(lines, delimiter=delimiter, skipinitialspace=True), 0
    for cells in reader:
        if reader.line_num > last_line + 1 and any(map(_SWALLOWED_ROW.search, cells)):
            problem = "a quotation mark opens a cell that runs over the next rows"
            raise InputError.at(path, f"line {last_line + 1}", problem, "close it, or take it out")
        last_line = reader.line_num
        if cells:
            yield last_line, [cell.strip() for cell in cells]


def _filled(path: Path, rows: Iterable[tuple[int, list[str]]], most_cells: int) -> list[Row]:
    """Without empty rows, nor the empty cells that end a row."""
    kept, count = [], 0
    for line, cells in rows:
        while cells and not cells[-1]:
            cells.pop()
        if cells:
            kept.append(Row(line, cells))
            count += max(len(cells), 4)  # a row costs as much as a few cells
        if count > most_cells:
            problem = f"the table has over {most_cells:,} cells or {most_cells // 4:,} rows"
            raise InputError.at(path, f"line {line}", problem, "keep only the rows and columns that are needed")
    return kept
