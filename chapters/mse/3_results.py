# ---
# jupyter:
#   kernelspec:
#     display_name: Python 3
#     language: python
#     name: python3
# ---

# %% [markdown] tags=["remove-cell"]
# **Management strategies, for one stock.** A projection asks what a fixed catch would do. A closed loop asks what a
# *rule* would do, when it sets each year's total allowable catch (TAC) from noisy surveys. The words are in
# `book/words/en/mse-chapters.ftl`.
#
# The years, the lag of the data and the risk target are in the stock file's `[mse]` table.

# %% tags=["parameters"]
stock_file = "../../data/plaice/plaice.toml"
year = None
quick = False
method = "msy"
history = False  # show the fitted years too, where no other page does
implementation_sd = 0.2
highest_rate = 1.5

# %%
import shrimp_lib as shrimp
from shrimp_lib.advice import procedures
from shrimp_lib.report import plots, prose, say, show, tables, tell, words

# %% [markdown] tags=["remove-cell"]
# **Fit the operating model.** Each posterior draw is one stock that could be the real one, so a rule is tested
# against all that the fit leaves uncertain.

# %%
stock = shrimp.load(stock_file, year=year)
fit = shrimp.method(method).fit(stock, quick=quick)

tell("mse-results-heading", stock=stock.name)
if history:
    tell("mse-history-heading")
    say(prose.status(fit), prose.trend(fit), words.markdown("mse-history-see"), prose.caution(fit))
    show(tables.card(fit), plots.trajectories(fit), plots.status_probabilities(fit))

    changes = shrimp.changes(fit)
    tell("results-changes-heading")
    say(prose.changes(changes))
    show(*tables.changes(changes))

# %% [markdown] tags=["remove-cell"]
# **Choose the rules.** The hockey-stick fishes at a multiple of Fmsy while the stock looks healthy, and closes the
# fishery when it looks to be below Blim. `tune` finds the largest multiple, up to `highest_rate`, that keeps the risk
# target.
#
# A rule of your own is a function from what a manager has seen (`procedures.Seen`) to the TAC of every draw. For a
# cut of 5% a year, add `candidates["cut"] = lambda seen: 0.95 * seen.tac`.


# %%
def hockey_stick(rate):
    return procedures.hockey_stick(fit, rate)


tuned = shrimp.tune(fit, hockey_stick, low=0, high=highest_rate)
candidates = procedures.STANDARD | {"hockey-stick": hockey_stick(tuned.value)}

# %% [markdown] tags=["remove-cell"]
# **Run the loop,** once with the TAC taken exactly and once with a catch that misses it by a log standard deviation
# of `implementation_sd`. All the rules meet the same random errors. Seldom is one best at everything: look for what
# each gives up in catch for safety or stability.

# %%
loop = shrimp.closed_loop(fit, candidates)
noisy = shrimp.closed_loop(fit, candidates, implementation_sd=implementation_sd)
heads = words.Heads()
conditions = {heads("mse-conditions-base"): loop, heads("mse-conditions-catch-error"): noisy}

tell("mse-performance-heading")
say(prose.loop_assumptions(loop), prose.tuning(tuned, highest_rate))
say(prose.procedures(loop), prose.implementation(loop, noisy), words.markdown("mse-performance-see"))
say(prose.caution(fit))
show(tables.performance(conditions, heads=heads), plots.trade_offs(loop))

# %% [markdown] tags=["remove-cell"]
# **Follow the biomass.** A rule can end well after passing through dangerous years, so read the whole path. It sees
# only the surveys, and the noisier they are, the more often it moves the TAC the wrong way.

# %%
tell("mse-biomass-heading")
tell("mse-outcomes-see")
show(plots.outcomes(loop), plots.perceived(loop))
tell("mse-probabilities-see")
show(plots.procedure_probabilities(loop))
show(tables.procedure_probabilities(loop, "above_limit"), tables.procedure_probabilities(loop, "above_Bmsy"))

# %% [markdown] tags=["remove-cell"]
# **Follow the catch.** A high mean can come from a few very productive draws, so look at the spread too.

# %%
tell("mse-catch-heading")
tell("mse-catch-see")
show(plots.total_catches(loop), tables.procedure_statistics(loop))
