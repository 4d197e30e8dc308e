"""Pages to a book, with Jupyter Book."""

import json
import os
import re
import shutil
import subprocess
import sys
from collections import Counter
from pathlib import Path

import yaml
from nbformat import NotebookNode

from shrimp_lib.errors import ShrimpError
from shrimp_lib.publish.contents import Book, Page
from shrimp_lib.publish.typesetting import labels_in, typeset

Runs = list[tuple[Page, NotebookNode]]

APPENDIX_TITLE = "Appendix: the publications reproduced"


def write_sources(book: Book, runs: Runs, source: Path, *, draft: bool) -> None:
    """The folder that Jupyter Book reads. The first run is the page that opens the book."""
    shutil.copytree(book.folder / "book", source)
    (source / "extra" / "results").mkdir(parents=True, exist_ok=True)
    labels = {page.path: labels_in(page, notebook) for page, notebook in runs}
    for page, notebook in runs:
        in_part = [labels[other.path] for other, _ in runs if other.part == page.part]
        uses = Counter(label for found in in_part for label in found)
        shared = {label: target for found in in_part for label, target in found.items() if uses[label] == 1}
        typeset(page, notebook, shared | labels[page.path], source, draft=draft)

    sections: dict[str, list[dict[str, str]]] = {}
    for page, _ in sorted(runs[1:], key=lambda run: run[0].in_appendix):
        title = APPENDIX_TITLE if page.in_appendix else book.contents.parts[page.part].title
        sections.setdefault(title, []).append({"file": page.path})
    parts = [{"caption": title, "chapters": pages} for title, pages in sections.items()]
    (source / "_toc.yml").write_text(
        json.dumps({"format": "jb-book", "root": runs[0][0].path, "parts": parts}), "utf-8"
    )
    config = yaml.safe_load((source / "_config.yml").read_text("utf-8"))
    config |= {"title": book.contents.title, "author": book.contents.author}
    (source / "_config.yml").write_text(yaml.safe_dump(config), "utf-8")


def compile_html(source: Path, output: Path) -> Path:
    """The folder of the finished pages. Any warning from Sphinx is a failure."""
    command = [sys.executable, "-c", "from jupyter_book.cli.main import main; main()", "build", str(source)]
    command += ["--path-output", str(output), "--warningiserror", "--keep-going", "--quiet"]
    environment = os.environ | {"PYTHONUTF8": "1", "NO_COLOR": "1"}
    result = subprocess.run(
        command, capture_output=True, encoding="utf-8", errors="replace", env=environment, check=False
    )
    if result.returncode:
        lines = re.sub(r"\x1b\[[\d;]*m", "", result.stderr + result.stdout).splitlines()
        problems = [line for line in lines if re.search("WARNING|ERROR|Error", line)] or lines[-10:]
        raise ShrimpError("Jupyter Book could not compile the pages:\n" + "\n".join(problems[:10]))
    return output / "_build" / "html"
