"""The density smoother beside mgcv, and at ten times the tows and the years"""

import os
import subprocess
import tempfile
from functools import partial
from pathlib import Path

import numpy as np
import pandas as pd
from threadpoolctl import threadpool_limits

import shrimp_lib as shrimp
from benchmarks.measuring import DATA, cpu_seconds, peak_megabytes, report
from shrimp_lib.methods.spatial.density import Surface
from shrimp_lib.methods.spatial.tows import Tows
from tests import nl_shelf
from tests.simulate import surveyed_row

MGCV = """
library(mgcv)
tows <- read.csv("tows.csv")
L <- as.matrix(read.csv("graph.csv", row.names = 1, check.names = FALSE))
tows$year2 <- tows$year <- factor(tows$year)
tows$patch2 <- tows$patch <- factor(tows$patch, levels = rownames(L))
n <- nrow(L)
model <- shrimp ~ s(year, bs = "re") + s(patch, bs = "mrf", k = n, xt = list(penalty = L)) +
  ti(year2, patch2, bs = c("re", "mrf"), k = c(nlevels(tows$year), n), xt = list(NULL, list(penalty = L)))
for (name in c("gam", "bam")) {
  spent <- system.time(fit <- if (name == "gam") gam(model, data = tows, family = tw(), method = "REML")
                       else bam(model, data = tows, family = tw(), method = "fREML", discrete = TRUE))
  write.csv(data.frame(cpu = spent[[1]] + spent[[2]], link = log(fitted(fit))), paste0(name, ".csv"))
}
"""


def smooth(tows: Tows) -> Surface:
    surface = Surface.of(tows.table, "shrimp", tows.patches.index, tows.graph)
    assert surface.smooth.converged
    assert np.isfinite(surface.se).all()
    return surface


def beside_mgcv(folder: Path) -> None:
    """On the real tows where they are at hand, and else on ten years of the simulated ones."""
    real = nl_shelf.FOLDER.is_dir()
    tows = Tows(shrimp.load(nl_shelf.stock_file(folder) if real else DATA / "spatial/shelf.toml"))
    tows.table = table = tows.table[tows.table["year"] > tows.table["year"].max() - 10]
    table.to_csv(folder / "tows.csv")
    pd.DataFrame(tows.graph, tows.patches.index, tows.patches.index).to_csv(folder / "graph.csv")
    (folder / "fit.R").write_text(MGCV)
    subprocess.run(["Rscript", "fit.R"], cwd=folder, check=True, env=os.environ | {"OPENBLAS_NUM_THREADS": "1"})
    ours, surface = cpu_seconds(partial(smooth, tows)), smooth(tows)
    link = surface.link[surface.years.searchsorted(table["year"]), tows.patches.index.get_indexer(table["patch"])]
    rows = {f"ours, {len(table):,} {'real' if real else 'simulated'} tows": {"CPU s": ours}}
    for name in ("gam", "bam"):
        theirs = pd.read_csv(folder / f"{name}.csv")
        gap = np.abs(theirs["link"] - link).max()
        rows[name] = {"CPU s": theirs["cpu"][0], "times ours": theirs["cpu"][0] / ours, "widest log gap": gap}
    report(rows)


def run() -> None:
    with tempfile.TemporaryDirectory() as folder, threadpool_limits(1):
        beside_mgcv(Path(folder))
        rows = {}
        for years, each in ((10, 6), (10, 60), (100, 6)):
            tows = Tows(shrimp.load(surveyed_row(Path(folder), patches=67, years=years, tows=each)[0]))
            fit = partial(smooth, tows)
            rows[f"{years} years, {len(tows.table):,} simulated tows"] = {
                "CPU s": cpu_seconds(fit),
                "MB": peak_megabytes(fit),
            }
        report(rows)
