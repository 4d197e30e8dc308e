"""Timing, and running things in new processes."""

import os
import subprocess
import sys
import tempfile
import time
import tracemalloc
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any, NamedTuple
from unittest import mock

import pandas as pd

DATA = Path(__file__).parents[1] / "data"
GULF = {name: DATA / f"gulf/{name}.toml" for name in ("esquiman", "anticosti", "sept_iles", "estuary")}


class Usage(NamedTuple):
    cpu: float
    wall: float
    megabytes: float


def in_process(command: list[Any], cwd: Path | None = None, **environment: str) -> Usage:
    """The CPU seconds and peak memory of a command. This needs POSIX."""
    started = time.perf_counter()
    process = subprocess.Popen(
        list(map(str, command)),
        cwd=cwd,
        env=os.environ | environment,
        stdout=subprocess.DEVNULL,
        stderr=subprocess.DEVNULL,
    )
    _, status, usage = os.wait4(process.pid, 0)
    if status:
        raise RuntimeError(f"{command} failed")
    megabytes = usage.ru_maxrss / (1e6 if sys.platform == "darwin" else 1e3)
    return Usage(usage.ru_utime + usage.ru_stime, time.perf_counter() - started, megabytes)


def cpu_seconds(function: Callable[[], object], repeats: int = 3) -> float:
    """The median."""
    times = []
    for _ in range(repeats):
        started = time.process_time()
        function()
        times.append(time.process_time() - started)
    return sorted(times)[repeats // 2]


def peak_megabytes(function: Callable[[], object]) -> float:
    """What Python and NumPy allocate."""
    tracemalloc.start()
    function()
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return peak / 1e6


@contextmanager
def empty_store() -> Iterator[Path]:
    with tempfile.TemporaryDirectory() as folder, mock.patch.dict(os.environ, SHRIMP_STORE=folder):
        yield Path(folder)


def nothing_compiled(folder: Path) -> dict[str, str]:
    """The environment of a machine that has never fitted a model."""
    return {"SHRIMP_CACHE": str(folder / "cache"), "PYTENSOR_FLAGS": f"base_compiledir={folder / 'pytensor'}"}


def first_release() -> Path | None:
    """The folder that SHRIMP_RELEASE names, which holds `git archive d61c464`."""
    if folder := os.environ.get("SHRIMP_RELEASE"):
        return Path(folder).resolve()
    print("Nothing is set beside the first release, as SHRIMP_RELEASE is not set.")
    return None


def report(rows: dict[Any, dict[str, Any]]) -> None:
    print(pd.DataFrame(rows).T.to_string(float_format="{:.4g}".format), end="\n\n", flush=True)
