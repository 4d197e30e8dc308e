# ---
# jupyter:
#   kernelspec:
#     display_name: Python 3
#     language: python
#     name: python3
# ---

# %% tags=["parameters"]
stock_files = [f"../../data/gulf/{name}.toml" for name in ("esquiman", "anticosti", "sept_iles", "estuary")]
year = None
quick = False
peels = 4

# %% [markdown]
# # Sources of uncertainty
#
# ## What the model leaves out
#
# The model knows biomass only. It has no sizes or sexes, so it cannot see a strong or weak year class before that
# reaches the index. It holds $r$, $K$ and catchability constant. A lasting change in temperature or predation can
# enter only as a run of process deviations, which the model treats as chance. Reference points are then averages over
# the years fitted, and projections assume that the average returns.
#
# An index shows how biomass changes, not how large it is. The scale comes from the stock's response to catches and
# from the priors, so biomass and harvest rate are less certain than their ratios to Bmsy and Fmsy. The intervals
# hold only if the model is right.
#
# ## What the checks found
#
# @tbl-statistics compares the fits. Each stock's results give the evidence for the findings below it.

# %%
import shrimp_lib as shrimp
from shrimp_lib.report import plain, prose, say, show, tables

fits = [shrimp.jabba.fit(shrimp.load(file, year=year), quick=quick) for file in stock_files]
show(tables.fit_statistics(fits))

for fit in fits:
    retro = shrimp.retrospective(fit, peels=0 if fit.observed.empty else peels)
    say(f"### {plain(fit.stock.name)}")
    say(prose.process(fit), prose.retrospective(retro), prose.hindcast(retro))
    say(prose.bounds(shrimp.relax_bounds(fit)), "" if fit.converged else prose.convergence(fit))
