"""An editable copy of the book, and JupyterLab on it."""

import json
import os
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

from shrimp_lib.errors import InputError
from shrimp_lib.publish.contents import Book
from shrimp_lib.runtime.folders import environment, template_folder

_FOLDERS = ("book", "chapters", "data")


def copy_book(folder: Path) -> None:
    for name in _FOLDERS:
        if (folder / name).exists():
            raise InputError.at(folder / name, "", "this already exists", "choose a new or empty folder")
    for name in _FOLDERS:
        shutil.copytree(template_folder() / name, folder / name, ignore=shutil.ignore_patterns(".*", "__pycache__"))
    if not (folder / ".gitignore").exists():
        (folder / ".gitignore").write_text("_build/\n.ipynb_checkpoints/\n", "utf-8")


def open_lab(book: Book, arguments: list[str]) -> int:
    """Run JupyterLab with the chapters opening as notebooks, leaving the user's own settings as they are."""
    overrides = {
        "@jupyterlab/docmanager-extension:plugin": {"defaultViewers": {"python": "Jupytext Notebook"}},
        "@jupyterlab/apputils-extension:notification": {"fetchNews": "false", "checkForUpdates": False},
    }
    with tempfile.TemporaryDirectory() as settings:
        Path(settings, "overrides.json").write_text(json.dumps(overrides), "utf-8")
        command = [sys.executable, "-m", "jupyterlab", f"--ServerApp.root_dir={book.folder}"]
        command += [f"--LabServerApp.app_settings_dir={settings}", f"--LabApp.app_settings_dir={settings}"]
        first = "start_here" if (book.folder / "chapters" / "start_here.py").is_file() else "explorer"
        command += [f"--LabApp.default_url=/lab/tree/chapters/{first}.py", *arguments]
        path = os.pathsep.join([str(Path(sys.executable).parent), os.environ.get("PATH", "")])
        return subprocess.run(command, env=environment() | {"PATH": path}, check=False).returncode
