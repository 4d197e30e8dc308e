"""Running a page's chapter with papermill, unless the same run is at hand."""

import json
import logging
import os
import re
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any
from weakref import WeakSet

import jupytext
import nbformat
from nbformat import NotebookNode

from shrimp_lib.errors import InputError, ShrimpError
from shrimp_lib.publish.contents import Book, Page
from shrimp_lib.runtime.files import write_atomically
from shrimp_lib.runtime.folders import records_folder
from shrimp_lib.runtime.versions import digest, file_digest, library_versions, source_digest

_KERNEL = "shrimp-build"
_LIBRARY = Path(__file__).parents[1]
_started: WeakSet[Any] = WeakSet()
_WARNING = re.compile(r"AssessmentWarning: (.*)")


def parameters_of(page: Page, year: int | None, quick: bool) -> dict[str, Any]:
    """Paths are given from chapters/, where the notebooks run both here and in JupyterLab."""
    files = [Path(os.path.relpath(file, page.chapter.parent)).as_posix() for file in page.stock_files]
    stocks = {"stock_file": files[0]} if page.each_stock else {"stock_files": files}
    return {**stocks, "year": year, "quick": quick, **page.parameters}


def run_key(book: Book, page: Page, parameters: dict[str, Any], stocks: list[str]) -> str:
    """A hash of all that a run can depend on. `stocks` are the page's stocks, as JSON."""
    listed = {entry.chapter for part in book.contents.parts.values() for entry in (*part.pages, *part.appendix)}
    helpers = [file for file in page.chapter.parent.glob("*.py") if file.stem not in listed]
    folders = {file.parent for file in page.stock_files if file.is_relative_to(book.folder / "data")}
    folders |= {folder for file in page.stock_files if (folder := records_folder(file))}
    nearby = [file for folder in folders for file in folder.rglob("*") if file.is_file()]
    library = source_digest(*(path for path in sorted(_LIBRARY.iterdir()) if path.name not in {"publish", "_template"}))
    return digest(parameters, stocks, file_digest(page.chapter, *sorted(helpers + nearby)), library, library_versions())


def _kept_file(book: Book, page: Page) -> Path:
    return book.folder / "_build" / "notebooks" / f"{page.path}.ipynb"


def kept_run(book: Book, page: Page, key: str) -> NotebookNode | None:
    try:
        notebook = json.loads(_kept_file(book, page).read_bytes())
        seal = notebook["metadata"].pop("shrimp_seal")
    except (OSError, ValueError, KeyError, TypeError):
        return None
    return nbformat.from_dict(notebook) if seal == digest(key, notebook) else None


@contextmanager
def kernels(cores_each: int) -> Iterator[None]:
    """Make this interpreter the kernel, whatever others are installed, and give each its share of the cores."""
    with tempfile.TemporaryDirectory() as folder:
        limits = dict.fromkeys(("SHRIMP_CORES", "OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS"), str(cores_each))
        command = [sys.executable, "-m", "ipykernel_launcher", "-f", "{connection_file}", "--log-level=ERROR"]
        command.append("--HistoryManager.enabled=False")
        spec = {"argv": command, "display_name": "Python 3", "language": "python", "env": limits}
        write_atomically(Path(folder, "kernels", _KERNEL, "kernel.json"), json.dumps(spec))
        before = os.environ.get("JUPYTER_PATH", "")
        os.environ["JUPYTER_PATH"] = os.pathsep.join(filter(None, [folder, before]))
        try:
            yield
        finally:
            os.environ["JUPYTER_PATH"] = before


def stop_kernels() -> None:
    """End the pages that are still running, so that a failure or an interrupt need not wait for them."""
    for manager in list(_started):
        if process := getattr(manager.provisioner, "process", None):
            process.kill()


def run(book: Book, page: Page, parameters: dict[str, Any], key: str) -> NotebookNode:
    """Execute the chapter with those of the parameters that it declares. Call this within `kernels`."""
    notebook = jupytext.read(page.chapter, fmt="py:percent")
    notebook.metadata["kernelspec"] = {"name": "python3", "display_name": "Python 3", "language": "python"}
    if any(cell.cell_type == "code" for cell in notebook.cells):
        notebook = _execute(notebook, page, parameters)
    notebook.metadata["kernelspec"]["name"] = "python3"
    content = json.loads(json.dumps(notebook))
    sealed = content | {"metadata": content["metadata"] | {"shrimp_seal": digest(key, content)}}
    write_atomically(_kept_file(book, page), json.dumps(sealed))
    return nbformat.from_dict(content)


def _execute(notebook: NotebookNode, page: Page, parameters: dict[str, Any]) -> NotebookNode:
    import papermill
    from jupyter_client.manager import AsyncKernelManager

    class InChapters(AsyncKernelManager):
        """papermill's own way to set the folder changes it for every thread."""

        async def start_kernel(self, **options: Any) -> None:  # type: ignore[override]
            await super().start_kernel(**options | {"cwd": str(page.chapter.parent), "stderr": subprocess.DEVNULL})
            _started.add(self)

    logging.getLogger("papermill").setLevel(logging.CRITICAL)
    try:
        return papermill.execute_notebook(
            notebook,
            None,
            parameters=_declared(notebook, parameters),
            kernel_name=_KERNEL,
            progress_bar=False,
            request_save_on_cell_execute=False,
            start_timeout=300,
            kernel_manager_class=InChapters,
        )
    except papermill.PapermillExecutionError as failure:
        kind = InputError if failure.ename.endswith("InputError") else ShrimpError
        cause = failure.evalue if failure.ename.endswith(kind.__name__) else f"{failure.ename}: {failure.evalue}"
        cell = failure.source.strip().partition("\n")[0]
        raise kind(f"The page {page.path} failed in {page.chapter}, at the cell `{cell}`.\n{cause}") from None
    except RuntimeError as failure:  # the kernel died
        raise ShrimpError(f"The page {page.path} failed in {page.chapter}: {failure}.") from None


def _declared(notebook: NotebookNode, parameters: dict[str, Any]) -> dict[str, Any]:
    source = "\n".join(cell.source for cell in notebook.cells if "parameters" in cell.metadata.get("tags", ()))
    return {name: value for name, value in parameters.items() if re.search(rf"^{name}\b", source, re.MULTILINE)}


def warnings_in(notebook: NotebookNode) -> list[str]:
    streams = (out for cell in notebook.cells for out in cell.get("outputs", ()) if out.output_type == "stream")
    return [found for stream in streams for found in _WARNING.findall(stream.text)]
