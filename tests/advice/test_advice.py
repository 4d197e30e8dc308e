"""Projections and the closed loop against closed forms."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy import stats

import shrimp_lib as shrimp
from helpers import made_fit
from shrimp_lib.advice import procedures
from shrimp_lib.advice.projection import probability
from shrimp_lib.advice.yields import mode, rebuilding_years
from shrimp_lib.core.dynamics import Population


def test_a_projection_by_hand():
    """Two years at equilibrium, then 500 + 100 - 40 = 560, and 560 + 98.56 - 40."""
    projection = shrimp.project(made_fit(), catches=[40], years=2)
    assert projection.values["year"].to_numpy().tolist() == [2021, 2022, 2023]
    assert projection.values["B_Bmsy"][0, :, 0, 0].to_numpy() == pytest.approx([1, 1.12, 618.56 / 500])
    assert projection.values["F_Fmsy"][0, :, 0, 0].to_numpy() == pytest.approx([1, 0.4, 40 / 560 / 0.2])


@given(P=st.floats(0.2, 1), r=st.floats(0.2, 0.9), m=st.floats(1.001, 3))
@settings(max_examples=15)
def test_fishing_at_fmsy_settles_at_bmsy(P, r, m):
    fit = made_fit(P=P, r=r, m=m, catch=1.0, draws=25)
    assert shrimp.project(fit, F_Fmsy=[1], years=100).values["B_Bmsy"][0, -1].to_numpy() == pytest.approx(1, abs=1e-3)

    def at_fmsy(seen):
        biomass, catch = seen.index[0, -1] / 0.1, seen.catch[-1]
        return r / m * (biomass + r / (m - 1) * biomass * (1 - (biomass / 1000) ** (m - 1)) - catch)

    loop = shrimp.closed_loop(fit, {"Fmsy": at_fmsy}, years=100, draws=100)
    assert loop.values["B_Bmsy"][0, -1].to_numpy() == pytest.approx(1, abs=1e-3)


def test_the_largest_catch_of_one_year_with_lognormal_biomass():
    normal = stats.norm.ppf((np.random.default_rng(0).permutation(20_000) + 0.5) / 20_000)
    P = 0.3 * np.exp(0.2 * normal.reshape(4, 5000, 1))
    advice = shrimp.advise(made_fit(P=P, catch=20.0, draws=5000, years=1, interim_years=0))

    def grown(B):
        return B + 0.4 * B * (1 - B / 1000)

    exact = grown(grown(300 * np.exp(0.2 * stats.norm.ppf(0.1))) - 20) - 200
    assert advice.largest.catch == pytest.approx(exact, rel=0.001)
    assert advice.largest.low < exact < advice.largest.high


def test_no_catch_is_advised_when_even_zero_is_too_risky():
    advice = shrimp.advise(made_fit(P=0.02, catch=5.0, sigma=0.1))
    assert advice.largest.catch is None
    assert advice.option is None


@pytest.mark.parametrize("rho", [0, 0.7])
def test_process_errors_keep_their_variance_and_take_the_autocorrelation(rho):
    errors = Population.of(made_fit(sigma=0.2, draws=5000)).deviations(12, rho, np.random.default_rng(0))
    assert errors[-1].std() == pytest.approx(0.2, rel=0.02)
    assert np.corrcoef(errors[-2:])[0, 1] == pytest.approx(rho, abs=0.02)


def test_monte_carlo_error_allows_for_autocorrelation():
    independent = np.random.default_rng(0).random((4, 5000)) < 0.1
    assert probability(independent)[1] == pytest.approx(np.sqrt(0.09 / 20_000), rel=0.1)
    assert probability(independent.repeat(10, axis=1))[1] == pytest.approx(np.sqrt(0.09 / 20_000), rel=0.1)


def test_the_mode_and_the_rebuilding_time():
    assert mode(np.random.default_rng(0).lognormal(3, 0.5, 20_000)) == pytest.approx(np.exp(3 - 0.25), rel=0.06)
    assert rebuilding_years(made_fit(r=0.02), 1) == pytest.approx(np.log(4) / 0.02, rel=0.01)


@given(tac=st.floats(0, 5000), spread=st.floats(0, 1))
@settings(max_examples=20)
def test_catch_never_exceeds_biomass_and_production(tac, spread):
    values = shrimp.closed_loop(
        made_fit(sigma=0.2), {"fixed": lambda _: tac}, draws=100, implementation_sd=spread
    ).values
    available = (values["B"] * (1 + 0.4 * (1 - values["B"] / 1000))).clip(0)
    assert (values["catch"] <= available * (1 + 1e-9)).all()
    assert (values["collapsed"] >= np.isclose(values["catch"], available)).all()


def test_a_fast_growing_stock_yields_more_than_its_biomass_and_has_not_collapsed():
    """Fox's model with r = 1.5 has an MSY of 1.5 K/e. At 95% of that it settles where x (1 - ln x) = 0.95."""
    tac = 0.95 * 1.5 * 1000 / np.e
    fit = made_fit(P=0.45, r=1.5, m=1.001, catch=tac, draws=25)
    loop = shrimp.closed_loop(fit, {"cst": procedures.constant}, draws=100, years=40)
    result = loop.performance().loc["cst"]
    assert tac > loop.values["B"].min()
    assert result[["mean_catch", "collapsed", "below_limit"]].tolist() == pytest.approx([tac, 0, 0])
    assert result["B_Bmsy"] == pytest.approx(1.332, abs=0.01)


@given(r=st.floats(0.1, 1.8), m=st.floats(1.001, 3), tac=st.floats(0, 700))
@settings(max_examples=20)
def test_the_closed_loop_and_the_projection_agree_on_a_constant_catch(r, m, tac):
    fit = made_fit(r=r, m=m, catch=50.0, draws=25)
    loop = shrimp.closed_loop(fit, {"fixed": lambda _: tac}, draws=100, years=8).values.isel(procedure=0, draw=0)
    projected = shrimp.project(fit, catches=tac, years=7).values.isel(option=0, chain=0, draw=0)
    np.testing.assert_allclose(loop["catch"], projected["catch"])
    np.testing.assert_allclose(loop["B_Bmsy"][1:], projected["B_Bmsy"][:-1])
    assert bool(loop["collapsed"][-1]) == bool(projected["exhausted"].any())


@pytest.mark.parametrize("lag", [1, 3])
def test_no_procedure_sees_the_future(lag):
    views = []

    def spy(seen):
        views.append((seen.year, seen.years[-1], seen.index.copy(), seen.catch.copy()))
        assert not (seen.index.flags.writeable or seen.tac.flags.writeable)
        return seen.tac

    values = shrimp.closed_loop(made_fit(sigma=0.1, tau=0.2), {"spy": spy}, lag=lag, draws=100).values
    assert [year for year, *_ in views] == list(range(2022, 2041))
    for year, last_seen, index, catch in views[lag:]:
        assert last_seen == year - lag == 2000 + index.shape[1] == 2000 + len(catch)
        np.testing.assert_allclose(index[0, -1] / 50, values["perceived"].sel(year=last_seen)[0, 0])
        assert not np.allclose(index[0, -1] / 0.1, values["B"].sel(year=last_seen)[0], rtol=0.1)


def test_procedures_meet_the_same_random_numbers():
    rules = {"one": procedures.constant, "other": procedures.index_slope, "again": procedures.constant}
    values = shrimp.closed_loop(made_fit(sigma=0.1, tau=0.2, catch=50.0), rules, implementation_sd=0.3).values
    np.testing.assert_array_equal(values["B"][0], values["B"][2])
    errors = (values["perceived"] / values["B_Bmsy"]).to_numpy()
    np.testing.assert_allclose(errors[0], errors[1])
    assert float((values["catch"] / values["tac"])[0, :3].mean()) == pytest.approx(1, abs=0.01)


def seen(*indices):
    index = np.array(indices, dtype=float)[..., None]
    return procedures.Seen(2021, np.arange(2016, 2021), ("survey",) * len(indices), index, index[0], np.array([100.0]))


def test_the_rules_by_hand():
    rising, falling = np.exp(0.1 * np.arange(5)), np.exp(-0.3 * np.arange(5))
    gappy = np.where([1, 0, 1, 1, 0], falling, np.nan)
    assert procedures.average_index(seen(rising, rising)) == pytest.approx(110)
    assert procedures.average_index(seen(rising, falling)) == pytest.approx(80)
    assert procedures.average_index(seen(rising, gappy)) == pytest.approx(110)
    assert procedures.index_slope(seen(rising, gappy)) == pytest.approx(90)
    assert procedures.STANDARD["SlpIcap"](seen(falling)) == pytest.approx(95)
    rule = procedures.hockey_stick(made_fit(), 0.5)
    assert [rule(seen([level] * 5))[0] for level in (15, 30, 50)] == pytest.approx([0, 15, 50])


def test_tuning_meets_the_risk_target():
    fit = made_fit(sigma=0.15, tau=0.2)
    tuned = shrimp.tune(fit, lambda catch: lambda _: catch, 0, 200)
    risks = shrimp.closed_loop(fit, {"at": lambda _: tuned.value, "above": lambda _: tuned.value + 1}).performance()
    assert risks.loc["at", "below_limit"] <= 0.1 < risks.loc["above", "below_limit"]


def test_a_procedure_that_returns_nonsense_is_named():
    with pytest.raises(shrimp.InputError, match="'mine' did not return a TAC"):
        shrimp.closed_loop(made_fit(), {"mine": lambda _: np.nan})
