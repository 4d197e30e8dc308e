"""`make book` from a fresh clone, with nothing installed or compiled, and then after edits; beside the first release

`python -m benchmarks.book PART ...` builds only some parts.
"""

import shutil
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from benchmarks.measuring import DATA, first_release, in_process, nothing_compiled, report

DOCUMENTS = ["--format", "docx", "--format", "pdf"]


def make_book(clone: Path, arguments: list[str]) -> dict[str, float]:
    started = time.perf_counter()
    own = nothing_compiled(clone) | dict.fromkeys(("SHRIMP_STORE", "MAKEFLAGS", "PYTHONPATH"), "")
    usage = in_process(["make", "book", f"ARGS={' '.join(arguments)}", f"PYTHON={sys.executable}"], clone, **own)
    store = sum(file.stat().st_size for file in (clone / "_build" / "fits").iterdir())
    return {
        "minutes": (time.perf_counter() - started) / 60,
        "CPU s": usage.cpu,
        "largest process, MB": usage.megabytes,
        "store, MB": store / 1e6,
    }


def add_remark(clone: Path, part: str) -> None:
    """To the part's introduction."""
    (chapter,) = (file for file in clone.glob("chapters/**/*introduction.py") if part in str(file.relative_to(clone)))
    chapter.write_text(chapter.read_text("utf-8") + "\n# %% [markdown]\n# A remark.\n", "utf-8")


def measured(clone: Path, parts: list[str]) -> dict[str, dict[str, float]]:
    rows = {"with Word and PDF": make_book(clone, parts + DOCUMENTS), "unchanged": make_book(clone, parts)}
    add_remark(clone, parts[0] if parts else "gulf")
    return rows | {"one page edited": make_book(clone, parts)}


def run(parts: list[str] | None = None) -> None:
    with tempfile.TemporaryDirectory() as folder:
        subprocess.run(["git", "clone", "--quiet", DATA.parent, folder], check=True)
        report(now := measured(Path(folder), parts or []))
    if release := first_release():
        with tempfile.TemporaryDirectory() as folder:
            shutil.copytree(release, folder, ignore=shutil.ignore_patterns(".venv*", "_build"), dirs_exist_ok=True)
            then = measured(Path(folder), parts or [])
        print("The first release, and our CPU time as a share of its:")
        report({name: row | {"ratio": now[name]["CPU s"] / row["CPU s"]} for name, row in then.items()})


if __name__ == "__main__":
    run(sys.argv[1:])
