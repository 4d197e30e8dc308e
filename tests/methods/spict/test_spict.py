"""The SPiCT-style model against SPiCT and simulated truth."""

import numpy as np
import pandas as pd
import pytest

import shrimp_lib as shrimp
from helpers import DATA, REFERENCE, shrimp_command
from shrimp_lib.core.fit import pooled
from simulate import fished_stock, write_stock

pytestmark = pytest.mark.xdist_group("spict")

OURS = {"MSYd": "MSY", "Bmsyd": "Bmsy", "Fmsyd": "Fmsy", "B_Bmsyd": "B_Bmsy", "F_Fmsyd": "F_Fmsy", "B_last": "B"}
OURS |= {"F_last": "F", **{f"{name}s": f"{name}_s" for name in ("MSY", "Bmsy", "Fmsy", "B_Bmsy", "F_Fmsy")}}


def gulf(name, **settings):
    return shrimp.load(DATA / f"gulf/published/{name}.toml").with_settings("spict", **settings)


@pytest.mark.parametrize("name", ["esquiman", "anticosti", "sept_iles", "estuary"])
def test_the_gulf_stocks_agree_with_spict(name):
    first, psi = (2008, 0.5) if name == "estuary" else (1990, 0.2)
    priors = {
        "r": {"median": 0.58, "log_sd": 0.53},
        "K": {"largest_catch_times": [2, 12], "divided_by": 0.58},
        "psi": {"median": psi, "log_sd": 0.25},
    }
    ours = shrimp.spict.fit(gulf(name, first_year=first, n=2, index_timing=0.625, **priors)).summary()
    theirs = pd.read_csv(REFERENCE / "gulf_spict.csv", index_col=["stock", "quantity"]).loc[name]
    theirs = theirs.drop(["m", "n"]).rename(OURS | {"q": f"q[{name}]"})
    np.testing.assert_allclose(ours.loc[theirs.index, "estimate"], theirs["estimate"], rtol=0.02)
    np.testing.assert_allclose(ours.loc[theirs.index, ["lower", "upper"]], theirs[["lo95", "hi95"]], rtol=0.1)


def test_an_empty_table_estimates_the_shape_and_finds_a_simulated_stock(tmp_path):
    catch, index, biomass = fished_stock(2, years=50, indices=2, obs_sd=0.1)
    fit = shrimp.spict.fit(shrimp.load(write_stock(tmp_path, catch, index, "[spict]")))
    summary = fit.summary()
    assert summary.loc["n", "lower"] < 2 < summary.loc["n", "upper"]
    assert summary.loc["MSY", "estimate"] == pytest.approx(100, rel=0.15)
    assert np.corrcoef(fit.values["B_start"][0, 0], biomass)[0, 1] > 0.97
    assert summary.loc[["sdi[survey1]", "sdi[survey2]"], "estimate"].tolist() == pytest.approx([0.1, 0.1], rel=0.4)
    residuals = shrimp.one_step_residuals(fit)["residual"]
    assert abs(residuals.mean()) < 0.3
    assert 0.8 < residuals.std() < 1.2


def test_units_do_not_matter(tmp_path):
    catch, index, _ = fished_stock(2)
    plain, scaled = (
        shrimp.spict.fit(shrimp.load(write_stock(tmp_path, catch * by, index / by, "[spict]\nn = 2"))).summary()
        for by in (1, 1e4)
    )
    np.testing.assert_allclose(scaled.loc[["MSY", "B_Bmsy"]], plain.loc[["MSY", "B_Bmsy"]].mul([1e4, 1], axis=0), 1e-3)


def test_a_fit_with_no_maximum_is_reported_and_gives_no_result(tmp_path):
    file = DATA / "gulf/published/estuary.toml"
    result = shrimp_command("fit", file, "--method", "spict", "--out", tmp_path, expect=1)
    assert "did not converge" in result.stderr
    assert not list(tmp_path.iterdir())


def test_a_closed_fishery_does_not_read_as_overfishing(tmp_path):
    catch, index, _ = fished_stock(2)
    catch.loc[2018:] = 0
    fit = shrimp.spict.fit(shrimp.load(write_stock(tmp_path, catch, index, "[spict]\nn = 2")))
    assert fit.summary().loc[["F", "F_Fmsy"], "estimate"].tolist() == [0, 0]
    assert (fit.values["F_Fmsy"].sel(year=2017) > 0).all()
    assert "taken to have been closed" in " ".join(fit.notes)


def test_autocorrelated_errors_start_from_that_of_the_last_year(tmp_path):
    catch, index, _ = fished_stock(2, obs_sd=0.02, sigma=0.15)
    index.loc[2020] *= 1.5
    settings = "[spict]\nn = 2\nsdi = 0.02\nsdc = 0.02\nindex_timing = 0.95"
    fit = shrimp.spict.fit(shrimp.load(write_stock(tmp_path, catch, index, settings)))
    population, last = shrimp.spict.population(fit), fit.values.sel(year=2020)
    # The year's fitted error carries its opening biomass to the next year's, where no error would not.
    reached = [population.step(pooled(last["B_start"]), catch[2020], by * population.last_deviation) for by in (1, 0)]
    with_error, without = (np.median(each / pooled(last["B_next"])) for each in reached)
    assert with_error == pytest.approx(1, abs=0.03)
    assert without < 0.85
    errors = population.deviations(2, 0.8, np.random.default_rng(0))
    assert errors.mean(axis=1) == pytest.approx(population.last_deviation.mean() * 0.8 ** np.arange(3), abs=0.01)
