"""What a notebook shows of references, citations and captions, while a build gets the marks as they were written."""

import pandas as pd
import pytest
from bs4 import BeautifulSoup
from matplotlib.figure import Figure

from helpers import ROOT
from shrimp_lib import words
from shrimp_lib.report import plain, plots, references, tables
from shrimp_lib.report.display import MIMETYPE, Prose
from shrimp_lib.words.catalogue import catalogue


@pytest.fixture(autouse=True)
def _new_notebook(monkeypatch):
    monkeypatch.setattr(references, "_outside_ipython", {})


def in_lab(markdown):
    bundle = Prose(markdown)._repr_mimebundle_()
    assert bundle[MIMETYPE]["markdown"] == markdown
    return bundle["text/markdown"]


def test_a_reference_and_its_caption_have_one_number_however_often_they_are_shown():
    hostile, drawing = '<b onclick="x">$a$ & "b"', Figure(figsize=(1, 1))
    drawing.subplots()
    figure, table = (
        plots.figure(drawing, "b", hostile, hostile),
        tables.table("b", hostile, pd.DataFrame({"a": [hostile]})),
    )
    for _ in range(2):
        assert in_lab("@fig-a-1, @fig-b and @tbl-b.") == "Figure 1, Figure 2 and Table 1."
        page = BeautifulSoup("".join(each._repr_mimebundle_()["text/html"] for each in (figure, table)), "html.parser")
        assert [each.get_text() for each in page("figcaption")] == [f"Figure 2. {hostile}", f"Table 1. {hostile}"]
        assert page.img["alt"] == page.td.get_text() == hostile


def test_citations_and_their_list():
    assert in_lab("@smith2024 and [@winker2018; @dfo2009].") == (
        "Smith and Bourdages (2024) and (Winker et al. 2018; DFO 2009)."
    )
    assert [line.split()[1] for line in in_lab("%references").splitlines()] == ["DFO.", "Smith,", "Winker,"]


def test_a_books_own_bibliography_comes_first(tmp_path, monkeypatch):
    (tmp_path / "book").mkdir()
    (tmp_path / "book/contents.toml").touch()
    (tmp_path / "book/references.bib").write_text("@misc{mine2030, author = {le Roy, A. and others}, year = {2030}}")
    monkeypatch.chdir(tmp_path)
    assert in_lab("@mine2030, @smith2024") == "le Roy et al. (2030), @smith2024"


def test_an_equation_is_known_by_its_name():
    assert in_lab("$$\nx\n$$ (eq-hockey-stick)\n\nSee @eq-hockey-stick.") == (
        "$$\nx \\tag{hockey stick}\n$$\n\nSee Equation (hockey stick)."
    )


def test_a_users_text_and_code_are_not_references():
    text = f"{plain('@fig-a [@smith2024]')} `@tbl-a`"
    assert in_lab(text) == text


def test_no_passage_of_the_book_shows_a_raw_mark():
    passages = [name for name, entry in catalogue(ROOT).entries.items() if entry.passage]
    shown = {name: in_lab(words.markdown(name)) for name in passages}
    assert shown
    assert [name for name, text in shown.items() if any(raw in text for raw in ("@", "(eq-", "%references"))] == []
