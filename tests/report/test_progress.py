"""Progress shows in a cell and in a terminal, and leaves nothing behind in either, or in the book."""

import os
import subprocess
import sys

import nbformat
import pytest
from nbclient import NotebookClient

from shrimp_lib.publish.typesetting import items_in

WORK = """
import logging, time
from shrimp_lib.runtime import progress
from shrimp_lib.runtime.executor import run_stored

def job(seconds):
    logging.getLogger("shrimp_lib.sampler").info("Taking <more> draws.")
    time.sleep(seconds)
    return 1

print(run_stored(job, {"a": 0, "b": 1.5}, "Peels"))
"""
RESULT = "{'a': 1, 'b': 1}\n"


class Watching(NotebookClient):
    """Keeps what each output said before it was replaced."""

    def process_message(self, message, cell, cell_index):
        self.said = [*getattr(self, "said", ()), message["content"].get("data", {}).get("text/plain", "")]
        return super().process_message(message, cell, cell_index)


def test_in_a_cell():
    fails = "with progress.task('Doomed'):\n    time.sleep(1.5)\n    raise ValueError"
    brief = "progress.SECONDS_BETWEEN_UPDATES = 60\nwith progress.task('Stored'):\n    pass"
    notebook = nbformat.v4.new_notebook(cells=[nbformat.v4.new_code_cell(code) for code in (WORK, fails, brief)])
    client = Watching(notebook, allow_errors=True)
    client.execute()
    assert any("Peels" in line and "1/2" in line and "Taking <more> draws." in line for line in client.said)
    assert any(line.startswith("Doomed") for line in client.said)
    (blank, printed), (after_failure, error), nothing = (cell.outputs for cell in notebook.cells)
    assert (blank.data["text/html"], after_failure.data["text/html"]) == ("", "")
    assert (printed.text, error.ename, nothing) == (RESULT, "ValueError", [])
    assert [item["markdown"] for item in items_in(notebook, "prose")] == ["", ""]


@pytest.mark.skipif(os.name == "nt", reason="there is no pseudo-terminal")
def test_in_a_terminal():
    screen, terminal = os.openpty()
    environment = os.environ | {"TERM": "xterm", "COLUMNS": "100"}
    run = subprocess.Popen([sys.executable, "-c", WORK], stdout=subprocess.PIPE, stderr=terminal, env=environment)
    assert run.communicate()[0].decode() == RESULT
    written = os.read(screen, 1 << 16).decode(errors="replace")
    os.close(screen), os.close(terminal)
    assert "1/2" in written
    assert "Taking <more> draws." in written
    assert "\x1b[2K" in written.rpartition("Peels")[2]  # the line is erased


def test_not_in_a_pipe():
    run = subprocess.run([sys.executable, "-c", WORK.replace("1.5", "0")], capture_output=True, text=True)
    assert (run.stdout, run.stderr) == (RESULT, "")
