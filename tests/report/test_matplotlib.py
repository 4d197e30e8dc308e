"""A plot is a matplotlib figure that a user can change, save, or draw in a figure of their own."""

import io
import re
import shutil
from dataclasses import replace

import matplotlib as mpl
import matplotlib.pyplot as plt
import pytest
from matplotlib.figure import Figure
from PIL import Image

from helpers import ROOT, made_fit
from shrimp_lib import InputError
from shrimp_lib.core.convergence import Convergence
from shrimp_lib.report import plots
from shrimp_lib.report.picture import Drawing

FIT = made_fit(sigma=0.1, tau=0.1, draws=25)
UNCONVERGED = replace(FIT, convergence=Convergence(1.2, 50, 0.1))


def written_on(ax):
    return " ".join(" ".join(text.get_text() for text in ax.texts).split())


def test_a_plot_is_drawn_only_when_it_is_wanted_and_then_once(monkeypatch):
    draws, draw = [], Drawing.draw
    monkeypatch.setattr(Drawing, "draw", lambda *arguments: draws.append(draw(*arguments)))
    plot = plots.status_probabilities(FIT)
    assert draws == []
    assert plot.png == plot.labelled("other").png
    plot._repr_mimebundle_()
    assert len(draws) == 1


def test_changes_to_the_figure_are_shown_even_after_it_has_been_shown():
    plot = plots.status_probabilities(FIT)
    figure, before = plot.figure, plot._repr_mimebundle_()["text/html"]
    figure.set_facecolor("red")
    assert plot._repr_mimebundle_()["text/html"] != before
    assert Image.open(io.BytesIO(plot.png)).getpixel((0, 0))[:3] == (255, 0, 0)


def test_saving(tmp_path):
    plot = plots.status_probabilities(UNCONVERGED)
    for name, start in {"a.png": b"\x89PNG", "a.PDF": b"%PDF", "a.svg": b"<?xml"}.items():
        plot.save(tmp_path / name)
        assert (tmp_path / name).read_bytes().startswith(start)
    assert "did not converge" in (tmp_path / "a.svg").read_text("utf-8")
    plot.savefig(small := io.BytesIO(), dpi=100)
    assert Image.open(small).width == 650
    with pytest.raises(InputError, match=r"\.png, \.svg or \.pdf"):
        plot.save(tmp_path / "a.docx")
    assert not (tmp_path / "a.docx").exists()


def test_a_users_settings_act_where_they_were_changed_and_ours_do_not_stay():
    before = dict(mpl.rcParams)
    usual = plots.status_probabilities(FIT).figure.axes[0]
    with mpl.rc_context({"font.family": "serif", "font.size": 2 * usual.xaxis.label.get_size()}):
        plot = plots.status_probabilities(FIT)
    assert plot.png
    ax = plot.figure.axes[0]
    assert ax.xaxis.label.get_size() == pytest.approx(2 * usual.xaxis.label.get_size())
    assert {label.get_family()[0] for label in ax.get_xticklabels()} == {"serif"}
    assert not ax.spines["top"].get_visible()
    assert dict(mpl.rcParams) == before


def test_drawing_on_an_axes_keeps_the_marks_and_leaves_the_rest_alone():
    figure = Figure(figsize=(8, 3))
    left, right = figure.subplots(1, 2)
    figure.suptitle("Mine")
    left.set_title("My panel")
    place = right.get_position().bounds
    plot = plots.status_probabilities(UNCONVERGED, ax=left)
    assert plot.figure is figure
    assert plot.png
    assert left.lines
    assert written_on(left) == "Made (simulated data). Caution: not converged"
    assert (figure.get_suptitle(), left.get_title(), figure.legends) == ("Mine", "My panel", [])
    assert (tuple(figure.get_size_inches()), figure.dpi, figure.get_layout_engine()) == ((8, 3), 100, None)
    assert (right.get_position().bounds, right.has_data()) == (place, False)
    plots.status_probabilities(FIT, ax=left)
    assert "not converged" in written_on(left)


def test_a_figure_of_several_panels_refuses_an_axes_before_drawing():
    ax = Figure().subplots()
    with pytest.raises(InputError, match="2 panels"):
        plots.catches([FIT, FIT], ax=ax)
    assert not ax.has_data()
    with pytest.raises(InputError, match="one matplotlib Axes"):
        plots.kobe(FIT, ax=Figure().subplots(2))


def test_a_users_own_figure_is_marked_once_and_leaves_pyplot():
    figure, ax = plt.subplots()
    ax.plot([1, 2])
    plots.figure(figure, "mine", "A line.", "It rises.", UNCONVERGED)
    own = plots.figure(figure, "mine", "A line.", "It rises.", UNCONVERGED)
    assert figure.number not in plt.get_fignums()
    for text in (own.caption, own.alt, written_on(ax)):
        assert text.count("Simulated data") == text.count("did not converge") == 1
    assert plots.figure(figure, "mine", "A line.", "It rises.").caption == "A line."
    for arguments in ((ax, "a", "A.", "A."), (figure, "a b", "A.", "A."), (figure, "a", "A.", "")):
        with pytest.raises(InputError):
            plots.figure(*arguments)


def test_the_manuals_example_runs(tmp_path, monkeypatch):
    (example,) = re.findall(r"(?s)```python\n(.*?)```", (ROOT / "docs/figures.md").read_text("utf-8"))
    shutil.copytree(ROOT / "data/gulf", tmp_path / "data/gulf")
    monkeypatch.chdir(tmp_path)
    exec(example, {})
    assert "Esquiman" in (tmp_path / "catches.svg").read_text("utf-8")
