"""Effective draws per CPU second, beside JAGS"""

import sys
from statistics import geometric_mean

import numpy as np
import pandas as pd

import shrimp_lib as shrimp
from benchmarks.jags import baseline
from benchmarks.measuring import DATA, GULF, empty_store, in_process, report

SEEDS = (1, 2, 3)
"""Our figures are means over these, since a seed decides whether a second attempt is needed."""


def run() -> None:
    rows = {}
    cases = [(file, shrimp.jabba) for file in GULF.values()] + [(DATA / "barents/barents.toml", shrimp.msy)]
    with empty_store():
        for file, method in cases:
            theirs, fits = baseline(file, method.name), [method.fit(shrimp.load(file), seed=seed) for seed in SEEDS]
            ess, seconds = np.mean([(fit.convergence.ess, fit.convergence.cpu_seconds) for fit in fits], axis=0)
            rows[file.stem] = {
                "JAGS ESS": theirs.ess,
                "JAGS s": theirs.cpu,
                "ESS": ess,
                "s": seconds,
                "times JAGS": ess / seconds / (theirs.ess / theirs.cpu),
                "JAGS B/Bmsy": theirs.B_Bmsy,
                "B/Bmsy": 2 * float(fits[0].values["P"].isel(year=-1).median()),
            }
    report(rows)
    print(f"Geometric mean over the Gulf stocks: {geometric_mean(rows[name]['times JAGS'] for name in GULF):.1f}\n")

    theirs, runs = baseline(GULF["esquiman"], "jabba"), []
    with empty_store() as folder:
        for seed in SEEDS:
            command = [sys.executable, "-m", "shrimp_lib", "fit", GULF["esquiman"], "--out", folder, "--seed", seed]
            runs.append(in_process(command)._asdict() | {"ESS": pd.read_csv(folder / "summary.csv")["ess"].min()})
    mean = dict(pd.DataFrame(runs).mean())
    report({"shrimp fit": mean | {"times JAGS": mean["ESS"] / mean["cpu"] / (theirs.ess / theirs.cpu)}})
