"""Real stocks from the RAM Legacy database, which are not part of the project. SHRIMP_RAM names their folder."""

import os
import tomllib
import zlib
from pathlib import Path
from typing import NamedTuple

import pandas as pd

import shrimp_lib as shrimp

VARIABLE = "SHRIMP_RAM"
MISSING = f"Skipped: set {VARIABLE} to the folder that holds stocks.csv and series.csv."


class RealStock(NamedTuple):
    """Catches in t and indices by year, with the official B/Bmsy of the last year, or NaN."""

    name: str
    species: str
    resilience: str | None
    catch: pd.Series
    index: pd.DataFrame
    index_is_simulated: bool
    official_B_Bmsy: float

    @property
    def is_for_choosing(self) -> bool:
        """Defaults are chosen on half of the species, and scored on the others."""
        return zlib.crc32(self.species.encode()) % 2 == 0

    def with_starter_priors(self) -> shrimp.Stock:
        """With the priors that `shrimp new` would write for it."""
        bare = shrimp.Stock.from_frames(self.name, catch=self.catch, index=self.index)
        return bare.with_settings("jabba", **tomllib.loads(shrimp.jabba.starter_table(bare, self.resilience))["jabba"])


def real_stocks() -> list[RealStock]:
    """None if the variable is not set."""
    if not (folder := os.environ.get(VARIABLE)):
        return []
    series = pd.read_csv(Path(folder, "series.csv")).groupby("id")
    stocks = []
    for row in pd.read_csv(Path(folder, "stocks.csv")).to_dict("records"):
        table = series.get_group(row["id"]).pivot(index="year", columns="series", values="value")
        stocks.append(
            RealStock(
                name=row["id"],
                species=row["species"],
                resilience=None if pd.isna(row["resilience"]) else row["resilience"],
                catch=table["catch"].dropna(),
                index=table.drop(columns="catch").dropna(how="all").rename_axis(columns=None),
                index_is_simulated=row["index_kind"] != "observed",
                official_B_Bmsy=row["B_Bmsy"],
            )
        )
    return stocks
