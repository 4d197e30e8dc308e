"""A posterior with two peaks is sampled in the right shares, and says so."""

import re
from dataclasses import replace

import numpy as np
import pandas as pd
import pytest

import shrimp_lib as shrimp
from helpers import made_fit
from shrimp_lib.core.convergence import Convergence
from shrimp_lib.core.two_modes import two_modes
from simulate import fished_stock, write_stock

pytestmark = pytest.mark.xdist_group("jabba")

# Five years of heavy fishing. The index then creeps up, and drops after one small catch: either the stock had
# collapsed, so that this catch mattered, or it is large and the drop is chance.
YEARS = pd.RangeIndex(1996, 2021)
CATCH = pd.Series(1.0, YEARS, name="catch").mask(YEARS <= 2000, 100.0).mask(YEARS == 2012, 50.0)
INDEX = pd.DataFrame({"survey": np.exp(0.04 * np.arange(15) - 0.72 * (YEARS[10:] > 2012))}, YEARS[10:])
SETTINGS = """[jabba]
r = { median = 0.1, log_sd = 0.2 }
K = { median = 1200, log_sd = 0.7 }
psi = { median = 0.95, log_sd = 0.05 }
process_variance = { fixed_sd = 0.03 }
obs_variance = { fixed_sd = 0.4 }
fixed_obs_sd = 0
"""


def weighted_prior_draws(count=400_000):
    """The last B/Bmsy of draws from the prior, and their likelihoods with the flat prior on q integrated out."""
    rng = np.random.default_rng(0)
    r, K, expected = rng.lognormal(np.log([0.1, 1200, 0.95]), [0.2, 0.7, 0.05], (count, 3)).T
    log_P = []
    for catch in CATCH:
        P = expected * rng.lognormal(0, 0.03, count)
        log_P.append(np.log(P))
        expected = np.maximum(P + r * P * (1 - P) - catch * rng.lognormal(0, 0.1, count) / K, 0.001)
    log_P = np.array(log_P)
    log_q = np.log(INDEX.to_numpy()) - log_P[10:] - np.log(K)
    outside = np.maximum(np.maximum(np.log(0.02) - log_P, log_P - np.log(1.3)), 0)
    log_weight = log_q.mean(axis=0) - 15 * log_q.var(axis=0) / 2 / 0.4**2 - 500 * (outside**2).sum(axis=0)
    return 2 * P, np.exp(log_weight - log_weight.max())


def test_both_peaks_are_found_weighed_and_reported(tmp_path):
    with pytest.warns(shrimp.AssessmentWarning, match="two different answers for 2020"):
        fit = shrimp.jabba.fit(shrimp.load(write_stock(tmp_path, CATCH, INDEX, SETTINGS)))
    assert fit.converged
    assert fit.short_concerns == ["two answers"]
    status, (drawn, weights) = fit.values["B_Bmsy"].isel(year=-1), weighted_prior_draws()
    for level in (0.3, 0.6, 1.2, 1.8):
        assert float((status < level).mean()) == pytest.approx(np.average(drawn < level, weights=weights), abs=0.04)


@pytest.mark.parametrize("seed", range(3))
def test_an_ordinary_stock_has_one_peak(tmp_path, seed):
    fit = shrimp.jabba.fit(shrimp.load(write_stock(tmp_path, *fished_stock(seed, years=20)[:2])), quick=True)
    assert not any(two_modes(fit))


def with_draws(**draws):
    ((name, values),) = draws.items()
    fit = made_fit(P=0.5, draws=len(values) // 4)
    given = fit.values["K"].copy(data=values[: len(values) // 4 * 4].reshape(4, -1))
    return replace(fit, values=fit.values.assign({name: 0 * fit.values[name] + given}))


def two_groups(one, other, share, count=4000):
    return np.where(np.arange(count) < share * count, other, one) * np.random.default_rng(0).lognormal(0, 0.1, count)


def test_the_words_give_each_peak_and_weigh_them_only_if_the_chains_agree():
    fit = with_draws(B_Bmsy=two_groups(1.8, 0.3, 0.25))
    (concern,) = two_modes(fit).concerns
    medians = re.search(r"B/Bmsy near ([\d.]+) .* or ([\d.]+) ", concern).groups()
    assert list(map(float, medians)) == pytest.approx([1.8, 0.3], rel=0.02)
    assert "probability of 25%" in concern
    assert "not known which" in two_modes(replace(fit, convergence=Convergence(1.3, 10, 0))).concerns[0]


@pytest.mark.parametrize(
    ("draws", "said"),
    [({"B_Bmsy": two_groups(1.8, 0.3, 0.07)}, "of 7%"), ({"MSY": two_groups(50, 200, 0.4)}, "agree on its status")],
)
def test_a_small_peak_or_one_with_the_same_status_is_only_noted(draws, said):
    concerns, (note,), _ = two_modes(with_draws(**draws))
    assert not concerns
    assert said in note


@pytest.mark.parametrize("count", [300, 2000, 10_000])
def test_skew_a_flat_top_or_a_stuck_chain_is_no_second_peak(count):
    rng = np.random.default_rng(count)
    for _ in range(10):
        stuck = np.r_[rng.lognormal(0, 0.2, count), np.full(count // 3, 0.2)]
        for draws in (rng.beta(5, 1, count), np.exp(rng.random(count)), rng.lognormal(size=count), stuck):
            assert not any(two_modes(with_draws(B_Bmsy=draws)))
