"""A sound fit to simulated data passes, and each fault that is put into it is found."""

from dataclasses import replace

import numpy as np
import pytest

import shrimp_lib as shrimp
from shrimp_lib.core.convergence import Convergence
from shrimp_lib.diagnostics.plausibility import implausibilities, index_fit, is_stuck
from simulate import fished_stock, write_stock

CATCH, INDEX, _ = fished_stock(2, years=30, obs_sd=0.1)
SETTINGS = "[jabba]\nr = { median = 0.4, log_sd = 0.4 }\nK = { largest_catch_times = [3, 20] }"


@pytest.fixture(scope="module")
def fit(tmp_path_factory):
    return shrimp.jabba.fit(
        shrimp.load(write_stock(tmp_path_factory.mktemp("sound"), CATCH, INDEX, SETTINGS)), quick=True
    )


def scaled(fit, **factors):
    return replace(fit, values=fit.values.assign({name: fit.values[name] * by for name, by in factors.items()}))


@pytest.mark.parametrize(
    ("factors", "kinds"),
    [
        ({}, []),
        ({"MSY": 1.5}, []),
        ({"MSY": 6}, ["productivity"]),
        ({"MSY": 1 / 6}, ["productivity"]),
        ({"B": 20}, ["biomass"]),
        ({"MSY": 30, "Bmsy": 30}, ["yield"]),
        ({"B_Bmsy": np.inf}, ["no_status"]),
        ({"B": 0.01}, []),  # the catch is then beyond the biomass
    ],
)
def test_only_the_fault_that_is_there_is_found(fit, factors, kinds):
    assert [found.kind for found in implausibilities(scaled(fit, **factors))] == kinds


@pytest.mark.parametrize(
    ("effort", "rhat", "divergent", "stuck"),
    [
        ("quick_screening", 1.05, 0, False),
        ("quick_screening", 1.6, 0, True),
        ("quick", 1, 0.3, True),
        ("screening", 1.05, 0, True),
    ],
)
def test_only_a_draft_may_fall_short_of_convergence(fit, effort, rhat, divergent, stuck):
    assert is_stuck(replace(fit, effort=effort, convergence=Convergence(rhat, 500, divergent))) == stuck


def test_a_level_fit_ignores_a_trend_but_not_noise(fit):
    assert index_fit(fit).explained > 0.8
    assert index_fit(fit).follows
    level = scaled(fit, P=np.exp(np.log(fit.values["P"]).mean("year")) / fit.values["P"])
    assert index_fit(level).explained == pytest.approx(0, abs=0.02)
    assert not index_fit(level).follows
    zigzag = level.expected_index("survey1").median(("chain", "draw")) * np.resize([0.8, 1.25], len(CATCH))
    assert index_fit(scaled(level, observed=zigzag / level.values["observed"])).follows
