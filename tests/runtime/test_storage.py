"""The store, saved fits and records survive damage, full disks and later releases."""

import errno
import os
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor

import pytest
import xarray as xr

import shrimp_lib as shrimp
from helpers import REFERENCE, files_in, made_fit
from shrimp_lib.diagnostics.records import Record
from shrimp_lib.runtime.files import recover, replacing
from shrimp_lib.runtime.store import stored


@pytest.fixture
def computed(tmp_path, monkeypatch):
    monkeypatch.setenv("SHRIMP_STORE", str(tmp_path))

    def compute():
        compute.calls += 1
        return xr.Dataset({"x": ("draw", [1.0, 2.0])})

    compute.calls = 0
    return compute


def test_a_result_is_computed_once_by_many_askers(computed):
    with ThreadPoolExecutor(4) as pool:
        results = list(pool.map(lambda _: stored("key", computed), range(4)))
    assert computed.calls == 1
    assert all(result.equals(results[0]) for result in results)


@pytest.mark.parametrize("damage", [lambda data: data[:100], lambda data: data[:-1] + bytes([data[-1] ^ 1])])
def test_a_damaged_result_is_made_again(tmp_path, computed, damage):
    good = stored("key", computed)
    (tmp_path / "key.nc").write_bytes(damage((tmp_path / "key.nc").read_bytes()))
    assert stored("key", computed).equals(good)
    assert computed.calls == 2


def test_a_full_disk_loses_no_record_and_stores_no_half_fit(tmp_path, computed, monkeypatch):
    Record.of(made_fit()).write(tmp_path / "record")
    before = files_in(tmp_path)

    def full(_):
        raise OSError(errno.ENOSPC, "No space left on device")

    with monkeypatch.context() as patch:
        patch.setattr(os, "fsync", full)
        with pytest.raises(OSError, match="No space"):
            Record.of(made_fit(P=0.2)).write(tmp_path / "record")
        with pytest.raises(OSError, match="No space"):
            stored("key", computed)
    assert {name: data for name, data in files_in(tmp_path).items() if name.suffix != ".lock"} == before


def test_each_kind_of_processor_has_its_own_compiled_models():
    script = """
import numpy as np
from shrimp_lib.core.sampling import native
native._compile_elsewhere = lambda *_: None
native._load = lambda folder, _: exit(folder.name)
native.Density(native.Target("jabba", {"catch": np.ones(3)}, {"r": None}))
"""

    def folder_name(**environment):
        command = [sys.executable, "-c", script]
        return subprocess.run(command, env=os.environ | environment, capture_output=True, text=True).stderr

    here, elsewhere = folder_name(), folder_name(NUMBA_CPU_NAME="generic")
    assert here.startswith("shrimp_jabba_")
    assert elsewhere.startswith("shrimp_jabba_")
    assert here != elsewhere


def test_a_stop_between_the_two_renames_is_mended(tmp_path):
    with replacing(tmp_path / "html") as new:
        (new / "page").write_text("finished")
    (tmp_path / "html").rename(tmp_path / ".html.old")
    recover(tmp_path / "html")
    assert (tmp_path / "html/page").read_text() == "finished"


@pytest.mark.both_stacks
def test_a_saved_fit_opens_whole(tmp_path):
    fit = made_fit(limit=0.3)
    fit.save(tmp_path / "fit.nc")
    opened = shrimp.Fit.open(tmp_path / "fit.nc")
    assert opened.values.identical(fit.values)
    assert (opened.stock, opened.convergence) == (fit.stock, fit.convergence)
    (tmp_path / "other.nc").write_text("no fit")
    with pytest.raises(shrimp.InputError, match="not a saved fit"):
        shrimp.Fit.open(tmp_path / "other.nc")


def test_files_of_format_1_still_open():
    """These were written by the first release. Never make them again."""
    fit, record = shrimp.Fit.open(REFERENCE / "format_1/fit.nc"), Record.read(REFERENCE / "format_1")
    assert fit.stock.catch[2022] == record.stock.catch[2022] > 0
    assert fit.summary()["estimate"].to_dict() == pytest.approx(record.summary["estimate"].to_dict())
    assert record.status.loc[2022, "B_Bmsy"] == pytest.approx(record.summary.loc["B_Bmsy", "estimate"])
    assert len(shrimp.project(fit, catches=[0]).decision_table()) == 1
    assert len(record.stock.settings.jabba.scenarios) == 13
