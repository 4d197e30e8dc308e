"""A page runs again when anything that it used has changed, and only then."""

import shutil

import jupytext
import pytest
from nbformat.v4 import new_code_cell

from helpers import REFERENCE, ROOT
from shrimp_lib.publish import execution
from shrimp_lib.publish.chapter_files import content_hash
from shrimp_lib.publish.contents import Book
from shrimp_lib.publish.freshness import Inputs
from shrimp_lib.publish.kernels import Kernels

pytestmark = pytest.mark.xdist_group("freshness")

CONTENTS = """format = 1
title = "Book"
[parts.p]
title = "P"
stocks = ["bank/bank.toml", "data/gulf/esquiman.toml", "data/gulf/anticosti.toml"]
pages = [
    { chapter = "first" },
    { chapter = "second", parameters = { table = "../extra.csv" } },
    { chapter = "stock", each_stock = true },
]
"""
FIRST = """# %% [markdown]
# # A title

# %%
from pathlib import Path
from tools import helper
from shrimp_lib import words
from shrimp_lib.report import names

print(words.text("mine"), names._worded("symbol-mine", "x"))
print(Path("..", "notes", "note.txt").read_text(), list(Path("..", "data", "shelf").iterdir()))
"""
SECOND = """# %%
from tools import helper
import shrimp_lib as shrimp

shrimp.method("jabba"), f"../data/bay/{helper}.csv"
"""
STOCK = """# %% tags=["parameters"]
stock_file = ""

# %%
from types import SimpleNamespace
import shrimp_lib as shrimp
from shrimp_lib.diagnostics.records import previous_record

stock = shrimp.load(stock_file)
previous_record(SimpleNamespace(stock=stock, method="jabba"))
"""
FILES = {
    "book/contents.toml": CONTENTS,
    "book/words/en/mine.ftl": "mine = { -term } one\n# A remark\n-term = first\nunused = idle\n",
    "chapters/first.py": FIRST,
    "chapters/second.py": SECOND,
    "chapters/stock.py": STOCK,
    "chapters/tools/helper.py": 'from pathlib import Path\nvalue = Path("..", "limit.txt").read_text()\n',
    "chapters/scratch.py": "idle = 1\n",
    "extra.csv": "1",
    "limit.txt": "1",
    "notes/note.txt": "1",
}
RECORD = "records/gulf/esquiman/jabba-{}/record.json"


def jobs_of(folder):
    inputs = Inputs(Book.here())
    assert inputs.book.folder == folder
    for page in inputs.book.pages("p"):
        parameters = execution.parameters_of(page, None, quick=True)
        yield inputs, page, parameters, inputs.key(page, parameters)


def stale(folder):
    return [page.name for inputs, page, _, key in jobs_of(folder) if not execution.kept_run(inputs, page, key)]


def run_pages(folder, only=None):
    kernels = Kernels(folder / "chapters", 1)
    try:
        for job in jobs_of(folder):
            if only in (None, job[1].name):
                execution.run(*job, kernels)
    finally:
        kernels.stop()


def write(file, text):
    file.parent.mkdir(parents=True, exist_ok=True)
    file.write_text(text, "utf-8")


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    """All its pages are run by one kernel."""
    folder = shutil.copytree(REFERENCE / "format_1/office", tmp_path_factory.mktemp("fresh").resolve() / "office")
    (folder / "data/bank").rename(folder / "bank")
    shutil.copytree(ROOT / "data/gulf", folder / "data/gulf")
    for name, text in FILES.items():
        write(folder / name, text)
    write(folder / RECORD.format(2015), (REFERENCE / "format_1/record.json").read_text("utf-8"))
    with pytest.MonkeyPatch.context() as patch:
        patch.chdir(folder)
        run_pages(folder)
    return folder


@pytest.fixture
def book(built, tmp_path, monkeypatch):
    monkeypatch.chdir(folder := shutil.copytree(built, tmp_path.resolve() / "book"))
    return folder


@pytest.mark.parametrize(
    ("file", "old", "new", "pages"),
    [
        ("bank/bank.toml", "[cmsy]", "[cmsy]\nsmooth_catch = true", ["stock-bank"]),  # it no longer follows the lead
        ("bank/catch.csv", "2010,", "2010,1", ["stock-bank"]),
        ("bank/scenarios.toml", "0.07", "0.08", ["stock-bank"]),
        ("data/gulf/landings_t.csv", "2111,2402", "2111,2403", ["stock-anticosti"]),
        ("data/gulf/esquiman.toml", "[jabba]", "[jabba]\n# a remark", []),
        ("data/bay/climate.csv", "2010,", "2010,1", []),  # of a stock that no page loads
        ("data/bay/new.nc", "", "unseen by Python", ["second"]),
        ("data/shelf/nao.csv", "2010,", "2011,", []),
        ("data/shelf/new.csv", "", "listed", ["first"]),
        ("extra.csv", "1", "2", ["second"]),
        ("notes/note.txt", "1", "2", ["first"]),
        ("limit.txt", "1", "2", ["first", "second"]),
        ("chapters/tools/helper.py", "value", "other", ["first", "second"]),
        ("chapters/scratch.py", "1", "2", []),
        ("chapters/first.py", "A title", "Another", []),
        ("chapters/first.py", "print(words", "print(1, words", ["first"]),
        ("book/words/en/mine.ftl", "one", "two", ["first"]),
        ("book/words/en/mine.ftl", "first", "second", ["first"]),
        ("book/words/en/mine.ftl", "unused", "symbol-mine", ["first"]),
        ("book/words/en/mine.ftl", "idle", "still idle", []),
        ("book/words/en/mine.ftl", "A remark", "Another", []),
        (RECORD.format(2015), "full", "quick", ["stock-esquiman"]),
        (RECORD.format(2016), "", "{}", ["stock-esquiman"]),
        (RECORD.format(2022), "", "{}", []),  # this year's, which only a later year reads
    ],
)
def test_a_page_runs_again_only_if_what_it_used_has_changed(book, file, old, new, pages):
    text = (book / file).read_text("utf-8") if old else ""
    assert old in text
    write(book / file, text.replace(old, new))
    assert stale(book) == pages


def test_a_page_runs_again_if_its_record_is_renamed(book):
    (book / RECORD.format(2015)).parent.rename(book / "records/gulf/esquiman/jabba-2015-withdrawn")
    assert stale(book) == ["stock-esquiman"]


def test_new_markdown_goes_among_the_kept_results(book):
    write(book / "chapters/first.py", FIRST.replace("A title", "Another") + "\n# %% [markdown]\n# The end.\n")
    inputs, page, _, key = next(jobs_of(book))
    title, code, end = execution.kept_run(inputs, page, key).cells
    assert (title.source, end.source) == ("# Another", "The end.")
    assert code.outputs[0].text.startswith("first one x")


def test_a_run_does_not_hold_if_a_file_was_edited_after_the_page_read_it(book):
    write(
        book / "chapters/second.py", '# %%\nname = ".." + "/limit.txt"\nopen(name).read()\nopen(name, "w").write("2")'
    )
    run_pages(book, only="second")
    assert "second" in stale(book)


def test_what_jupyterlab_adds_when_it_saves_changes_nothing(book):
    for file in book.glob("chapters/**/*.py"):
        before, notebook = content_hash(file), jupytext.read(file, fmt="py:percent")
        notebook.metadata = {"kernelspec": {"name": "python3", "display_name": "Python 3 (ipykernel)"}}
        notebook.cells[0].metadata |= {"editable": True, "slideshow": {"slide_type": ""}}
        notebook.cells.append(new_code_cell())
        jupytext.write(notebook, file, fmt="py:percent")
        assert "ipykernel" in file.read_text("utf-8")
        assert content_hash(file) == before
    assert stale(book) == []
