"""EDM gives one answer however the data are written, sees nothing later than it should, and fails plainly."""

import warnings
from contextlib import suppress

import numpy as np
import pandas as pd
import pytest
from hypothesis import Phase, given, settings
from hypothesis import strategies as st

import shrimp_lib as shrimp
from helpers import DATA, made_fit, shrimp_command
from shrimp_lib.core.fit import central
from shrimp_lib.inputs.stock import freeze
from shrimp_lib.methods.edm.estimates import fitted, key_of
from shrimp_lib.methods.edm.populations import prepare
from shrimp_lib.methods.edm.search import q_profile
from shrimp_lib.methods.edm.settings import EdmSettings
from simulate import RICKER_MSY, fished_stock, ricker, write_stock

pytestmark = pytest.mark.filterwarnings("error", "ignore::shrimp_lib.errors.AssessmentWarning")

BROWN = shrimp.load(DATA / "brown/published/brown.toml")
AREAS = {"east": ricker(2, years=30, effect=0.1), "west": ricker(3, years=30)}
CATCH, INDEX = (pd.DataFrame({area: table[name] for area, table in AREAS.items()}) for name in ("catch", "index"))
WEATHER = AREAS["east"][["weather"]]
GRID = {
    "strata": {"pooled": BROWN.settings.edm.search.strata["pooled"], "apart": {}},
    "seasons": ["steps"],
    "lags": [4],
    "transform": ["gr2"],
    "scaling": ["local"],
    "shared_q": [True],
    "peels": 1,
}
UNSHRUNK = settings(phases=[Phase.generate])  # shrinking a failure would take hundreds of fits
factors = st.floats(-7, 7).map(lambda power: 10**power)


def columns(table):
    return freeze({name: values.dropna().to_dict() for name, values in table.items()})


def made(catch=CATCH, index=INDEX, weather=WEATHER, **edm):
    file = {"format": 1, "name": "Made", "unit": "t", "simulated": True, "edm": {"lags": 1} | edm}
    tables = {"catch_columns": catch, "index_columns": index, "covariate_columns": weather}
    return shrimp.Stock(file="made.toml", settings=file, **{name: columns(table) for name, table in tables.items()})


def brown_with(catch, index):
    return BROWN.model_copy(update={"catch_columns": columns(catch), "index_columns": columns(index)})


def by_year(table, how):
    return table.T.groupby(table.columns.str.partition(" (").get_level_values(0)).agg(how).T


@settings(UNSHRUNK, max_examples=8)
@given(
    factors,
    factors,
    factors,
    st.integers(-150, 150),
    st.sampled_from(
        [
            {"transform": "none", "scaling": "global"},
            {"transform": "gr1", "linear_prior": True},
            {"transform": "gr2", "hierarchical": False},
            {"shared_q": False},
        ]
    ),
)
def test_units_names_order_and_calendar_change_nothing(per_catch, per_index, per_weather, shift, options):
    def rewritten(table, factor):
        return (factor * table.iloc[:, ::-1]).rename(index=lambda year: year + shift, columns=names)

    names = {"east": ">30", "west": "<30", "weather": "°C"}
    tables = rewritten(CATCH, per_catch), rewritten(INDEX, per_index), rewritten(WEATHER + 5, per_weather)
    plain = shrimp.edm.fit(made(covariates=["weather"], **options), quick=True)
    other = shrimp.edm.fit(made(*tables, covariates=["°C"], **options), quick=True)
    ours, theirs = central(plain.values), central(other.values)
    for name, factor in {"MSY": per_catch, "B": per_catch, "B_Bmsy": 1, "F_Fmsy": 1, "R2_out": 1}.items():
        np.testing.assert_allclose(theirs[name] / factor, ours[name], rtol=2e-3, err_msg=name)
    assert (other.doubts, other.converged, len(other.leant_on)) == (plain.doubts, plain.converged, len(plain.leant_on))
    ahead = shrimp.forecast(plain, 3, harvest_rate=0.3)
    pd.testing.assert_frame_equal(shrimp.forecast(other, 3, harvest_rate=0.3), rewritten(ahead, per_index), rtol=2e-3)


@settings(UNSHRUNK, max_examples=3)
@given(factors, factors)
def test_with_its_own_q_each_index_may_have_its_own_scale(east, west):
    plain, other = (fitted(made(index=index, shared_q=False))[1] for index in (INDEX, INDEX * [east, west]))
    for name in ("MSY", "Bmsy", "Umsy", "R2_scaled_out", "smallest_q_of_bound"):
        assert other[name] == pytest.approx(plain[name], rel=2e-3)


@settings(UNSHRUNK, max_examples=3)
@given(factors, factors, st.integers(-150, 150))
def test_a_search_chooses_the_same_model_in_any_unit(per_catch, per_index, shift):
    tables = (BROWN.catch_by_column * per_catch, BROWN.index.iloc[:, ::-1] * per_index)
    other = brown_with(*(table.rename(index=lambda year: year + shift) for table in tables))
    plain, other = (shrimp.search(stock.with_settings("edm", search=GRID)) for stock in (BROWN, other))
    assert plain.chosen
    assert other.chosen == plain.chosen
    assert other.grid["verdict"].to_dict() == plain.grid["verdict"].to_dict()
    passed = plain.grid["verdict"].str.startswith("passes")
    np.testing.assert_allclose(other.grid["MSY"][passed] / per_catch, plain.grid["MSY"][passed], rtol=2e-3)


@pytest.mark.parametrize(("per_catch", "per_index"), [(453.59237, 1), (1e6, 1), (1, 1000)])
def test_brown_shrimp_at_the_bound_of_q_in_other_units(per_catch, per_index):
    stock = brown_with(BROWN.catch_by_column * per_catch, BROWN.index * per_index)
    plain, other = (shrimp.edm.fit(each, quick=True) for each in (BROWN, stock))
    quartiles = [np.quantile(fit.values["MSY"], [0.25, 0.5, 0.75]) for fit in (plain, other)]
    np.testing.assert_allclose(quartiles[1] / per_catch, quartiles[0], rtol=0.05)  # some random maps are chaotic
    assert central(other.values["MSY"]) / per_catch == pytest.approx(215, rel=0.005)
    assert not other.doubts


def test_a_catch_that_explains_nothing_is_screened_out_in_any_unit():
    for factor in (1e-6, 1e6):
        fit = shrimp.edm.fit(made(CATCH * factor, q_of_bound=0.002), quick=True)
        assert fit.doubts == ("has no credible MSY (q is under 0.25% of its bound)",)


@settings(UNSHRUNK, max_examples=4)
@given(st.integers(2008, 2019), st.integers(0, 1), st.booleans())
def test_later_data_do_not_reach_a_fit_or_its_forecast(year, lag, keep_catch):
    def scrambled(table):
        return table.where((table.index <= year)[:, None] & table.notna(), 9 * table.to_numpy()[::-1])

    options = {"covariates": ["weather"], "covariate_lag": lag, "scaling": "global"}
    later = made(CATCH if keep_catch else scrambled(CATCH), scrambled(INDEX), scrambled(WEATHER), **options)
    plain, other = (
        shrimp.edm.fit(stock.until(year, keep_catch=keep_catch), quick=True) for stock in (made(**options), later)
    )
    assert key_of(later) != key_of(made(**options))
    assert other.values.identical(plain.values)
    assert shrimp.forecast(other, 3).equals(shrimp.forecast(plain, 3))


def test_the_last_year_does_not_reach_the_peels_of_a_search():
    later = brown_with(BROWN.catch_by_column, BROWN.index.mul(1 + 0.1 * (BROWN.index.index == 2022), axis="index"))
    plain, other = (shrimp.search(stock.with_settings("edm", search=GRID)).peels for stock in (BROWN, later))
    assert other.xs(1, level="peel").sort_index().equals(plain.xs(1, level="peel").sort_index())
    assert not other.xs(0, level="peel").sort_index().equals(plain.xs(0, level="peel").sort_index())


def test_every_setting_is_in_the_key():
    changes = {
        "lags": 4,
        "transform": "log",
        "scaling": "global",
        "seasons": "annual",
        "populations": {"all": ["large", "small"]},
        "hierarchical": False,
        "rho": 0.2,
        "shared_q": False,
        "q": 0.1,
        "q_of_bound": 0.1,
        "covariates": [],
        "covariate_lag": 1,
        "linear_prior": True,
        "validation": "leave_one_out",
        "optimum": "posterior",
    }
    assert set(changes) == set(EdmSettings.model_fields)
    stock = BROWN.model_copy(update={"covariate_columns": columns(WEATHER)}).with_settings(
        "edm", covariates=["weather"]
    )
    keys = {key_of(stock.with_settings("edm", **{name: value})) for name, value in changes.items()}
    assert len(keys - {key_of(stock)}) == len(changes)


@pytest.mark.parametrize(("field", "how"), [("catch_columns", "sum"), ("index_columns", "mean")])
def test_a_yearly_table_beside_a_seasonal_one_counts_once(field, how):
    seasonal = BROWN.catch_by_column if field == "catch_columns" else BROWN.index
    stock = BROWN.model_copy(update={field: columns(by_year(seasonal, how))})
    for layout in ("steps", "populations"):
        with pytest.raises(shrimp.InputError, match=r"edm\.seasons.*has one value a year"):
            shrimp.edm.check(stock.with_settings("edm", seasons=layout))
    fit = shrimp.edm.fit(stock.with_settings("edm", seasons="annual"), quick=True)
    assert fit.values["catch"].sel(year=2021) == pytest.approx(BROWN.catch[2021])
    assert central(fit.values["MSY"]) == pytest.approx(fitted(BROWN.with_settings("edm", seasons="annual"))[1]["MSY"])
    found = shrimp.search(stock.with_settings("edm", search=GRID | {"peels": 0}))
    assert (set(found.grid["seasons"]), found.own) == ({"annual"}, None)


def test_seasons_that_no_table_has_are_not_made_up():
    stock = made()
    seasonal = stock.model_copy(update={"settings": stock.settings.model_copy(update={"seasons": ("Spring", "Fall")})})
    assert prepare(seasonal).steps == ("",)
    np.testing.assert_allclose(prepare(seasonal).catch, CATCH.T)


def test_catches_whose_names_differ_only_in_a_sign_are_all_counted():
    stock = made(CATCH.set_axis(["<30", ">30"], axis="columns"), INDEX[["east"]])
    np.testing.assert_allclose(prepare(stock).catch[0], CATCH.sum(axis=1))


def test_q_can_be_given_as_it_is():
    table = ricker(1)
    stock = made(table[["catch"]], table[["index"]], q=0.01)
    summary = shrimp.edm.fit(stock, quick=True).summary()["estimate"]
    assert summary["q"] == 0.01
    assert summary["MSY"] == pytest.approx(RICKER_MSY, rel=0.05)
    assert q_profile(stock, [0.5])["q_of_bound"].tolist() == pytest.approx([0.5])
    with pytest.raises(shrimp.InputError, match=r"edm\.q.*Give a q under 0\.01"):
        shrimp.edm.check(stock.with_settings("edm", q=0.02))
    with pytest.raises(shrimp.InputError, match="not both"):
        stock.with_settings("edm", q_of_bound=0.5)


def test_an_unfished_population_cannot_have_its_own_q():
    assert shrimp.edm.fit(made(CATCH.assign(west=0.0)), quick=True).converged
    for options in ({"shared_q": False}, {"hierarchical": False}):
        with pytest.raises(shrimp.InputError, match="'west' has no catch"):
            shrimp.edm.fit(made(CATCH.assign(west=0.0), **options))


def test_fmsy_is_blank_where_yield_is_largest_at_a_harvest_rate_of_one(tmp_path):
    noise = pd.DataFrame({"survey": np.random.default_rng(0).lognormal(0, 0.1, 30)}, CATCH.index)
    file = write_stock(tmp_path, fished_stock(1, years=30)[0], noise, "[edm]\nlags = 1\nq_of_bound = 0.5")
    said = shrimp_command("fit", file, "--method", "edm", "--quick", "--out", tmp_path / "out").stderr
    summary = pd.read_csv(tmp_path / "out/summary.csv", index_col=0)
    assert "yield is largest at a harvest rate of 1" in said
    assert "encountered" not in said
    assert summary.loc[["Fmsy", "F_Fmsy"], ["estimate", "lower", "upper"]].isna().all(axis=None)


STEP = np.arange(30.0)[:, None]
DEGENERATE = {
    "constant index": (CATCH, 0 * INDEX + 0.1),
    "constant after one year": (CATCH, 0 * INDEX + 0.1 + (STEP == 0)),
    "constant until the last year": (0 * CATCH + 7, 0 * INDEX + 0.1 + (STEP == 29)),
    "steady growth": (CATCH, 0 * INDEX + 1.7**STEP),
    "catch in proportion": (100 * INDEX, INDEX),
    "no catch": (0 * CATCH, INDEX),
    "one catch": (CATCH * (STEP == 9), INDEX),
    "a spike": (CATCH, INDEX * np.where(STEP == 28, 1e12, 1)),
    "six years": (CATCH[-6:], INDEX[-6:]),
    "two years": (CATCH[-2:], INDEX[-2:]),
    "an index that ends early": (CATCH, INDEX.assign(west=INDEX["west"][:8])),
}


@pytest.mark.parametrize("case", DEGENERATE)
@pytest.mark.parametrize(
    "options",
    [{"transform": "none", "covariates": ["weather"]}, {"linear_prior": True}, {"transform": "gr1", "shared_q": False}],
    ids=["none", "linear", "growth"],
)
def test_degenerate_data_are_refused_or_fitted_with_no_raw_warning(case, options):
    with suppress(shrimp.InputError):
        fit = shrimp.edm.fit(made(*DEGENERATE[case], 0 * WEATHER + 0.1, **options), quick=True)
        assert not np.isinf(fit.summary()).any(axis=None)
        assert np.isfinite(central(fit.values["F_Fmsy"])[-1]) or fit.cautions
        with warnings.catch_warnings(record=True) as caught:
            warnings.simplefilter("always", shrimp.AssessmentWarning)
            ahead = shrimp.forecast(fit, 2000)
        assert np.isfinite(ahead).all(axis=None) or "without limit" in str(caught[0].message)


def test_a_search_says_when_a_series_is_too_short_to_peel(monkeypatch):
    table = ricker(1)
    stock = made(table[["catch"]], table[["index"]], search={"lags": [1], "transform": ["log"], "peels": 0})
    assert shrimp.search(stock).grid["verdict"].tolist() == ["passes"]
    monkeypatch.setattr("shrimp_lib.methods.edm.populations.FEWEST_ROWS", len(table) - 1)
    found = shrimp.search(stock.with_settings("edm", search={"lags": [1], "transform": ["log"], "peels": 1}))
    assert found.grid["verdict"].tolist() == ["passes, but some peels have too few data"]


def test_the_wrong_thing_or_argument_is_refused_with_the_reason():
    fit = shrimp.edm.fit(made(), quick=True)
    for call, reason in [
        (lambda: shrimp.forecast(made_fit(), 3), "not a fit by jabba"),
        (lambda: shrimp.forecast(fit.stock, 3), "not a Stock"),
        (lambda: shrimp.forecast(fit, 2.5), "whole number"),
        (lambda: shrimp.forecast(fit, 10**12), "whole number from 1 to"),
        (lambda: shrimp.forecast(fit, 2, harvest_rate=[0.1, 0.2]), "one number"),
        (lambda: shrimp.forecast(fit, 2, harvest_rate=np.nan), "one number"),
        (lambda: shrimp.search(fit), "needs a stock"),
        (lambda: shrimp.search(made(index=pd.DataFrame())), "needs an index"),
        (lambda: shrimp.search(made(catch=pd.DataFrame())), "needs catches"),
    ]:
        with pytest.raises(shrimp.InputError, match=reason):
            call()
