# ---
# jupyter:
#   kernelspec:
#     display_name: Python 3
#     language: python
#     name: python3
# ---

# %% [markdown] tags=["remove-cell"]
# **Results for one stock, by any method that gives a status.** This is the chapter for a method of your own: set
# `method` to its name. It asks the fit what it can do, and leaves out the rest. The headings and linking sentences are
# in `book/words/en/chapters-results.ftl`.

# %% tags=["parameters"]
stock_file = "../../data/gulf/esquiman.toml"
year = None
quick = False
method = "jabba"
peels = None  # by default those of the assessment, which the stock file's [advice] table sets

# %%
import shrimp_lib as shrimp
from shrimp_lib.report import plots, prose, say, show, tables, tell, words

# %% [markdown] tags=["remove-cell"]
# **Assess the stock, and read the status.** `method` names a built-in method, or one that a module in the book's
# `methods/` folder registers.

# %%
stock = shrimp.load(stock_file, year=year)
assessed = shrimp.assess(stock, method, quick=quick)
fit = assessed.fit

tell("results-heading", stock=stock.name, year=fit.last_year)
say(prose.assessed_status(assessed), prose.advised_catch(assessed))
say(prose.reliability(assessed))
say(prose.data(fit, year))
show(tables.card(assessed))

tell("results-status-heading")
say(prose.trend(fit), words.markdown("results-trajectories-see"))
show(plots.trajectories(fit))
say(words.markdown("results-kobe-see"), prose.zones(fit))
show(plots.kobe(fit))

tell("results-parameters-heading")
say(prose.productivity(fit), words.markdown("results-estimates-see"))
show(tables.parameters(fit))

# %% [markdown] tags=["remove-cell"]
# **Check it.** Each peel fits the model again without the last years of the index. Estimates that keep being revised
# in one direction are a warning about this year's too. Other `peels` change what this page shows, and not the advice.

# %%
retro = assessed.retrospective if peels is None or fit.observed.empty else shrimp.retrospective(fit, peels)
checks = shrimp.scorecard(fit, retro)

tell("results-diagnostics-heading")
say(prose.scorecard(checks), prose.remarks(assessed), words.markdown("results-scorecard-see"))
show(tables.scorecard(checks, fit))
if fit.can("posterior") and fit.can("index_prediction"):
    tell("results-index-fit-heading")
    tell("results-residuals-see")
    show(plots.index_fit(fit), plots.residuals(fit))
if retro.peels:
    tell("results-retrospective-heading")
    say(prose.retrospective(retro), words.markdown("results-retrospective-see"))
    show(plots.retrospective(retro), tables.retrospective(retro))

# %% [markdown] tags=["remove-cell"]
# **Project it,** under the catches and risk limits of the stock file's `[advice]` table.

# %%
if assessed.projections:
    tell("results-advice-heading")
    say(prose.advised_catch(assessed), prose.duration(assessed))
    say(prose.rule(assessed))
    say(prose.outlook(assessed), words.markdown("results-advice-see"))
    projection = assessed.projections[0]
    show(tables.catch_options(assessed).labelled("decision"))
    show(plots.projection(projection, banded=assessed.advised_catch), plots.risks(projection))
if assessed.alternatives:
    tell("results-alternatives-see")
    show(tables.alternatives(assessed))

tell("results-by-year-heading")
show(tables.trajectories(fit))
