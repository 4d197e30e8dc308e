"""BSM and the CMSY-style model against their rules, each other's samplers and simulated truth."""

import numpy as np
import pandas as pd
import pytest
from scipy import stats

import shrimp_lib as shrimp
from shrimp_lib.core.convergence import PLANS, Convergence
from shrimp_lib.core.sampling.nuts import sample
from shrimp_lib.methods.bsm import rules
from shrimp_lib.methods.bsm.data import prepare
from shrimp_lib.methods.bsm.fitting import posterior
from simulate import BSM_PRIORS, stock_from_bsm_priors, write_stock

pytestmark = pytest.mark.xdist_group("bsm")


def simulated(folder, seed, settings=BSM_PRIORS):
    catch, index, truth = stock_from_bsm_priors(seed)
    return shrimp.load(write_stock(folder, catch, index, settings)), pd.Series(truth)


def test_the_rules_by_hand(tmp_path):
    stock, _ = simulated(tmp_path, 0, '[bsm]\nresilience = "high"\nstart = "above"\nend = "below"')
    msy = 0.75 * stock.catch.nlargest(5).mean()
    beliefs, priors = rules.beliefs(stock.catch, stock.settings.bsm), prepare(stock, "bsm").priors
    first, last = stock.catch.iloc[:5].mean() / msy, rules.smoothed(stock.catch).iloc[-1] / msy
    assert beliefs["start"][1:3] == pytest.approx((0.8 - 0.45 * first, 1.02 - 0.247 * first))
    assert beliefs["end"][1:3] == pytest.approx((0.01 + 0.203 * last, 0.2 + 0.431 * last))
    assert priors["r"].scipy().interval(0.95) == pytest.approx((0.6, 1.5), rel=1e-3)
    assert priors["K"].scipy().median() == pytest.approx(4 * msy / np.sqrt(0.9))
    assert "Nothing is stated of B/K at the middle" in " ".join(shrimp.cmsy.check(stock))


@pytest.mark.parametrize(("method", "stocks"), [("bsm", 6), ("cmsy", 25)])
def test_simulated_stocks_are_recovered(tmp_path, method, stocks):
    inside, errors = [], []
    for seed in range(stocks):
        stock, truth = simulated(tmp_path, seed)
        found = getattr(shrimp, method).fit(stock, quick=True).summary().loc[truth.index]
        inside.append(truth.between(found["lower"], found["upper"]))
        errors.append(np.abs(np.log(np.array([found.loc["MSY", "estimate"], 100]) / truth["MSY"])))
    of_fit, of_prior = np.mean(errors, axis=0)
    assert np.mean(inside) >= 0.8
    assert of_fit < of_prior


def test_cmsy_ignores_the_index(tmp_path):
    (stock, _), (other, _) = simulated(tmp_path, 0), simulated(tmp_path, 1)
    assert not stock.index.equals(other.index)
    pd.testing.assert_frame_equal(*(shrimp.cmsy.fit(each, quick=True).summary() for each in (stock, other)))


def test_rejection_and_nuts_sample_the_same_posterior(tmp_path):
    stock, _ = simulated(tmp_path, 0)
    data, exact = prepare(stock, "cmsy").data, shrimp.cmsy.fit(stock).values
    draws, _ = sample(lambda: posterior(data), lambda *_: Convergence(1, 1e4, 0), PLANS["quick"], 1)
    pairs = [(draws["r"], exact["r"]), (draws["K"] * stock.catch.max(), exact["K"])]
    for ours, theirs in [*pairs, (np.exp(draws["log_P"][..., -1]), exact["P"][..., -1])]:
        np.testing.assert_allclose(
            np.quantile(ours, [0.25, 0.5, 0.75]), np.quantile(theirs, [0.25, 0.5, 0.75]), rtol=0.07
        )


def test_priors_that_the_catches_rule_out_are_reported(tmp_path):
    stock, _ = simulated(
        tmp_path, 0, "[cmsy]\nr = { median = 0.02, log_sd = 0.05 }\nK = { median = 600, log_sd = 0.05 }"
    )
    with pytest.raises(shrimp.NotConverged, match="no trajectory"):
        shrimp.cmsy.fit(stock, quick=True)


@pytest.mark.parametrize("smooth", [True, False])
def test_fishing_pressure_is_that_of_the_catch_which_the_dynamics_take(tmp_path, smooth):
    catch = stock_from_bsm_priors(0)[0]
    catch[2020] /= 3
    stock = shrimp.load(write_stock(tmp_path, catch, None, f"{BSM_PRIORS}smooth_catch = {str(smooth).lower()}"))
    fit = shrimp.cmsy.fit(stock, quick=True)
    weights = stats.norm.pdf(catch.index, 2020, 0.75 / stats.norm.ppf(0.75))  # quartiles at a quarter of 3 years
    taken, last = np.average(catch, weights=weights) if smooth else catch[2020], fit.values.sel(year=2020)
    np.testing.assert_allclose(last["F"] * last["B"], taken, rtol=1e-5)
    np.testing.assert_allclose(last["F_Fmsy"] * last["r"] / 2 * np.minimum(4 * last["P"], 1), last["F"])
    assert last["catch"] == pytest.approx(catch[2020])
    assert any(f"{taken / catch[2020]:.2f} times the reported" in note for note in fit.notes) == smooth


def collapsing(folder, years_of_catch=20):
    """The index falls by nine tenths under a catch that does not."""
    years = pd.RangeIndex(2001, 2021)
    index = pd.Series(np.interp(years, [2001, 2012, 2020], [1, 0.8, 0.07]), years, name="survey")
    settings = '[bsm]\nresilience = "medium"\nstart = [0.5, 0.8]\nmiddle = [0.3, 0.7]\nend = [0.02, 0.2]'
    return shrimp.load(write_stock(folder, pd.Series(100.0, years[:years_of_catch], name="catch"), index, settings))


@pytest.mark.parametrize("method", ["bsm", "cmsy"])
def test_no_catch_exceeds_the_biomass_and_a_fit_held_by_that_says_so(tmp_path, method):
    fit = getattr(shrimp, method).fit(collapsing(tmp_path), quick=True)
    assert float(fit.values["F"].max("year").quantile(0.99)) < 1.02
    assert "catch over biomass (0.9)" in " ".join(fit.cautions)


def test_both_samplers_apply_the_same_penalty(tmp_path):
    stock = collapsing(tmp_path)
    data, exact = prepare(stock, "cmsy").data, shrimp.cmsy.fit(stock, quick=True).values
    draws, _ = sample(lambda: posterior(data), lambda *_: Convergence(1, 1e4, 0), PLANS["quick"], 1)
    F = 1 / (draws["K"] * np.exp(draws["log_P"][..., -1]))
    np.testing.assert_allclose(*(np.quantile(each, [0.25, 0.5, 0.9]) for each in (F, exact["F"][..., -1])), rtol=0.07)


def test_an_assumed_catch_does_not_prop_up_the_biomass(tmp_path):
    floor = np.exp(prepare(collapsing(tmp_path, years_of_catch=19), "bsm").data.log_B_floor)
    assert floor == pytest.approx([1 / 0.9] * 19 + [0], abs=1e-6)


def test_a_prior_that_an_earlier_year_leaves_out_is_not_called_unstated(tmp_path):
    stock, _ = simulated(tmp_path, 0, '[cmsy]\nstart = "above"\nmiddle = [0.1, 0.3]\nend = "below"')
    cut = stock.until(stock.last_year - 2)
    for earlier in (cut, cut.until(cut.last_year - 1), cut.with_settings("cmsy", resilience="low")):
        notes = " ".join(shrimp.cmsy.check(earlier))
        assert "at the middle is left out" in notes
        assert "at the end is left out" in notes
        assert "Nothing is stated" not in notes
    assert "left out" not in " ".join(shrimp.cmsy.check(stock))


def test_small_last_catches_draw_a_caution_unless_the_end_is_stated(tmp_path):
    catch = pd.Series(np.r_[np.linspace(700, 1800, 12), np.geomspace(1700, 60, 18)], range(1990, 2020), name="catch")
    stock = shrimp.load(write_stock(tmp_path, catch, None, '[cmsy]\nresilience = "medium"\nstart = "above"'))
    shrimp.cmsy.estimate(stock, 1, "quick_screening").save(tmp_path / "fit.nc")
    unstated = shrimp.Fit.open(tmp_path / "fit.nc")
    assert "cannot tell a collapse" in " ".join(unstated.cautions)
    assert unstated.short_concerns == ["may have collapsed"]

    for end, is_reduced in (([0.02, 0.2], True), ([0.6, 0.9], False)):
        stated = shrimp.cmsy.estimate(stock.with_settings("cmsy", end=end), 1, "quick_screening")
        assert not stated.concerns
        assert ("reduced value" in " ".join(stated.notes)) == is_reduced


def test_a_change_starts_from_the_table_that_was_serving_the_method(esquiman):
    changed = esquiman.with_settings("bsm", resilience="high").with_settings("cmsy", end="below")
    assert (changed.settings.cmsy.resilience, changed.settings.bsm.end) == ("high", None)
