# ---
# jupyter:
#   kernelspec:
#     display_name: Python 3
#     language: python
#     name: python3
# ---

# %% [markdown] tags=["remove-cell"]
# **Results for one stock, by the JABBA-style model.** A whole assessment: fit the model, read the status, check the
# fit, try other assumptions, and project. The headings and linking sentences are in
# `book/words/en/chapters-results.ftl`.
#
# Point `stock_file` at your own stock. Set `year` to assess with the data up to an earlier year, and `quick = True`
# for a draft with fewer draws. `tell` and `say` put words on the page, and `show` figures and tables.

# %% tags=["parameters"]
stock_file = "../../data/gulf/esquiman.toml"
year = None
quick = False
peels = None  # by default those of the assessment, which the stock file's [advice] table sets

# %%
import shrimp_lib as shrimp
from shrimp_lib.report import plots, prose, say, show, tables, tell, words

# %% [markdown] tags=["remove-cell"]
# **Assess the stock.** `assess` fits the base case, tries it by peels, scenarios and other methods, and gives the
# status, the advice and their reliability. The rest of the page shows the evidence.
#
# The priors and settings are those of the stock file's `[jabba]` table. To try a change without editing the file,
# assess `stock.with_settings("jabba", production="fox")` instead. `fit.summary()` gives the estimates as a table, and
# `fit.values` the draws.

# %%
stock = shrimp.load(stock_file, year=year)
assessed = shrimp.assess(stock, "jabba", quick=quick)
fit = assessed.fit
has_index = not fit.observed.empty

tell("results-heading", stock=stock.name, year=fit.last_year)
say(prose.assessed_status(assessed), prose.advised_catch(assessed))
say(prose.reliability(assessed))
say(prose.data(fit, year))
show(tables.card(assessed))  # the stock's row in the book's summary; nothing shows here

# %% [markdown] tags=["remove-cell"]
# **Read the status.** The ratios B/Bmsy and F/Fmsy are usually better known than biomass itself, because much of the
# doubt about scale cancels. On the production curve, a catch above the curve is expected to lower the biomass.

# %%
tell("results-status-heading")
say(prose.trend(fit), words.markdown("results-trajectories-see"))
show(plots.trajectories(fit))
say(words.markdown("results-kobe-see"), prose.zones(fit))
show(plots.kobe(fit))
say(prose.productivity(fit), words.markdown("results-production-see"))
show(plots.production(fit))

# %% [markdown] tags=["remove-cell"]
# **Explain what changed.** `changes` goes from the last recorded assessment to this one a step at a time: revised
# data, new catch, new index, new settings. With no record, it starts from a fit without the last year.

# %%
changes = shrimp.changes(fit)

tell("results-changes-heading")
say(prose.changes(changes))
show(*tables.changes(changes))

# %% [markdown] tags=["remove-cell"]
# **Ask what the data taught.** A posterior that looks like its prior has learnt little, and that prior then needs a
# good source. Expect r and K to trade off: a small, productive stock can give the same catches as a large, slow one.

# %%
tell("results-parameters-heading")
say(words.markdown("results-parameters-see"), prose.priors(fit))
show(tables.parameters(fit), plots.priors_and_posteriors(fit))

# %% [markdown] tags=["remove-cell"]
# Power-scaling asks the same of the results. It reweights the draws as if the priors, and then the indices, counted a
# little more or less, so it needs no new fit. A result that moves with both suggests that they conflict.

# %%
scaling = shrimp.power_scaling(fit)

say(prose.power_scaling(scaling), words.markdown("results-power-scaling-see"))
show(tables.power_scaling(scaling, fit))

# %% [markdown] tags=["remove-cell"]
# **Check the model.** Each peel fits again without one more year of the indices. The scorecard gathers every
# check; the cells after it show the evidence. Other `peels` change what this page shows, and not the advice.

# %%
retro = assessed.retrospective if peels is None or not has_index else shrimp.retrospective(fit, peels)
checks = shrimp.scorecard(fit, retro)

tell("results-diagnostics-heading")
say(prose.scorecard(checks), words.markdown("results-scorecard-see"))
show(tables.scorecard(checks, fit))

# %% [markdown] tags=["remove-cell"]
# Convergence comes first, since no other number can be trusted without it. The chains should overlap and show no
# drift. That says the posterior was explored, not that the model is right.

# %%
tell("results-convergence-heading")
say(prose.convergence(fit), words.markdown("results-convergence-see"))
show(tables.convergence(fit), plots.chains(fit))

# %% [markdown] tags=["remove-cell"]
# The residuals should scatter about zero. A long run of one sign can mean that catchability changed, or that two
# indices disagree. The predictive checks ask whether data simulated from the fit look like the real ones.

# %%
if has_index:
    tell("results-index-fit-heading")
    say(words.markdown("results-index-fit-see"), prose.index_fit(fit))
    show(plots.index_fit(fit), plots.residuals(fit), plots.predictive_check(fit))

# %% [markdown] tags=["remove-cell"]
# A state-space model can follow an index closely by blaming chance for each change, so look at the process deviations
# too. If the recent ones are all negative, the stock is producing less than the curve says, and projections at
# average productivity may be too hopeful.

# %%
tell("results-process-heading")
say(words.markdown("results-process-see"), prose.process(fit))
show(plots.process_deviations(fit))

# %% [markdown] tags=["remove-cell"]
# The peels answer two questions. Are the estimates revised the same way each time a year is added? A positive Mohn's
# rho for biomass means that the peels were too high. And does the model predict the next index better than carrying
# the last one forward? Then its MASE is below 1.

# %%
tell("results-retrospective-heading")
if retro.peels:
    say(prose.retrospective(retro), words.markdown("results-retrospective-see"))
    show(plots.retrospective(retro), tables.retrospective(retro))
else:
    say(prose.retrospective(retro))
if len(retro.mase()):
    say(prose.hindcast(retro), words.markdown("results-hindcast-see"))
    show(plots.hindcast(retro))

# %% [markdown] tags=["remove-cell"]
# A bound is meant to keep the sampler from absurd values, but it can end up holding the estimate. `relax_bounds` fits
# again with each such bound moved. If the status moves too, the bound is an assumption to defend.

# %%
relaxed = shrimp.relax_bounds(fit)

tell("results-bounds-heading")
if relaxed.runs:
    say(prose.bounds(relaxed), words.markdown("results-bounds-see"))
    show(tables.bounds(relaxed))
else:
    say(prose.bounds(relaxed))

# %% [markdown] tags=["remove-cell"]
# **Try other assumptions.** `sensitivity` fits each scenario of the stock file; add one there for any doubt that a
# reviewer may raise. A scenario matters most when it changes the zone, and least when it changes only the scale.

# %%
scenarios = shrimp.sensitivity(fit)

tell("results-sensitivity-heading")
say(prose.sensitivity(scenarios))
if scenarios.fits:
    tell("results-scenarios-see")
    show(tables.scenarios(scenarios), plots.forest(scenarios), plots.scenario_trajectories(scenarios))

# %% [markdown] tags=["remove-cell"]
# **Project, and advise.** Every draw is run forward under each option of the stock file's `[advice]` table, and a
# risk is the share of draws in which the event occurs. For other catches, in the stock's unit, try
# `shrimp.project(fit, catches=[1000, 2000], years=5).decision_table()`.

# %%
if assessed.projections:
    tell("results-advice-heading")
    say(prose.advised_catch(assessed), prose.duration(assessed))
    say(prose.rule(assessed))
    say(prose.outlook(assessed), words.markdown("results-advice-see"))
    projection = assessed.projections[0]
    show(tables.catch_options(assessed).labelled("decision"))
    show(plots.projection(projection, banded=assessed.advised_catch), plots.risks(projection))

# %% [markdown] tags=["remove-cell"]
# The same rule under each credible scenario and method gives the range of the advice.

# %%
if assessed.alternatives:
    tell("results-alternatives-see")
    show(tables.alternatives(assessed))

# %% [markdown] tags=["remove-cell"]
# Last, the numbers behind the figures. Every table keeps its unrounded values in `.data`.

# %%
tell("results-by-year-heading")
show(tables.trajectories(fit))
