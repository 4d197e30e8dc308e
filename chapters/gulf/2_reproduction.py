# ---
# jupyter:
#   kernelspec:
#     display_name: Python 3
#     language: python
#     name: python3
# ---

# %% [markdown] tags=["remove-cell"]
# **Reproducing the Gulf of St. Lawrence assessment.** Given the data and priors of Smith and Bourdages (2024), do we
# get their results? The words are in `book/words/en/gulf.md` and `gulf-reproduction.ftl`.

# %% tags=["parameters"]
quick = False

# %%
import pandas as pd

import shrimp_lib as shrimp
from shrimp_lib.report import plain, prose, say, show, tables, tell, words

# %% [markdown] tags=["remove-cell"]
# The folder `published` has the paper's results, and its own copy of the data and stock files, which stays as it is
# when a year is added. The published results are only compared with; no fit sees them.

# %%
posteriors = pd.read_csv("../../data/gulf/published/posteriors.csv", index_col=["stock", "quantity"])
statistics = pd.read_csv("../../data/gulf/published/statistics.csv", index_col="stock")

fits = {}
for key in statistics.index:
    stock = shrimp.load(f"../../data/gulf/published/{key}.toml")
    fits[key] = shrimp.jabba.fit(stock, quick=quick)

tell("gulf-reproduction")

# %% [markdown] tags=["remove-cell"]
# **Compare the posteriors.** Two runs of a sampler never agree exactly. So each gap in a median is set against the
# Monte Carlo error of both runs, which follows from their effective sample sizes.

# %%
tell("gulf-posteriors")
for key, fit in fits.items():
    published = posteriors.loc[key]
    summary = fit.summary().rename(lambda name: name.partition("[")[0])  # one index, so q[esquiman] is the paper's q
    ours = summary.loc[published.index]
    gaps = prose.monte_carlo_gaps(published, ours, statistics.loc[key, "bulk_ess"])
    caption = words.text("gulf-posteriors-caption", stock=fit.stock.name, year=fit.last_year)
    label = words.Markdown(key)  # a reference to sept_iles must not have its _ escaped

    say(f"### {plain(fit.stock.name)}")
    say(gaps, words.markdown("gulf-posteriors-see", label=label))
    show(tables.intervals_against_published(key, caption, published, ours, fit))

# %% [markdown] tags=["remove-cell"]
# **Compare the goodness of fit.** `dic_jabba` counts the soft bounds as data, as JABBA does, and so is the DIC to set
# beside the paper's. `heads` lets the book reword a table while its CSV stays the same.

# %%
heads = words.Heads()
labels = {"rmse": heads("gulf-rmse"), "sdnr": heads("gulf-sdnr"), "dic_jabba": heads("gulf-dic")}
rows = []
for key, fit in fits.items():
    goodness = shrimp.goodness(fit)
    for name, label in labels.items():
        rows.append((fit.stock.name, label, statistics.loc[key, name], getattr(goodness, name)))
compared = pd.DataFrame(rows, columns=[heads("column-stock"), heads("gulf-column-statistic"), "Published", "Ours"])

tell("gulf-goodness")
show(tables.against_published("goodness", words.text("gulf-goodness-caption"), compared, fits.values(), heads=heads))

# %% [markdown] tags=["remove-cell"]
# **Test one reading of the paper.** Its text puts the lower bound on B/K at 0.01, and we use 0.02. Sept-Îles leans on
# that bound, so a fit with the bound halved shows which of the two gives the published status.

# %%
printed = posteriors.loc[("sept_iles", "B_Bmsy"), "median"]
relaxed = shrimp.relax_bounds(fits["sept_iles"])

tell("gulf-reading")
say(words.markdown("gulf-sept-iles-published", published=f"{printed:g}"), prose.bounds(relaxed))
