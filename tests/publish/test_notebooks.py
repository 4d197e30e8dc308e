"""The book as notebooks: a page downloaded and run by papermill, and the chapters in a live JupyterLab."""

import re
import shlex
import shutil
import subprocess
import sys
from unittest.mock import Mock

import nbformat
import pytest

from browser import browser_tab, jupyterlab, needs_chromium, run_all_cells
from helpers import ROOT, files_in, shrimp_command
from shrimp_lib.publish.contents import Book
from shrimp_lib.publish.notebooks import _with_values
from shrimp_lib.publish.starter import open_lab
from shrimp_lib.publish.typesetting import items_in

pytestmark = pytest.mark.xdist_group("notebooks")

CONTENTS = """format = 1
title = "Book"
[parts.gulf]
title = "Gulf"
stocks = ["data/gulf/anticosti.toml"]
pages = [
    { chapter = "jabba/1_methods" },
    { chapter = "mine/catch", each_stock = true, parameters = { remark = "it's \\"mine\\"" } },
    { chapter = "common/2_diagnostic_methods" },
    { chapter = "common/9_references" },
]
"""
CHAPTER = """# %% tags=["parameters"]
stock_file = "../../data/gulf/esquiman.toml"
year = None  # the last one
remark = ""

# %%
import beside
import pandas as pd

import shrimp_lib as shrimp
from shrimp_lib.report import say

stock, rows = shrimp.load(stock_file, year=year), len(pd.read_csv("../../data/gulf/published/statistics.csv"))
say(f"# {stock.name} {stock.last_year} {remark} {beside.WORD} {rows}")
"""


@pytest.fixture(scope="module")
def book(tmp_path_factory):
    folder = tmp_path_factory.mktemp("notebooks")
    shrimp_command("init", folder)
    (folder / "book/contents.toml").write_text(CONTENTS, "utf-8")
    (folder / "chapters/mine").mkdir()
    (folder / "chapters/mine/catch.py").write_text(CHAPTER, "utf-8")
    (folder / "chapters/mine/beside.py").write_text('WORD = "beside"\n', "utf-8")
    shrimp_command("build", "--quick", "--year", 2020, cwd=folder)
    return folder


def said_by_papermill(folder, arguments):
    subprocess.run([sys.executable, "-m", "papermill", *arguments], cwd=folder, check=True, capture_output=True)
    return [item["markdown"] for item in items_in(nbformat.read(folder / arguments[1], 4), "prose")]


@needs_chromium
def test_a_downloaded_page_runs_with_its_own_parameters_from_any_folder_of_the_book(book):
    with browser_tab(offline=True) as tab:
        tab.goto((book / "_build/html/gulf/mine-catch-anticosti.html").as_uri())
        with tab.expect_download() as download:
            tab.get_by_role("link", name="This page as a notebook").click()
        download.value.save_as(book / "mine/deep/page.ipynb")
        assert download.value.suggested_filename == "mine-catch-anticosti.ipynb"
    (cell,) = (cell for cell in nbformat.read(book / "mine/deep/page.ipynb", 4).cells if cell.metadata.get("tags"))
    assert cell.metadata.tags == ["parameters"]
    assert "year = 2020  # the last one" in cell.source
    said = said_by_papermill(book / "mine/deep", ["page.ipynb", "out.ipynb"])
    assert said == ["""# Anticosti 2020 it's "mine" beside 4"""]


def test_the_manuals_papermill_command_gives_a_page_another_stock_and_year(book):
    (command,) = re.findall(r"(?m)^papermill (.*)", (ROOT / "docs/notebooks.md").read_text("utf-8"))
    arguments = shlex.split(command)
    shutil.copy(book / "_build/html/notebooks/gulf/mine-catch-anticosti.ipynb", book / arguments[0])
    assert said_by_papermill(book, arguments)[0].startswith("# Estuary 2019")


@pytest.mark.parametrize(
    "source",
    [
        'name = "é"  # why\nyear = [\n    1,\n]\nlast = 3',
        "name = 1; year = 2\nlast = 3",
        "name = year = 0\nlast = 1 + 2",
    ],
)
def test_a_pages_values_take_the_place_of_the_defaults_however_they_are_written(source):
    values = {}
    exec(_with_values(source, {"name": "Sept-Îles\n'", "year": None}), {}, values)
    assert values == {"name": "Sept-Îles\n'", "year": None, "last": 3}


@needs_chromium
@pytest.mark.slow
def test_from_the_first_notebook_to_advice_and_the_chapters_in_jupyterlab(book):
    before = files_in(book / "_build/html"), files_in(book / "data")
    methods = (book / "chapters/jabba/1_methods.py").read_bytes()
    with jupyterlab(book) as tab:
        first = run_all_cells(tab, "start_here.py")
        assert re.search(r"North Bank \(simulated data\) stock is in the healthy zone", first)
        assert "Caution" not in first
        tab.get_by_role("link", name="the model", exact=True).click()
        chapter = run_all_cells(tab, "1_methods.py")
        assert not re.search(r"@(fig|tbl|eq)-|\(eq-|@[a-z]+\d{4}", first + chapter)
        assert re.search(r"Table 1\. ", chapter)
        with tab.expect_response(lambda response: response.request.method == "PUT" and "contents" in response.url):
            tab.keyboard.press("Control+s")
    assert (book / "chapters/jabba/1_methods.py").read_bytes() != methods
    said = shrimp_command("build", "--quick", "--year", 2020, cwd=book).stderr
    assert "Running 0 of" in said
    assert "Compiling" not in said
    assert (files_in(book / "_build/html"), files_in(book / "data")) == before


@pytest.mark.parametrize(("files", "opened"), [(["start_here", "explorer"], "start_here"), (["explorer"], "explorer")])
def test_a_book_with_no_first_notebook_opens_its_explorer(tmp_path, monkeypatch, files, opened):
    (tmp_path / "chapters").mkdir()
    for name in files:
        (tmp_path / f"chapters/{name}.py").touch()
    monkeypatch.setattr(subprocess, "run", started := Mock())
    open_lab(Book(tmp_path, None), [])
    assert f"--LabApp.default_url=/lab/tree/chapters/{opened}.py" in started.call_args.args[0]
