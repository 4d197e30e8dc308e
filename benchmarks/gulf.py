"""All the fits of the Gulf part, from an empty store and with nothing compiled"""

import json
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import shrimp_lib as shrimp
from benchmarks.jags import baseline
from benchmarks.measuring import GULF, Usage, empty_store, in_process, nothing_compiled, report
from shrimp_lib.runtime.cores import available_cores
from shrimp_lib.runtime.store import read_netcdf


def fit_everything(file: str) -> None:
    fit = shrimp.jabba.fit(shrimp.load(file))
    shrimp.retrospective(fit, peels=4)
    shrimp.changes(fit)
    shrimp.relax_bounds(fit)
    shrimp.sensitivity(fit)


def run() -> None:
    rows = {}
    with empty_store() as folder:

        def one_stock(file: Path) -> Usage:
            own = {"SHRIMP_CORES": "1", "SHRIMP_STORE": str(folder / file.stem), **nothing_compiled(folder)}
            return in_process([sys.executable, "-m", "benchmarks.gulf", file], **own)

        with ThreadPoolExecutor(available_cores()) as pool:
            usages = list(pool.map(one_stock, reversed(GULF.values())))
        for (name, file), usage in zip(reversed(GULF.items()), usages, strict=True):
            results = [json.loads(read_netcdf(fit).attrs["convergence"]) for fit in (folder / name).glob("*.nc")]
            rows[name] = {
                "fits": len(results),
                "smallest ESS": min(result[1] for result in results),
                "CPU s": usage.cpu,
                "JAGS CPU s": len(results) * baseline(file).cpu,
                "megabytes": usage.megabytes,
            }
    report(rows)
    ours, theirs = (sum(row[name] for row in rows.values()) for name in ("CPU s", "JAGS CPU s"))
    print(f"{ours:.0f} CPU s in all, {ours / theirs:.2f} of the time that JAGS needs for as many base fits")


if __name__ == "__main__":
    fit_everything(sys.argv[1])
