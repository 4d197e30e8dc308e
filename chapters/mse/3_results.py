# ---
# jupyter:
#   kernelspec:
#     display_name: Python 3
#     language: python
#     name: python3
# ---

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
from shrimp_lib.report import plain, plots, prose, say, show, tables

stock = shrimp.load(stock_file, year=year)
fit = getattr(shrimp, method).fit(stock, quick=quick)

say(f"# Management strategies: {plain(stock.name)}")
if history:
    say("## The operating model")
    say(prose.status(fit), prose.trend(fit), "See @fig-trajectories and @fig-status-probabilities.", prose.caution(fit))
    show(tables.card(fit), plots.trajectories(fit), plots.status_probabilities(fit))
    changes = shrimp.changes(fit)
    say("## Changes from the previous assessment")
    say(prose.changes(changes))
    show(*tables.changes(changes))

# %% [markdown]
# ## Performance

# %%
tuned = shrimp.tune(fit, lambda rate: procedures.hockey_stick(fit, rate), 0, highest_rate)
# To try a rule of your own, add a function from `procedures.Seen` to the TAC.
candidates = procedures.STANDARD | {"hockey-stick": procedures.hockey_stick(fit, tuned.value)}
loop = shrimp.closed_loop(fit, candidates)
noisy = shrimp.closed_loop(fit, candidates, implementation_sd=implementation_sd)

say(prose.loop_assumptions(loop), prose.tuning(tuned, highest_rate))
say(prose.procedures(loop), prose.implementation(loop, noisy), "See @tbl-performance and @fig-trade-offs.")
say(prose.caution(fit))
show(tables.performance({"Base": loop, "Catch error": noisy}), plots.trade_offs(loop))

# %% [markdown]
# ## Biomass

# %%
say(
    "@fig-outcomes follows each procedure through the years, and @fig-perceived shows what the procedures "
    "have to go on."
)
show(plots.outcomes(loop), plots.perceived(loop))
say("@fig-probabilities, @tbl-above-blim and @tbl-above-bmsy give the probabilities.")
show(plots.procedure_probabilities(loop))
show(tables.procedure_probabilities(loop, "above_limit"), tables.procedure_probabilities(loop, "above_Bmsy"))

# %% [markdown]
# ## Catch

# %%
say("@fig-total-catch and @tbl-procedure-statistics give the spread of the catches.")
show(plots.total_catches(loop), tables.procedure_statistics(loop))
