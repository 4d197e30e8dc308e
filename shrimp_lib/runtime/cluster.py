"""Jobs on a Dask cluster. They travel as pickles, so the scheduler and its workers must be trusted."""

import os
from collections.abc import Callable, Iterator
from concurrent.futures import CancelledError
from contextlib import contextmanager
from functools import partial
from queue import Empty, SimpleQueue
from typing import Any

from shrimp_lib.errors import InputError, ShrimpError
from shrimp_lib.runtime.versions import library_digest, library_versions

VARIABLE = "SHRIMP_SCHEDULER"
_SECONDS_TO_CONNECT = 10
_SECONDS_WITHOUT_WORKERS = 120


def address() -> str:
    return os.environ.get(VARIABLE, "")


def _installation() -> dict[str, str]:
    return library_versions() | {"shrimp_lib": library_digest()}


def _if_installed_alike(expected: dict[str, str], function: Callable[..., Any], *arguments: Any) -> Any:
    if differing := [name for name, found in _installation().items() if found != expected[name]]:
        raise ShrimpError(f"A worker has another version of {', '.join(differing)}. Install the same on every machine.")
    return function(*arguments)


@contextmanager
def connected() -> Iterator[Any]:
    """A client of a scheduler that has a worker."""
    try:
        from distributed import Client
        from distributed.comm import get_address_host_port
    except ImportError:
        raise InputError(
            'A scheduler needs Dask. Install this project with its extra: pip install ".[cluster]".'
        ) from None
    try:
        get_address_host_port(address())  # a client that fails on this hangs when it is closed
        # As the default client, it would also be asked for xarray's locks.
        client = Client(address(), timeout=_SECONDS_TO_CONNECT, set_as_default=False)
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
        from distributed import KilledWorker

        checked, ended = partial(_if_installed_alike, _installation(), work), SimpleQueue[Any]()
        futures = [client.submit(partial(checked, at, job), pure=False) for at, job in enumerate(jobs)]
        for future in futures:
            future.add_done_callback(ended.put)
        left = len(futures)
        while left:
            try:
                yield ended.get(timeout=5).result()
                left -= 1
            except Empty:
                _await_worker(client)
            except (KilledWorker, CancelledError, ConnectionError) as error:
                remedy = "Run this again: finished fits are kept."
                raise ShrimpError(f"The cluster lost a job ({type(error).__name__}). {remedy}") from None
