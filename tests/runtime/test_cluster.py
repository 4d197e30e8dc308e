"""A real Dask scheduler and two workers on loopback, none of which can see the store."""

import json
import os
import shutil
import subprocess
import sys
import threading
import time

import pandas as pd
import pytest
import xarray as xr

import shrimp_lib as shrimp
from helpers import DATA, ROOT, prose_of, shrimp_command
from shrimp_lib.advice.procedures import STANDARD
from shrimp_lib.runtime import cluster
from shrimp_lib.runtime.executor import run_all

pytestmark = pytest.mark.xdist_group("jabba")


@pytest.fixture(scope="module")
def dask(tmp_path_factory):
    """The scheduler's address, the workers by process id, and the folder that would be their store."""
    folder = tmp_path_factory.mktemp("dask")

    def start(*arguments):
        command = [sys.executable, "-m", "dask", *arguments, "--host=127.0.0.1", "--no-dashboard"]
        command.append("--dashboard-address=127.0.0.1:0")
        environment = os.environ | {"SHRIMP_STORE": str(folder / "store")}
        return subprocess.Popen(command, cwd=folder, env=environment, stderr=subprocess.DEVNULL)

    processes = [start("scheduler", "--port=0", "--scheduler-file=found.json")]
    try:
        while not (folder / "found.json").exists() or not (folder / "found.json").read_text().endswith("}"):
            assert processes[0].poll() is None
            time.sleep(0.1)
        address = json.loads((folder / "found.json").read_text())["address"]
        processes += [start("worker", address, "--nthreads=1", "--no-nanny") for _ in range(2)]
        yield address, {worker.pid: worker for worker in processes[1:]}, folder / "store"
    finally:
        for process in processes:
            process.kill()
            process.wait()


def big_jobs(fit):
    peels = shrimp.retrospective(fit, peels=3).peels
    scenarios = shrimp.sensitivity(fit).fits
    grid = {"lags": [2, 3], "transform": ["log"], "scaling": ["local"], "peels": 1}
    search = shrimp.search(fit.stock.with_settings("edm", search=grid))
    loop = shrimp.closed_loop(fit, STANDARD | {"mine": lambda seen: 0.9 * seen.tac}, draws=200)
    return [each.values for each in (*peels.values(), *scenarios.values(), loop)], search.grid


def test_results_equal_the_local_ones_with_no_shared_disk(dask, monkeypatch, tmp_path):
    address, _, their_store = dask
    stock = shrimp.load(DATA / "gulf/published/anticosti.toml")
    fit = shrimp.jabba.fit(stock.with_settings("jabba", scenarios={"fox": {"production": "fox"}}), quick=True)
    monkeypatch.setenv("SHRIMP_STORE", str(tmp_path / "local"))
    local, local_grid = big_jobs(fit)
    monkeypatch.setenv("SHRIMP_STORE", str(tmp_path / "sent"))
    monkeypatch.setenv("SHRIMP_SCHEDULER", address)
    monkeypatch.setattr("shrimp_lib.core.sampling.nuts._chains", None)  # nothing can be sampled here
    sent, sent_grid = big_jobs(fit)
    assert len(sent) == 5
    for here, there in zip(local, sent, strict=True):
        xr.testing.assert_equal(here, there)
    pd.testing.assert_frame_equal(local_grid, sent_grid)
    assert not their_store.exists()


def test_a_worker_killed_midway_loses_nothing(dask, monkeypatch, tmp_path):
    address, workers, _ = dask
    monkeypatch.setenv("SHRIMP_SCHEDULER", address)
    with cluster.connected() as client:
        client.wait_for_workers(2, timeout=120)
    victim = min(workers)

    def job(number):
        if os.getpid() == victim:  # it finishes one job, and hangs in its second until it is killed
            (tmp_path / f"{number}.started").touch()
            time.sleep(120 * (len(list(tmp_path.glob("*.started"))) > 1))
        time.sleep(0.1)
        return number**2

    def kill_in_its_second_job():
        while len(list(tmp_path.glob("*.started"))) < 2:
            time.sleep(0.05)
        workers[victim].kill()

    threading.Thread(target=kill_in_its_second_job, daemon=True).start()
    assert run_all(job, {n: n for n in range(20)}, "Jobs") == {n: n**2 for n in range(20)}
    assert workers[victim].wait(timeout=5)


def test_a_build_sends_its_jobs_to_the_scheduler(dask, tmp_path):
    shrimp_command("init", tmp_path)
    contents = '[parts.p]\ntitle = "P"\nstocks = ["data/gulf/esquiman.toml"]\npages = [{ chapter = "where" }]'
    (tmp_path / "book/contents.toml").write_text(f'format = 1\ntitle = "Book"\n{contents}')
    code = (
        "import os\nfrom shrimp_lib.runtime.executor import run_all\nprint(run_all(lambda _: os.getpid(), {'pid': "
        "0}, ''))"
    )
    (tmp_path / "chapters/where.py").write_text(f"# %% [markdown]\n# # Where\n\n# %%\n{code}\n")
    shrimp_command("build", "--scheduler", dask[0], cwd=tmp_path)
    assert any(f"'pid': {pid}" in prose_of(tmp_path, "p/where") for pid in dask[1])


def test_a_worker_with_other_diagnostics_is_told_apart(tmp_path):
    shutil.copytree(ROOT / "shrimp_lib", tmp_path / "shrimp_lib")
    command = [sys.executable, "-c", "from shrimp_lib.runtime import cluster; print(cluster._installation())"]
    assert subprocess.check_output(command, cwd=tmp_path, text=True).strip() == str(cluster._installation())
    (tmp_path / "shrimp_lib/diagnostics/__init__.py").write_text("# changed")
    assert subprocess.check_output(command, cwd=tmp_path, text=True).strip() != str(cluster._installation())


def test_a_scheduler_that_cannot_be_reached_stops_the_build_at_once():
    assert "No Dask scheduler" in shrimp_command("build", "--scheduler", "nonsense://", cwd=ROOT, expect=2).stderr
