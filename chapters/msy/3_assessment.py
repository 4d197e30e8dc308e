# ---
# jupyter:
#   kernelspec:
#     display_name: Python 3
#     language: python
#     name: python3
# ---

# %% [markdown] tags=["remove-cell"]
# **Assessment results, for one stock.** Its status by the MSY-parameterised model, and the risk of each catch. The
# words are in `book/words/en/msy-chapters.ftl` and `chapters-results.ftl`.

# %% tags=["parameters"]
stock_file = "../../data/barents/barents.toml"
year = None
quick = False
long_term = 10

# %%
import shrimp_lib as shrimp
from shrimp_lib.report import plots, prose, say, show, tables, tell, words

# %% [markdown] tags=["remove-cell"]
# **Read the status.** It is given as risks: each is the share of the posterior draws on the wrong side of a reference
# point, so it counts the uncertainty in that point as well as in the biomass.

# %%
stock = shrimp.load(stock_file, year=year)
assessed = shrimp.assess(stock, "msy", quick=quick)
fit = assessed.fit

tell("msy-assessment-heading", stock=stock.name, year=fit.last_year)
tell("results-status-heading")
say(prose.status(fit), words.markdown("msy-recent-status-see"))
show(tables.card(assessed), tables.recent_status(fit))
say(prose.trend(fit), prose.productivity(fit), words.markdown("msy-trajectories-see"))
show(plots.trajectories(fit), plots.kobe(fit))

# %% [markdown] tags=["remove-cell"]
# **Explain what changed.** `changes` goes from the last recorded assessment to this one a step at a time: revised
# data, new catch, new index, new settings. With no record, it starts from a fit without the last year.

# %%
changes = shrimp.changes(fit)

tell("results-changes-heading")
say(prose.changes(changes))
show(*tables.changes(changes))

# %% [markdown] tags=["remove-cell"]
# **Choose the options.** The assessment has those of the stock file's `[advice]` table, no catch, and the advised one.
# We add the yield at Fmsy, the catch that fishing at Fmsy would take in the first year. Its posterior is skewed, so we
# try both its mode and its median. Add any catch of your own to the list given to `project`.

# %%
projection = assessed.projections[0]
catches = [option.value for option in projection.options if option.kind == "catch"]

at_fmsy = shrimp.yield_at_fmsy(projection.fit)
yields = [float(f"{catch:.3g}") for catch in (at_fmsy.mode, at_fmsy.median)]  # to three digits

options = shrimp.project(projection.fit, catches=catches + yields, F_Fmsy=stock.settings.advice.F_Fmsy)

# %% [markdown] tags=["remove-cell"]
# **Give their risks.** Every option meets the same draws and process errors, so the differences between them come
# from the fishing alone.

# %%
see_table = words.markdown(
    "msy-decision-see", year=options.first_year, mode=at_fmsy.mode, median=at_fmsy.median, unit=stock.unit
)

tell("msy-projections-heading")
say(prose.rule(assessed), prose.advised_catch(assessed))
say(prose.reliability(assessed))
say(prose.outlook(assessed), see_table)
show(tables.decision(options))
if assessed.alternatives:
    tell("results-alternatives-see")
    show(tables.alternatives(assessed))

# %% [markdown] tags=["remove-cell"]
# A catch that is safe for one year may not be safe if it is kept up. Run the same catches for `long_term` years.

# %%
long_run = shrimp.project(projection.fit, catches=catches, years=long_term)

say(words.markdown("msy-long-term-see", years=long_term), prose.duration(assessed, long_term))
show(plots.risks(long_run))

# %% [markdown] tags=["remove-cell"]
# Last, the numbers behind the figures. Every table keeps its unrounded values in `.data`.

# %%
tell("results-by-year-heading")
show(tables.trajectories(fit))
