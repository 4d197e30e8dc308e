"""Draws as the store keeps them, and as they are judged."""

import numpy as np
import pytest
from arviz_stats.base import array_stats
from hypothesis import given
from hypothesis import strategies as st

from shrimp_lib.core.convergence import ess, rhat
from shrimp_lib.core.state_space.packing import packed, unpacked
from shrimp_lib.runtime.store import read_netcdf, write_netcdf

pytestmark = pytest.mark.both_stacks


def draws_of(log_P_sd=1.0, K_scale=1.0):
    rng, shape = np.random.default_rng(0), (4, 500)
    return {
        "K": K_scale * rng.lognormal(size=shape),
        "psi": rng.uniform(0, 1, shape).clip(0.1, 0.3),  # neither limit is a float32
        "q": np.zeros((*shape, 0)),
        "tau2": rng.lognormal(-5, 3, (*shape, 1)),
        "log_P": rng.normal(-1, log_P_sd, (*shape, 33)),
        "catch_error": rng.normal(size=(*shape, 32)),
        "sampler_diverging": rng.random(shape) < 0.1,
        "sampler_n_steps": rng.integers(1, 256, shape, dtype=np.int16),
    }


@pytest.mark.parametrize("extremes", [{}, {"log_P_sd": 30}, {"K_scale": 1e-60}, {"K_scale": 1e60}])
def test_stored_draws_are_close_to_those_sampled_and_within_their_limits(tmp_path, extremes):
    sampled = draws_of(**extremes)
    write_netcdf(tmp_path / "draws.nc", packed(sampled))
    fetched, fresh = unpacked(read_netcdf(tmp_path / "draws.nc")), unpacked(packed(sampled))
    assert list(fetched) == list(sampled)
    for name, draws in sampled.items():
        np.testing.assert_array_equal(fetched[name], fresh[name], strict=True)
        assert (fetched[name].shape, fetched[name].dtype) == (draws.shape, draws.dtype)
        tolerance = {"atol": 1 / 8000} if name in {"log_P", "catch_error"} else {"rtol": 1e-6}
        np.testing.assert_allclose(fetched[name], draws, **tolerance)
    assert 0.1 <= fetched["psi"].min() < fetched["psi"].max() <= 0.3


@pytest.mark.parametrize("sigma", [0.005, 0.03, 0.3])
def test_coarse_draws_keep_the_process_errors_the_limits_and_the_constants(tmp_path, sigma):
    sampled, errors = draws_of(), np.random.default_rng(1).normal(0, sigma, (4, 500, 33))
    sampled |= {"log_P": sampled["log_P"][..., :1] + errors.cumsum(axis=-1), "sigma2": np.full((4, 500), sigma**2)}
    sampled["log_P"] = sampled["log_P"].clip(-7.9, 7.9)
    sampled["m"] = np.full((4, 500), 2.0)
    write_netcdf(tmp_path / "draws.nc", packed(sampled, coarse=True))
    fetched = unpacked(read_netcdf(tmp_path / "draws.nc"))
    for name, fresh in unpacked(packed(sampled, coarse=True)).items():
        np.testing.assert_array_equal(fetched[name], fresh, strict=True)
    assert np.abs(fetched["log_P"] - sampled["log_P"]).max() <= 1 / 500
    assert np.abs(fetched["catch_error"] - sampled["catch_error"]).max() <= 1 / 64
    assert np.diff(fetched["log_P"] - sampled["log_P"]).var() < 0.001 * sigma**2
    np.testing.assert_allclose(fetched["K"], sampled["K"], rtol=1 / 65_000)
    assert 0.1 <= fetched["psi"].min() < fetched["psi"].max() <= 0.3
    assert (fetched["m"] == 2).all()
    if sigma > 0.01:
        assert (tmp_path / "draws.nc").stat().st_size < sum(draws.nbytes for draws in sampled.values()) / 6


def test_stored_draws_take_under_a_third_of_the_room():
    sampled = draws_of()
    assert packed(sampled).nbytes < sum(draws.nbytes for draws in sampled.values()) / 3


@given(st.integers(2, 4), st.integers(20, 300), st.integers(1, 9), st.floats(0, 2), st.floats(1, 4))
def test_rhat_and_ess_are_those_of_arviz(chains, length, decimals, shift, spread):
    draws = np.random.default_rng(length).standard_t(3, (chains, length))
    draws[0] = draws[0] * spread + shift
    draws = draws.round(decimals)  # for ties
    assert rhat(draws) == pytest.approx(array_stats.rhat(draws), rel=1e-9)
    for chains_of_a_kind in (draws, draws.cumsum(axis=1), np.diff(draws)):  # independent, slow and antithetic
        assert ess(chains_of_a_kind) == pytest.approx(array_stats.ess(chains_of_a_kind, method="bulk"), rel=1e-9)
