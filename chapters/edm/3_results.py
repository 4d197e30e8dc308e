# ---
# jupyter:
#   kernelspec:
#     display_name: Python 3
#     language: python
#     name: python3
# ---

# %% tags=["parameters"]
stock_file = "../../data/brown/brown.toml"
year = None
quick = False
own_model = ""  # another name for the model of the stock file

# %%
import shrimp_lib as shrimp
from shrimp_lib.methods.edm.search import peeled, q_profile
from shrimp_lib.report import plain, plots, prose, say, show, tables

stock = shrimp.load(stock_file, year=year)
found = shrimp.search(stock, quick=quick)
contenders = found.contenders()
fits = {name: shrimp.edm.fit(contender, quick=quick) for name, contender in contenders.items()}
*_, fit = fits.values()

say(f"# Results: {plain(stock.name)} by EDM, {fit.last_year}")
say(
    f"The book's summary follows the stock file's model{own_model and f', which is {plain(own_model)}'}.",
    prose.status(fit),
    prose.caution(fit),
    prose.ends_early([fit], year),
)
show(tables.card(fit))

# %% [markdown]
# ## Model search

# %%
say(prose.search(found), "A draft searches only part of the grid." if quick else "")
say("@fig-search shows how skill depends on each option, and @tbl-shortlist gives each shortlisted model's verdict.")
show(plots.search(found), tables.shortlist(found))
say("@tbl-peels peels the models that pass the screens with all the data, and the stock file's.")
finalists = {name: found.stocks[name] for name in found.peels.index.unique(0)}
finalists |= {} if found.own in finalists else {"The stock file's": stock}
show(tables.peels(peeled(finalists, found.stock.settings.edm.search.peels), stock))

# %% [markdown]
# ## Estimates

# %%
say("@tbl-models gives the estimates. The sections below take each model in turn.")
show(tables.side_by_side(fits))

# %%
for n, (name, each) in enumerate(fits.items(), start=1):

    def numbered(*items, n=n):
        show(*(item.labelled(f"{item.label}-{n}") for item in items))

    say(f"## {plain(name)}")
    say("### Fit")
    say(prose.edm_model(each), f"See @fig-edm-fit-{n} and @fig-responses-{n}.")
    numbered(plots.edm_fit(each), plots.responses(each))

    say("### Maximum sustainable yield")
    say(prose.productivity(each), prose.msy_uncertainty(each), f"See @fig-harvest-projections-{n} and @fig-yield-{n}.")
    numbered(plots.harvest_projections(each), plots.yield_curves(each))
    profile = q_profile(each.stock)
    say(prose.q_profile(profile, each), f"@fig-q-profile-{n} shows the profile of q.")
    numbered(plots.q_profile(profile, each))

    say("### Status")
    say(prose.status(each), prose.caution(each))
    say(prose.both_definitions(each), f"See @fig-definitions-{n} and @tbl-definitions-{n}.")
    numbered(plots.both_definitions(each), tables.both_definitions(each))
    if each.summary().loc[["B_Bmsy", "F_Fmsy"], "estimate"].notna().all():
        say(f"@fig-kobe-{n} puts biomass and fishing pressure together.")
        numbered(plots.kobe(each))

    retro = shrimp.retrospective(each, peels=5)
    if len(retro.mase()):
        say("### Hindcast")
        say(prose.hindcast(retro), f"See @fig-hindcast-{n}.")
        numbered(plots.hindcast(retro))

# %% [markdown]
# ## Changes from the previous assessment

# %%
changes = shrimp.changes(fit)
say("These are for the stock file's model.", prose.changes(changes))
show(*tables.changes(changes))
