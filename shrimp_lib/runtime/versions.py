"""Digests of the things that decide a result."""

import hashlib
import json
import platform
from functools import cache
from importlib.metadata import version
from pathlib import Path
from typing import Any

import numpy as np

DEFAULT_SEED = 1
NUMERICAL_LIBRARIES = ("pymc", "pytensor", "nutpie", "numba", "numpy", "scipy", "arviz-stats")
_PAGE_LIBRARIES = ("pandas", "xarray", "matplotlib", "seaborn", "statsmodels", "arviz", "shapely", "pyproj")


def digest(*parts: Any) -> str:
    """A hash of JSON-like values and arrays."""
    text = json.dumps(parts, sort_keys=True, default=lambda value: np.asarray(value).tolist())
    return hashlib.sha256(text.encode()).hexdigest()[:32]


def file_digest(*files: Path) -> str:
    return digest([hashlib.sha256(file.read_bytes()).hexdigest() for file in files])


def files_under(folder: Path) -> list[Path]:
    """Without hidden ones, such as Jupyter's checkpoints, or the owner files of an open workbook."""
    files = (file for file in sorted(folder.rglob("*")) if file.is_file())
    return [file for file in files if not any(part.startswith((".", "~$")) for part in file.relative_to(folder).parts)]


def folder_digest(*folders: Path) -> str:
    """A hash of the names and contents of all their files."""
    files = [(folder, file) for folder in folders for file in files_under(folder)]
    return digest([(file.relative_to(folder).as_posix(), file_digest(file)) for folder, file in files])


@cache
def source_digest(*paths: Path) -> str:
    """A hash of source files, and of those in folders."""
    files = [file for path in paths for file in (sorted(path.rglob("*")) if path.is_dir() else [path])]
    return file_digest(*(file for file in files if file.suffix in {".py", ".in", ".js", ".css", ".typ"}))


def library_digest(without: str = "") -> str:
    """A hash of this library's source, or of all but one of its packages."""
    paths = sorted(Path(__file__).parents[1].iterdir())
    return source_digest(*(path for path in paths if path.name not in {without, "_template"}))


@cache
def page_library_versions() -> dict[str, str]:
    """Those behind a page's tests, tables and figures, as well as its fits."""
    return library_versions() | {name: version(name) for name in _PAGE_LIBRARIES}


@cache
def library_versions() -> dict[str, str]:
    return {"python": platform.python_version()} | {name: version(name) for name in NUMERICAL_LIBRARIES}
