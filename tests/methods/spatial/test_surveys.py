"""Patches, the inputs of the spatial model, and surveys with holes in them."""

import shutil

import numpy as np
import pandas as pd
import pytest
import shapely
from hypothesis import given, settings
from hypothesis import strategies as st

import shrimp_lib as shrimp
from helpers import DATA, shrimp_command
from shrimp_lib.core.fit import central
from shrimp_lib.methods.spatial import inputs
from shrimp_lib.methods.spatial.settings import SpatialSettings
from shrimp_lib.methods.spatial.survey import patches
from shrimp_lib.report import plots, tables
from simulate import surveyed_row

pytestmark = pytest.mark.xdist_group("surveys")

AREAS = pd.Series({"N": shapely.box(-56, 52, -52, 54), "S": shapely.box(-56, 49, -51, 52)})


def test_an_area_on_the_ellipsoid():
    def from_equator(latitude, e=0.0818191908):
        s = np.sin(np.radians(latitude))
        return 6356.752314**2 / 2 * (s / (1 - (e * s) ** 2) + np.arctanh(e * s) / e)

    assert patches.square_km(AREAS)[0] == pytest.approx(np.radians(4) * (from_equator(54) - from_equator(52)), rel=1e-5)


@settings(max_examples=15)
@given(st.integers(0, 1000), st.integers(1, 15), st.sampled_from([0, 1500, 8000]))
def test_patches_tile_their_areas(seed, count, smallest):
    rng = np.random.default_rng(seed)
    tows = pd.DataFrame({"year": 2000, "longitude": rng.uniform(-56, -52, 200), "latitude": rng.uniform(49, 54, 200)})
    tows["area"] = np.where(tows["latitude"] > 52, "N", "S")
    grid = patches.tessellate(AREAS, tows, {"N": count, "S": count}, smallest, seed)
    km2 = pd.Series(patches.square_km(grid["shape"]), grid["area"])
    np.testing.assert_allclose(km2.groupby("area").sum(), patches.square_km(AREAS), rtol=1e-3)
    assert km2.min() >= 0.999 * smallest
    assert all(AREAS[area].buffer(0.001).contains(shape) for area, shape in grid.to_numpy())
    assert set(patches.neighbours(grid["shape"]).stack()) == set(grid.index)


def test_a_corner_makes_no_neighbours():
    squares = pd.Series({f"{x}{y}": shapely.box(x, 50 + y, x + 1, 51 + y) for x in (0, 1) for y in (0, 1)})
    assert patches.neighbours(squares).sum(axis=1).tolist() == ["0001", "0010", "0111", "1011"]


def test_the_predictors_by_hand():
    months = pd.MultiIndex.from_product([[2000, 2001], range(1, 13)], names=["year", "month"]).to_frame(index=False)
    nao = inputs.nao_indices(months.assign(nao=np.arange(24.0)))
    assert nao.loc[2001].tolist() == [17.5, 12.5]
    assert np.isnan(nao.loc[2000, "winter NAO"])

    samples = pd.DataFrame({"year": [1, 2, 3, 4] * 2, "series": "z", "line": list("aaaabbbb")})
    plankton = inputs.plankton_indices(samples.assign(value=[1, 2, 3, 6, 10, 20, 30, 20]), (1, 3))
    assert plankton["z"].tolist() == [-1, 0, 1, 2]

    drift = pd.DataFrame({"from": ["a", "a", "b"], "to": ["a", "b", "b"], "fraction": [0.1, 0.5, 0.2]})
    received = inputs.recruitment_index(np.array([2.0, 1.0]), drift, pd.Series({"a": 100, "b": 50}))
    assert received.tolist() == pytest.approx([20 / 100, (100 + 10) / 50])

    lengths = pd.DataFrame({"year": 1, "area": "N", "sex": ["male", "female"], "length_mm": [17, 20], "count": [3, 1]})
    small, large = 3 * 0.00088 * 17**2.857, 0.00193 * 20**2.663
    share = inputs.fishable_fraction(lengths, SpatialSettings(tows="-", density_column="-", patches="-"))
    assert share.loc[1, "N"] == pytest.approx(large / (small + large))


def test_landings_are_shared_by_logbooks_or_else_by_biomass(tmp_path):
    def fished(tables):
        landings = pd.DataFrame({"year": [2002, 2002], "area": ["N", "S"], "landings": [400, 90]})
        return tables | {
            "landings": landings,
            "logbooks": pd.DataFrame({"year": 2002, "patch": ["P0", "P1"], "catch": [30, 10]}),
        }

    values = shrimp.spatial.fit(shrimp.load(surveyed_row(tmp_path, change=fished)[0])).values
    catch = (values["catch_density"] * values["km2"]).sel(calendar=2002).to_numpy()
    biomass = (np.exp(values["log_density"]) * values["km2"]).sel(year=2002).to_numpy()[6:]
    np.testing.assert_allclose(catch, [300, 100, 0, 0, 0, 0, *90 * biomass / biomass.sum()])


def fit_with(folder, table, change):
    file, truth = surveyed_row(folder, change=lambda tables: tables | {table: change(tables[table])})
    fit = shrimp.spatial.fit(shrimp.load(file))
    assert fit.converged
    return fit, fit.values["log_density"].to_pandas() - np.log(truth), " ".join(fit.notes)


def test_a_patch_with_no_tows_follows_its_neighbours(tmp_path):
    fit, errors, notes = fit_with(tmp_path, "tows", lambda tows: tows.query("patch != 'P5'"))
    se = fit.values["se_link"].mean("year").to_series()
    assert "neighbours, or the mean: P5." in notes
    assert abs(errors["P5"].mean()) < 0.3
    assert se.idxmax() == "P5"


def test_a_missed_area_and_year_are_not_taken_for_data(tmp_path):
    south = [f"P{at}" for at in range(6, 12)]
    fit, _, notes = fit_with(
        tmp_path,
        "tows",
        lambda tows: tows[(tows["year"] != 2009) & ~((tows["year"] == 2004) & tows["patch"].isin(south))],
    )
    counts = fit.values["productivity"].count("patch").to_series()
    assert "Area S has no tows in 2004" in notes
    assert "years with no tows: 2009" in notes
    assert counts[[2003, 2004, 2005, 2009, 2010]].tolist() == [12, 6, 6, 0, 0]
    assert tables.area_biomass(fit).shown.set_index("Year").loc["2004", "Area S"].endswith("‡")
    assert "no outlines" in plots.patches(fit).caption
    assert plots.by_patch(fit).png != plots.coefficients(fit).png


def test_a_year_of_empty_tows_is_near_zero_and_spoils_no_other(tmp_path):
    fit, errors, notes = fit_with(
        tmp_path, "tows", lambda tows: tows.assign(density=tows["density"] * (tows["year"] != 2005))
    )
    biomass = central(fit.values["B"]).to_series()
    assert "No tow caught shrimp in 2005" in notes
    assert biomass[2005] < 0.01 * biomass.median()
    assert errors.drop(2005).mean(axis=1).abs().max() < 0.25
    assert not fit.values["productivity"].sel(calendar=[2005, 2006]).count()


def test_islands_keep_their_own_levels(tmp_path):
    _, errors, notes = fit_with(tmp_path, "adjacency", lambda pairs: pairs.drop([7, 10]))
    assert "cut off from the rest, and borrow little from them: P8, P9, P10, P11." in notes
    assert errors.mean().abs().max() < 0.3


def moved_tows(folder, change):
    shutil.copytree(DATA / "spatial", folder, dirs_exist_ok=True)
    change(pd.read_csv(folder / "tows.csv")).to_csv(folder / "tows.csv", index=False)
    return folder / "shelf.toml"


def test_tows_outside_every_area_are_counted_and_left_out(tmp_path):
    file = moved_tows(
        tmp_path, lambda tows: tows.assign(longitude=tows["longitude"].mask(tows.index >= len(tows) - 3, -40))
    )
    result = shrimp_command("check", file)
    assert "outside every patch are left out: 3 of" in result.stderr
    assert "tows:A" in result.stdout


@pytest.mark.parametrize(
    ("change", "message"),
    [
        (lambda tows: tows.rename(columns={"longitude": "latitude", "latitude": "longitude"}), "line 2.*swapped"),
        (lambda tows: tows.assign(longitude=-tows["longitude"]), "line 2.*west as negative"),
        (lambda tows: tows.assign(shrimp_kg=tows["shrimp_kg"].mask(tows.index == 5000, -1)), "line 5002.*shrimp_kg"),
        (lambda tows: tows.assign(distance_km=tows["distance_km"].mask(tows.index == 7, 0)), "line 9.*above zero"),
        (lambda tows: tows.drop(columns="cod_kg"), "no column 'cod_kg'"),
    ],
)
def test_bad_tows_are_refused_with_their_place(tmp_path, change, message):
    with pytest.raises(shrimp.InputError, match=f"tows.csv.*{message}"):
        shrimp.load(moved_tows(tmp_path, change))


def test_a_density_is_the_weight_over_the_swept_area():
    tows, first = shrimp.load(DATA / "spatial/shelf.toml").survey["tows"], pd.read_csv(DATA / "spatial/tows.csv")
    np.testing.assert_allclose(tows["shrimp"], first["shrimp_kg"] / (first["distance_km"] * 0.0168))
