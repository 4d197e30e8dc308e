"""The prior explorers on Esquiman: redrawing after a slider moves, and a refit in a warm kernel"""

import shutil
import statistics
import time
from pathlib import Path

from playwright.sync_api import sync_playwright

import shrimp_lib as shrimp
from benchmarks.jags import baseline
from benchmarks.measuring import GULF, empty_store, report
from shrimp_lib.explorer.page import sliders

_MOVE = """position => {
  const slider = document.querySelector("input"), started = performance.now();
  slider.value = position;
  slider.dispatchEvent(new Event("input", { bubbles: true }));
  document.body.getBoundingClientRect();
  return performance.now() - started;
}"""


def run() -> None:
    with empty_store() as folder:
        explorer = shrimp.Explorer({GULF["esquiman"]: "jabba"})
        explorer._background.wait()
        redraws, refits = [], []
        for median in (0.4, 0.45, 0.5, 0.55, 0.65):
            started = time.perf_counter()
            explorer._controls["r"].sliders[0].value = median
            moved = time.perf_counter()
            explorer._buttons["Refit"].click()
            explorer._background.wait()
            redraws.append(1000 * (moved - started))
            refits.append(time.perf_counter() - moved)

        script, html = Path(__file__).parents[1] / "book/_static/prior-sliders.js", sliders(explorer._base).html
        (folder / "page.html").write_text(f'<script src="{script.as_uri()}"></script>{html}', "utf-8")
        with sync_playwright() as playwright:
            tab = playwright.chromium.launch(executable_path=shutil.which("chromium")).new_page()
            tab.goto((folder / "page.html").as_uri())
            in_book = [tab.evaluate(_MOVE, position) for position in range(-10, 11)]
    measured = {
        "redraw in the book, ms": statistics.median(in_book),
        "redraw in the kernel, ms": statistics.median(redraws),
        "refit, s of wall time": statistics.median(refits),
        "JAGS, s": baseline(GULF["esquiman"]).cpu,
        "page, MB": len(html) / 1e6,
    }
    report({name: {"median": value} for name, value in measured.items()})
