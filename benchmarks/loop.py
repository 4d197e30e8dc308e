"""The closed loop: four procedures for 20 years on plaice"""

from functools import partial

import shrimp_lib as shrimp
from benchmarks.measuring import DATA, cpu_seconds, report
from shrimp_lib.advice.procedures import STANDARD


def run() -> None:
    fit = shrimp.msy.fit(shrimp.load(DATA / "plaice/plaice.toml"), quick=True)
    report(
        {
            f"{draws:,} draws": {"CPU s": cpu_seconds(partial(shrimp.closed_loop, fit, STANDARD, draws=draws))}
            for draws in (5000, 50_000)
        }
    )
