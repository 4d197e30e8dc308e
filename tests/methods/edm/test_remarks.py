"""EDM says when its numbers rest on little, and is silent on a stock that it describes well."""

import numpy as np
import pandas as pd
import pytest

import shrimp_lib as shrimp
from shrimp_lib.methods.edm import remarks
from shrimp_lib.methods.edm.populations import prepare
from shrimp_lib.report import plots, prose, tables
from simulate import ricker, write_stock

EAST, WEST = ricker(1, years=30), ricker(2, years=30)
CATCH, INDEX = (pd.DataFrame({"east": EAST[name], "west": WEST[name]}) for name in ("catch", "index"))


def made(folder, catch=CATCH, index=INDEX, settings=""):
    return shrimp.load(write_stock(folder, catch, index, f"[edm]\nlags = 1\n{settings}"))


def test_a_well_described_stock_gets_no_remark(tmp_path):
    fit = shrimp.edm.fit(made(tmp_path), quick=True)
    assert (fit.notes, fit.concerns, fit.doubts) == ((), (), ())


def test_an_index_of_pure_noise_has_no_skill(tmp_path):
    noise = INDEX.mean() * pd.DataFrame(
        np.random.default_rng(0).lognormal(0, 0.2, INDEX.shape), INDEX.index, INDEX.columns
    )
    fit = shrimp.edm.fit(made(tmp_path, CATCH / 10, noise, "q_of_bound = 0.1"), quick=True)
    assert any("next to no skill" in caution for caution in fit.cautions)


@pytest.mark.parametrize(("rate", "cautioned"), [(0.7, False), (0.94, True), (1.0, False)])
def test_an_optimum_at_nearly_the_whole_stock(tmp_path, rate, cautioned):
    said = remarks.concerns(prepare(made(tmp_path)), {"Umsy": rate, "R2_scaled_out": 0.5})
    assert ("nearly the whole stock" in " ".join(said)) == cautioned


@pytest.mark.parametrize(("factor", "shared", "noted"), [(10, "true", True), (10, "false", False), (2, "true", False)])
def test_an_index_on_another_scale(tmp_path, factor, shared, noted):
    stock = made(tmp_path, index=INDEX * [1, factor], settings=f"shared_q = {shared}")
    assert ("shared_q" in " ".join(shrimp.edm.check(stock))) == noted


@pytest.mark.parametrize(("count", "years"), [(1, "2020"), (6, "2015 to 2020")])
def test_an_index_that_ends_early_is_named_with_its_span(tmp_path, count, years):
    fit = shrimp.edm.fit(made(tmp_path, index=INDEX.assign(west=INDEX["west"].iloc[:-count])), quick=True)
    assert fit.notes == (f"Values of west missing from {years} are forecast by the model.",)
    assert fit.concerns == (("takes its status from a forecast of west over 6 years",) if count == 6 else ())


def test_an_msy_that_is_not_credible_has_no_interval(tmp_path):
    fit = shrimp.edm.fit(made(tmp_path, settings="q_of_bound = 0.002"), quick=True)
    summary = fit.summary().loc[["MSY", "Umsy", "Bmsy", "Fmsy", "B_Bmsy", "F_Fmsy"]]
    assert fit.doubts
    assert summary[["lower", "upper"]].isna().all(axis=None)
    assert np.isfinite(summary.loc["MSY", "estimate"])
    assert "nan" not in f"{prose.status(fit)} {prose.productivity(fit)} {tables.trajectories(fit).markdown()}"
    assert plots.kobe(fit).png
    assert plots.both_definitions(fit).png


def test_a_closure_has_a_fishing_pressure_of_plain_zero(tmp_path):
    closed = CATCH.mul(CATCH.index < 2020, axis=0)
    last = shrimp.central(shrimp.edm.fit(made(tmp_path, closed), quick=True).values.drop_vars("yield")).isel(year=-1)
    assert [str(float(last[name])) for name in ("F", "F_summed", "F_Fmsy")] == ["0.0"] * 3
