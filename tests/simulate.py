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


def ricker(seed, years=80, effect=0.0, q=0.01):
    """B' = S exp(1.2 - S/1000), under harvest rates that range widely."""
    rng = np.random.default_rng(seed)
    rates, weather, biomass = rng.uniform(0.05, 0.75, years), rng.standard_normal(years), [800.0]
    for rate, today in zip(rates[:-1], weather[1:], strict=True):
        left = biomass[-1] * (1 - rate)
        biomass.append(left * np.exp(1.2 - left / 1000 + effect * today + rng.normal(0, 0.03)))
    table = pd.DataFrame({"catch": rates * biomass, "index": q * np.array(biomass), "weather": weather})
    return table.set_axis(pd.RangeIndex(2021 - years, 2021))


ESCAPEMENTS = np.linspace(1, 1200, 5000)
RICKER_MSY = (ESCAPEMENTS * np.exp(1.2 - ESCAPEMENTS / 1000) - ESCAPEMENTS).max()


def stock_from_bsm_priors(seed, years=30):
    """Catch, index and truth under the priors of `BSM_PRIORS`, given a catch that rises and falls."""
    rng = np.random.default_rng(seed)
    catch = np.interp(np.arange(years), [0, 0.6 * years, years - 1], [20, 130, 60])
    while True:
        r, MSY = rng.lognormal(np.log([0.4, 100]), [np.log(4) / 3.92, 0.3])
        K, sigma, P = 4 * MSY / r, np.sqrt(0.01 / rng.gamma(4)), [rng.uniform(0.72, 0.88)]
        for taken in catch[:-1] * rng.lognormal(0, 0.15, years - 1):
            grown = P[-1] + r * P[-1] * (1 - P[-1]) * min(1, 4 * P[-1]) - taken / K
            P.append(max(grown, 0.001) * rng.lognormal(0, sigma))
        if max(P) < 1.1 and 0.3 < P[years // 2] < 0.9 and 0.15 < P[-1] < 0.85:
            labels = pd.RangeIndex(2021 - years, 2021)
            index = pd.DataFrame({"survey": 0.1 * K * np.array(P) * rng.lognormal(0, 0.22, years)}, labels)
            truth = {"r": r, "K": K, "MSY": MSY, "B_Bmsy": 2 * P[-1]}
            truth["F_Fmsy"] = catch[-1] / (P[-1] * K) / (r / 2 * min(1, 4 * P[-1]))
            return pd.Series(catch, labels, name="catch"), index, truth


BSM_PRIORS = """[bsm]
resilience = "medium"
MSY = { median = 100, log_sd = 0.3 }
start = [0.7, 0.9]
middle = [0.3, 0.9]
middle_year = 2006
end = [0.15, 0.85]
"""


def surveyed_row(folder, seed=0, patches=12, years=12, tows=8, settings="", change=None):
    """A row of patches in two areas, with Tweedie tows. Returns the stock file and the true kg/km² by year and patch.

    `change` may return other tables in place of the dictionary that it is given.
    """
    rng = np.random.default_rng(seed)
    names = [f"P{at}" for at in range(patches)]
    logs = 7 + np.sin(np.arange(patches) / 2) + rng.normal(0, 0.4, (years, 1)) + rng.normal(0, 0.2, (years, patches))
    truth = pd.DataFrame(np.exp(logs), range(2001, 2001 + years), names)
    rows = truth.stack().repeat(tows).rename_axis(["year", "patch"]).reset_index(name="mean")
    mean = rows.pop("mean")
    rows["density"] = rng.gamma(rng.poisson(mean**0.4 / (8 * 0.4)) * 0.4 / 0.6, 8 * 0.6 * mean**0.6).round(2)
    tables = {
        "tows": rows,
        "patches": pd.DataFrame({"patch": names, "area": np.where(np.arange(patches) < patches / 2, "N", "S")}),
        "adjacency": pd.DataFrame({"patch_a": names[:-1], "patch_b": names[1:]}),
    }
    tables["patches"]["area_km2"] = 1000 + 100 * np.arange(patches)
    tables = change(tables) if change else tables
    folder.mkdir(parents=True, exist_ok=True)
    for name, table in tables.items():
        table.to_csv(folder / f"{name}.csv", index=False)
    files = "".join(f'{name} = "{name}.csv"\n' for name in tables)
    text = f'format = 1\nname = "Row"\nunit = "t"\nsimulated = true\n[spatial]\ndensity_column = "density"\n{files}'
    (folder / "stock.toml").write_text(text + settings, "utf-8")
    return folder / "stock.toml", truth
