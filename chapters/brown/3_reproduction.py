# ---
# jupyter:
#   kernelspec:
#     display_name: Python 3
#     language: python
#     name: python3
# ---

# %% tags=["parameters"]
quick = False

# %% [markdown]
# # Gulf brown shrimp
#
# This page sets the results of @sedar2025 beside those of our re-analysis, always with the report's data. The report
# prints them to two decimals, which is enough to move MSY by a few tenths of a percent.

# %%
import pandas as pd

import shrimp_lib as shrimp
from shrimp_lib.core.fit import central
from shrimp_lib.methods.edm.search import peeled
from shrimp_lib.report import names, say, show, tables
from shrimp_lib.words import listing
from shrimp_lib.words.formats import counted

stock = shrimp.load("../../data/brown/published/brown.toml")
fit, found = shrimp.edm.fit(stock, quick=quick), shrimp.search(stock, quick=quick)
published = {name: pd.read_csv(f"../../data/brown/published/table{name}.csv") for name in ("5", "6", "s7_8", "9")}

# %% [markdown]
# ## The recommended model

# %%
ours = fit.summary()["estimate"]
rows = [
    (f"{names.meaning(name, fit)}, {names.symbol(name, fit)}", value, ours[name])
    for name, value in published["s7_8"].to_numpy()
]
gap = (central(fit.values["B_summed"]).to_pandas() / published["9"].set_index("year")["biomass"] - 1).abs().max()
say(f"@tbl-model compares its Tables 7 and 8. Our yearly biomass is within {gap:.2%} of its Table 9.")
show(
    tables.against_published(
        "model",
        "Run G20023, as published and as found here.",
        pd.DataFrame(rows, columns=["Quantity", "Published", "Ours"]),
        fit,
    )
)

# %% [markdown]
# ## The search

# %%
printed = published["5"].set_index("run")
compared = printed.join(found.grid[["R2_out", "R2_scaled_out"]].add_suffix("_ours"), on="model", how="inner")
compared["gap"] = (compared["R2_out_ours"] - compared["R2_out"]).abs()
own_q, annual = compared["model"].str.endswith("own-q"), compared["model"].str.contains("annual")
groups = {
    "seasonal runs with a shared q": ~own_q & ~annual,
    "annual runs with a shared q": ~own_q & annual,
    "runs with a q for each population": own_q,
}
say(
    f"Of the {len(printed)} runs in its Table 5, {printed['model'].isna().sum()} need data by area, which are "
    "not printed.",
    f"@tbl-search compares {counted(len(compared), 'other')}. The widest gap in R² is",
    listing(f"{compared.loc[rows, 'gap'].max():.3f} among the {name}" for name, rows in groups.items() if rows.any())
    + ".",
    "Annual runs differ because the printed landings put each winter with the autumn before it, not in its calendar",
    "year. Separate catchabilities are poorly determined, and we find them by another optimiser.",
)
headers = {
    "model": "Our name",
    "R2_out": "R², published",
    "R2_out_ours": "R², ours",
    "R2_scaled_out": "Scaled, published",
    "R2_scaled_out_ours": "Scaled, ours",
}
listed = compared[list(headers)].rename(columns=headers).reset_index(names="Run")
show(tables.table("search", "Out-of-sample R², as published and as found here.", listed, formats="{:.3f}".format))

# %% [markdown]
# ## The finalists

# %%
models = printed.loc[published["6"]["run"].unique(), "model"]
finalists = {run: found.stocks[model] for run, model in models.items() if model in found.stocks}
ours = peeled(finalists, 5)["MSY"].rename_axis(["run", "peel"])
compared = published["6"].join(ours.rename("MSY_ours"), on=["run", "peel"], how="inner")[
    ["run", "peel", "MSY", "MSY_ours"]
]
gaps = (compared["MSY_ours"] / compared["MSY"] - 1).abs()
apart = compared.loc[gaps > 0.02, "run"].unique()
say(
    f"@tbl-finalists compares its Table 6: {(gaps <= 0.02).sum()} of the {len(gaps)} values of MSY are within 2%.",
    f"The others are peels of {listing(apart)}. Their posterior is nearly flat in q and has several optima, so a small "
    "change in the data or the optimiser moves MSY far."
    if len(apart)
    else "",
)
caption = f"MSY in {stock.unit} by the years peeled off, as published and as found here."
show(
    tables.against_published("finalists", caption, compared.set_axis(["Run", "Peel", "Published", "Ours"], axis=1), ())
)

# %% [markdown]
# ## What is not reproduced
#
# - The report's JABBA runs, whose index and early landings are not printed.
# - Its runs with areas or covariates, whose data are not printed. Both work if you supply them.
# - Its choice of G20023 among the last few models, which was a judgement and not a rule.
