import math

import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st

import shrimp_lib as shrimp
from helpers import DATA
from shrimp_lib.core.production import bmsy_over_k, shape_for
from shrimp_lib.inputs.priors import Prior
from shrimp_lib.inputs.remarks import suspect_values
from shrimp_lib.methods.jabba.data import prepare
from simulate import fished_stock, write_stock

CATCH, INDEX, _ = fished_stock(1, years=12)


def changed(table, year, value):
    table = table.copy()
    table.loc[year] = value
    return table


@pytest.mark.parametrize(
    ("catch", "index", "settings", "message"),
    [
        (CATCH.drop(2015), INDEX, "", "catch.csv, column 'catch': the catch of 2015 is missing"),
        (changed(CATCH, 2010, -5), INDEX, "", "catch.csv, line 3, column 'catch': the catch -5 is negative"),
        (CATCH, changed(INDEX, 2010, 0), "", "index.csv, line 3, column 'survey1'.*not above zero"),
        (CATCH, changed(INDEX, 2010, -999), "", r"missing = \[-999\]"),
        (CATCH, INDEX.iloc[:2], "", "no index has 3 values"),
        (CATCH, INDEX, "[jabba]\nproducton = 'fox'", "line 11, key jabba.producton.*Did you mean 'production'"),
        (CATCH, INDEX, "[jabba]\nr = { median = -1, log_sd = 0.5 }", "line 11, key jabba.r.median"),
        (CATCH, INDEX, "[jabba]\nr = { median = 0.5, sd = 0.5 }", "takes the keys"),
        (CATCH, INDEX, "[jabba]\nr = [0.2, 0.5]", "does not say what it is"),
        (CATCH, INDEX, "[jabba]\npsi = { beta_mean = 0.9, cv = 0.5 }", "needs a cv below"),
        (CATCH, INDEX, "[jabba]\nK = { median = 1, cv = 0.2 }", "unit of the catch"),
        (CATCH, INDEX, "[jabba]\nshared_q = [['survey1', 'other']]", "no index 'other'"),
        (CATCH, INDEX, "[jabba]\nfirst_year = 1950", "catch starts in 2009"),
        (CATCH, INDEX, "[advice]\nlimit = 0.9", "must be below upper"),
        (CATCH, INDEX, "[jabba", "not valid TOML"),
    ],
    ids=range(15),
)
def test_bad_input_gets_one_message(tmp_path, catch, index, settings, message):
    with pytest.raises(shrimp.InputError, match=message):
        shrimp.jabba.check(shrimp.load(write_stock(tmp_path, catch, index, settings)))


def test_declared_codes_and_zero_catch_are_valid(tmp_path):
    file = write_stock(tmp_path, changed(CATCH, 2012, 0), changed(INDEX, 2010, -999), index_keys="missing = [-999]")
    stock = shrimp.load(file)
    assert stock.catch[2012] == 0
    assert 2010 not in stock.index.index


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_a_stock_file_from_notepad(tmp_path, encoding):
    file = write_stock(tmp_path, CATCH, INDEX, name="Sept-Îles")
    file.write_bytes(file.read_text("utf-8").replace("\n", "\r\n").encode(encoding))
    assert shrimp.load(file).name == "Sept-Îles (simulated data)"


def test_tables_are_joined_by_year(tmp_path):
    problem = prepare(shrimp.load(write_stock(tmp_path, CATCH, INDEX.iloc[4:].iloc[::-1])))
    pd.testing.assert_frame_equal(problem.series.index.dropna(), INDEX.iloc[4:], check_index_type=False)


def test_standard_errors_as_jabba_takes_them(tmp_path):
    se = changed(pd.DataFrame({"se.1": 0.2}, INDEX.index), 2012, np.nan)
    problem = prepare(shrimp.load(write_stock(tmp_path, CATCH, INDEX, se=se)))
    assert problem.fixed_index_variance["survey1"][[2011, 2012]].tolist() == pytest.approx([0.040001, 0.008101])
    assert any("no standard error in 2012" in note for note in problem.notes)


def test_the_last_year_may_lack_its_catch_or_its_index(tmp_path):
    without_catch = prepare(shrimp.load(write_stock(tmp_path, CATCH.iloc[:-1], INDEX)))
    assert without_catch.series.catch[2020] == pytest.approx(CATCH[2019])
    assert "catch of 2020 is not yet known" in without_catch.notes[0]
    assert "no index after 2019" in prepare(shrimp.load(write_stock(tmp_path, CATCH, INDEX.iloc[:-1]))).notes[0]


def test_a_slipped_digit_draws_a_warning(tmp_path):
    assert not suspect_values(shrimp.load(write_stock(tmp_path, CATCH, INDEX)))
    (remark,) = suspect_values(shrimp.load(write_stock(tmp_path, CATCH, changed(INDEX, 2015, INDEX.loc[2015] * 12))))
    assert "survey1 of 2015" in remark


def test_priors_on_k_follow_the_published_table(esquiman):
    """Table 3 has 35,323 to 211,936, and JABBA raises the median by 10.6%."""
    _, log_median, log_sd = prepare(esquiman).priors["K"]
    assert math.exp(log_median) == pytest.approx(1.106 * math.sqrt(35_323 * 211_936), rel=1e-3)
    assert log_sd == pytest.approx(math.log(6) / 4)


@given(mean=st.floats(0.05, 0.8), cv=st.floats(0.02, 0.45))
def test_priors_have_the_moments_that_they_state(mean, cv):
    beta, lognormal = (Prior(**{centre: mean, "cv": cv}).distribution().scipy() for centre in ("beta_mean", "median"))
    assert (beta.mean(), beta.std() / beta.mean()) == pytest.approx((mean, cv))
    assert (lognormal.median(), lognormal.std() / lognormal.mean()) == pytest.approx((mean, cv))


@given(st.floats(0.05, 0.95))
def test_the_shape_puts_bmsy_where_asked(bmsy_k):
    assert bmsy_over_k(shape_for(bmsy_k)) == pytest.approx(bmsy_k, abs=1e-3)


def test_a_stock_cannot_be_changed_through_its_tables(esquiman):
    catch = esquiman.catch
    catch[:] = 0
    assert esquiman.catch.min() > 0


@pytest.mark.parametrize("folder", sorted(path.name for path in DATA.iterdir() if path.is_dir()))
def test_every_table_records_its_source(folder):
    sources = (DATA / folder / "SOURCES.md").read_text("utf-8")
    assert all(table.name in sources for table in (DATA / folder).glob("*.csv"))


def test_a_key_that_only_loading_reads_cannot_be_changed_afterwards(esquiman):
    assert esquiman.with_settings("index", first_year=2000).index.index[0] == 2000
    with pytest.raises(shrimp.InputError, match=r"key index\.columns.*would do nothing"):
        esquiman.with_settings("index", columns=["anticosti"])
