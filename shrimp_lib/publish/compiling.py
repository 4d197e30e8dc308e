"""Running Jupyter Book, which keeps what it read in the last build and writes only the pages that changed."""

import os
import re
import shutil
import subprocess
import sys
import time
import uuid
from importlib.metadata import version
from pathlib import Path

from shrimp_lib.errors import ShrimpError
from shrimp_lib.runtime.files import write_atomically
from shrimp_lib.runtime.versions import digest, file_digest, files_under, source_digest

_TOOLS = ("jupyter-book", "sphinx", "sphinx-book-theme", "myst-nb", "sphinxcontrib-bibtex")
_OF_PAGES = {".ipynb", ".png"}
_SEAL = ".seal"
_JUPYTER_BOOK = "from shrimp_lib.publish import save_time; save_time(); from jupyter_book.cli.main import main; main()"


def tools() -> str:
    """A hash of the software that turns pages into a book."""
    return digest(source_digest(Path(__file__).parents[1]), [version(name) for name in _TOOLS], sys.version)


def _frame(source: Path) -> str:
    """A hash of what bears on every page: the settings, contents, theme and bibliography, and which files there are."""
    names = [file.relative_to(source) for file in files_under(source)]
    shared = [source / name for name in names if name.suffix not in _OF_PAGES or name.parts[0] in {"_static", "extra"}]
    return digest([name.as_posix() for name in names], file_digest(*shared), tools())


def _seal(folder: Path, frame: str) -> bytes:
    files = [(str(file), file.stat()) for file in sorted(folder.rglob("*")) if file.is_file() and file.name != _SEAL]
    return digest(frame, [(name, found.st_size, found.st_mtime_ns) for name, found in files]).encode()


def _workplace(kept: Path, frame: str) -> Path:
    """That of the last build, if it succeeded with the same frame and nothing has touched it since."""
    for seal in kept.glob(f"*/{_SEAL}"):
        if seal.read_bytes() == _seal(seal.parent, frame):
            seal.unlink()
            return seal.parent
    shutil.rmtree(kept, ignore_errors=True)
    return kept / uuid.uuid4().hex[:8]  # a new name, as the Sphinx of a killed build may still be writing


def _copy_if_changed(new: str, old: str) -> None:
    content, target = Path(new).read_bytes(), Path(old)
    if not target.is_file() or target.read_bytes() != content:
        target.write_bytes(content)
        os.utime(target, ns=(time.time_ns(),) * 2)  # Sphinx goes by this machine's clock, and a file server has its own


def compile_html(source: Path, html: Path, kept: Path) -> None:
    """Add the finished pages to the folder `html`. `kept` is Sphinx's own. Any warning from it is a failure."""
    frame = _frame(source)
    folder = _workplace(kept, frame)
    shutil.copytree(source, folder / "source", copy_function=_copy_if_changed, dirs_exist_ok=True)
    command = [sys.executable, "-c", _JUPYTER_BOOK, "build", str(folder / "source")]
    command += ["--path-output", str(folder), "--warningiserror", "--keep-going", "--quiet"]
    environment = os.environ | {"PYTHONUTF8": "1", "NO_COLOR": "1"}
    result = subprocess.run(
        command, capture_output=True, encoding="utf-8", errors="replace", env=environment, check=False
    )
    if result.returncode:
        lines = re.sub(r"\x1b\[[\d;]*m", "", result.stderr + result.stdout).splitlines()
        problems = [line for line in lines if re.search("WARNING|ERROR|Error", line)] or lines[-10:]
        raise ShrimpError("Jupyter Book could not compile the pages:\n" + "\n".join(problems[:10]))
    shutil.copytree(folder / "_build" / "html", html, copy_function=shutil.copyfile, dirs_exist_ok=True)
    write_atomically(folder / _SEAL, _seal(folder, frame))
