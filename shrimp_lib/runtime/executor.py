"""Many independent jobs: in this process, in local ones, or on the Dask cluster that SHRIMP_SCHEDULER names."""

import os
import sys
from collections.abc import Callable, Iterator, Mapping
from functools import partial
from typing import Any, TypeVar

from filelock import FileLock
from joblib import Parallel, delayed
from rich.console import Console
from rich.progress import track

from shrimp_lib.runtime import cluster, store
from shrimp_lib.runtime.cores import available_cores
from shrimp_lib.runtime.folders import store_folder
from shrimp_lib.runtime.versions import digest

Name = TypeVar("Name")
Job = TypeVar("Job")
Result = TypeVar("Result")
_WORTH_STARTING_PROCESSES = 20  # a fit shares its own chains among the cores


def _stays_here(count: int) -> bool:
    return not count or (not cluster.address() and (count < _WORTH_STARTING_PROCESSES or available_cores() == 1))


def _on_one_core(function: Callable[[Any], Any], at: int, job: Any) -> tuple[int, Any]:
    os.environ["SHRIMP_CORES"] = "1"
    return at, function(job)


def _elsewhere(function: Callable[[Any], Any], jobs: list[Any], title: str) -> Iterator[tuple[int, Any]]:
    """Each job's position and result, as it ends."""
    work = partial(_on_one_core, function)
    if cluster.address():
        finished = cluster.finished(work, jobs)
    else:
        calls = (delayed(work)(at, job) for at, job in enumerate(jobs))
        finished = Parallel(available_cores(), return_as="generator_unordered")(calls)
    console = Console(file=sys.stderr, force_jupyter=False)
    yield from track(finished, title, total=len(jobs), console=console, transient=True)


def run_all(function: Callable[[Job], Result], jobs: Mapping[Name, Job], title: str) -> dict[Name, Result]:
    """The result of each job, in their order. Neither the function nor a job may rely on this machine's files."""
    if _stays_here(len(jobs)):
        return {name: function(job) for name, job in jobs.items()}
    results = dict(_elsewhere(function, list(jobs.values()), title))
    return {name: results[at] for at, name in enumerate(jobs)}


def run_stored(function: Callable[[Job], Result], jobs: Mapping[Name, Job], title: str) -> dict[Name, Result]:
    """`run_all` for a function that does its heavy work through `store.stored`.

    Only jobs that the store lacks are sent away. What comes back is stored at once, so that a stopped run resumes.
    """
    results: dict[Name, Result] = {}

    def still_missing() -> dict[Name, str]:
        missing = {}
        for name in [name for name in jobs if name not in results]:
            try:
                with store.fetching_only():
                    results[name] = function(jobs[name])
            except store.NotStored as lacking:
                missing[name] = lacking.key
        return missing

    if not _stays_here(len(jobs)) and not _stays_here(len(missing := still_missing())):
        store_folder().mkdir(parents=True, exist_ok=True)
        with FileLock(store_folder() / f"jobs-{digest(list(map(str, jobs)), title)}.lock"):  # two pages may ask at once
            missing = still_missing()
            distinct = {key: jobs[name] for name, key in missing.items()}
            for _, entries in _elsewhere(partial(store.entries_made_by, function), list(distinct.values()), title):
                store.keep(entries)
    return {name: results[name] if name in results else function(job) for name, job in jobs.items()}
