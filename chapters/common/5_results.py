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
peels = 4

# %%
import shrimp_lib as shrimp
from shrimp_lib.report import plots, prose, say, show, tables, tell, words

# %% [markdown] tags=["remove-cell"]
# **Fit, and read the status.** `shrimp.method` finds a built-in method, or one that a module in the book's `methods/`
# folder registers.

# %%
stock = shrimp.load(stock_file, year=year)
fit = shrimp.method(method).fit(stock, quick=quick)

tell("results-heading", stock=stock.name, year=fit.last_year)
say(prose.status(fit), prose.caution(fit))
say(prose.data(fit, year))
show(tables.card(fit))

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
# in one direction are a warning about this year's too.

# %%
has_index = not fit.observed.empty
retro = shrimp.retrospective(fit, peels=peels if has_index else 0)
checks = shrimp.scorecard(fit, retro)

tell("results-diagnostics-heading")
say(prose.scorecard(checks), words.markdown("results-scorecard-see"))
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
if fit.can("projection"):
    advice = shrimp.advise(fit)
    tell("results-advice-heading")
    say(prose.projection_assumptions(advice), words.markdown("results-advice-see"))
    say(prose.advice(advice), prose.caution(fit))
    show(tables.decision(advice.projection), plots.projection(advice.projection), plots.risks(advice.projection))

tell("results-by-year-heading")
show(tables.trajectories(fit))
