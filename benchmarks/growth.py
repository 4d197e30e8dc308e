"""Time and memory of a whole `shrimp fit` at ten times the years"""

import sys

import pandas as pd

import shrimp_lib as shrimp
from benchmarks.measuring import GULF, empty_store, in_process, report
from tests.simulate import fished_stock, write_stock


def run() -> None:
    shrimp.jabba.fit(shrimp.load(GULF["sept_iles"]), quick=True)  # so that compiling is not counted
    rows = {}
    with empty_store() as folder:
        for years in (33, 330):
            file = write_stock(folder, *fished_stock(1, years=years)[:2], "[jabba]\nr = { median = 0.4, log_sd = 0.5 }")
            usage = in_process([sys.executable, "-m", "shrimp_lib", "fit", file, "--out", folder])
            rows[f"{years} simulated years"] = usage._asdict() | {
                "ESS": pd.read_csv(folder / "summary.csv")["ess"].min()
            }
    report(rows)
