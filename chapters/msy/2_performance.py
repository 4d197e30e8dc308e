# ---
# jupyter:
#   kernelspec:
#     display_name: Python 3
#     language: python
#     name: python3
# ---

# %% [markdown] tags=["remove-cell"]
# **Model performance, for one stock.** Can the MSY-parameterised fit be trusted? This comes before the status, which
# is the next chapter. The words are in `book/words/en/msy-chapters.ftl` and `chapters-results.ftl`.
#
# Point `stock_file` at a stock with an `[msy]` table, and set `quick = True` for a draft with fewer draws.

# %% tags=["parameters"]
stock_file = "../../data/barents/barents.toml"
year = None
quick = False
peels = None  # by default those of the assessment, which the stock file's [advice] table sets

# %%
import shrimp_lib as shrimp
from shrimp_lib.report import plots, prose, say, show, tables, tell, words

# %% [markdown] tags=["remove-cell"]
# **Assess and score.** The assessment's peels each fit again without one more year. The catches go as well as the
# indices, so each is the assessment that its year would have made. The scorecard gathers every check; the cells after
# it show the evidence. Other `peels` change what this page shows, and not the advice.

# %%
stock = shrimp.load(stock_file, year=year)
assessed = shrimp.assess(stock, "msy", quick=quick)
fit = assessed.fit
retro = assessed.retrospective if peels is None else shrimp.retrospective(fit, peels, keep_catch=False)
checks = shrimp.scorecard(fit, retro)

tell("msy-performance-heading", stock=stock.name)
say(prose.data(fit, year))
say(prose.scorecard(checks), words.markdown("results-scorecard-see"))
show(tables.scorecard(checks, fit))

# %% [markdown] tags=["remove-cell"]
# **Convergence** comes first, since no other number can be trusted without it. The chains should overlap and show no
# drift.

# %%
tell("msy-convergence-heading")
say(prose.convergence(fit), words.markdown("results-convergence-see"))
show(tables.convergence(fit), plots.chains(fit))

# %% [markdown] tags=["remove-cell"]
# **Ask what the data taught.** A posterior that looks like its prior has learnt little. Expect K to be correlated
# negatively with the catchabilities: a large stock seen faintly gives the same index as a small one seen well.

# %%
tell("results-parameters-heading")
say(words.markdown("results-parameters-see"), prose.priors(fit))
show(tables.moments(fit), plots.priors_and_posteriors(fit))
tell("msy-correlations-see")
show(tables.correlations(fit))

# %% [markdown] tags=["remove-cell"]
# Power-scaling reweights the draws as if the priors, and then the indices, counted a little more or less. A result
# that moves with the priors alone is decided by them.

# %%
scaling = shrimp.power_scaling(fit)

say(prose.power_scaling(scaling), words.markdown("results-power-scaling-see"))
show(tables.power_scaling(scaling, fit))

# %% [markdown] tags=["remove-cell"]
# **Look at the misfit.** The model shares it between observation error, seen in the residuals, and process error,
# seen in the deviations. Both should scatter about zero, without long runs. An observation with a predictive
# probability near 0 or 1 surprised the model, and is worth checking at its source.

# %%
tell("msy-index-fit-heading")
say(words.markdown("msy-index-fit-see"), prose.index_fit(fit))
show(plots.index_fit(fit), plots.residuals(fit))
say(prose.observations(fit), words.markdown("msy-observations-see"))
show(tables.observations(fit))
say(words.markdown("results-process-see"), prose.process(fit))
show(plots.process_deviations(fit))

# %% [markdown] tags=["remove-cell"]
# **Look back.** Peels that all lie on one side of the full fit mean that each new year revises the estimates the same
# way. A positive Mohn's rho for biomass means that the peels were too high.

# %%
tell("msy-retrospective-heading")
if retro.peels:
    say(prose.retrospective(retro), words.markdown("results-retrospective-see"))
    show(plots.retrospective(retro), tables.retrospective(retro))
else:
    say(prose.retrospective(retro))

# %% [markdown] tags=["remove-cell"]
# **Try other assumptions.** The limit of a uniform prior can end up holding an estimate, so `relax_bounds` fits again
# with each such limit moved. `sensitivity` fits the scenarios of the stock file; add yours there.

# %%
relaxed = shrimp.relax_bounds(fit)
scenarios = shrimp.sensitivity(fit)

tell("msy-sensitivity-heading")
say(prose.bounds(relaxed), prose.sensitivity(scenarios))
if relaxed.runs:
    tell("msy-bounds-see")
    show(tables.bounds(relaxed))
if scenarios.fits:
    tell("msy-scenarios-see")
    show(tables.scenarios(scenarios), plots.forest(scenarios))
