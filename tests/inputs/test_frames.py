"""Frames give the stock that the same files give, with the same refusals, and a saved stock loads as it was."""

import re

import numpy as np
import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import shrimp_lib as shrimp
from helpers import DATA, files_in
from shrimp_lib import InputError, Stock
from written import CATCH, CPUE, CV, EFFORT, SURVEY, TAC, TRAP, TRAWL, YEARS, load, log_se, same

pytestmark = pytest.mark.filterwarnings("error")
SERIES = ("catch_columns", "index_columns", "se_columns", "covariate_columns", "tac_columns", "effort_columns")


def data_of(stock):
    return [getattr(stock, name) for name in SERIES]


def test_frames_give_the_stock_that_files_give(tmp_path):
    catch = {"trawl": TRAWL, "trap": TRAP, "total": CATCH, "TAC": TAC}
    index = {"cpue": CPUE, "cpue cv": CV, "survey": SURVEY.where(YEARS > 2005), "effort": EFFORT}
    stock = Stock.from_frames("Made", pd.DataFrame(catch), pd.DataFrame(index), jabba={"production": "fox"})
    assert data_of(stock) == data_of(load(tmp_path, catch, index))
    assert same(stock.catch, CATCH)
    assert same(stock.index_se["cpue"], log_se(CV))
    assert stock.settings.jabba.production == "fox"


@pytest.mark.parametrize(
    "catch",
    [
        CATCH,
        CATCH.rename_axis(None),
        CATCH.astype("Int64"),
        CATCH.to_dict(),
        CATCH.iloc[::-1].rename("Landings").rename_axis("Année").reset_index(),
        CATCH.set_axis(YEARS.astype(float)),
        CATCH.set_axis(pd.to_datetime(YEARS.astype(str), format="%Y")),
        CATCH.set_axis([f"{year}/{(year + 1) % 100:02}" for year in YEARS]),
        pd.concat({"trawl": TRAWL, "trap": TRAP}, names=["fleet"]),
        pd.DataFrame({"trawl": TRAWL, "trap": TRAP}).T,
        pd.DataFrame({0: TRAWL, 1: TRAP}),
    ],
    ids=range(11),
)
def test_the_ways_that_pandas_holds_a_series(catch):
    assert same(Stock.from_frames("A", catch=catch, index=CPUE).catch, CATCH)


def test_one_frame_for_both_and_one_error_for_all():
    both = pd.DataFrame({"landings": CATCH, "cpue": CPUE})
    assert list(Stock.from_frames("A", catch=both, index=both).index) == ["cpue"]
    for se in (0.2, pd.Series(0.2, YEARS)):
        assert (Stock.from_frames("A", CATCH, CPUE, se).index_se == 0.2).all(axis=None)


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ({"catch": CATCH.mask(YEARS == 2003, -5)}, "The catch frame, row 2003, column 'catch': the catch -5 is neg"),
        ({"catch": CATCH.mask(YEARS == 2003)}, "the catch of 2003 is missing"),
        ({"catch": pd.concat([CATCH, CATCH.iloc[-1:]])}, "2020 is already on row 2020"),
        ({"catch": pd.DataFrame({"landings": CATCH, "ceiling": TAC})}, "roles = .*`catch_keys`"),
        ({"catch": CATCH.reset_index(drop=True)}, "not labelled by year"),
        ({"catch": "catch.csv"}, "argument catch: this is a str"),
        ({"index": CPUE.mask(YEARS == 2003, np.inf)}, "row 2003.*'inf' is not a number"),
        ({"index": np.log(CPUE)}, "centred"),
        ({"se": 100 * CV}, "CVs in percent"),
        ({"index": None, "se": CV}, "no index"),
        ({"jaba": {}}, "key jaba.*Did you mean 'jabba'"),
    ],
    ids=range(11),
)
def test_a_refusal_names_the_frame_and_the_row(arguments, message):
    with pytest.raises(InputError, match=message) as raised:
        Stock.from_frames("A", **{"catch": CATCH, "index": CPUE} | arguments)
    assert not re.search(r"tmp|line \d", str(raised.value))


@settings(max_examples=15)
@given(st.lists(st.floats(1e-12, 1e12), min_size=3, max_size=6, unique=True))
def test_no_digit_is_lost(values):
    index = pd.Series(values, YEARS[: len(values)], name="cpue")
    assert Stock.from_frames("A", CATCH, index).index["cpue"].tolist() == values


@pytest.mark.parametrize("file", ["gulf/estuary", "barents/barents", "brown/brown"])
def test_a_saved_stock_loads_as_it_was(tmp_path, file):
    stock = shrimp.load(DATA / f"{file}.toml", year=2015)
    again = shrimp.load(stock.save(tmp_path))
    assert data_of(again) == data_of(stock)
    how_read = {"catch": True, "index": True, "jabba": {"scenario_file"}}
    assert again.settings.model_dump(exclude=how_read) == stock.settings.model_dump(exclude=how_read)
    assert again.index.equals(stock.index)


def test_saving_into_the_book_replaces_nothing_unasked(tmp_path, monkeypatch):
    stock = Stock.from_frames('../"A"', pd.DataFrame({"landings": CATCH, "TAC": TAC}), CPUE, CV, simulated=True)
    monkeypatch.chdir(tmp_path)
    with pytest.raises(InputError, match="in no book"):
        stock.save()
    (tmp_path / "book").mkdir()
    (tmp_path / "book/contents.toml").touch()
    file = stock.save()
    assert file == tmp_path / "data/own/a/a.toml"
    assert (shrimp.load(file).name, data_of(shrimp.load(file))) == (stock.name, data_of(stock))

    before, changed = files_in(tmp_path), stock.with_settings("jabba", catch_cv={1997: 0.2, 2010: 0.05})
    with pytest.raises(InputError, match="overwrite=True"):
        changed.save()
    assert files_in(tmp_path) == before
    assert shrimp.load(changed.save(overwrite=True)).settings.jabba == changed.settings.jabba
