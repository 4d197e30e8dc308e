"""The closed loop: four procedures for 20 years on plaice"""

from functools import partial

import shrimp_lib as shrimp
from benchmarks.measuring import DATA, cpu_seconds, report
from shrimp_lib.advice.procedures import STANDARD


def run() -> None:
    fit = shrimp.msy.fit(shrimp.load(DATA / "plaice/plaice.toml"), quick=True)
    calls = {f"{draws:,} draws": partial(shrimp.closed_loop, fit, STANDARD, draws=draws) for draws in (5000, 50_000)}
    calls["trials"] = partial(shrimp.trials, fit)
    report({name: {"CPU s": cpu_seconds(call)} for name, call in calls.items()})
