"""Finished results as NetCDF files, under a hash of all that decides them."""

import logging
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from pathlib import Path
from typing import Any

import xarray as xr
from filelock import FileLock

from shrimp_lib.runtime import uses
from shrimp_lib.runtime.files import write_atomically
from shrimp_lib.runtime.folders import store_folder
from shrimp_lib.runtime.versions import file_digest

_fetching_only = ContextVar("fetching_only", default=False)
_in_memory: ContextVar[dict[str, xr.Dataset] | None] = ContextVar("in_memory", default=None)


class NotStored(Exception):
    def __init__(self, key: str) -> None:
        self.key = key


def write_netcdf(path: Path, dataset: xr.Dataset) -> None:
    # Made in memory, because HDF5 does not survive a full disk well.
    write_atomically(path, bytes(dataset.to_netcdf(engine="h5netcdf")))


def read_netcdf(path: Path) -> xr.Dataset:
    return xr.load_dataset(path, engine="h5netcdf")


def fetch(key: str) -> xr.Dataset | None:
    """The result kept under the key, unless it is missing or damaged."""
    uses.note("fit", key)
    file = store_folder() / f"{key}.nc"
    seal = file.with_suffix(".seal")
    if file.is_file() and seal.is_file():
        if seal.read_bytes() == file_digest(file).encode():
            return read_netcdf(file)
        logging.getLogger(__name__).info("A stored fit was damaged and is made again.")
    return None


def stored(key: str, compute: Callable[[], xr.Dataset]) -> xr.Dataset:
    """The result kept under the key. It is computed, by one process only, if it cannot be fetched."""
    if (entries := _in_memory.get()) is not None:
        return entries[key] if key in entries else entries.setdefault(key, compute())
    file = store_folder() / f"{key}.nc"
    file.parent.mkdir(parents=True, exist_ok=True)
    with FileLock(file.with_suffix(".lock")):
        if (result := fetch(key)) is None:
            if _fetching_only.get():
                raise NotStored(key)
            result = compute()
            write_netcdf(file, result)
            write_atomically(file.with_suffix(".seal"), file_digest(file))
        return result


@contextmanager
def _setting(variable: ContextVar[Any], value: Any) -> Iterator[None]:
    token = variable.set(value)
    try:
        yield
    finally:
        variable.reset(token)


def fetching_only() -> Any:
    """Within this, `stored` raises NotStored where it would compute."""
    return _setting(_fetching_only, value=True)


def entries_made_by(function: Callable[[Any], object], job: Any) -> dict[str, xr.Dataset]:
    """What a job stores, kept off the disk for a worker to send back."""
    entries: dict[str, xr.Dataset] = {}
    with _setting(_in_memory, entries):
        function(job)
    return entries


def keep(entries: dict[str, xr.Dataset]) -> None:
    for key, result in entries.items():
        stored(key, result.copy)
