"""The spatial model gives one answer however the data are written, sees nothing too late, and fails plainly."""

import json
import tracemalloc
from contextlib import suppress

import numpy as np
import pandas as pd
import pytest
import shapely
import xarray as xr
from hypothesis import Phase, given, settings
from hypothesis import strategies as st

import shrimp_lib as shrimp
from helpers import DATA, made_fit
from shrimp_lib.core.fit import central
from shrimp_lib.methods.spatial.fitting import key_of
from shrimp_lib.methods.spatial.settings import SpatialSettings
from shrimp_lib.methods.spatial.survey import geometry, patches
from shrimp_lib.methods.spatial.survey.listings import Listing
from shrimp_lib.methods.spatial.tows import TONNES_IN, Tows
from simulate import surveyed_row

pytestmark = pytest.mark.filterwarnings("error", "ignore::shrimp_lib.errors.AssessmentWarning")

UNSHRUNK = settings(phases=[Phase.generate])  # shrinking a failure would take hundreds of fits
factors = st.floats(-3, 3).map(lambda power: 10**power)
ON_A_FIT = ("held_out", "matched_tows", "diet_proxy", "carrying_capacity", "capacity_scenarios", "area_forecast")


def row(folder, change=lambda tables: tables, predator="cod", unit="t", keys=""):
    """A small survey with a predator, landings, a diet and the NAO."""

    def fished(tables):
        rng, tows = np.random.default_rng(1), tables["tows"]
        years = sorted(set(tows["year"]))
        by_area = pd.MultiIndex.from_product([years, ["N", "S"]], names=["year", "area"]).to_frame(index=False)
        months = pd.MultiIndex.from_product([years, range(1, 13)], names=["year", "month"]).to_frame(index=False)
        level = rng.lognormal(5, 0.6, len(tows) // 5).repeat(5)
        tows["cod"] = rng.gamma(rng.poisson(3, len(tows)), level / 3)
        more = {
            "landings": by_area.assign(landings=rng.uniform(100, 900, len(by_area))),
            "diet": by_area.assign(fraction=rng.uniform(0.1, 0.6, len(by_area))),
            "nao": months.assign(nao=rng.uniform(-1, 1, len(months))),
        }
        return change(tables | more)

    keys += f'\npredators = {{ "{predator}" = ["{predator}"] }}'
    file, _ = surveyed_row(folder, patches=6, years=10, tows=5, settings=keys, change=fished)
    file.write_text(file.read_text("utf-8").replace('unit = "t"', f'unit = "{unit}"'), "utf-8")
    return file


@pytest.fixture(scope="module")
def plain(tmp_path_factory):
    return shrimp.spatial.fit(shrimp.load(row(tmp_path_factory.mktemp("plain"))))


@settings(UNSHRUNK, max_examples=4)
@given(st.sampled_from(["kg", "kt"]), factors, factors, st.floats(0.1, 9), st.integers(-150, 150))
def test_units_names_order_and_calendar_change_nothing(plain, tmp_path_factory, unit, size, per_cod, per_nao, shift):
    """`size` scales the shrimp and their landings together, as densities are absolute."""
    amount = size / TONNES_IN[unit]
    scales = {"density": size, "landings": amount, "cod": per_cod, "nao": per_nao}
    names = {f"P{at}": f"0{9 - at}" for at in range(6)} | {"N": "Zone é", "S": "7"}

    def rewritten(table):
        table = table.assign(**{name: table[name] * scale for name, scale in scales.items() if name in table})
        table = table.assign(year=table["year"] + shift) if "year" in table else table
        return table.map(lambda cell: names.get(cell, cell)).rename(columns={"cod": "Morue"}).iloc[::-1, ::-1]

    def change(tables):
        return {name: rewritten(table) for name, table in tables.items()}

    other = shrimp.spatial.fit(shrimp.load(row(tmp_path_factory.mktemp("other"), change, "Morue", unit)))

    def both(result):
        ours, theirs = (result(fit) for fit in (plain, other))
        return ours, theirs.isel(area=slice(None, None, -1), missing_dims="ignore")

    ours, theirs = both(lambda fit: central(fit.values["B_area"]))
    np.testing.assert_allclose(theirs / amount, ours, rtol=1e-3)
    ours, theirs = both(lambda fit: central(fit.values["effect"]))
    np.testing.assert_allclose(theirs * [per_cod, per_nao], ours, rtol=0.01)
    ours, theirs = both(lambda fit: central(shrimp.carrying_capacity(fit)["capacity"]))
    np.testing.assert_allclose(theirs / amount, ours, rtol=0.01)
    ours, theirs = both(lambda fit: shrimp.area_forecast(fit).grown.median().rename_axis("area").to_xarray())
    np.testing.assert_allclose(theirs / amount, ours, rtol=0.08)  # other random numbers fall to each patch
    ours, theirs = both(lambda fit: shrimp.held_out(fit).by_area)
    np.testing.assert_allclose(theirs, ours, atol=0.01)
    assert (other.cautions, other.last_year) == (plain.cautions, plain.last_year + shift)


def cut_and_scrambled(tables, year):
    """The tables without their later rows, and with other values in them."""
    cut, scrambled = dict(tables), dict(tables)
    for name, table in tables.items():
        if "year" in table:
            later, decimals = table["year"] > year, table.select_dtypes(float).columns
            cut[name], scrambled[name] = table[~later], table.copy()
            scrambled[name].loc[later, decimals] = table.loc[later, decimals].to_numpy()[::-1]
    return cut, scrambled


@settings(UNSHRUNK, max_examples=2)
@given(st.integers(2006, 2009))
def test_later_data_do_not_reach_a_fit_or_its_forecast(tmp_path_factory, year):
    cut, scrambled = (
        row(tmp_path_factory.mktemp("row"), lambda tables, at=at: cut_and_scrambled(tables, year)[at], keys=keys)
        for at, keys in enumerate(["", "gear_change = 2010"])
    )
    ours, theirs = shrimp.spatial.fit(shrimp.load(cut)), shrimp.spatial.fit(shrimp.load(scrambled, year=year))
    xr.testing.assert_allclose(central(theirs.values), central(ours.values), rtol=1e-4, atol=1e-6)
    assert theirs.notes == ours.notes
    pd.testing.assert_frame_equal(shrimp.area_forecast(theirs).table(), shrimp.area_forecast(ours).table(), rtol=1e-3)


def collection(*shapes):
    return json.dumps(geometry.features(pd.DataFrame({"area": range(len(shapes)), "shape": shapes})))


def mapped(folder, tables, keys=""):
    for name, table in tables.items():
        table.to_csv(folder / f"{name}.csv", index=False)
    (folder / "areas.geojson").write_text(collection(shapely.box(-56, 49, -52, 52), shapely.box(-56, 52, -52, 54)))
    files = "".join(f'{name} = "{name}.csv"\n' for name in tables)
    keys += '\ndensity_column = "density"\nboundaries = "areas.geojson"\nseeds = 12'
    (folder / "stock.toml").write_text(f'format = 1\nname = "Map"\nunit = "t"\n[spatial]\n{files}{keys}')
    return folder / "stock.toml"


@pytest.mark.parametrize("year", [2001, 2002, 2004, 2007])
def test_later_tows_do_not_shape_the_patches(tmp_path_factory, year):
    """The seeds need several years of tows, and the northern area is first surveyed in 2004."""
    rng, years = np.random.default_rng(0), np.arange(2001, 2010).repeat(14)
    places = {
        "longitude": rng.uniform(-56, -52, years.size),
        "latitude": rng.uniform(49, np.where(years < 2004, 52, 54)),
    }
    rows = pd.DataFrame({"year": years, **places})
    tables = {"tows": rows.assign(density=rng.gamma(2, 500, years.size)), "logbooks": rows.assign(catch=years / 7)}
    cut, scrambled = (mapped(tmp_path_factory.mktemp("map"), each) for each in cut_and_scrambled(tables, year))
    whole = shrimp.load(mapped(tmp_path_factory.mktemp("map"), tables))
    expected = shrimp.load(cut).survey
    for survey in (whole.until(year).survey, whole.until(2005).until(year).survey if year < 2005 else expected):
        assert survey.notes == expected.notes
        for name in ("tows", "patches", "adjacency", "logbooks"):
            pd.testing.assert_frame_equal(survey[name], expected[name])
    assert shrimp.load(scrambled, year=year).survey["patches"].equals(expected["patches"])
    assert whole.survey["patches"].equals(expected["patches"]) == (year == 2007)


def test_tables_that_name_later_patches_are_left_out_with_a_note():
    shelf = shrimp.load(DATA / "spatial/shelf.toml")
    assert shelf.until(2005).survey["patches"].equals(shelf.survey["patches"])
    notes = " ".join(shrimp.spatial.check(shelf.until(2004).until(2003)))
    for said in ("Area A has no tows and is left out", "logbooks table is left out", "connectivity table is left out"):
        assert said in notes


def test_every_setting_is_in_the_key(plain):
    values = dict.fromkeys(SpatialSettings.model_fields, "another")
    values |= dict.fromkeys(("seeds", "patch_seed", "gear_change"), 9)
    values |= dict.fromkeys(("wing_spread_m", "smallest_patch_km2", "fishable_mm"), 9.0)
    values |= dict.fromkeys(("male_weight", "female_weight", "catch_multiples"), (1.0, 2.0))
    values |= dict.fromkeys(("plankton_reference", "test_years"), (2001, 2002))
    values |= {"predators": {"a": ("cod",), "b": ("cod",)}, "catches": {"N": (1.0,)}}
    changes = [{name: value} for name, value in values.items()] + [{"predators": {"b": ("cod",), "a": ("cod",)}}, {}]
    tows, keys = Tows(plain.stock), set()
    for change in changes:
        tows.settings = plain.stock.settings.spatial.model_copy(update=change)
        keys.add(key_of(tows))
    assert len(keys) == len(changes)


def changed(name, change):
    return lambda tables: tables | {name: change(tables[name])}


def first_years(count):
    return lambda tables: cut_and_scrambled(tables, 2000 + count)[0]


DEGENERATE = {
    "constant shrimp": changed("tows", lambda tows: tows.assign(density=100.0)),
    "constant cod": changed("tows", lambda tows: tows.assign(cod=0.1)),
    "no shrimp": changed("tows", lambda tows: tows.assign(density=0.0)),
    "shrimp in one patch": changed("tows", lambda tows: tows.assign(density=tows["density"] * (tows["patch"] == "P0"))),
    "tows in one patch": changed("tows", lambda tows: tows.query("patch == 'P0'")),
    "a spike": changed("tows", lambda tows: tows.assign(density=tows["density"].mask(tows.index == 280, 1e12))),
    "cod in one year": changed("tows", lambda tows: tows.assign(cod=tows["cod"].where(tows["year"] == 2003))),
    "no landings": changed("landings", lambda landings: landings.assign(landings=0.0)),
    "vast landings": changed("landings", lambda landings: landings.assign(landings=1e15)),
    "constant NAO": changed("nao", lambda nao: nao.assign(nao=0.0)),
    "one year": first_years(1),
    "five years": first_years(5),
}


@pytest.mark.parametrize("case", DEGENERATE)
def test_degenerate_data_are_refused_or_fitted_with_no_raw_warning(tmp_path, case):
    with suppress(shrimp.ShrimpError):
        fit = shrimp.spatial.fit(shrimp.load(row(tmp_path, DEGENERATE[case])))
        assert np.isfinite(fit.summary().loc["B", "estimate"])
        for name in ON_A_FIT:
            with suppress(shrimp.ShrimpError):
                result = getattr(shrimp, name)(fit)
                assert name != "area_forecast" or result.table()["median"].notna().all()


@pytest.mark.parametrize("name", ON_A_FIT)
def test_another_method_or_a_stock_is_refused_with_the_reason(plain, name):
    for wrong, reason in ((made_fit(), "not a fit by jabba"), (plain.stock, "not a Stock")):
        with pytest.raises(shrimp.InputError, match=f"`{name}` needs a .*{reason}"):
            getattr(shrimp, name)(wrong)


def test_bad_arguments_are_refused(plain, tmp_path):
    for arguments in (([],), ([-1],), (["many"],), ([1], [np.nan]), ([[1, 2]],), (None,)):
        with pytest.raises(shrimp.InputError, match="cannot be used"):
            shrimp.capacity_scenarios(plain, *arguments)
    (tmp_path / "file").touch()
    for arguments in ((tmp_path / "file/shelf",), (tmp_path / "new", -1), (tmp_path / "new", 1.5), (plain,)):
        with pytest.raises(shrimp.InputError):
            shrimp.simulate_shelf(*arguments)
    assert [file.name for file in tmp_path.iterdir()] == ["file"]


def circle(points):
    angles = np.linspace(0, 2 * np.pi, points, endpoint=False)
    return shapely.Polygon(np.column_stack([np.cos(angles), np.sin(angles)]))


def islands(count):
    return shapely.multipolygons(
        [shapely.box(x, y, x + 0.01, y + 0.01) for x, y in np.indices((count // 100, 100)).reshape(2, -1).T / 40]
    )


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (lambda: "[" * 100_000, "nested too deeply"),
        (lambda: "[" + "[]," * 2_000_000 + "[]]", "over 200,000 points"),
        (lambda: collection(circle(210_000)), "over 200,000 points"),
        (lambda: json.dumps({"features": [{}] * 6000}), "over 5,000 features"),
        (lambda: collection(islands(6000)), "over 5,000 polygons"),
        (lambda: collection(shapely.Polygon(np.random.default_rng(0).random((5000, 2)))), "too tangled"),
        (lambda: collection(shapely.Polygon(np.random.default_rng(0).random((300, 2)))), "too tangled"),
        (lambda: collection(shapely.multipoints([(0, 0), (1, 1)])), "feature 1: this is not a polygon"),
        (
            lambda: collection(shapely.Polygon([(170 * (-1) ** at, at / 100) for at in range(999)])),
            "degrees of outline",
        ),
        (lambda: collection(shapely.box(0, 0, 1, 1)).replace("1.0", "1e999"), "feature 1: this is not a polygon"),
        (
            lambda: collection(shapely.box(0, 0, 1, 1)).replace("0.0, 1.0", "NaN, 1.0"),
            "feature 1: this is not a polygon",
        ),
        (lambda: collection(shapely.box(0, 0, 1, 1)).replace("1.0", "9" * 400), "not a GeoJSON"),
    ],
)
def test_costly_geojson_is_refused_at_a_stated_limit(tmp_path, text, message):
    (tmp_path / "areas.geojson").write_text(text())
    with pytest.raises(shrimp.InputError, match=message):
        geometry.read_features(tmp_path / "areas.geojson")


def test_many_islands_make_a_few_patches():
    areas = pd.Series({"coast": islands(1000)})
    tows = pd.DataFrame({"year": 2000, "area": "coast", "longitude": 0.1, "latitude": [0.3, 1.2, 2.1]})
    km2 = patches.square_km(patches.tessellate(areas, tows, {"coast": 3}, 200, 1)["shape"])
    assert km2.min() >= 200
    assert km2.sum() == pytest.approx(patches.square_km(areas)[0], rel=1e-3)


def test_ragged_rows_are_not_padded(tmp_path):
    file = tmp_path / "tows.csv"
    file.write_text("year,density" + ",other" * 4000 + "\n" + "2000,1\n" * 20_000)
    tracemalloc.start()
    total = Listing(file, "year").numbers("density").sum()
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert total == 20_000
    assert peak < 50e6  # a full table would take 640 MB
    file.write_text("year,density" + ",other" * 6000 + "\n2000,1\n")
    with pytest.raises(shrimp.InputError, match="columns"):
        Listing(file, "year")


def test_absurd_years_and_patches_are_refused(tmp_path):
    def mistyped(tows):
        return tows.assign(year=tows["year"].mask(tows.index == 0, 1802))

    with pytest.raises(shrimp.InputError, match="from 1802 to 2002 make over 30,000 patch-years"):
        shrimp.spatial.check(shrimp.load(surveyed_row(tmp_path, 0, 200, 2, 1, change=changed("tows", mistyped))[0]))
    with pytest.raises(shrimp.InputError, match="the number of patches is 600"):
        shrimp.load(surveyed_row(tmp_path, patches=600, years=1, tows=1)[0])


def test_rewording_a_note_changes_what_is_said_and_not_the_stock(tmp_path, monkeypatch):
    def cut_twice():
        return shrimp.load(DATA / "spatial/shelf.toml").until(2004).until(2003)

    before = cut_twice()
    (folder := tmp_path / "book/words/en").mkdir(parents=True)
    (folder / "mine.ftl").write_text("spatial-note-table-left-out = We dropped { $table }.\n", "utf-8")
    monkeypatch.setattr("shrimp_lib.words.catalogue.book_folder", lambda: tmp_path)
    after = cut_twice()
    assert after == before
    assert {"We dropped logbooks.", "We dropped connectivity."} <= set(shrimp.spatial.check(after))
