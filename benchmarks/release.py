"""CPU time and disk as shares of the first release's

Make its folder with `mkdir FOLDER && git archive d61c464 | tar -x -C FOLDER`, and name it in SHRIMP_RELEASE.
`python -m benchmarks.release FOLDER [STOCK ...]` measures only some of the Gulf stocks.
"""

import json
import os
import sys
from pathlib import Path

from benchmarks.measuring import DATA, GULF, empty_store, in_process, nothing_compiled, report
from shrimp_lib.core.convergence import Convergence
from shrimp_lib.runtime.store import read_netcdf

HERE = DATA.parent


def measured(library: Path, folder: Path, stocks: list[str]) -> dict[str, float]:
    """One version of the library on this one's stock files, with nothing compiled or stored at the start."""

    def run(store: str, *command: object) -> float:
        own = {"PYTHONPATH": str(library), "SHRIMP_CORES": "1", "SHRIMP_STORE": str(folder / store)}
        return in_process([sys.executable, "-m", *command], library, **own, **nothing_compiled(folder)).cpu

    fit = ("shrimp_lib", "fit", GULF[stocks[0]], "--out", folder / "out")
    found = {"first shrimp fit, CPU s": run("first", *fit), "a later shrimp fit, CPU s": run("later", *fit)}
    for name in stocks:
        found[f"{name}: all fits, CPU s"] = run(name, "benchmarks.gulf", GULF[name])
        files = sorted((folder / name).glob("*.nc"), key=lambda file: file.stat().st_mtime)
        results = [Convergence(*json.loads(read_netcdf(file).attrs["convergence"])) for file in files]
        found |= {
            f"{name}: fits": len(results),
            f"{name}: attempts": sum(result.attempts for result in results),
            f"{name}: smallest ESS": min(result.ess for result in results),
            f"{name}: base fit, CPU s": results[0].cpu_seconds,
            f"{name}: base fit, ESS per s": results[0].ess / results[0].cpu_seconds,
            f"{name}: store, MB": sum(file.stat().st_size for file in files) / 1e6,
        }
    return found


def compare(release: Path, stocks: list[str]) -> None:
    with empty_store() as folder:
        then, now = measured(release.resolve(), folder / "then", stocks), measured(HERE, folder / "now", stocks)
    report({name: {"release": then[name], "now": now[name], "ratio": now[name] / then[name]} for name in then})


def run() -> None:
    if release := os.environ.get("SHRIMP_RELEASE"):
        compare(Path(release), list(GULF))
    else:
        print("Skipped, as SHRIMP_RELEASE is not set.")


if __name__ == "__main__":
    compare(Path(sys.argv[1]), sys.argv[2:] or list(GULF))
