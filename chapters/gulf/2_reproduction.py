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
# # Gulf of St. Lawrence
#
# This page sets the results of @smith2024 beside ours. It always uses the publication's data and priors, whatever year
# the rest of the book assesses.

# %%

import pandas as pd

import shrimp_lib as shrimp
from shrimp_lib.diagnostics.residuals import goodness
from shrimp_lib.report import plain, prose, say, show, tables

posteriors = pd.read_csv("../../data/gulf/published/posteriors.csv", index_col=["stock", "quantity"])
statistics = pd.read_csv("../../data/gulf/published/statistics.csv", index_col="stock")
fits = {
    key: shrimp.jabba.fit(shrimp.load(f"../../data/gulf/published/{key}.toml"), quick=quick) for key in statistics.index
}

# %% [markdown]
# ## Posteriors
#
# Both sets of numbers carry Monte Carlo error, the published ones more. The standard error of a median is about
# $1.25\,s/\sqrt{\mathrm{ESS}}$, with $s$ the posterior standard deviation of the log. Each gap is judged below against
# that error, at the smallest bulk ESS that the publication reports for the stock.

# %%
for key, fit in fits.items():
    published = posteriors.loc[key]
    ours = fit.summary().rename(lambda name: name.partition("[")[0]).loc[published.index]
    say(f"### {plain(fit.stock.name)}")
    say(prose.monte_carlo_gaps(published, ours, statistics.loc[key, "bulk_ess"]), f"See @tbl-{key}.")
    caption = f"Medians and 95% intervals for {fit.stock.name} in {fit.last_year}, as published and as found here."
    show(tables.intervals_against_published(key, caption, published, ours, fit))

# %% [markdown]
# ## Goodness of fit
#
# @tbl-goodness compares the publication's Table 4. Its DIC follows JABBA's convention, and is the noisiest of the three
# because it holds the variance of the deviance.

# %%
rows = [
    (fit.stock.name, label, statistics.loc[key, name], getattr(goodness(fit), name))
    for key, fit in fits.items()
    for name, label in {"rmse": "RMSE (%)", "sdnr": "SDNR", "dic_jabba": "DIC"}.items()
]
compared = pd.DataFrame(rows, columns=["Stock", "Statistic", "Published", "Ours"])
show(tables.against_published("goodness", "Goodness of fit, as published and as found here.", compared, fits.values()))

# %% [markdown]
# ## How we read the publication
#
# - The Sept-Îles index for 2022 is printed as "41,43". We read 4,143, which gives its Table 7; 41,430 does not.
# - The text puts the lower bound on B/K at 0.01, but the results are those of 0.02. See below.
# - Its Table 3 gives 0.53 as the log standard deviation of $r$. That is the CV that goes with the 0.5 of the text.
# - Scenario s7 is given both as a range of $K$ and as a log standard deviation of 0.83. The range implies 0.62, and we
#   use the range.
# - The Estuary's index is used from 2008 only, in every scenario. Scenarios that start earlier add catches alone.
# - The sensitivity runs, peels and other models are published as figures without numbers, and are not compared. The
#   settings of those models are not printed, so ours follow the base case.

# %%
printed = posteriors.loc[("sept_iles", "B_Bmsy"), "median"]
say(f"For Sept-Îles the published B/Bmsy is {printed}.", prose.bounds(shrimp.relax_bounds(fits["sept_iles"])))
