"""The NAFO documents against their printed tables."""

from dataclasses import replace

import numpy as np
import pandas as pd
import pytest

import shrimp_lib as shrimp
from helpers import DATA
from shrimp_lib.advice import procedures
from shrimp_lib.advice.projection import recent_risks
from shrimp_lib.advice.yields import rebuilding_years, yield_at_fmsy
from shrimp_lib.core.dynamics import Population
from shrimp_lib.core.fit import pooled
from shrimp_lib.diagnostics.residuals import residuals
from simulate import fished_stock, write_stock

pytestmark = pytest.mark.xdist_group("msy")


def printed(stock, table):
    return pd.read_csv(DATA / stock / f"published/table{table}.csv")


@pytest.fixture(scope="module")
def barents():
    return shrimp.msy.fit(shrimp.load(DATA / "barents/published/barents.toml"))


@pytest.fixture(scope="module")
def plaice():
    return shrimp.msy.fit(shrimp.load(DATA / "plaice/published/plaice.toml"))


def assert_medians(fit, table, tolerances):
    ours, checked = fit.summary()["estimate"], 0
    for name, _, value in table.query("statistic == 'median'").to_numpy():
        if tolerance := tolerances.get(name, tolerances.get(name.partition("[")[0])):
            assert ours[name] == pytest.approx(value, **tolerance), name
            checked += 1
    assert checked >= 10


def test_barents_parameters(barents):
    assert barents.convergence.rhat < 1.01
    assert barents.convergence.ess >= 1000
    relative = {"MSY": {"rel": 0.08}, "K": {"rel": 0.08}, "q": {"rel": 0.1}}
    absolute = {"r": {"abs": 0.02}, "sd": {"abs": 0.01}, "sd_process": {"abs": 0.01}, "B_Bmsy": {"abs": 0.06}}
    assert_medians(barents, printed("barents", 5), relative | absolute)


def test_barents_correlations(barents):
    """One fit's correlations have a Monte Carlo error of 0.02, and a very long run is already 0.10 from the table."""
    fits = [barents, *(shrimp.msy.fit(barents.stock, seed=seed, quick=True) for seed in (2, 3, 4))]
    draws = {name: np.hstack([fit.quantities()[name] for fit in fits]) for name in barents.quantities()}
    for a, b, value in printed("barents", 3).to_numpy():
        assert np.corrcoef(draws[a].ravel(), draws[b].ravel())[0, 1] == pytest.approx(value, abs=0.12), (a, b)


def test_barents_residuals(barents):
    ours = residuals(barents)
    for year, index, statistic, value in printed("barents", 4).to_numpy():
        column, tolerance = {"resid_pct": ("percent", 1), "pr": ("below", 0.03)}[statistic]
        assert ours.loc[(index, year), column] == pytest.approx(value, abs=tolerance)


def test_barents_risks_and_advice(barents):
    status = recent_risks(barents).iloc[-1]
    assert 100 * status["above_Fmsy"] == pytest.approx(2.7, abs=2)
    assert 100 * status["below_upper"] == pytest.approx(0.4, abs=0.8)
    advice = shrimp.advise(barents)
    assert advice.largest.low < 90
    assert advice.largest.high > 80
    assert advice.checks.query("catch in (80, 90)")["borderline"].any()
    assert yield_at_fmsy(barents).median == pytest.approx(315, rel=0.08)
    assert np.quantile(rebuilding_years(barents, 1), [0.1, 0.9]) == pytest.approx([4, 15], rel=0.2)


def test_plaice_parameters(plaice):
    assert plaice.convergence.rhat < 1.01
    assert plaice.convergence.ess >= 400
    tolerances = {"r": {"abs": 0.015}, "K": {"rel": 0.1}, "q": {"rel": 0.08}, "sd_process": {"abs": 0.025}}
    assert_medians(plaice, printed("plaice", 2), tolerances | {"sd": {"abs": 0.015}, "sd[canada_engel]": None})


def test_plaice_closed_loop(plaice):
    loop = shrimp.closed_loop(plaice, procedures.STANDARD)
    assert float(loop.values["tac"].isel(year=0).max()) == pytest.approx(2.9724)
    shares = loop.probabilities().sel(year=2030)
    for name, _, quantity, value in printed("plaice", 3).query("year == 2030").to_numpy():
        event, tolerance = {"p_above_blim": ("above_limit", 0.07), "p_above_bmsy": ("above_Bmsy", 0.03)}[quantity]
        assert float(shares[event].sel(procedure=name)) == pytest.approx(value, abs=tolerance), (name, event)
    means = printed("plaice", 4).query("statistic == 'mean'").set_index(["quantity", "procedure"])["published"]
    assert (20 * loop.performance()["mean_catch"]).to_dict() == pytest.approx(means["catch_20y"].to_dict(), rel=0.1)
    over_29 = 100 * loop.tac_changes().sel(year=slice(2013, None)).sum("year").mean("draw").to_pandas() / 29
    assert over_29.drop("cst").to_dict() == pytest.approx(means["aav"].to_dict(), rel=0.05)


@pytest.mark.both_stacks
def test_any_stock_with_years_of_catch_after_the_last_index(tmp_path):
    catch, index, biomass = fished_stock(6, years=30)
    fit = shrimp.msy.fit(shrimp.load(write_stock(tmp_path, catch, index.iloc[:-3])), quick=True)
    assert fit.last_year == 2020
    assert any("defaults are used" in note for note in fit.notes)
    low, high = fit.values["B_Bmsy"].sel(year=2019).quantile([0.025, 0.975])
    assert low < biomass[2020] / 500 < high
    np.testing.assert_allclose(fit.values["B"].sel(year=2010), (fit.values["K"] * fit.values["P"]).sel(year=2011))


def test_autocorrelation_starts_from_the_last_fitted_error_whenever_the_status_is_taken(tmp_path):
    catch, index, _ = fished_stock(6, years=20, obs_sd=0.05)
    index.loc[2020] *= 0.5
    independent = shrimp.load(
        write_stock(tmp_path, catch, index, "[msy]\nobs_variance = { uniform_sd = [0.04, 0.06] }")
    )
    stock = independent.with_settings("advice", autocorrelation=0.8)
    at_end, at_start = (shrimp.msy.fit(stock.with_settings("msy", status=at), quick=True) for at in ("end", "start"))
    changed_later = replace(shrimp.msy.fit(independent, quick=True), stock=stock)
    last = float(at_end.values["process_deviation"].sel(year=2020).mean())
    assert last < -0.3
    assert float(at_end.values["end_deviation"].mean()) == pytest.approx(0.8 * last, abs=0.01)

    openings = []
    for fit in (at_end, at_start, changed_later):
        population = Population.of(fit)
        errors = population.deviations(2, 0.8, np.random.default_rng(0))
        assert errors.mean(axis=1) == pytest.approx(last * 0.8 ** np.arange(1, 4), abs=0.015)
        openings.append(population.opening_biomass(errors))
    np.testing.assert_allclose(openings[0], pooled(at_end.values["B"].sel(year=2020)))
    np.testing.assert_allclose(openings[2], openings[0])
    assert np.median(openings[1]) == pytest.approx(np.median(openings[0]), rel=0.03)
