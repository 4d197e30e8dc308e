"""What the first release wrote still opens whole, and what was written against it still runs.

These tests use only released names. If one fails, mend the library: never make reference/format_1 again.
"""

import json
import shutil

import numpy as np
import pytest
import xarray as xr

import released
import shrimp_lib as shrimp
from helpers import REFERENCE, files_in, shrimp_command
from shrimp_lib.publish.contents import Book
from shrimp_lib.report import plots, tables

RELEASE = REFERENCE / "format_1"
STOCK_OF = dict.fromkeys(("jabba", "msy", "spict", "bsm", "cmsy"), "bank") | {"edm": "bay", "spatial": "shelf"}


def pinned(name):
    return json.loads((RELEASE / f"{name}.json").read_text("utf-8"))


def differences(before, now, place=""):
    """A table may gain keys. All else must be as it was."""
    if isinstance(before, dict) and isinstance(now, dict):
        return [found for key in before for found in differences(before[key], now.get(key), f"{place}.{key}")]
    if isinstance(before, list) and isinstance(now, list) and len(before) == len(now):
        pairs = enumerate(zip(before, now, strict=True))
        return [found for at, pair in pairs for found in differences(*pair, f"{place}[{at}]")]
    same = now == (pytest.approx(before, rel=1e-7) if isinstance(before, float) else before)
    return [] if same else [f"{place} was {before!r} and is {now!r}"]


def saved_fit(method):
    return shrimp.Fit.open(RELEASE / f"fits/{method}.nc")


@pytest.fixture
def office(tmp_path, monkeypatch):
    """A copy of a book with records, as the working directory."""
    monkeypatch.chdir(shutil.copytree(RELEASE / "office", tmp_path / "office"))
    return tmp_path / "office"


@pytest.mark.parametrize("name", sorted(file.stem for file in RELEASE.glob("stocks/*.json")))
def test_a_stock_file_is_read_as_it_was(name):
    stock = shrimp.load(RELEASE / f"office/data/{name.replace('-', '/')}.toml")
    assert differences(pinned(f"stocks/{name}"), released.describe_stock(stock)) == []


def test_the_contents_give_the_same_pages(office):
    assert differences(pinned("contents"), released.describe_book(Book.here())) == []


@pytest.mark.both_stacks
@pytest.mark.parametrize(("method", "stock"), STOCK_OF.items())
def test_a_saved_fit_opens_whole_and_can_be_saved_again(method, stock, tmp_path):
    saved_fit(method).save(tmp_path / "again.nc")
    written = xr.load_dataset(RELEASE / f"fits/{method}.nc", engine="h5netcdf")
    about = {name: value for name, value in written.attrs.items() if name not in {"format", "fit", "stock"}}
    for fit in (saved_fit(method), shrimp.Fit.open(tmp_path / "again.nc")):
        assert differences(pinned(f"fits/{method}"), released.describe_fit(fit)) == []
        assert differences(pinned(f"stocks/{stock}-{stock}"), released.describe_stock(fit.stock)) == []
        assert [name for name in written.variables if not fit.values[name].equals(written[name])] == []
        assert [name for name in about if not np.array_equal(fit.values.attrs[name], about[name])] == []


@pytest.mark.parametrize("method", ["jabba", "msy", "spict", "bsm", "cmsy"])
def test_a_saved_production_fit_is_projected_and_drawn(method):
    fit = saved_fit(method)
    projection = shrimp.project(fit, catches=[0, 3000], F_Fmsy=[], years=3)
    unfished, overfished = projection.decision_table()["below_Bmsy"]
    assert unfished < overfished
    for item in (plots.kobe(fit), plots.trajectories(fit), tables.decision(projection)):
        assert "North Bank (simulated data)" in item.caption


def test_a_saved_edm_fit_forecasts_and_is_drawn():
    fit = saved_fit("edm")
    forecast = shrimp.forecast(fit, 4, harvest_rate=0.1)
    assert len(forecast) > 0
    assert np.isfinite(forecast.select_dtypes("number")).all(axis=None)
    assert "Warm Bay (simulated data)" in plots.edm_fit(fit).caption


def test_a_saved_spatial_fit_forecasts_and_is_drawn():
    fit = saved_fit("spatial")
    assert "Small shelf (simulated data)" in plots.area_biomass(fit).caption
    assert "Small shelf (simulated data)" in plots.area_forecast(shrimp.area_forecast(fit)).caption


@pytest.mark.parametrize(("method", "stock"), STOCK_OF.items())
def test_the_bridge_starts_from_an_old_record_and_finds_only_the_new_year(office, method, stock):
    written = pinned(f"office/records/{stock}/{stock}/{method}-2019/record")
    bridge = shrimp.changes(saved_fit(method))
    assert (bridge.year, bridge.record.about) == (2019, written["about"])
    for table, name in ((bridge.steps[0].status, "status"), (bridge.record.summary, "summary")):
        assert [list(table.index), list(table.columns)] == [written[name]["index"], written[name]["columns"]]
        np.testing.assert_array_equal(table, np.array(written[name]["data"], dtype=float))
    assert bridge.revisions.empty
    assert [step.name for step in bridge.steps if step.status is None] == []


@pytest.mark.parametrize("year", [2019, 2020])
def test_an_old_record_of_the_same_inputs_is_the_same_record(office, year):
    before = files_in(office / "records")
    assert shrimp_command("record", "--quick", "--year", year, cwd=office).stdout.count("Already recorded") == 7
    catch = office / "data/bank/catch.csv"
    catch.write_text(catch.read_text().replace("2010,", "2010,1"))
    assert "other data" in shrimp_command("record", "--quick", "--year", year, cwd=office, expect=2).stderr
    assert files_in(office / "records") == before


def test_every_released_name_is_there_and_takes_the_same_calls():
    faults = []
    for path, before in pinned("names").items():
        try:
            member = released.reach(path)
        except LookupError:
            faults.append(f"{path} is gone")
            continue
        if before is not None:
            faults += [f"{path}: {fault}" for fault in released.broken_calls(before, released.parameters(member))]
    assert faults == []


@pytest.mark.parametrize(
    ("now", "is_broken"),
    [
        (lambda a, b=1, new=0, *, c=2, newer=0: 0, False),
        (lambda a=0, b=1, c=2: 0, False),
        (lambda a, new=0, b=1, *, c=2: 0, True),
        (lambda a, *, b=1, c=2: 0, True),
        (lambda a, b=1, *, c=3: 0, True),
        (lambda a, b=1, *, c=2, new: 0, True),
        (lambda renamed, b=1, *, c=2: 0, True),
    ],
)
def test_only_additions_to_a_signature_pass(now, is_broken):
    before = released.parameters(lambda a, b=1, *, c=2: 0)
    assert any(released.broken_calls(before, released.parameters(now))) == is_broken


def test_every_released_command_takes_the_same_flags():
    before, now = pinned("commands"), released.describe_commands()
    before["new"]["options"]["--index"]["required"] = False  # every call that gave it still works
    assert differences(before, now) == []
    for name, command in before.items():
        added = {flag: option for flag, option in now[name]["options"].items() if flag not in command["options"]}
        assert [flag for flag, option in added.items() if option["required"]] == []
