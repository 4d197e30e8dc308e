"""Many independent jobs: in this process, in local ones, or on the Dask cluster that SHRIMP_SCHEDULER names."""

import os
from collections.abc import Callable, Iterator, Mapping
from functools import partial
from typing import Any, TypeVar

from filelock import FileLock
from joblib import Parallel, delayed

from shrimp_lib.runtime import cluster, progress, store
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


def _elsewhere(function: Callable[[Any], Any], jobs: list[Any]) -> Iterator[tuple[int, Any]]:
    """Each job's position and result, as it ends."""
    work = partial(_on_one_core, function)
    if cluster.address():
        yield from cluster.finished(work, jobs)
    else:
        calls = (delayed(work)(at, job) for at, job in enumerate(jobs))
        yield from Parallel(available_cores(), return_as="generator_unordered")(calls)


def run_here(function: Callable[[Job], Result], jobs: Mapping[Name, Job], title: str) -> dict[Name, Result]:
    """One after another, in this process."""
    with progress.counting(jobs.items(), title, len(jobs)) as each:
        return {name: function(job) for name, job in each}


def run_all(function: Callable[[Job], Result], jobs: Mapping[Name, Job], title: str) -> dict[Name, Result]:
    """The result of each job, in their order. Neither the function nor a job may rely on this machine's files."""
    if _stays_here(len(jobs)):
        return run_here(function, jobs, title)
    with progress.counting(_elsewhere(function, list(jobs.values())), title, len(jobs)) as finished:
        results = dict(finished)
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
            sent = _elsewhere(partial(store.entries_made_by, function), list(distinct.values()))
            with progress.counting(sent, title, len(distinct)) as finished:
                for _, entries in finished:
                    store.keep(entries)
    results |= run_here(function, {name: job for name, job in jobs.items() if name not in results}, title)
    return {name: results[name] for name in jobs}
