"""Pages to a book, with Jupyter Book."""

import base64
import json
import os
import re
import shutil
import subprocess
import sys
from collections import Counter
from collections.abc import Mapping, Sequence
from html import escape
from importlib.metadata import version
from pathlib import Path
from string import ascii_uppercase

import yaml
from nbformat import NotebookNode
from nbformat.v4 import new_markdown_cell

from shrimp_lib import words
from shrimp_lib.errors import ShrimpError
from shrimp_lib.publish import notebooks
from shrimp_lib.publish.contents import PROVENANCE, Book, Page
from shrimp_lib.publish.typesetting import labels_in, on_screen, typeset
from shrimp_lib.runtime.folders import template_folder
from shrimp_lib.runtime.versions import digest, file_digest, folder_digest, source_digest
from shrimp_lib.words.catalogue import WORDS_FOLDER

Runs = list[tuple[Page, NotebookNode]]

FORMATS = ("docx", "pdf")


def appendix_letters(runs: Runs) -> dict[str, str]:
    """By path. Each part's appendices are lettered from A, and its provenance is the last."""
    counts: Counter[str] = Counter()
    letters = {}
    for page, _ in runs:
        if page.in_appendix or page.name == PROVENANCE:
            letters[page.path] = ascii_uppercase[counts[page.part] % 26]
            counts[page.part] += 1
    return letters


def digest_of(book: Book, runs: Runs, formats: Mapping[str, Sequence[str]], *, draft: bool) -> str:
    """A hash of all that the finished book depends on."""
    pages = [(page.path, [(cell.source, cell.get("outputs")) for cell in notebook.cells]) for page, notebook in runs]
    templates = [file for part in formats if (file := book.word_template(part)) and file.is_file()]
    tools = source_digest(Path(__file__).parents[1]), [version(name) for name in ("sphinx", "sphinx-book-theme")]
    theme_and_words = folder_digest(book.folder / "book"), folder_digest(template_folder() / WORDS_FOLDER)
    return digest(pages, formats, draft, theme_and_words, file_digest(*templates), tools)


def _downloads(page: Page, formats: Mapping[str, Sequence[str]], titles: Mapping[str, str]) -> str:
    """Links to a part's files, or on the opening page to those of every part."""
    lines: list[str] = []
    folder = "../documents" if page.part else "documents"
    for part in [page.part] if page.part else formats:
        files = {suffix: f"{part}.{suffix}" for suffix in formats[part]} | {"csv": f"{part}-results.zip"}
        names = {file: escape(words.text("downloads-file", format=kind)) for kind, file in files.items()}
        links = words.Markdown(", ".join(f'<a href="{folder}/{file}">{name}</a>' for file, name in names.items()))
        if page.part:
            lines.append(words.markdown("downloads-of-this-part", links=links))
        else:
            lines.append(f"- {words.markdown('downloads-of-a-part', title=titles[part], links=links)}")
    return on_screen("\n".join(lines))


def _notebook_link(page: Page, notebook: str) -> str:
    """A browser shows a local file as text where it should save it, so the link carries a copy to be saved."""
    address = f"{'../' * bool(page.part)}{notebooks.FOLDER}/{page.path}.ipynb"
    copy = f"data:application/x-ipynb+json;base64,{base64.b64encode(notebook.encode()).decode()}"
    saving = f'download="{page.name}.ipynb" data-copy="{copy}" onclick="this.href = this.dataset.copy"'
    link = f'<a href="{address}" {saving}>{escape(words.text("downloads-notebook"))}</a>'
    return f'<div class="on-screen as-notebook">{link}</div>'


def write_sources(
    book: Book,
    runs: Runs,
    source: Path,
    formats: Mapping[str, Sequence[str]],
    titles: Mapping[str, str],
    front_notice: str,
    as_notebooks: Mapping[str, str],
    *,
    draft: bool,
) -> None:
    """The folder that Jupyter Book reads. The first run opens the book; `formats` and `titles` are by part."""
    shutil.copytree(book.folder / "book", source)
    (source / "extra" / "results").mkdir(parents=True, exist_ok=True)
    labels = {page.path: labels_in(page, notebook) for page, notebook in runs}
    for page, notebook in runs:
        in_part = [labels[other.path] for other, _ in runs if other.part == page.part]
        uses = Counter(label for found in in_part for label in found)
        shared = {label: target for found in in_part for label, target in found.items() if uses[label] == 1}
        notices = [f":::{{warning}}\n:class: on-screen draft\n{words.markdown('draft-notice')}\n:::"] * draft
        if page.path in as_notebooks:
            notices.insert(0, _notebook_link(page, as_notebooks[page.path]))
        if page is runs[0][0]:
            notices += filter(None, [front_notice])
            heading = words.markdown("downloads-heading")
            notebook.cells.append(new_markdown_cell(f"## {heading}\n\n{_downloads(page, formats, titles)}"))
        elif page.part and in_part[0] is labels[page.path]:
            notices.append(_downloads(page, formats, titles))
        typeset(page, notebook, shared | labels[page.path], source, notices)

    appendix, reference = words.text("sidebar-appendix"), words.text("sidebar-reference")
    sections: dict[str, list[dict[str, str]]] = {}
    for page, _ in sorted(runs[1:], key=lambda run: (not run[0].part, run[0].in_appendix)):
        title = appendix if page.in_appendix else titles.get(page.part, reference)
        sections.setdefault(title, []).append({"file": page.path})
    parts = [{"caption": title, "chapters": pages} for title, pages in sections.items()]
    (source / "_toc.yml").write_text(
        json.dumps({"format": "jb-book", "root": runs[0][0].path, "parts": parts}), "utf-8"
    )
    config = yaml.safe_load((source / "_config.yml").read_text("utf-8"))
    config |= {"title": book.contents.title, "author": book.contents.author}
    config["sphinx"].setdefault("config", {})["shrimp_appendices"] = appendix_letters(runs)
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
