"""Simulated stocks, written from the equations and sharing no code with the library."""

import numpy as np
import pandas as pd


def write_stock(folder, catch, index=None, settings="", se=None, name="Simulated", index_keys=""):
    """Write tables indexed by year and a stock file that names them."""
    folder.mkdir(parents=True, exist_ok=True)
    text = f'format = 1\nname = "{name}"\nunit = "t"\nsimulated = true\n[catch]\nfile = "catch.csv"\n'
    catch.to_csv(folder / "catch.csv", index_label="year")
    if index is not None:
        index.to_csv(folder / "index.csv", index_label="year")
        text += f'[index]\nfile = "index.csv"\n{index_keys}\n'
    if se is not None:
        se.to_csv(folder / "se.csv", index_label="year")
        text += 'se_file = "se.csv"\n'
    (folder / "stock.toml").write_text(text + settings, "utf-8")
    return folder / "stock.toml"


def fished_stock(seed, years=40, indices=1, first_index=0, r=0.4, K=1000.0, sigma=0.06, obs_sd=0.15, gaps=0.0):
    """A Schaefer stock that is fished down and partly recovers: its catch, indices and true biomass."""
    rng = np.random.default_rng(seed)
    effort = np.interp(np.arange(years), np.array([0, 0.6, 0.8, 1]) * (years - 1), [0.1, 1.6, 0.8, 0.7])
    rate = effort * r / 2 * rng.lognormal(0, 0.1, years)
    biomass = np.empty(years)
    biomass[0] = 0.9 * K
    for t in range(years - 1):
        expected = biomass[t] * (1 + r * (1 - biomass[t] / K) - rate[t])
        biomass[t + 1] = expected * rng.lognormal(0, sigma)
    labels = pd.RangeIndex(2021 - years, 2021, name="year")
    columns = {}
    for number in range(indices):
        values = 10 ** rng.uniform(-3, 1) * biomass * rng.lognormal(0, obs_sd, years)
        start = first_index if number == 0 else rng.integers(first_index, years - 8)
        end = years if number == 0 else rng.integers(start + 8, years + 1)
        seen = (np.arange(years) >= start) & (np.arange(years) < end) & (rng.random(years) >= gaps)
        columns[f"survey{number + 1}"] = np.where(seen, values, np.nan)
    return pd.Series(rate * biomass, labels, name="catch"), pd.DataFrame(columns, labels), pd.Series(biomass, labels)
