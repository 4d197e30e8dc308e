"""Nothing dated after an assessment's year, a peel or a forecast's origin reaches it, priors included."""

from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import shrimp_lib as shrimp
from helpers import made_fit
from shrimp_lib.advice.comparing import skill
from shrimp_lib.advice.comparing.comparison import COMPARED, Comparison
from shrimp_lib.advice.comparing.following import following_lead, on_lead_years
from shrimp_lib.core.registry import BUILT_IN
from shrimp_lib.diagnostics.records import Record
from shrimp_lib.inputs.stock import Stock, freeze
from shrimp_lib.methods.bsm import data as bsm
from shrimp_lib.methods.jabba import data as jabba
from shrimp_lib.methods.msy import data as msy
from shrimp_lib.methods.spict import data as spict
from shrimp_lib.runtime.versions import digest
from simulate import fished_stock, write_stock

CATCH, INDEX, BIOMASS = fished_stock(3, years=30, indices=2)
PREPARE = {
    "jabba": jabba.prepare,
    "msy": msy.prepare,
    "spict": spict.prepare,
    "bsm": lambda stock: bsm.prepare(stock, "bsm"),
    "cmsy": lambda stock: bsm.prepare(stock, "cmsy"),
}
LOW = {"B_K": {"median": 0.15, "cv": 0.1}}
seeds, cuts = st.integers(0, 2**32), st.integers(2010, 2019)
first_years = st.sampled_from([{}, {"first_year": 1995}, {"first_year": -15}])


def stock_of(catch=CATCH, index=INDEX, **tables):
    return Stock(
        file="stock.toml",
        settings={"format": 1, "name": "Made", "unit": "t", "simulated": True, **tables},
        catch_columns=freeze({"catch": catch.to_dict()}),
        index_columns=freeze({name: values.dropna().to_dict() for name, values in index.items()}),
        se_columns=freeze({name: (0.1 + values.dropna() % 0.2).to_dict() for name, values in index.items()}),
    )


def known_in(year, years):
    """What could have been written in `year`, with priors that follow the largest catch."""
    shared = {"K": {"largest_catch_times": [3, 20]}, **years}
    tables = {name: dict(shared) for name in ("jabba", "msy", "spict", "bsm")}
    tables["bsm"] |= {"middle": "above", "middle_year": year - 3}
    return tables


def with_hindsight(year, years, seed, *, later_catches=True):
    """The same up to `year`, and then random data and beliefs, with and without dates."""
    rng, tables = np.random.default_rng(seed), known_in(year, years)
    later = CATCH.index > year
    belief = {"B_K": {"median": rng.uniform(0.1, 0.9), "cv": 0.1}}
    dated = rng.random() < 0.5
    about = int(rng.integers(year + 1, 2021))
    tables["jabba"] |= {
        "depletion": belief | ({"year": about} if dated else {}),
        "catch_cv": {0: 0.1} | ({year + 1: rng.uniform(0, 0.5)} if later_catches else {}),
    }
    tables["bsm"] |= {"end": str(rng.choice(["below", "above"]))} | ({"end_year": about} if dated else {})
    catch = CATCH.mask(later & later_catches, rng.uniform(0, 2000, later.size))
    index = INDEX.copy()
    index.loc[later] = rng.lognormal(0, 3, (later.sum(), 2))
    return stock_of(catch, index, **tables, advice={"interim_catch": rng.uniform(0, 500)})


def as_written_in(year, years):
    return stock_of(CATCH.loc[:year], INDEX.loc[:year], **known_in(year, years))


def model_input(method, stock):
    """All the numbers that the method's model is given."""
    return digest(PREPARE[method](stock).data._asdict())


def believed_years(stock):
    prepared = jabba.prepare(stock)
    return prepared.series.years[prepared.data.depletion_precision > 0].tolist()


def fit_without_sampling(stock, method="jabba"):
    made, years = made_fit(draws=2), PREPARE[method](stock).series.years
    values = made.values.isel(year=np.zeros(years.size, int)).assign_coords(year=years)
    return replace(made, stock=stock, method=method, values=values.assign(B_start=values["B"]))


def stocks_fitted_by(analysis):
    """The stock of each fit that an analysis asks for, in order."""
    asked = []

    def fit(method, stock, *_):
        asked.append(stock)
        return fit_without_sampling(stock, method.name)

    with pytest.MonkeyPatch.context() as patch:
        for method in BUILT_IN.values():
            patch.setattr(type(method), "estimate", fit)
        return analysis(), asked


@given(cuts, first_years, seeds)
@settings(max_examples=15)
def test_an_earlier_year_is_the_assessment_that_could_have_been_made_then(year, years, seed):
    cut, then = with_hindsight(year, years, seed).until(year), as_written_in(year, years)
    for method in PREPARE:
        assert model_input(method, cut) == model_input(method, then), method
    assert cut.settings.advice == then.settings.advice
    compared = [following_lead(on_lead_years(stock), COMPARED) for stock in (cut, then)]
    for method in PREPARE:
        assert model_input(method, compared[0][method]) == model_input(method, compared[1][method]), method
    assert compared[0]["edm"].index.equals(compared[1]["edm"].index)


@given(cuts, first_years, seeds, st.sampled_from(list(PREPARE)), st.booleans())
@settings(max_examples=25)
def test_a_peel_sees_nothing_later_but_the_catches_that_it_keeps(year, years, seed, method, keep_catch):
    def peel(seed):
        fit = fit_without_sampling(with_hindsight(year, years, seed, later_catches=not keep_catch), method)
        return stocks_fitted_by(lambda: shrimp.retrospective(fit, 2020 - year, keep_catch=keep_catch))[1][-1]

    assert model_input(method, peel(seed)) == model_input(method, peel(seed + 1))
    assert peel(seed).last_year == (2020 if keep_catch else year)
    if not keep_catch:
        assert model_input(method, peel(seed)) == model_input(method, as_written_in(year, years))


@given(cuts, first_years, seeds)
@settings(max_examples=10)
def test_a_forecast_sees_nothing_after_its_origin(year, years, seed):
    def following_as_of(stock):
        return skill._as_of(Comparison(on_lead_years(stock), dict.fromkeys(COMPARED), {}), year, "survey1")

    one, other = (following_as_of(with_hindsight(year, years, each)) for each in (seed, seed + 1))
    for method in PREPARE:
        assert model_input(method, one[method]) == model_input(method, other[method]), method
    assert one["edm"].index.equals(other["edm"].index)
    assert one["edm"].catch.equals(CATCH.loc[:year])


@pytest.mark.parametrize(
    ("keys", "year", "believed"),
    [
        ({"depletion": LOW}, 2020, [2020]),
        ({"depletion": LOW}, 2019, []),
        ({"depletion": LOW | {"year": 2005}}, 2005, [2005]),
        ({"depletion": LOW | {"year": 2005}}, 2004, []),
        ({"depletion": LOW, "last_year": 2005}, 2010, [2005]),
        ({"depletion": LOW, "last_year": 2005}, 2004, []),
        ({"depletion": LOW, "last_year": -2}, 2019, []),
    ],
)
def test_a_belief_stays_in_its_own_year_or_goes(keys, year, believed):
    assert believed_years(stock_of(jabba=keys).until(year)) == believed


def test_a_comparison_keeps_the_belief_and_the_advice_of_a_model_that_ends_early():
    stock = stock_of(jabba={"depletion": LOW, "last_year": 2010}, bsm={"end": "below"}, advice={"interim_catch": 5.0})
    compared = on_lead_years(stock)
    assert believed_years(compared) == [2010]
    assert compared.settings.bsm.end is None
    assert compared.settings.advice.interim_catch == 5


def test_scenarios_neither_keep_a_later_belief_nor_move_that_of_the_base_case():
    scenarios = {"own": {"depletion": LOW, "plim": 0.1}, "early": {"last_year": 2005}}
    scenarios["early, own"] = {"last_year": 2005, "depletion": LOW}

    def believed(stock):
        runs = stocks_fitted_by(lambda: shrimp.sensitivity(fit_without_sampling(stock)))[0]
        return [believed_years(fit.stock) for fit in runs.fits.values()]

    stock = stock_of(jabba={"depletion": LOW, "scenarios": scenarios})
    assert believed(stock) == [[2020], [], [2005]]
    assert believed(stock.until(2010)) == [[], [], [2005]]
    longer = stock_of(jabba={"depletion": LOW, "last_year": 2005, "scenarios": {"all": {"last_year": 2020}}})
    assert believed(longer) == [[2005]]


@pytest.mark.parametrize("keep_catch", [True, False])
def test_peels_of_a_model_whose_years_count_back_keep_those_years(keep_catch):
    fit = fit_without_sampling(stock_of(jabba={"first_year": -20, "last_year": -2}))
    retro = stocks_fitted_by(lambda: shrimp.retrospective(fit, 2, keep_catch=keep_catch))[0]
    spans = {year: (peel.years[0], peel.last_year) for year, peel in retro.peels.items()}
    assert spans == {year: (2000, 2018 if keep_catch else year) for year in (2017, 2016)}
    assert retro.mohn_rho().notna().all()


@pytest.mark.parametrize("recorded", [True, False])
def test_the_bridge_moves_a_belief_in_a_step_of_its_own(recorded, monkeypatch):
    before = fit_without_sampling(stock_of(CATCH.loc[:2019], INDEX.loc[:2019], jabba={"depletion": LOW}))
    record = Record.of(before) if recorded else None
    monkeypatch.setattr("shrimp_lib.diagnostics.changes.previous_record", lambda _: record)
    found, stocks = stocks_fitted_by(lambda: shrimp.changes(fit_without_sampling(stock_of(jabba={"depletion": LOW}))))
    last_step = "Changed settings" if recorded else "New prior on depletion"
    assert [step.name for step in found.steps[-3:]] == ["New catch", "New index", last_step]
    assert [believed_years(stock) for stock in stocks] == [[2019] if recorded else []] * 3
    assert [stock.index.dropna(how="all").index[-1] for stock in stocks] == [2019, 2019, 2020]
    assert found.settings["key"].tolist() == ["jabba.depletion"] * recorded


def test_an_undated_belief_does_not_decide_an_earlier_status(tmp_path):
    text = "[jabba]\nr = { median = 0.4, log_sd = 0.4 }\ndepletion = { B_K = { median = 0.15, cv = 0.1 } }"
    fit = shrimp.jabba.fit(shrimp.load(write_stock(tmp_path, CATCH, INDEX, text), year=2001), quick=True)
    _, low, high = fit.interval(fit.quantities()["B_Bmsy"])
    assert 0.5 < low < BIOMASS[2001] / 500 < high
    assert any("prior on depletion is left out" in note for note in fit.notes)

    catch_only = shrimp.load(write_stock(tmp_path, CATCH, None, text), year=2005)
    for attempt in (shrimp.jabba.check, shrimp.jabba.fit):
        with pytest.raises(shrimp.InputError, match=r"jabba\.depletion: .* about a later year, and there is no index"):
            attempt(catch_only)


def test_a_default_that_is_written_out_gets_forecasts_of_its_own(monkeypatch):
    """Left out, the shape follows the lead's and is fixed. Written out, the same value is a prior."""
    keys = []

    def remember(key, _):
        keys.append(key)
        raise LookupError("remembered")

    monkeypatch.setattr(skill, "stored", remember)
    unset, written = stock_of(spict={}), stock_of(spict={"n": {"median": 2.0, "log_sd": 2.0}})
    assert unset.settings.model_dump() == written.settings.model_dump()
    assert model_input("spict", following_lead(unset, COMPARED)["spict"]) != model_input(
        "spict", following_lead(written, COMPARED)["spict"]
    )
    for stock in (unset, written, unset.model_copy(update={"file": "elsewhere.toml"})):
        with pytest.raises(LookupError, match="remembered"):
            shrimp.forecast_skill(stocks_fitted_by(lambda stock=stock: shrimp.compare(stock, ["spict"]))[0])
    assert keys[0] == keys[2] != keys[1]
