"""A result as a cell's last value."""

import pickle
from dataclasses import replace

import numpy as np
import pandas as pd
import pytest
from bs4 import BeautifulSoup
from IPython.core.formatters import DisplayFormatter

import shrimp_lib as shrimp
from helpers import made_fit
from shrimp_lib.advice import procedures
from shrimp_lib.advice.comparing.comparison import Comparison
from shrimp_lib.advice.comparing.skill import Skill
from shrimp_lib.core.convergence import Convergence
from shrimp_lib.diagnostics.retrospective import Retrospective
from simulate import ricker, write_stock

NAME = "<img src=x> $a$ *b*"


@pytest.fixture(scope="module")
def fit():
    """Of simulated data, unconverged, and with a name that is not to be read as markup."""
    K = np.random.default_rng(0).lognormal(np.log(1000), 0.01, (4, 100))
    made = made_fit(K=K, P=0.6, sigma=0.1, tau=0.1, draws=100, observed=60 * np.exp(np.linspace(-0.5, 0.5, 20)))
    stock = made.stock.model_copy(update={"settings": made.stock.settings.model_copy(update={"name": NAME})})
    return replace(made, stock=stock, convergence=Convergence(1.2, 50, 0.1))


def shown(result):
    bundle, _ = DisplayFormatter().format(result)
    page = BeautifulSoup(bundle["text/html"], "html.parser")
    assert not page("img")
    return " ".join(bundle["text/plain"].split()), page.get_text()


def skill_of(fit):
    row = {"year": 2020, "observed": 2.0, "median": 1.0, "lower": 0.5, "upper": 3.0, "crps": 0.1}
    rows = pd.DataFrame(row | {"method": ["jabba", "naive"], "inside80": True, "converged": True, "unbounded": True})
    return Skill(Comparison(fit.stock, {"jabba": fit}, {}), "survey", rows)


RESULTS = {
    "fit": lambda fit: fit,
    "scorecard": shrimp.scorecard,
    "goodness": shrimp.goodness,
    "retrospective": lambda fit: Retrospective(fit, {2019: fit}, True, {2018: "too few"}),
    "sensitivity": shrimp.relax_bounds,
    "advice": shrimp.advise,
    "projection": lambda fit: shrimp.project(fit, catches=50),
    "yield": shrimp.yield_at_fmsy,
    "loop": lambda fit: shrimp.closed_loop(fit, {NAME: procedures.constant}, draws=100),
    "tuning": lambda fit: shrimp.tune(fit, lambda tac: lambda _: tac, 0, 50, draws=100),
    "comparison": lambda fit: skill_of(fit).comparison,
    "skill": skill_of,
    "ensemble": lambda fit: shrimp.combine(skill_of(fit)),
}


@pytest.mark.parametrize("kind", RESULTS)
def test_a_result_is_marked_and_a_users_text_stays_text(fit, kind):
    result = RESULTS[kind](fit)
    for text in (*shown(result), " ".join(repr(result).split())):
        assert f"{NAME} (simulated data)" in text
        assert "did not converge" in text
        assert " at 0x" not in text


def test_a_fit_gives_its_estimates_and_a_stock_its_data():
    fit = made_fit(P=0.6, r=0.4, K=1000, draws=25)
    plain, _ = shown(fit)
    assert "B/Bmsy is 1.20" in plain
    assert "MSY (t) 100 100 100" in plain
    assert "converge" not in plain
    assert "Catch (t) 2001 to 2020 20 100" in shown(fit.stock)[0]


def test_a_scorecard_gives_a_whole_remedy_for_each_failure_and_no_other(fit):
    card = shrimp.scorecard(fit)
    failed = card[~card["passed"]]
    assert 0 < len(failed) < len(card)
    assert set(card.loc[card["passed"], "remedy"]) == {""}
    assert failed["remedy"].str.len().max() > pd.get_option("display.max_colwidth")
    for part in (card, failed, failed[["remedy"]], card.T, pd.concat({"a": card, "b": card})):
        assert all(remedy in text for text in shown(part) for remedy in failed["remedy"])


def test_a_tuple_is_still_a_tuple_and_keeps_its_marks_when_pickled(fit):
    tuned = RESULTS["tuning"](fit)
    assert tuned == (50, tuned.risk, True)
    assert repr(pickle.loads(pickle.dumps(tuned))) == repr(tuned)
    assert "is 7.00" in repr(tuned._replace(value=7.0))


def test_a_search_is_summarised_by_its_own_folder(tmp_path):
    table = ricker(1, years=40)
    stock = shrimp.load(write_stock(tmp_path, table["catch"], table[["index"]], "[edm]\nlags = 1"))
    grid = {"lags": [1, 2], "transform": ["log"], "scaling": ["local"], "shared_q": [True], "peels": 1}
    found = shrimp.search(stock.with_settings("edm", search=grid))
    for text in shown(found):
        assert stock.name in text
        assert f"Models tried: {len(found.grid)}." in text
        assert found.grid.index[0] in text
