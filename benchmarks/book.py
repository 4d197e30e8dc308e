"""`make book` from a fresh clone of the last commit, with nothing installed or compiled; and then after an edit"""

import subprocess
import tempfile
import threading
import time
from contextlib import suppress
from pathlib import Path

import psutil

from benchmarks.measuring import DATA, in_process, nothing_compiled, report

EDITS = {
    "a Markdown cell added": ("chapters/gulf/1_introduction.py", "# %%\n", "# %% [markdown]\n# A remark.\n\n# %%\n"),
    "a passage reworded": ("book/words/en/gulf.md", "For each there are", "Each has"),
}
"""A file, and what replaces the first of a text in it."""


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
    usage = in_process(["make", "book", f"ARGS={arguments}"], clone, **own)
    done.set()
    return {"minutes": (time.perf_counter() - started) / 60, "CPU s": usage.cpu, "MB": peak / 1e6}


def run() -> None:
    documents, rows = "--format docx --format pdf", {}
    for builds in (
        {"quick": "--quick"},
        {"full": "", "unchanged": "", "adding Word and PDF": documents, "unchanged, with them": ""},
    ):
        with tempfile.TemporaryDirectory() as folder:
            subprocess.run(["git", "clone", "--quiet", DATA.parent, folder], check=True)
            rows |= {name: make_book(Path(folder), arguments) for name, arguments in builds.items()}
            for name, (file, old, new) in EDITS.items() if "full" in builds else ():
                Path(folder, file).write_text(Path(folder, file).read_text("utf-8").replace(old, new, 1), "utf-8")
                rows[name] = make_book(Path(folder), "")
    report(rows)
