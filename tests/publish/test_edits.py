"""After an edit, a build redoes little, and gives the book that a build from nothing would."""

import re
import shutil

import pytest

from documents import WordFile
from helpers import files_in, prose_of, shrimp_command

pytestmark = pytest.mark.xdist_group("edits")

CONTENTS = """format = 1
title = "Book"
[parts.a]
title = "A"
stocks = ["data/gulf/esquiman.toml"]
pages = [{ chapter = "one" }, { chapter = "two" }, { chapter = "cited" }]
[parts.b]
title = "B"
stocks = ["data/gulf/esquiman.toml"]
pages = [{ chapter = "apart" }, { chapter = "linking" }]
"""
MARKDOWN = {
    "summary": "# Opening",
    "one": "# One\n\nPlain words.\n\n(mine)=\n## A section\n\n$$ x $$ (eq-x)",
    "cited": "# Cited\n\nSee @tbl-second and @eq-x.\n\n%references",
    "apart": "# Apart",
    "linking": "# Linking\n\nSee {ref}`mine`.",
}
TWO = """# %%
import pandas as pd
from shrimp_lib.report.display import Table, say, show

say("# Two")
data = pd.DataFrame({"catch": ["100"]})
show(*(Table(label, "A caption.", data, data) for label in ["first", "second"]))
"""


@pytest.fixture(scope="module")
def book(tmp_path_factory):
    folder = tmp_path_factory.mktemp("edits")
    shrimp_command("init", folder)
    (folder / "book/contents.toml").write_text(CONTENTS)
    for name, text in MARKDOWN.items():
        (folder / f"chapters/{name}.py").write_text("# %% [markdown]\n# " + text.replace("\n", "\n# ") + "\n")
    (folder / "chapters/two.py").write_text(TWO)
    shrimp_command("build", "--format", "docx", cwd=folder)
    return folder


def edit(book, chapter, old, new):
    text = (file := book / f"chapters/{chapter}.py").read_text()
    assert old in text
    file.write_text(text.replace(old, new))


def html_of(book):
    """Without the versions that Sphinx adds to the addresses of those scripts that are already there."""
    return {file: re.sub(r"\?v=\w+", "", file.read_text("utf-8")) for file in book.glob("_build/html/**/*.html")}


def written_by_a_build(book):
    def times():
        files = book.glob("_build/sphinx/*/_build/html/[ab]/*.html")
        return {f"{file.parent.name}/{file.stem}": file.stat().st_mtime_ns for file in files}

    before = times()
    shrimp_command("build", cwd=book)
    return sorted(name for name, time in times().items() if time != before[name])


def test_a_word_file_waits_after_an_edit_and_is_marked_until_it_is_asked_for(book):
    before = files_in(book / "_build/docx")
    edit(book, "one", "Plain words", "Other words")
    assert "Out of date after an edit: a.docx" in shrimp_command("build", cwd=book).stderr
    assert "Other words" in prose_of(book, "a/one")
    assert all("Word (out of date)" in prose_of(book, name) for name in ("index", "a/one"))
    assert (book / "_build/docx/OUT-OF-DATE.txt").read_text().split("\n\n")[1] == "a.docx\n"
    assert before.items() < files_in(book / "_build/docx").items()

    assert "Out of date" not in shrimp_command("build", "a", "--format", "docx", cwd=book).stderr
    assert "Other words" in WordFile(book / "_build/docx/a.docx").text()
    assert "out of date" not in prose_of(book, "index") + prose_of(book, "a/one")
    assert not (book / "_build/docx/OUT-OF-DATE.txt").exists()


def test_a_word_file_never_waits_with_old_numbers(book):
    edit(book, "two", '"100"', '"250"')
    assert "Out of date" not in shrimp_command("build", cwd=book).stderr
    assert "250" in str(WordFile(book / "_build/docx/a.docx").cells())


@pytest.mark.slow
def test_only_pages_that_an_edit_can_reach_are_written_and_they_are_as_from_nothing(book):
    edit(book, "one", "words.", "words, and more.")
    assert written_by_a_build(book) == ["a/one", "a/provenance"]

    edit(book, "one", "A section", "Another\n#\n# After @smith2024.\n#\n# $$ y $$ (eq-y)")
    edit(book, "two", '["first", "second"]', '["second", "first"]')
    assert written_by_a_build(book) == ["a/cited", "a/one", "a/provenance", "a/two", "b/linking"]
    assert "See Table 1 and Equation 2" in prose_of(book, "a/cited")
    assert "Smith" in prose_of(book, "a/cited")

    edit(book, "apart", "Apart", "Renamed")
    assert len(written_by_a_build(book)) == 7
    pages = html_of(book)
    shutil.rmtree(book / "_build/sphinx")
    (book / "_build/book.seal").unlink()
    shrimp_command("build", cwd=book)
    assert [name for name, text in html_of(book).items() if pages[name] != text] == []
