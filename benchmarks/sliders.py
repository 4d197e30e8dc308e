"""The prior explorers: the share of settings that give a result for each stock, and how fast Esquiman's redraw"""

import shutil
import statistics
import time

import numpy as np
from playwright.sync_api import sync_playwright

import shrimp_lib as shrimp
from benchmarks.jags import baseline
from benchmarks.measuring import DATA, GULF, empty_store, report
from shrimp_lib.explorer.page import sliders

_SETTINGS = 1000
_MOVE = """shares => {
  const started = performance.now();
  document.querySelectorAll("input").forEach((slider, at) => {
    slider.value = Number(slider.min) + Math.floor(shares[at] * (slider.max - slider.min + 1));
  });
  document.querySelector("form").dispatchEvent(new Event("input"));
  document.body.getBoundingClientRect();
  return [!document.querySelector(".unreliable"), performance.now() - started];
}"""


def in_the_book(pool: shrimp.Reweighting) -> dict[str, float]:
    """Under settings of all the sliders at once, and not those that chose the fits."""
    html, rng = sliders(pool).html, np.random.default_rng(0)
    with sync_playwright() as playwright:
        tab = playwright.chromium.launch(executable_path=shutil.which("chromium")).new_page()
        tab.set_content(html)
        given, times = zip(*(tab.evaluate(_MOVE, shares) for shares in rng.random((300, 6)).tolist()), strict=True)
    return {
        "fits": len(pool.fits),
        "CPU s of sampling": sum(fit.convergence.cpu_seconds for fit in pool.fits[1:] if fit.convergence),
        "draws": pool.log_mixture.size,
        "needed": pool.fewest_draws,
        "share in NumPy": statistics.mean(map(pool.covers, pool.settings(_SETTINGS, seed=99))),
        "share in Chromium": statistics.mean(given),
        "redraw, ms": statistics.median(times),
        "MB": len(html.encode()) / 1e6,
    }


def run() -> None:
    with empty_store():
        fits = [shrimp.jabba.fit(shrimp.load(file)) for file in GULF.values()]
        fits.append(shrimp.msy.fit(shrimp.load(DATA / "barents/barents.toml")))
        report({fit.stock.name: in_the_book(shrimp.Reweighting.around(fit)) for fit in fits})

        explorer = shrimp.Explorer({GULF["esquiman"]: "jabba"})
        explorer._background.wait()
        redraws, refits = [], []
        for median in (0.4, 0.45, 0.5, 0.55, 0.65):
            started = time.perf_counter()
            explorer._controls["r"].sliders[0].value = median
            moved = time.perf_counter()
            explorer._act(explorer._refit)
            explorer._background.wait()
            redraws.append(1000 * (moved - started))
            refits.append(time.perf_counter() - moved)
    measured = {
        "redraw in the kernel, ms": statistics.median(redraws),
        "refit, s of wall time": statistics.median(refits),
        "JAGS, s": baseline(GULF["esquiman"]).cpu,
    }
    report({name: {"median": value} for name, value in measured.items()})
