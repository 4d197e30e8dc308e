"""Many independent jobs on all the cores, each stored as it ends so that a stopped run resumes."""

import sys
from collections.abc import Callable, Mapping
from typing import TypeVar

import xarray as xr
from filelock import FileLock
from joblib import Parallel, delayed
from rich.console import Console
from rich.progress import track

from shrimp_lib.runtime.cores import available_cores
from shrimp_lib.runtime.folders import store_folder
from shrimp_lib.runtime.store import fetch, stored
from shrimp_lib.runtime.versions import digest

Job = TypeVar("Job")
_WORTH_STARTING_PROCESSES = 20


def _keyed(function: Callable[[Job], xr.Dataset], key: str, job: Job) -> tuple[str, xr.Dataset]:
    return key, function(job)


def run_stored(function: Callable[[Job], xr.Dataset], jobs: Mapping[str, Job], title: str) -> dict[str, xr.Dataset]:
    """The result of each job under its key in the store. Only this process reads and writes there."""
    store_folder().mkdir(parents=True, exist_ok=True)
    with FileLock(store_folder() / f"jobs-{digest(sorted(jobs))}.lock"):  # two pages may ask for the same jobs
        results = {key: result for key in jobs if (result := fetch(key)) is not None}
        missing = [key for key in jobs if key not in results]
        workers = available_cores() if len(missing) >= _WORTH_STARTING_PROCESSES else 1
        finished = Parallel(workers, return_as="generator_unordered")(
            delayed(_keyed)(function, key, jobs[key]) for key in missing
        )
        console = Console(file=sys.stderr, force_jupyter=False)
        for key, result in track(finished, title, total=len(missing), console=console, transient=True):
            results[key] = stored(key, result.copy)
        return results
