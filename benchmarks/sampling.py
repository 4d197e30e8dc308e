"""Effective draws per CPU second, beside JAGS"""

import sys
from statistics import geometric_mean

import pandas as pd

import shrimp_lib as shrimp
from benchmarks.jags import baseline
from benchmarks.measuring import DATA, GULF, empty_store, in_process, nothing_compiled, report


def run() -> None:
    rows = {}
    cases = [(file, shrimp.jabba) for file in GULF.values()] + [(DATA / "barents/barents.toml", shrimp.msy)]
    with empty_store():
        for file, method in cases:
            theirs, fit = baseline(file, method.name), method.fit(shrimp.load(file))
            ours = fit.convergence
            rows[file.stem] = {
                "JAGS ESS": theirs.ess,
                "JAGS s": theirs.cpu,
                "ESS": ours.ess,
                "s": ours.cpu_seconds,
                "times JAGS": ours.ess / ours.cpu_seconds / (theirs.ess / theirs.cpu),
                "JAGS B/Bmsy": theirs.B_Bmsy,
                "B/Bmsy": 2 * float(fit.values["P"].isel(year=-1).median()),
            }
    report(rows)
    print(f"Geometric mean over the Gulf stocks: {geometric_mean(rows[name]['times JAGS'] for name in GULF):.1f}\n")

    theirs, rows = baseline(GULF["esquiman"]), {}
    with empty_store() as folder:
        for seed, (case, options) in enumerate(
            {"first ever": [], "compiled": [], "compiled, quick": ["--quick"]}.items(), start=1
        ):
            command = [sys.executable, "-m", "shrimp_lib", "fit", GULF["esquiman"], "--out", folder, "--seed", seed]
            usage = in_process([*command, *options], **nothing_compiled(folder))
            smallest = pd.read_csv(folder / "summary.csv")["ess"].min()
            rows[f"shrimp fit, {case}"] = usage._asdict() | {
                "ESS": smallest,
                "times JAGS": smallest / usage.cpu / (theirs.ess / theirs.cpu),
            }
    report(rows)
