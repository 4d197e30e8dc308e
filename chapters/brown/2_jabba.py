# ---
# jupyter:
#   kernelspec:
#     display_name: Python 3
#     language: python
#     name: python3
# ---

# %% [markdown] tags=["remove-cell"]
# # Brown shrimp by surplus production
#
# Its words are in `book/words/en/brown-passages.md` and `brown.ftl`.
#
# Fit the base case, and then every run of the factorial design that the stock file's scenarios lay out. Add or remove
# runs there. A run that equals the base case is not fitted again.

# %% tags=["parameters"]
stock_file = "../../data/brown/brown_annual.toml"
year = None
quick = False
peels = 3

# %%
import pandas as pd

import shrimp_lib as shrimp
from shrimp_lib.report import names, plots, prose, say, show, tables, tell, words

tell("brown-jabba")
assessed = shrimp.assess(shrimp.load(stock_file, year=year), "jabba", quick=quick)
base = assessed.fit
design = shrimp.sensitivity(base)
fits = {name: run.fit or base for name, run in design.runs.items() if run.fit or run.is_base}

# %% [markdown] tags=["remove-cell"]
# Put every run through the same checks, and gather its fit and its medians in one row. The peels take most of the time.

# %%
retros = {name: shrimp.retrospective(fit, peels=peels) for name, fit in fits.items()}
checks = {name: shrimp.scorecard(fit, retros[name]) for name, fit in fits.items()}

heads = words.Heads()
failed, dic, rmse = heads("brown-column-failed"), heads("brown-column-dic"), heads("brown-column-rmse")
rows = {}
for name, fit in fits.items():
    goodness, medians = shrimp.goodness(fit), fit.summary()["estimate"]
    rows[name] = {failed: int((~checks[name]["passed"]).sum()), dic: goodness.dic, rmse: goodness.rmse}
    rows[name] |= {names.symbol(key, base): medians[key] for key in ("K", "r", "MSY", "B_Bmsy", "F_Fmsy")}
runs = pd.DataFrame.from_dict(rows, orient="index")

# %% [markdown] tags=["remove-cell"]
# Of the runs that converged, choose the one that fails the fewest checks, and settle ties by DIC. Sort by other columns
# to choose by another rule.

# %%
converged = [name for name, fit in fits.items() if fit.converged] or list(fits)
best = runs.loc[converged].sort_values([failed, dic]).index[0]
msy = runs[names.symbol("MSY", base)]
tell("brown-runs-heading")
tell("brown-runs", peels=peels, runs=len(runs), low=msy.min(), high=msy.max(), unit=base.stock.unit, best=best)

caption = words.text("brown-runs-caption") + names.key_to_marks(fits.values())
listed = runs.rename(lambda name: names.marked(name, fits[name])).reset_index(names=heads("brown-column-run"))
show(plots.scorecards(checks, fits), tables.table("runs", caption, listed, heads=heads))
tell("brown-runs-compared")
show(plots.forest(design), plots.scenario_trajectories(design))

# %% [markdown] tags=["remove-cell"]
# Look closely at that run: the best of a design can still be a poor fit.

# %%
fit, retro = fits[best], retros[best]
tell("brown-run-heading", run=best)
say(prose.productivity(fit), prose.caution(fit))
say(prose.index_fit(fit), prose.retrospective(retro), prose.hindcast(retro))
tell("brown-run-figures")
show(plots.priors_and_posteriors(fit), plots.index_fit(fit), plots.residuals(fit), plots.retrospective(retro))

# %% [markdown] tags=["remove-cell"]
# The status and advice are those of the base case, as in every other document. To adopt another run, copy its settings
# to the stock file's `[jabba]` table.

# %%
tell("brown-advice-heading")
say(words.markdown("brown-advice-basis"), prose.assessment(assessed))
say(prose.rule(assessed), prose.remarks(assessed))
show(tables.card(assessed))
