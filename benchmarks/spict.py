"""A warm SPiCT-style fit, with its intervals and draws"""

from functools import partial
from pathlib import Path

import shrimp_lib as shrimp
from benchmarks.measuring import GULF, cpu_seconds, empty_store, peak_megabytes, report
from shrimp_lib.advice.comparing.comparison import COMPARED
from shrimp_lib.advice.comparing.following import following_lead
from tests.methods.spict.cases import CASES, EXTERNAL, NEED_EXTERNAL, NO_MAXIMUM, case
from tests.simulate import fished_stock, write_stock


def fit_afresh(stock: shrimp.Stock) -> None:
    with empty_store():
        shrimp.spict.fit(stock)


def run() -> None:
    stocks = {name: following_lead(shrimp.load(file), COMPARED)["spict"] for name, file in GULF.items()}
    with empty_store() as folder:
        for years in (33, 330):
            file = write_stock(Path(folder), *fished_stock(1, years=years)[:2], "[spict]\nn = 2")
            stocks[f"{years} simulated years"] = shrimp.load(file)
        cases = [name for name in CASES if name != NO_MAXIMUM and (EXTERNAL or name not in NEED_EXTERNAL)]
        stocks |= {name: case(name, Path(folder, name)) for name in cases}
    fits = {name: partial(fit_afresh, stock) for name, stock in stocks.items()}
    report({name: {"CPU s": cpu_seconds(fit), "MB": peak_megabytes(fit)} for name, fit in fits.items()})
