"""The JABBA-style model against JABBA itself, the publication and simulated truth."""

import numpy as np
import pandas as pd
import pytest

import shrimp_lib as shrimp
from helpers import DATA, REFERENCE
from shrimp_lib.core import convergence
from shrimp_lib.diagnostics.residuals import goodness
from simulate import fished_stock, write_stock

COMPARED = ("K", "r", "psi", "q", "MSY", "B_Bmsy", "F_Fmsy")
GULF = [pytest.param("esquiman", marks=pytest.mark.both_stacks), "anticosti", "sept_iles", "estuary"]


def assert_medians(fit, expected, tolerance):
    ours = fit.summary()["estimate"]
    ours = ours if any("[" in name for name in expected.index) else ours.rename(lambda name: name.partition("[")[0])
    names = [name for name in expected.index if name.partition("[")[0] in COMPARED]
    assert len(names) >= len(COMPARED)
    assert ours[names].to_dict() == pytest.approx(expected[names].to_dict(), rel=tolerance)


def assert_converged(fit):
    summary = fit.summary()
    assert summary["rhat"].max() < 1.01
    assert summary["ess"].min() >= 1000
    assert fit.convergence.divergent < 0.002


@pytest.mark.parametrize("name", GULF)
def test_gulf_stocks(name):
    fit = shrimp.jabba.fit(shrimp.load(DATA / f"gulf/published/{name}.toml"))
    assert_converged(fit)
    assert_medians(fit, pd.read_csv(REFERENCE / "gulf_jabba.csv", index_col=[0, 1]).loc[name, "median"], 0.05)
    assert_medians(fit, pd.read_csv(DATA / "gulf/published/posteriors.csv", index_col=[0, 1]).loc[name, "median"], 0.08)

    printed, ours = pd.read_csv(DATA / "gulf/published/statistics.csv", index_col=0).loc[name], goodness(fit)
    assert ours.rmse == pytest.approx(printed["rmse"], abs=2 if name == "estuary" else 1)
    assert ours.sdnr == pytest.approx(printed["sdnr"], abs=0.03)
    assert ours.dic_jabba == pytest.approx(printed["dic_jabba"], abs=5)
    assert ("lower bound on B/K" in " ".join(fit.cautions)) == (name == "sept_iles")


def test_sept_iles_with_the_other_bound():
    """A long JABBA run with the bound at 0.01 gives 0.038."""
    stock = shrimp.load(DATA / "gulf/published/sept_iles.toml")
    relaxed = shrimp.relax_bounds(shrimp.jabba.fit(stock)).fits["lower bound on B/K"]
    assert relaxed.summary().loc["B_Bmsy", "estimate"] == pytest.approx(0.038, rel=0.08)


@pytest.mark.parametrize(
    ("file", "case"),
    [(REFERENCE / "barents_fox.toml", "barents_fox"), (DATA / "brown/brown_annual.toml", "brown_pella_m")],
    ids=["fox", "pella"],
)
def test_several_indices_fox_and_an_estimated_shape(file, case):
    fit = shrimp.jabba.fit(shrimp.load(file, year=2022))
    assert_converged(fit)
    assert_medians(fit, pd.read_csv(REFERENCE / "other_jabba.csv", index_col=[0, 1]).loc[case, "median"], 0.08)


def test_fifteen_indices_after_decades_of_catch(tmp_path):
    catch, index, biomass = fished_stock(1, years=70, indices=15, first_index=30, gaps=0.1)
    fit = shrimp.jabba.fit(
        shrimp.load(write_stock(tmp_path, catch, index, "[jabba]\nr = { median = 0.3, log_sd = 0.5 }"))
    )
    assert_converged(fit)
    assert fit.summary().loc["MSY", "estimate"] == pytest.approx(100, rel=0.15)
    trend = fit.values["B"].median(("chain", "draw")).to_pandas()
    assert np.log(trend / biomass).loc[1981:].std() < 0.08


def test_catches_alone_return_the_prior_on_depletion(tmp_path):
    catch, _, _ = fished_stock(2, years=25)
    settings = "[jabba]\nr = { median = 0.4, log_sd = 0.2 }\ndepletion = { B_K = { median = 0.4, log_sd = 0.05 } }"
    fit = shrimp.jabba.fit(shrimp.load(write_stock(tmp_path, catch, None, settings)), quick=True)
    assert fit.summary().loc["B_Bmsy", "estimate"] == pytest.approx(0.8, rel=0.03)
    assert "R-hat" in shrimp.scorecard(fit).index


@pytest.mark.both_stacks
def test_units_do_not_matter_and_seeds_repeat(tmp_path, monkeypatch):
    catch, index, _ = fished_stock(4, years=15)

    def summary(folder, catch_unit=1.0, index_unit=1.0, seed=1):
        monkeypatch.setenv("SHRIMP_STORE", str(tmp_path / folder / "store"))
        stock = shrimp.load(write_stock(tmp_path / folder, catch * catch_unit, index * index_unit))
        return shrimp.jabba.fit(stock, seed=seed, quick=True).summary()["estimate"]

    first = summary("first")
    monkeypatch.setenv("SHRIMP_CORES", "2")
    scaled = summary("scaled", 1e6, 1e-5)
    units = pd.Series({"K": 1e6, "MSY": 1e6, "Bmsy": 1e6, "q[survey1]": 1e-11}).reindex(first.index, fill_value=1)
    np.testing.assert_allclose(scaled / units, first, rtol=1e-9)
    assert summary("other", seed=2)["K"] != first["K"]


@pytest.mark.parametrize(("needed", "converges"), [(700, True), (10**6, False)])
def test_a_short_fit_is_sampled_harder_and_flagged_if_still_short(tmp_path, monkeypatch, recwarn, needed, converges):
    plan = convergence.SamplingPlan(
        chains=4, tune=200, draws=120, attempts=8 if converges else 2, smallest_ess=needed, most_divergent=0.02
    )
    monkeypatch.setitem(convergence.PLANS, "full", plan)
    monkeypatch.setenv("SHRIMP_STORE", str(tmp_path / "store"))
    fit = shrimp.jabba.fit(shrimp.load(write_stock(tmp_path, *fished_stock(5, years=20)[:2])))
    assert fit.convergence.attempts > 1
    assert fit.converged == converges
    assert any("did not converge" in str(warning.message) for warning in recwarn) != converges
