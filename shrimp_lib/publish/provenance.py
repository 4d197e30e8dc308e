"""The page that ends each part: what made it, and how to make it again."""

import hashlib
from importlib.metadata import version
from pathlib import Path
from typing import Any

import nbformat
import pandas as pd
from nbformat import NotebookNode

from shrimp_lib.inputs.loading import load
from shrimp_lib.inputs.stock import Stock
from shrimp_lib.publish.contents import PROVENANCE, Book, Page
from shrimp_lib.report.display import Table, rows_by_stock
from shrimp_lib.runtime.folders import CONTENTS_FILE, path_from
from shrimp_lib.runtime.versions import DEFAULT_SEED, library_versions, source_digest
from shrimp_lib.words import listing
from shrimp_lib.words.phrases import setting

_SHOWN_DIGITS = 16
_PUBLISHING = ("jupyter-book", "papermill", "matplotlib", "pandas", "xarray", "shapely", "pypandoc-binary", "typst")


def _files(book: Book, pages: list[Page], stocks: list[Stock]) -> Table:
    data = [file for stock in stocks for file in stock.files]
    if any(page.in_appendix for page in pages):
        folders = sorted({file.parent / name for file in data for name in ("published", "truth")})
        data += [file for folder in folders for file in sorted(folder.glob("*")) if file.is_file()]
    files = dict.fromkeys([*data, book.folder / CONTENTS_FILE, *(page.chapter for page in pages)])
    rows = [(path_from(book.folder, file), hashlib.sha256(file.read_bytes()).hexdigest()) for file in files]
    hashes = pd.DataFrame(rows, columns=["File", "SHA-256"])
    caption = f"The data and chapters, with the first {_SHOWN_DIGITS} digits of their hashes."
    return Table("files", caption, hashes, hashes.assign(**{"SHA-256": hashes["SHA-256"].str[:_SHOWN_DIGITS]}))


def _settings(stocks: list[Stock]) -> Table:
    stocks_of: dict[tuple[str, str], list[str]] = {}
    for stock in stocks:
        for table, keys in stock.settings.model_dump(exclude_unset=True, exclude_none=True).items():
            for key, value in keys.items() if isinstance(keys, dict) else ():
                items: dict[str, Any] = (
                    {f"{key}.{name}": each for name, each in value.items()} if key == "scenarios" else {key: value}
                )
                for name, each in items.items():
                    if name != "source":
                        stocks_of.setdefault((f"{table}.{name}", setting(each)), []).append(stock.name)
    data = rows_by_stock(stocks_of, len(stocks), ["Key", "Value"])
    caption = f"The settings of {listing(stock.name for stock in stocks)}. A key that is not listed has its default."
    return Table("stock-settings", caption, data, data)


def _versions() -> Table:
    source = source_digest(Path(__file__).parents[1])[:_SHOWN_DIGITS]
    found = {"shrimp-book": f"{version('shrimp-book')}, source {source}"} | library_versions()
    data = pd.DataFrame(
        (found | {name: version(name) for name in _PUBLISHING}).items(), columns=["Software", "Version"]
    )
    return Table("versions", "The versions of the software.", data, data)


def command_for(part: str, year: int | None, *, quick: bool) -> str:
    return f"shrimp build {part}" + f" --year {year}" * (year is not None) + " --quick" * quick


def provenance(book: Book, pages: list[Page], year: int | None, *, quick: bool) -> tuple[Page, NotebookNode]:
    """For the pages of one part, in the form of a chapter that has been run."""
    part, files = pages[0].part, tuple(dict.fromkeys(file for page in pages for file in page.stock_files))
    stocks = [load(file) for file in files]
    command = command_for(part, year, quick=quick)
    text = (
        f"# Provenance\n\nThe command `{command}` makes this document again; add `--format docx` or `--format pdf` for "
        "Word or PDF. It needs the files of @tbl-files, which hold the settings of @tbl-stock-settings, and the "
        f"software of @tbl-versions. All random numbers follow from the seed {DEFAULT_SEED}, unless a chapter names "
        "another. On another kind of processor the results can differ by Monte Carlo error."
    )
    tables = (_files(book, pages, stocks), _settings(stocks), _versions())
    outputs = [nbformat.v4.new_output("display_data", table._repr_mimebundle_()) for table in tables]
    cells = [nbformat.v4.new_markdown_cell(text), nbformat.v4.new_code_cell(outputs=outputs)]
    page = Page(part, PROVENANCE, book.folder / CONTENTS_FILE, files, each_stock=False, parameters={})
    return page, nbformat.v4.new_notebook(cells=cells)
