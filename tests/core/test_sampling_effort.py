"""How the sampler turns its axes, and when it gives up."""

import numpy as np
import pytest

from shrimp_lib.core.convergence import Convergence, SamplingPlan
from shrimp_lib.core.sampling import nuts
from shrimp_lib.core.sampling.curvature import realigned
from shrimp_lib.methods.jabba.data import prepare
from shrimp_lib.methods.jabba.start import posterior

pytestmark = pytest.mark.xdist_group("jabba")


def test_new_axes_take_out_the_correlations_of_the_draws_and_leave_the_posterior_alone(esquiman):
    density, peak = posterior(prepare(esquiman).data)
    rng, leading = np.random.default_rng(0), len(density.shear)
    draws = peak + rng.normal(0, 0.05, (200, peak.size)) + rng.normal(0, 0.1, (200, 1))
    turned, _ = realigned(density, peak, draws)
    moved = np.array([realigned(density, draw, draws)[1] for draw in draws[:60]])
    np.testing.assert_allclose([turned(point)[0] for point in moved], [density(draw)[0] for draw in draws[:60]])
    np.testing.assert_allclose(turned.variables(moved)["K"], density.variables(draws[:60])["K"])
    assert (np.corrcoef(draws[:, :leading].T) > 0.7).all()
    assert np.abs(np.corrcoef(moved[:, :leading].T) - np.eye(leading)).max() < 0.4
    assert realigned(density, peak, np.tile(peak, (200, 1)))[0] is density  # a stuck chain says nothing


@pytest.mark.parametrize(("rhat", "steps", "attempts"), [(1.5, 15, 8), (1.5, 31, 3), (1.5, 63, 2), (1.02, 63, 8)])
def test_only_chains_that_disagree_widely_are_given_up_for_their_cost(esquiman, monkeypatch, rhat, steps, attempts):
    def run(density, peak, *_):
        statistics = {"sampler_n_steps": np.full((2, 5), steps), "sampler_diverging": np.zeros((2, 5), bool)}
        return np.tile(peak, (2, 5, 1)), statistics

    monkeypatch.setattr(nuts, "_run", run)
    plan = SamplingPlan(chains=2, tune=5, draws=5, attempts=8, smallest_ess=400, most_divergent=0.01)
    _, result = nuts.sample(lambda: posterior(prepare(esquiman).data), lambda *_: Convergence(rhat, 10, 0), plan, 1)
    assert result.attempts == attempts
    assert result.shortfalls(plan)
