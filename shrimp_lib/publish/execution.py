"""Running a page's chapter with papermill, unless the same run is at hand."""

import json
import logging
import os
import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import jupytext
import nbformat
from nbformat import NotebookNode

from shrimp_lib.errors import InputError, ShrimpError
from shrimp_lib.publish.contents import Book, Page
from shrimp_lib.publish.kernels import FORGET, Kernels
from shrimp_lib.publish.typesetting import KERNELSPEC
from shrimp_lib.runtime.files import write_atomically
from shrimp_lib.runtime.folders import own_method_files, path_from, records_folder, template_folder
from shrimp_lib.runtime.versions import digest, file_digest, folder_digest, library_digest, page_library_versions
from shrimp_lib.words.catalogue import WORDS_FOLDER

_QUOTED_PATH = re.compile(r"""["'](\.\./[^"'\n]+)""")
_WARNING = re.compile(r"AssessmentWarning: (.*)")


def parameters_of(page: Page, year: int | None, quick: bool) -> dict[str, Any]:
    """Paths are given from the chapter's folder, where it runs both here and in JupyterLab."""
    files = [path_from(page.chapter.parent, file) for file in page.stock_files]
    stocks = {"stock_file": files[0]} if page.each_stock else {"stock_files": files}
    return {**stocks, "year": year, "quick": quick, **page.parameters}


def run_key(book: Book, page: Page, parameters: dict[str, Any], stocks: list[str]) -> str:
    """A hash of all that a run can depend on. `stocks` are the fingerprints of the page's stocks."""
    files = [(path_from(book.folder, file), file_digest(file)) for file in sorted(set(_files_read(book, page)))]
    return digest(
        parameters,
        stocks,
        files,
        library_digest(without="publish"),
        folder_digest(template_folder() / WORDS_FOLDER),
        page_library_versions(),
    )


def _files_read(book: Book, page: Page) -> Iterator[Path]:
    """The chapter, helper modules, records, the files that the page names, and those near them under data/."""
    chapters, data = book.folder / "chapters", (book.folder / "data").resolve()
    listed = {entry.chapter for part in book.contents.parts.values() for entry in (*part.pages, *part.appendix)}
    others = {chapters / f"{name}.py" for name in (*listed, *book.contents.closing)}
    yield page.chapter
    yield from (*own_method_files(book.folder), *_files_under(book.folder / "book" / "words"))
    yield from (file for file in _files_under(chapters) if file.suffix == ".py" and file not in others)

    named = [(page.chapter.parent / path).resolve() for path in _paths_named(page)]
    yield from (file for file in named if os.path.isfile(file))  # noqa: PTH113, as Path's fails on a long title
    folders = {file.parent for file in named if file.parent.is_relative_to(data)}
    folders |= {file.parent for file in page.stock_files if file.is_relative_to(book.folder / "data")}
    folders |= {folder for file in page.stock_files if (folder := records_folder(file))}
    for folder in folders:
        yield from _files_under(folder)


def _paths_named(page: Page) -> list[str]:
    """What may be paths: the page's text parameters, and "../..." in its code, defaults aside."""
    cells = page.chapter.read_text("utf-8", "replace").split("# %%")
    code = (cell for cell in cells if '"parameters"' not in cell.partition("\n")[0])
    texts = [value for value in page.parameters.values() if isinstance(value, str) and value.isprintable()]
    return [*texts, *_QUOTED_PATH.findall("\n".join(code))]


def _files_under(folder: Path) -> Iterator[Path]:
    """Without hidden ones, such as Jupyter's checkpoints, or the owner files of an open workbook."""
    for file in folder.rglob("*"):
        if file.is_file() and not any(part.startswith((".", "~$")) for part in file.relative_to(folder).parts):
            yield file


def _kept_file(book: Book, page: Page) -> Path:
    return book.folder / "_build" / "notebooks" / f"{page.path}.ipynb"


def kept_run(book: Book, page: Page, key: str) -> NotebookNode | None:
    try:
        notebook = json.loads(_kept_file(book, page).read_bytes())
        seal = notebook["metadata"].pop("shrimp_seal")
    except (OSError, ValueError, KeyError, TypeError):
        return None
    return nbformat.from_dict(notebook) if seal == digest(key, notebook) else None


def run(book: Book, page: Page, parameters: dict[str, Any], key: str, kernels: Kernels) -> NotebookNode:
    """Execute the chapter with those of the parameters that it declares."""
    notebook = jupytext.read(page.chapter, fmt="py:percent")
    notebook.metadata["kernelspec"] = dict(KERNELSPEC)
    if any(cell.cell_type == "code" for cell in notebook.cells):
        notebook = _execute(notebook, page, parameters, kernels)
    content = json.loads(json.dumps(notebook))
    sealed = content | {"metadata": content["metadata"] | {"shrimp_seal": digest(key, content)}}
    write_atomically(_kept_file(book, page), json.dumps(sealed))
    return nbformat.from_dict(content)


def _execute(notebook: NotebookNode, page: Page, parameters: dict[str, Any], kernels: Kernels) -> NotebookNode:
    import papermill

    logging.getLogger("papermill").setLevel(logging.CRITICAL)
    notebook_start = f"__import__('os').chdir({str(page.chapter.parent)!r})"
    notebook.cells.insert(0, nbformat.v4.new_code_cell(notebook_start))
    notebook.cells.append(nbformat.v4.new_code_cell(FORGET))
    try:
        with kernels.one() as kernel:
            executed = papermill.execute_notebook(
                notebook,
                None,
                parameters=_declared(notebook, parameters),
                progress_bar=False,
                request_save_on_cell_execute=False,
                start_timeout=300,
                km=kernel,
            )
    except papermill.PapermillExecutionError as failure:
        kind = InputError if failure.ename.endswith("InputError") else ShrimpError
        cause = failure.evalue if failure.ename.endswith(kind.__name__) else f"{failure.ename}: {failure.evalue}"
        cell = failure.source.strip().partition("\n")[0]
        raise kind(f"The page {page.path} failed in {page.chapter}, at the cell `{cell}`.\n{cause}") from None
    except RuntimeError as failure:  # the kernel died
        raise ShrimpError(f"The page {page.path} failed in {page.chapter}: {failure}.") from None
    executed.cells = [cell for cell in executed.cells[:-1] if cell.source != notebook_start]
    return executed


def _declared(notebook: NotebookNode, parameters: dict[str, Any]) -> dict[str, Any]:
    source = "\n".join(cell.source for cell in notebook.cells if "parameters" in cell.metadata.get("tags", ()))
    return {name: value for name, value in parameters.items() if re.search(rf"^{name}\b", source, re.MULTILINE)}


def warnings_in(notebook: NotebookNode) -> list[str]:
    streams = (out for cell in notebook.cells for out in cell.get("outputs", ()) if out.output_type == "stream")
    return [found for stream in streams for found in _WARNING.findall(stream.text)]
