# ---
# jupyter:
#   kernelspec:
#     display_name: Python 3
#     language: python
#     name: python3
# ---

# %% tags=["parameters"]
stock_file = "../../data/barents/barents.toml"
year = None
quick = False
long_term = 10

# %%
import shrimp_lib as shrimp
from shrimp_lib.advice.yields import yield_at_fmsy
from shrimp_lib.report import plain, plots, prose, say, show, tables
from shrimp_lib.words.formats import number

stock = shrimp.load(stock_file, year=year)
fit = shrimp.msy.fit(stock, quick=quick)

say(f"# Assessment results: {plain(stock.name)}, {fit.last_year}")
say("## Stock status")
say(prose.status(fit), prose.caution(fit), "@tbl-recent-status gives the risks.")
show(tables.card(fit), tables.recent_status(fit))
say(prose.trend(fit), prose.productivity(fit), "See @fig-trajectories, @fig-kobe and @tbl-trajectories.")
show(plots.trajectories(fit), plots.kobe(fit))

# %% [markdown]
# ## Changes from the previous assessment

# %%
changes = shrimp.changes(fit)
say(prose.changes(changes))
show(*tables.changes(changes))

# %% [markdown]
# ## Projections

# %%
advice, at_fmsy = shrimp.advise(fit), yield_at_fmsy(fit)
catches = [option.value for option in advice.projection.options if option.kind == "catch"]
yields = [float(f"{catch:.3g}") for catch in at_fmsy]
options = shrimp.project(fit, catches=catches + yields, F_Fmsy=stock.settings.advice.F_Fmsy)

say(
    prose.projection_assumptions(advice),
    f"@tbl-decision gives the risks of each option, and of the yield at Fmsy in {options.first_year} taken at its mode",
    f"({number(at_fmsy.mode)} {plain(stock.unit)}) and at its median ({number(at_fmsy.median)} {plain(stock.unit)}).",
)
say(prose.advised_option(advice), prose.advice(advice), prose.caution(fit))
show(tables.decision(options))

# %%
say(f"@fig-risks follows the same catches for {long_term} years.")
show(plots.risks(shrimp.project(fit, catches=catches, years=long_term)))

# %% [markdown]
# ## Estimates by year

# %%
show(tables.trajectories(fit))
