"""The files that the HTML book links to: each part's documents, and its tables."""

import shutil
import zipfile
from collections.abc import Mapping, Sequence
from concurrent.futures import ThreadPoolExecutor
from importlib.metadata import version
from pathlib import Path

from shrimp_lib import words
from shrimp_lib.publish import binding
from shrimp_lib.publish.contents import Book
from shrimp_lib.publish.documents import pdf, word
from shrimp_lib.publish.documents.manuscript import Manuscript, join
from shrimp_lib.publish.typesetting import items_in
from shrimp_lib.report.cover import cover
from shrimp_lib.runtime.cores import available_cores
from shrimp_lib.runtime.versions import digest, file_digest, source_digest


def _manuscript(book: Book, runs: binding.Runs, part: str, html: Path, notice: str) -> Manuscript:
    own, settings = [run for run in runs if run[0].part == part], book.contents.parts[part]
    letters = binding.appendix_letters(own)
    fallback = cover(settings.cover.model_dump() | {"layout": settings.layout}, settings.title).fields
    fields = next((item["fields"] for _, notebook in own for item in items_in(notebook, "cover")), fallback)
    return join(html, {page.path: letters.get(page.path, "") for page, _ in own}, fields, notice)


def _write(manuscript: Manuscript, file: Path, template: Path | None, earlier: Path) -> None:
    """Or copy the earlier file, if its seal shows that it is whole and was made from the same things."""
    pictures = file_digest(*manuscript.pictures, *([template] if template else []))
    tools = source_digest(Path(__file__).parent), [version(name) for name in ("pypandoc-binary", "typst")]
    inputs = digest(manuscript.html, manuscript.cover, manuscript.notice, manuscript.headings, pictures, tools)
    seal = f".{file.name}.seal"
    old, old_seal = earlier / file.name, earlier / seal
    if old.is_file() and old_seal.is_file() and old_seal.read_bytes() == (inputs + file_digest(old)).encode():
        shutil.copy(old, file)
    elif file.suffix == ".docx":
        word.write(manuscript, file, template)
    else:
        pdf.write(manuscript, file)
    file.with_name(seal).write_text(inputs + file_digest(file))


def write_downloads(
    book: Book, runs: binding.Runs, formats: Mapping[str, Sequence[str]], html: Path, earlier: Path, *, draft: bool
) -> None:
    """Fill the folder documents of the new `html`. `earlier` is the book that it will replace."""
    folder = html / "documents"
    folder.mkdir(exist_ok=True)

    def write_part(part: str) -> None:
        with zipfile.ZipFile(folder / f"{part}-results.zip", "w", zipfile.ZIP_DEFLATED) as archive:
            for table in sorted((html / "results" / part).rglob("*.csv")):
                archive.write(table, table.relative_to(html / "results"))
        if formats[part]:
            manuscript = _manuscript(book, runs, part, html, words.text("draft-notice") * draft)
            for name in formats[part]:
                template = book.word_template(part) if name == "docx" else None
                _write(manuscript, folder / f"{part}.{name}", template, earlier / folder.name)

    with ThreadPoolExecutor(available_cores()) as pool:
        list(pool.map(write_part, formats))
