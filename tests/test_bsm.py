"""BSM and the CMSY-style model against their rules, each other's samplers and simulated truth."""

import numpy as np
import pandas as pd
import pytest

import shrimp_lib as shrimp
from shrimp_lib.models.bsm import rules
from shrimp_lib.models.bsm.data import prepare
from shrimp_lib.models.bsm.fitting import posterior
from shrimp_lib.models.convergence import PLANS, Convergence
from shrimp_lib.models.sampling.nuts import sample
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
