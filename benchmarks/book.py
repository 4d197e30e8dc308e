"""`make book` from a fresh clone of the last commit, with nothing installed or compiled"""

import subprocess
import tempfile
import threading
import time
from contextlib import suppress
from pathlib import Path

import psutil

from benchmarks.measuring import DATA, in_process, nothing_compiled, report


def make_book(clone: Path, arguments: str) -> dict[str, float]:
    """Memory is the peak of the sum over all the processes."""
    peak, done = 0, threading.Event()

    def watch() -> None:
        nonlocal peak
        while not done.wait(1):
            with suppress(psutil.Error):
                peak = max(peak, sum(each.memory_info().rss for each in psutil.Process().children(recursive=True)))

    threading.Thread(target=watch, daemon=True).start()
    started, own = time.perf_counter(), nothing_compiled(clone) | {"SHRIMP_STORE": "", "MAKEFLAGS": ""}
    in_process(["make", "book", f"ARGS={arguments}"], clone, **own)
    done.set()
    return {"minutes": (time.perf_counter() - started) / 60, "MB": peak / 1e6}


def run() -> None:
    documents, rows = "--format docx --format pdf", {}
    for builds in (
        {"quick": "--quick"},
        {"full": "", "unchanged": "", "adding Word and PDF": documents, "unchanged, with them": ""},
    ):
        with tempfile.TemporaryDirectory() as folder:
            subprocess.run(["git", "clone", "--quiet", DATA.parent, folder], check=True)
            rows |= {name: make_book(Path(folder), arguments) for name, arguments in builds.items()}
    report(rows)
