"""What the production models say of their catches and indices."""

import logging

import numpy as np
import pytest

import shrimp_lib as shrimp
from helpers import made_fit
from shrimp_lib.core import convergence
from shrimp_lib.core.excess_catch import Remarks, excess_catch
from shrimp_lib.core.refitting import refit
from shrimp_lib.core.registry import BUILT_IN
from shrimp_lib.methods.jabba.data import prepare
from simulate import fished_stock, write_stock

CATCH, INDEX, _ = fished_stock(2, years=24, indices=2)
PRIORS = "r = { median = 0.4, log_sd = 0.3 }\nK = { median = 1000, log_sd = 0.3 }\n"


def stock_of(folder, method, catch=CATCH, index=INDEX, keys=""):
    return shrimp.load(write_stock(folder, catch, index, f"[{method}]\n{PRIORS}{keys}"))


def on_its_worker(method, *values):
    return pytest.param(method, *values, marks=pytest.mark.xdist_group(method.replace("cmsy", "bsm")))


@pytest.mark.parametrize(
    ("method", "keys", "biomass_is_free"),
    [
        on_its_worker("jabba", "", True),
        on_its_worker("msy", 'status = "start"', True),
        on_its_worker("msy", "", False),
        on_its_worker("spict", "n = 2", False),
        on_its_worker("cmsy", "", False),
    ],
)
def test_the_note_on_an_assumed_catch_is_true(tmp_path, method, keys, biomass_is_free):
    assumed = CATCH.mask(CATCH.index == 2020, CATCH[2019])
    stocks = [
        stock_of(tmp_path, method, assumed.mask(assumed.index == 2020, by * assumed), keys=keys) for by in (1, 0.2)
    ]
    one, other = (BUILT_IN[method].fit(stock, quick=True).values["B"].sel(year=2020) for stock in stocks)
    assert np.allclose(one, other) == biomass_is_free
    note = BUILT_IN[method.replace("cmsy", "bsm")].check(stock_of(tmp_path, method, CATCH.iloc[:-1], keys=keys))[0]
    assert "catch of 2020 is not yet known" in note
    assert ("but not the biomass" in note) == biomass_is_free


@pytest.mark.parametrize("method", ["jabba", "msy", "spict", "bsm"])
def test_an_index_that_covers_little_of_the_history_is_noted(tmp_path, method):
    catch, index, _ = fished_stock(1, years=74)

    def notes(index):
        return " ".join(BUILT_IN[method].check(stock_of(tmp_path, method, catch, index)))

    assert "59 of the 74 years" in notes(index.iloc[-15:])
    assert "58 of the 74 years" in notes(index.iloc[[0, *range(-15, 0)]])
    assert "covers little" not in notes(index.iloc[-40:])
    assert "covers little" not in notes(index.iloc[::3])


def test_a_catch_is_in_excess_beyond_the_biomass_and_its_production():
    def remarks(last_P, catch):
        P = np.full((4, 500, 20), 0.5)
        P[..., -1] = last_P
        values = made_fit(P=P, r=1.0, catch=catch).values
        return excess_catch(values, values["B"], values["catch"])

    assert remarks(0.1, 189) == Remarks()  # 100 and a production of 90
    assert "catch in 2020 that exceeds" in remarks(0.1, 191).concerns[0]
    concerns, (note,), _ = remarks(np.where(np.arange(500) < 100, 0.1, 0.5), 191)
    assert not concerns
    assert "In 20% of the draws the catch of 2020" in note


@pytest.mark.parametrize("method", [on_its_worker("jabba"), on_its_worker("msy")])
def test_a_last_catch_that_the_stock_cannot_give_draws_a_caution(tmp_path, method):
    stock = stock_of(tmp_path, method, CATCH.mask(CATCH.index == 2020, 1500))
    with pytest.warns(shrimp.AssessmentWarning, match="catch in 2020 that exceeds the biomass"):
        BUILT_IN[method].fit(stock, quick=True)


@pytest.mark.xdist_group("jabba")
def test_each_new_attempt_of_a_base_fit_is_logged(tmp_path, monkeypatch, caplog):
    for effort in ("full", "screening"):
        plan = convergence.PLANS[effort]._replace(tune=100, draws=50, attempts=3, smallest_ess=10**6)
        monkeypatch.setitem(convergence.PLANS, effort, plan)
    monkeypatch.setenv("SHRIMP_STORE", str(tmp_path / "store"))
    stock = stock_of(tmp_path, "jabba")
    with caplog.at_level(logging.INFO, "shrimp_lib"):
        assert refit(shrimp.jabba.fit(stock), stock).convergence.attempts == 3
    second, third = (line for line in caplog.messages if "attempt" in line)
    assert "attempt 2 of at most 3" in second
    assert "attempt 3 of at most 3" in third
    assert "under 1,000,000" in third


@pytest.mark.parametrize("other_columns", [(), (("survey2", ()),)], ids=["absent", "empty"])
def test_an_index_that_was_given_no_errors_has_the_default_beside_one_that_was(tmp_path, other_columns):
    errors = (("survey1", tuple((year, 0.3) for year in range(1998, 2021))), *other_columns)
    problem = prepare(stock_of(tmp_path, "jabba").model_copy(update={"se_columns": errors}))
    variance = problem.fixed_index_variance
    assert variance["survey1"].tolist() == pytest.approx([0.09**2 + 0.001**2] + [0.3**2 + 0.001**2] * 23)
    assert variance["survey2"].tolist() == pytest.approx([0.1**2] * 24)
    assert [note[:47] for note in problem.notes if "standard error" in note] == [
        "The index survey1 has no standard error in 1997"
    ]


def test_an_empty_column_of_an_se_file_takes_jabbas_default(tmp_path):
    stock = shrimp.load(write_stock(tmp_path, CATCH, INDEX, se=INDEX * 0 + 0.3))
    problem = prepare(stock.model_copy(update={"se_columns": (stock.se_columns[0], ("survey2", ()))}))
    assert problem.fixed_index_variance["survey2"].tolist() == pytest.approx([0.09**2 + 0.001**2] * 24)
