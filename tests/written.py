"""One simulated stock, written out in the many ways that analysts keep tables."""

import numpy as np
import pandas as pd

import shrimp_lib as shrimp
from simulate import fished_stock

_catch, _index, _ = fished_stock(3, years=24, K=9000)
_rng = np.random.default_rng(5)
CATCH = _catch.round().rename(None)
YEARS = CATCH.index
CPUE = (1.4 * _index["survey1"] / _index["survey1"].mean()).round(3)
SURVEY = (6000 * CPUE * _rng.lognormal(0, 0.3, len(YEARS))).round()
TRAP = pd.Series(_rng.integers(20, 90, len(YEARS)), YEARS).astype(float)
TRAWL = CATCH - TRAP
TAC = pd.Series(np.where(YEARS < 2010, 1500.0, 1100.0), YEARS)
EFFORT = (CATCH / CPUE).round()
CV, OTHER_CV = (pd.Series(_rng.uniform(low, low + 0.1, len(YEARS)), YEARS).round(2) for low in (0.15, 0.4))


def log_se(cv):
    return np.sqrt(np.log(1 + cv**2))


def wide(columns, year="year"):
    """CSV from a dict, or from pairs if a header comes twice."""
    names, values = zip(*(columns.items() if isinstance(columns, dict) else columns), strict=True)
    return pd.concat([pd.Series(each, YEARS) for each in values], axis=1).to_csv(header=names, index_label=year)


def long(header, groups):
    """CSV with a row for each label and year. A group has one series, or a list of them."""
    rows = [
        ",".join(map(str, [year, label, *values]))
        for label, series in groups.items()
        for year, *values in pd.concat(series if isinstance(series, list) else [series], axis=1).itertuples()
    ]
    return "\n".join([header, *rows])


def stock_file(folder, catch=None, index=None, *, se=None, catch_keys="", index_keys="", one=None):
    """Tables are CSV text, a dict of columns, or the bytes of a workbook. `one` serves as both catch and index."""
    names = {}
    tables = {"catch": one or catch or {"catch": CATCH}, "index": one or index or {"cpue": CPUE}, "se": se}
    for name, table in tables.items():
        names[name] = ("data" if one and name != "se" else name) + (".xlsx" if isinstance(table, bytes) else ".csv")
        if table:
            text = table if isinstance(table, str | bytes) else wide(table)
            (folder / names[name]).write_bytes(text if isinstance(text, bytes) else text.encode())
    index_keys += f'\nse_file = "{names["se"]}"' if se else ""
    lines = ['format = 1\nname = "Made"\nunit = "t"\nsimulated = true']
    lines += [f'[catch]\nfile = "{names["catch"]}"', catch_keys, f'[index]\nfile = "{names["index"]}"', index_keys]
    (folder / "stock.toml").write_text("\n".join(lines), "utf-8")
    return folder / "stock.toml"


def load(folder, *tables, **keys):
    return shrimp.load(stock_file(folder, *tables, **keys))


def same(found, expected, **tolerance):
    return found.dropna().index.tolist() == expected.index.tolist() and np.allclose(
        found.dropna(), expected, **tolerance
    )
