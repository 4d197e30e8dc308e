"""CPU time, memory and disk beside the first release's

Make its folder with `mkdir FOLDER && git archive d61c464 | tar -x -C FOLDER`, and name it in SHRIMP_RELEASE.
SHRIMP_OTHER_PYTHON may name the interpreter of a second installation, with the other version of Python.
`python -m benchmarks.release STOCK ...` measures only some of the Gulf stocks.
"""

import json
import os
import subprocess
import sys
from pathlib import Path

from benchmarks.measuring import DATA, GULF, Usage, empty_store, first_release, in_process, nothing_compiled, report
from shrimp_lib.core.convergence import Convergence
from shrimp_lib.runtime.store import read_netcdf


def measured(python: str, library: Path, stocks: tuple[str, ...]) -> dict[str, float]:
    """One version of the library on its own stock files, with nothing compiled or stored at the start."""
    with empty_store() as folder:
        usages: list[Usage] = []

        def run(store: str, *command: object) -> float:
            own = {"PYTHONPATH": str(library), "SHRIMP_CORES": "1", "SHRIMP_STORE": str(folder / store)}
            usages.append(in_process([python, "-m", *command], library, **own, **nothing_compiled(folder)))
            return usages[-1].cpu

        fit = ("shrimp_lib", "fit", f"data/gulf/{stocks[0]}.toml", "--out", folder / "out")
        found = {"first shrimp fit, CPU s": run("first", *fit), "a later shrimp fit, CPU s": run("later", *fit)}
        results, megabytes = [], 0.0
        for name in stocks:
            found[f"{name}: all fits, CPU s"] = run(name, "benchmarks.gulf", f"data/gulf/{name}.toml")
            files = list((folder / name).glob("*.nc"))
            results += [Convergence(*json.loads(read_netcdf(file).attrs["convergence"])) for file in files]
            megabytes += sum(file.stat().st_size for file in files) / 1e6
    return found | {
        "all fits, CPU s": sum(usage.cpu for usage in usages[2:]),
        "of that, sampling": sum(result.cpu_seconds for result in results),
        "fits": len(results),
        "smallest ESS": min(result.ess for result in results),
        "store, MB": megabytes,
        "largest process, MB": max(usage.megabytes for usage in usages),
    }


def run(stocks: tuple[str, ...] = tuple(GULF)) -> None:
    release = first_release()
    for python in filter(None, (sys.executable, os.environ.get("SHRIMP_OTHER_PYTHON"))):
        subprocess.run([python, "--version"], check=True)
        now = measured(python, DATA.parent, stocks)
        if release:
            then = measured(python, release, stocks)
            report({name: {"release": then[name], "now": now[name], "ratio": now[name] / then[name]} for name in now})
        else:
            report({name: {"now": value} for name, value in now.items()})


if __name__ == "__main__":
    run(tuple(sys.argv[1:]) or tuple(GULF))
