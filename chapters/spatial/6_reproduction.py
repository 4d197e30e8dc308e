# ---
# jupyter:
#   kernelspec:
#     display_name: Python 3
#     language: python
#     name: python3
# ---

# %% [markdown]
# # Newfoundland and Labrador shelf
#
# **No number of @pedersen2022 is reproduced**, because its tows, logbooks, plankton and drift model are neither printed
# nor public. What can be checked is the method. This page always uses the book's simulated shelf, whose effects were
# set to the published ones, and asks whether the fit finds them again.
#
# ## A known truth

# %%
import numpy as np
import pandas as pd

import shrimp_lib as shrimp
from shrimp_lib.core.fit import central
from shrimp_lib.report import say, show, tables
from shrimp_lib.report.tables.estimates import with_intervals

fit = shrimp.spatial.fit(shrimp.load("../../data/spatial/shelf.toml"))
truth = {name: pd.read_csv(f"../../data/spatial/truth/{name}.csv") for name in ("constants", "patches", "biomass")}

labels = {f"effect[{name}]": f"Effect of {name}" for name in fit.values["predictor"].to_numpy()}
labels |= {"sigma": "Scale of the errors", "df": "Their degrees of freedom"}
rows = truth["constants"].set_index("quantity").join(fit.summary().iloc[:, :3]).loc[list(labels)].rename(labels)
rows = rows.set_axis(["Truth", "Estimate", "Estimate 2.5%", "Estimate 97.5%"], axis=1).reset_index(names="Quantity")

rows["SE by year"] = pd.Series(fit.values["effect_se_by_year"])

true = truth["biomass"].pivot_table("biomass", "year", "area").reindex(fit.years).to_numpy()
surveyed = fit.values["usable"].sel(calendar=fit.years).to_numpy() & np.isfinite(true)
low, high = fit.values["B_area"].quantile([0.025, 0.975], ("chain", "draw")).to_numpy()
slopes = np.corrcoef(central(fit.values["slope"]), truth["patches"]["slope"])[0, 1]
say(
    "@tbl-truth sets the second stage beside the truth. Its intervals take the patches to be independent, which they",
    "are not; the last column allows for that.",
    f"The estimated density slopes have a correlation of {slopes:.2f} with the true ones. The true biomass lies in",
    f"{((low <= true) & (true <= high))[surveyed].mean():.0%} of the 95% intervals of the surveyed areas and years.",
    "This is one simulation; the manual gives the bias and coverage over many, and the agreement with mgcv on real "
    "tows.",
)
caption = f"True and estimated values for {fit.stock.name}, with 95% intervals."
show(tables.table("truth", caption, rows, fit, shown=with_intervals(rows)))

# %% [markdown]
# ## How we read the publication
#
# - Its Equations 4 and 5 divide by the density of the same year. We divide by that of the year before.
# - Its Appendix I replaces its Table 2, and we follow the appendix.
# - The smoother has full rank, as its text describes. The sspm package, which grew from it, reduces the rank.
# - The comparison with Ogmap, the map of depths and the simulation of larval drift are not repeated. A drift matrix is
#   an input here.
