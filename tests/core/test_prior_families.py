"""Uniform, gamma and normal priors, against what they must give where the data say nothing."""

import numpy as np
import pytest
from scipy import stats

import shrimp_lib as shrimp
from shrimp_lib.report import plots, tables
from simulate import fished_stock, write_stock

CATCH, INDEX, _ = fished_stock(3, years=14)
SHARES = [0.1, 0.5, 0.9]
GAMMA = {"gamma_mean": 0.3, "cv": 0.5}, stats.gamma(4, scale=0.075)
NORMAL = {"mean": 0.2, "sd": 0.2}, stats.truncnorm(-1, np.inf, 0.2, 0.2)
UNIFORM = {"uniform": [0.1, 0.6]}, stats.uniform(0.1, 0.5)
# No catch matters to so large a stock, and the indices have so much error that they say nothing.
HUGE = {"uniform": [1e6, 3e6]}, stats.uniform(1e6, 2e6)
UNINFORMED = {
    "jabba": {
        "obs_variance": {"fixed_sd": 4.9},
        "depletion_bounds": [0.001, 5],
        "q": {column: {"median": 1e-4, "log_sd": 5} for column in INDEX},
    },
    "msy": {"obs_variance": {"uniform_sd": [4.8, 4.9]}, "process_variance": {"inverse_gamma": [4, 0.01]}},
}


@pytest.fixture
def stock(tmp_path):
    return shrimp.load(write_stock(tmp_path, CATCH, INDEX, ""))


def assert_follows(draws, distribution):
    assert distribution.cdf(np.quantile(draws, SHARES)) == pytest.approx(SHARES, abs=0.07)


@pytest.mark.parametrize("name", UNINFORMED)
@pytest.mark.parametrize(("r", "psi"), [(GAMMA, UNIFORM), (NORMAL, GAMMA), (UNIFORM, UNIFORM)])
def test_a_fit_with_no_information_returns_the_priors(stock, name, r, psi):
    stock = stock.with_settings(name, r=r[0], psi=psi[0], K=HUGE[0], **UNINFORMED[name])
    fit = shrimp.method(name).fit(stock, quick=True)
    for key, (_, distribution) in {"r": r, "psi": psi, "K": HUGE}.items():
        assert_follows(fit.values[key], distribution)
        assert_follows(fit.to_arviz()["prior"][key], distribution)
        assert fit.priors[key].scipy().ppf(SHARES) == pytest.approx(distribution.ppf(SHARES))
    assert np.isfinite(shrimp.power_scaling(fit)[["prior", "likelihood"]]).all(axis=None)
    assert plots.priors_and_posteriors(fit).label
    assert tables.priors([fit]).data.astype(str).stack().str.contains("cut off at zero").any() == (r is NORMAL)


def test_catches_that_do_not_matter_leave_the_prior_on_K_as_it_was(stock):
    fit = shrimp.cmsy.fit(stock.with_settings("cmsy", r=GAMMA[0], K=HUGE[0]), quick=True)
    assert_follows(fit.values["K"], HUGE[1])
    assert_follows(fit.to_arviz()["prior"]["r"], GAMMA[1])


def test_a_prior_on_MSY_stays_independent_of_r(stock):
    fit = shrimp.cmsy.fit(stock.with_settings("cmsy", r=UNIFORM[0], MSY=HUGE[0]), quick=True)
    assert_follows(fit.values["MSY"], HUGE[1])
    assert {"r", "MSY"} <= set(fit.priors)


@pytest.mark.parametrize("r", [{"gamma_mean": 0.9, "cv": 0.01}, {"mean": 0.9, "sd": 0.009}])
def test_a_narrow_prior_decides_an_optimised_fit(esquiman, r):
    found = shrimp.spict.fit(esquiman.with_settings("spict", r=r, n=2.0)).summary().loc["r"]
    assert found[["estimate", "lower", "upper"]].tolist() == pytest.approx([0.9, 0.8825, 0.9178], abs=0.002)
    with pytest.raises(shrimp.InputError, match="takes the keys"):
        esquiman.with_settings("spict", r=UNIFORM[0])


def test_a_limit_that_the_fit_leans_on_is_named_and_relaxed(esquiman):
    fit = shrimp.jabba.fit(esquiman.with_settings("jabba", r={"uniform": [0.05, 0.2]}), quick=True)
    [bound] = [bound for bound in fit.leant_on if "r" in bound.relaxed]
    assert (bound.limit, bound.relaxed) == (0.2, {"r": {"uniform": [0.05, 0.4]}})


def test_the_other_methods_follow_a_gamma_prior(stock):
    comparison = shrimp.compare(stock.with_settings("jabba", r=GAMMA[0]), "msy", quick=True)
    low, median, high = comparison.fits["msy"].priors["r"].scipy().ppf([0.1587, 0.5, 0.8413])
    expected = GAMMA[1].ppf([0.1587, 0.5, 0.8413])
    assert (median, high / low) == pytest.approx((expected[1], expected[2] / expected[0]), rel=1e-3)


@pytest.mark.parametrize("name", ["jabba", "msy", "bsm"])
@pytest.mark.parametrize(
    "keys",
    [{"r": {"gamma_mean": 40, "cv": 0.2}}, {"r": {"uniform": [20, 80]}}, {"K": {"uniform": [0, 20]}}],
    ids=["gamma", "uniform", "K"],
)
def test_an_impossible_prior_is_refused(stock, name, keys):
    with pytest.raises(shrimp.InputError, match=rf"{name}\.{next(iter(keys))}"):
        shrimp.method(name).check(stock.with_settings(name, **keys))
