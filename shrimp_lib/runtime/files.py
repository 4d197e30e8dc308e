"""Writing so that a crash or a full disk leaves the old file or folder, never half of a new one."""

import os
import shutil
import uuid
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from shrimp_lib.runtime import uses


def write_atomically(path: Path, content: bytes | str) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    draft = path.with_name(f".{path.name}.{uuid.uuid4().hex[:8]}.tmp")
    try:
        with draft.open("wb") as file:
            file.write(content.encode() if isinstance(content, str) else content)
            file.flush()
            os.fsync(file.fileno())
        draft.replace(path)
    finally:
        draft.unlink(missing_ok=True)


def _beside(folder: Path, role: str) -> Path:
    return folder.with_name(f".{folder.name}.{role}")


def recover(folder: Path) -> None:
    """Put back a folder whose replacement was stopped between its two renames. Readers call this before they look."""
    uses.note("folder", str(folder))
    if _beside(folder, "old").is_dir() and not folder.exists():
        _beside(folder, "old").rename(folder)


@contextmanager
def replacing(folder: Path) -> Iterator[Path]:
    """An empty folder that takes the place of `folder` if the block succeeds. One writer at a time."""
    new, old = _beside(folder, "new"), _beside(folder, "old")
    recover(folder)
    for leftover in (new, old):
        shutil.rmtree(leftover, ignore_errors=True)
    new.mkdir(parents=True)
    try:
        yield new
        if folder.exists():
            folder.rename(old)
        new.rename(folder)
    finally:
        recover(folder)
        for leftover in (new, old):
            shutil.rmtree(leftover, ignore_errors=True)
