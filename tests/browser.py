"""The system's Chromium, driven by Playwright."""

import json
import re
import shutil
import socket
import subprocess
import tempfile
import time
import urllib.request
from contextlib import contextmanager
from pathlib import Path

import pytest
from playwright.sync_api import sync_playwright

from helpers import COMMAND

CHROMIUM = next(filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None)
needs_chromium = pytest.mark.skipif(CHROMIUM is None, reason="there is no Chromium on the PATH")


@contextmanager
def browser_tab(**options):
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=CHROMIUM)
        yield browser.new_page(**{"viewport": {"width": 1280, "height": 800}} | options)
        browser.close()


def _answers(port):
    with socket.socket() as probe:
        return not probe.connect_ex(("127.0.0.1", port))


@contextmanager
def jupyterlab(book):
    """A tab on what `shrimp lab` opens. Every cell is drawn, whether or not it is in view."""
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        port = probe.getsockname()[1]
    with tempfile.TemporaryDirectory() as own:
        (settings := Path(own, "@jupyterlab/notebook-extension/tracker.jupyterlab-settings")).parent.mkdir(parents=True)
        settings.write_text(json.dumps({"windowingMode": "none"}))
        options = ["--no-browser", "--allow-root", "--ip=127.0.0.1", f"--port={port}", "--ServerApp.port_retries=0"]
        options += [
            "--IdentityProvider.token=test",
            f"--LabApp.workspaces_dir={own}",
            f"--LabApp.user_settings_dir={own}",
        ]
        server = subprocess.Popen([*COMMAND, "lab", *options], cwd=book, stderr=subprocess.DEVNULL)
        while server.poll() is None and not _answers(port):
            time.sleep(0.2)
        assert server.poll() is None
        try:
            with browser_tab(viewport={"width": 1400, "height": 1400}) as tab:
                tab.set_default_timeout(300_000)
                tab.goto(f"http://127.0.0.1:{port}/?token=test")
                yield tab
        finally:
            urllib.request.urlopen(f"http://127.0.0.1:{port}/api/shutdown?token=test", data=b"")
            server.wait()


def run_all_cells(tab, name):
    """Of the notebook in front. Gives the text of its outputs."""
    notebook = tab.get_by_role("tabpanel", name=name)
    notebook.get_by_text("Python 3 (ipykernel)").wait_for()
    tab.get_by_text("| Idle").wait_for()
    tab.get_by_role("menuitem", name="Run").click()
    tab.get_by_text("Run All Cells", exact=True).click()
    last = notebook.locator(".jp-CodeCell .jp-InputPrompt").last.filter(has_text=re.compile(r"\d"))
    last.or_(notebook.locator("[data-mime-type='application/vnd.jupyter.error']")).first.wait_for()
    return " ".join(notebook.locator(".jp-OutputArea-output").all_inner_texts())
