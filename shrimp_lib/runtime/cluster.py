"""Jobs on a Dask cluster. They travel as pickles, so the scheduler and its workers must be trusted."""

import os
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import partial
from pathlib import Path
from typing import Any

from shrimp_lib.errors import InputError, ShrimpError
from shrimp_lib.runtime.versions import library_versions, source_digest

VARIABLE = "SHRIMP_SCHEDULER"
_SECONDS_TO_CONNECT = 10
_SECONDS_WITHOUT_WORKERS = 120


def address() -> str:
    return os.environ.get(VARIABLE, "")


def _installation() -> dict[str, str]:
    library = Path(__file__).parents[1]
    return library_versions() | {
        "shrimp_lib": source_digest(*(library / part for part in ("inputs", "models", "advice")))
    }


def _if_installed_alike(expected: dict[str, str], function: Callable[..., Any], *arguments: Any) -> Any:
    if differing := [name for name, found in _installation().items() if found != expected[name]]:
        raise ShrimpError(f"A worker has another version of {', '.join(differing)}. Install the same on every machine.")
    return function(*arguments)


@contextmanager
def connected() -> Iterator[Any]:
    """A client of a scheduler that has a worker."""
    try:
        from distributed import Client
    except ImportError:
        raise InputError(
            'A scheduler needs Dask. Install this project with its extra: pip install ".[cluster]".'
        ) from None
    try:
        client = Client(address(), timeout=_SECONDS_TO_CONNECT)
    except (OSError, ValueError):
        remedy = "Start one with `dask scheduler`, and give its address as tcp://HOST:PORT."
        raise InputError(f"No Dask scheduler answers at {address()!r}. {remedy}") from None
    with client:
        _await_worker(client)
        yield client


def use(scheduler: str) -> None:
    """Send the jobs of this process and its kernels to a scheduler, if there is one, once it is seen to answer."""
    if scheduler:
        os.environ[VARIABLE] = scheduler
        with connected():
            pass


def _await_worker(client: Any) -> None:
    try:
        client.wait_for_workers(1, timeout=_SECONDS_WITHOUT_WORKERS)
    except TimeoutError:
        raise ShrimpError(f"The scheduler at {address()!r} has no workers. Start some, and run this again.") from None


def finished(work: Callable[[int, Any], Any], jobs: list[Any]) -> Iterator[Any]:
    """What `work` returns for each position and job, as they end. Dask gives a dead worker's jobs to another."""
    with connected() as client:
        from distributed import KilledWorker, wait

        checked = partial(_if_installed_alike, _installation(), work)
        pending = {client.submit(partial(checked, at, job), pure=False) for at, job in enumerate(jobs)}
        while pending:
            try:
                done, pending = wait(pending, timeout=5, return_when="FIRST_COMPLETED")
            except TimeoutError:
                _await_worker(client)
                continue
            try:
                yield from (future.result() for future in done)
            except (KilledWorker, ConnectionError) as error:
                raise ShrimpError(
                    f"The cluster lost a job ({error}). Run this again: finished fits are kept."
                ) from None
