"""Putting a finished book in its place in _build, without losing what other builds left there."""

import os
import shutil
from collections.abc import Collection, Iterable
from pathlib import Path

from shrimp_lib import words
from shrimp_lib.errors import ShrimpError
from shrimp_lib.publish.binding import FORMATS
from shrimp_lib.publish.kept import FULL_BUILD
from shrimp_lib.runtime.files import replacing, write_atomically

FOLDERS = ("html", "results", *FORMATS)
_NOTE = "OUT-OF-DATE.txt"


def check_not_open(output: Path, parts: Iterable[str]) -> None:
    """On Windows, a file that Word or Excel has open cannot be replaced, nor can a folder above it."""
    files = [output / suffix / f"{part}.{suffix}" for part in parts for suffix in FORMATS]
    for pattern in ("html/documents/*", "html/results/**/*.csv", "results/**/*.csv"):
        files += output.glob(pattern)
    for file in files:
        if file.is_file() and os.access(file, os.W_OK):
            try:
                file.open("r+b").close()
            except PermissionError:
                raise ShrimpError.at(file, "", "another program has this open", "close it, and build again") from None


def install(
    html: Path, output: Path, made: Collection[str], stale: Collection[str], waiting: Collection[str], *, draft: bool
) -> None:
    """Move in the new `html`, with the documents of the parts that were `made`.

    Those of `stale` parts get a note, as do the files that are `waiting` to be made again.
    """
    superseded = [] if draft else [part + FULL_BUILD for part in made]
    for suffix in FORMATS:
        folder = output / suffix
        folder.mkdir(exist_ok=True)
        for new in (html / "documents").glob(f"*.{suffix}"):
            old, is_ours = folder / new.name, new.stem in made or new.stem.endswith(FULL_BUILD)
            if is_ours and not (old.is_file() and old.read_bytes() == new.read_bytes()):
                write_atomically(old, new.read_bytes())
        for name in superseded:
            (folder / f"{name}.{suffix}").unlink(missing_ok=True)
        _note(folder, [*waiting, *(f"{name}.{suffix}" for name in stale)])

    with replacing(output / "html") as pages, replacing(output / "results") as results:
        shutil.copytree(html / "results", results, dirs_exist_ok=True)
        for name in stale:
            if (old := output / "results" / name).is_dir():
                shutil.copytree(old, results / name, dirs_exist_ok=True)
        _note(results, stale)
        for item in html.iterdir():
            item.rename(pages / item.name)


def _note(folder: Path, stale: Iterable[str]) -> None:
    if names := sorted(name for name in stale if (folder / name).exists()):
        write_atomically(folder / _NOTE, "\n".join([words.text("kept-files-notice"), "", *names, ""]))
    else:
        (folder / _NOTE).unlink(missing_ok=True)
