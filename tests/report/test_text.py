import csv
import io
import re
from dataclasses import replace

import numpy as np
import pytest
from bs4 import BeautifulSoup
from hypothesis import given, settings
from hypothesis import strategies as st
from markdown_it.renderer import RendererHTML
from myst_parser.config.main import MdParserConfig
from myst_parser.parsers.mdit import create_md_parser

from helpers import made_fit
from shrimp_lib import scorecard
from shrimp_lib.core.convergence import Convergence
from shrimp_lib.core.fit import Bound
from shrimp_lib.report import plain, plots, prose, tables
from shrimp_lib.report.display import csv_text
from shrimp_lib.words.formats import chance, number, rounded_down

MYST = create_md_parser(MdParserConfig(enable_extensions={"colon_fence", "dollarmath"}), RendererHTML)


@settings(max_examples=400)
@given(st.text("a1 .-+%()[]{}<>&;#*_`$\\|:!~=@^\"'/", min_size=1).filter(str.strip))
def test_any_name_stays_text(name):
    page = BeautifulSoup(MYST.render(plain(name)), "html.parser")
    assert [tag.name for tag in page.find_all()] == ["p"]
    assert page.p.get_text() == " ".join(name.split())


def test_no_cell_is_a_formula():
    assert next(csv.reader(io.StringIO(csv_text([["=1+1", "@a", " -x", "a=b", -1.5]])))) == [
        "'=1+1",
        "'@a",
        "' -x",
        "a=b",
        "-1.5",
    ]


@pytest.mark.parametrize(
    ("value", "written"),
    [(80513.4, "80,500"), (0.04849, "0.0485"), (999.6, "1,000"), (3.27e-4, "3.27 × 10⁻⁴"), (0, "0")],
)
def test_numbers(value, written):
    assert number(value) == written


def test_advice_is_never_rounded_up_and_nothing_is_certain():
    assert (rounded_down(81.59), chance(1.0), chance(0.0)) == ("81.5", "> 0.99", "< 0.01")


def test_a_fit_that_did_not_converge_says_so_wherever_it_appears():
    good = made_fit()
    bad = replace(good, convergence=Convergence(1.2, 50, 0.1))
    for make in (tables.parameters, tables.trajectories, plots.trajectories, plots.kobe, plots.production):
        assert "converge" in make(bad).caption
        assert "converge" not in make(good).caption
        assert "simulated data" in make(good).caption
    assert "did not converge" in tables.parameters(bad).csv()
    assert tables.card(bad).fields["Caution"] == "not converged"
    assert "R-hat is 1.200" in prose.convergence(bad)


def test_a_bound_is_said_once_in_a_summary_and_in_a_csv_but_in_no_caption():
    bound = Bound("upper bound on K", 1000, 0.5, {}, 2000)
    leaning = replace(made_fit(), bounds=(bound,))
    for fit in (leaning, replace(leaning, convergence=Convergence(1.2, 50, 0.1))):
        for item in (tables.parameters(fit), plots.kobe(fit)):
            assert "bound" not in item.caption
        assert "upper bound on K" in tables.parameters(fit).csv()
        shown = " ".join(fit._repr_mimebundle_()["text/plain"].split())
        assert (shown.count("upper bound on K"), shown.count("did not converge")) == (1, not fit.converged)


@pytest.mark.parametrize(
    ("advice", "named"),
    [
        ({"jurisdiction": "nafo", "upper_name": "Btrigger"}, "between Blim and Btrigger"),
        ({"jurisdiction": "united_states", "limit": 1, "upper": 1}, "overfished"),
    ],
)
def test_zones_are_named_in_the_terms_of_the_jurisdiction(advice, named):
    fit = made_fit(P=0.3, **advice)
    for said in (prose.status(fit), prose.brief_status(fit), prose.zones(fit), tables.stock_status([fit]).markdown()):
        assert named in said
        assert not re.search("critical|cautious|healthy|Busr", said)


def test_the_kobe_plot_of_a_closed_fishery():
    fit = made_fit()
    closed = replace(fit, values=fit.values.assign(F_Fmsy=0 * fit.values["F_Fmsy"]))
    assert "F/Fmsy is 0. " in plots.kobe(closed).alt


def test_one_message_states_the_zone_in_full_and_in_brief(tmp_path, monkeypatch):
    fit = made_fit(P=0.6)
    assert "stock is **in the healthy zone**" in prose.status(fit)
    (tmp_path / "book/words/en").mkdir(parents=True)
    (tmp_path / "book/contents.toml").touch()
    (tmp_path / "book/words/en/status.ftl").write_text("status-zone = The zone is { zone }.")
    monkeypatch.chdir(tmp_path)
    assert prose.brief_status(fit) == "The zone is healthy."
    assert prose.status(fit).startswith("The zone is healthy. B/Bmsy is 1.20")


@pytest.mark.parametrize(("jump", "expected"), [(1, ""), (3, "Check the index in 2020.")])
def test_the_remedy_for_outliers_names_their_years(jump, expected):
    observed = 50 * np.exp(np.resize([0.05, -0.05], 20))
    observed[-1] *= jump
    fit = made_fit(K=np.random.default_rng(0).lognormal(np.log(1000), 0.01, (4, 500)), tau=0.1, observed=observed)
    remedy = scorecard(fit).loc["Values past three sigma, survey", "remedy"]
    assert remedy == expected
