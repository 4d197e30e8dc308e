"""How the sampler bends its frame, and when it gives up."""

import subprocess
import sys

import numpy as np
import pytest
from scipy import stats
from scipy.interpolate import BSpline

from shrimp_lib.core.convergence import PLANS, Convergence
from shrimp_lib.core.sampling import nuts
from shrimp_lib.core.sampling.frames import fitted
from shrimp_lib.core.sampling.layout import KNOT_SPACING
from shrimp_lib.methods.jabba.data import prepare
from shrimp_lib.methods.jabba.start import posterior

pytestmark = pytest.mark.xdist_group("jabba")


def test_a_frame_carries_a_standard_normal_onto_a_bent_and_skewed_ridge():
    def ridge(rng):
        along = rng.gamma(4, 0.5, 4000)
        across = np.log(along) + 0.05 * (1 + along) * rng.standard_normal(along.size)
        return along, across

    rng = np.random.default_rng(0)
    along, across = ridge(rng)
    splines = fitted(np.c_[along - across, across], 2 * across[:, None], np.ones(2), size=3).splines
    knots = KNOT_SPACING * (np.arange(len(splines) + 4) - (len(splines) + 3) / 2)
    first, second = rng.standard_normal((2, 4000))
    rows = BSpline(knots, splines, 3)(first)
    one, other, untouched, aid, _ = (rows[:, 0] + second[:, None] * rows[:, 1]).T

    along, across = ridge(rng)
    assert stats.ks_2samp(one + other, along).statistic < 0.04
    off_ridge = (other - np.log(np.abs(one + other))) / (1 + one + other) / 0.05
    assert stats.kstest(off_ridge, "norm").statistic < 0.1
    np.testing.assert_allclose(aid, 2 * other, atol=1e-9)
    assert not untouched.any()


@pytest.mark.parametrize("steps", [7, 15, 31, 127, 1023])
@pytest.mark.parametrize("found", [Convergence(1.5, 10, 0), Convergence(1.02, 90, 0), Convergence(1, 5000, 0.1)])
def test_a_hopeless_fit_costs_at_most_ten_usual_ones(esquiman, monkeypatch, found, steps):
    spent = []

    def chains(density, plan, _, depth, rng):
        taken, shape = min(steps, 2**depth - 1), (plan.chains, plan.draws)
        spent.append(taken * plan.chains * (plan.tune + plan.draws))
        statistics = {"sampler_n_steps": np.full(shape, taken), "sampler_diverging": np.zeros(shape, bool)}
        return rng.standard_normal((*shape, density.target.size)), statistics, spent[-1]

    monkeypatch.setattr(nuts, "_chains", chains)
    plan = PLANS["screening"]._replace(tune=5, draws=20, attempts=50)
    variables, result = nuts.sample(lambda: posterior(prepare(esquiman).data), lambda *_: found, plan, 1)
    assert 5 < sum(spent) / (15 * 4 * 25) <= 10
    assert result.shortfalls(plan)
    assert variables["K"].shape[1] <= 3.5 * plan.draws


@pytest.mark.both_stacks
def test_nutpie_is_imported_without_arviz_and_still_finds_it():
    script = """
import sys
from shrimp_lib.core.sampling.compat import import_nutpie
import_nutpie()
assert "arviz" not in sys.modules
assert sys.modules["nutpie.sample"].arviz.from_dict is sys.modules["arviz"].from_dict
"""
    subprocess.run([sys.executable, "-c", script], check=True)
