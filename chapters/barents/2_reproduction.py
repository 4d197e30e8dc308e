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
# # Barents Sea
#
# This page sets the results of @hvingel2016 beside those of our re-analysis, always with the publication's
# data and priors.

# %%
import numpy as np
import pandas as pd

import shrimp_lib as shrimp
from shrimp_lib.advice.projection import recent_risks
from shrimp_lib.advice.yields import yield_at_fmsy
from shrimp_lib.diagnostics.residuals import residuals
from shrimp_lib.report import names, plain, prose, say, show, tables
from shrimp_lib.words import listing
from shrimp_lib.words.formats import number

PUBLISHED_YEAR, PUBLISHED_ADVICE, PUBLISHED_MODE, PUBLISHED_MEDIAN = 2016, 90, 120, 315
fit = shrimp.msy.fit(shrimp.load("../../data/barents/published/barents.toml"), quick=quick)
published = {table: pd.read_csv(f"../../data/barents/published/table{table}.csv") for table in (3, 4, 5, 6)}
draws = fit.quantities()

# %% [markdown]
# ## Parameters and fit

# %%
medians = published[5].query("statistic == 'median'")
rows = [
    (names.symbol(row.parameter, fit), row.published, np.median(draws[row.parameter])) for row in medians.itertuples()
]
correlation_gaps = [
    np.corrcoef(draws[a].ravel(), draws[b].ravel())[0, 1] - value for a, b, value in published[3].to_numpy()
]
ours = residuals(fit).rename(columns={"percent": "resid_pct", "below": "pr"})
gaps = published[4].assign(
    gap=[abs(ours.loc[(index, at), name] - value) for at, index, name, value in published[4].to_numpy()]
)
widest = gaps.groupby("statistic")["gap"].max()
say(
    "@tbl-medians compares the medians of its Table 5, most of which are printed to two decimals.",
    f"Our correlations are within {np.abs(correlation_gaps).max():.2f} of its Table 3. Against its Table 4, our",
    f"residuals are within {widest['resid_pct']:.1f} points and our predictive probabilities within "
    f"{widest['pr']:.2f}.",
)
compared = pd.DataFrame(rows, columns=["Quantity", "Published", "Ours"])
show(tables.against_published("medians", "Posterior medians, as published and as found here.", compared, fit))

# %% [markdown]
# ## Risks and advice

# %%
risks = published[6].pivot(index=["year", "catch_kt"], columns="quantity", values="published")
options = shrimp.project(fit, catches=list(risks.loc[PUBLISHED_YEAR + 1].index), years=1).decision_table()
ours = pd.concat([recent_risks(fit), options]).set_axis(risks.index)
events = {"above_Fmsy": "risk_fmsy_pct", "above_F_limit": "risk_flim_pct", "below_upper": "risk_btrigger_pct"}
table, unexplained = pd.DataFrame(index=risks.index), []
for event, column in events.items():
    label = names.event(event, fit.stock.settings.advice)
    table[f"{label}, published"], table[f"{label}, ours"] = risks[column], 100 * ours[event]
    # The publication kept about 10,000 nearly independent draws.
    error = np.hypot(ours[f"{event}_mcse"], np.sqrt(ours[event] * (1 - ours[event]) / 10_000))
    beyond = risks.index[(ours[event] - risks[column] / 100).abs() > 2 * error + 0.0005]
    unexplained += [f"{plain(label)} at {catch:g} kt" for _, catch in beyond]

at_fmsy = yield_at_fmsy(fit)
say(
    "@tbl-risks compares its Table 6.",
    f"Monte Carlo error explains every gap but those for {listing(unexplained)}."
    if unexplained
    else "Monte Carlo error explains every gap.",
)
say(
    f"The publication advises up to {PUBLISHED_ADVICE} kt, with two risks a tenth of a point under their limits.",
    "A margin that thin is decided by the random numbers.",
    prose.advised_option(shrimp.advise(fit)),
)
say(
    f"The published yield at Fmsy has a median of {PUBLISHED_MEDIAN} kt and a mode of {PUBLISHED_MODE} kt; ours are",
    f"{number(at_fmsy.median)} and {number(at_fmsy.mode)} kt. The density is flat near its top, so the mode depends on",
    "the smoothing, which the publication does not state. Its risk of exceeding Fmsy at that catch is also out of line",
    "with the columns beside it, and we do not reproduce it.",
)
shown = table.reset_index().rename(columns={"year": "Year", "catch_kt": "Catch (kt)"})
show(tables.table("risks", "Risks in percent, as published and as found here.", shown, fit, formats="{:.1f}".format))

# %% [markdown]
# ## How we read the publication
#
# - The second arguments in its Table 2 are precisions.
# - Its text gives $P_0$ a normal prior, and its Table 2 a lognormal one. Only the normal gives its Table 5.
# - A year's status is that of the end of the year, and F is the catch over the biomass then.
# - Its Table 5 swaps the names of surveys 1 and 2; the symbols are right.
# - The map of its Figure 1 rests on data that are not printed.
