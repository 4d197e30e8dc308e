# ---
# jupyter:
#   kernelspec:
#     display_name: Python 3
#     language: python
#     name: python3
# ---

# %% [markdown] tags=["remove-cell"]
# # Results by EDM
#
# Its words are in `book/words/en/edm-chapters.ftl`.
#
# First search the grid of models in the stock file's `[edm.search]` table. Then fit, with intervals, the one that the
# rules choose and the stock file's own, which may be the same. The summary follows the stock file's: to adopt the
# search's choice, copy its options to `[edm]`.

# %% tags=["parameters"]
stock_file = "../../data/brown/brown.toml"
year = None
quick = False
own_model = ""  # another name for the model of the stock file

# %%
import shrimp_lib as shrimp
from shrimp_lib.report import plots, prose, say, show, tables, tell, words

stock = shrimp.load(stock_file, year=year)
found = shrimp.search(stock, quick=quick)
fits = {name: shrimp.edm.fit(contender, quick=quick) for name, contender in found.contenders().items()}
own_fit = list(fits.values())[-1]

tell("edm-results-heading", stock=stock.name, year=own_fit.last_year)
followed = words.markdown("edm-results-summary", is_named=bool(own_model), model=own_model)
if own_fit.doubts:  # it has no status to assess
    say(followed, prose.caution(own_fit), prose.ends_early([own_fit], year))
    show(tables.card(own_fit))
else:
    assessed = shrimp.assess(stock, "edm", quick=quick)
    say(followed, prose.assessment(assessed), prose.ends_early([own_fit], year))
    show(tables.card(assessed))

# %% [markdown] tags=["remove-cell"]
# Models are ranked by their skill out of sample, since a Gaussian process can fit almost anything in sample.
# `found.grid` has every model's numbers, if you want to rank them another way.

# %%
tell("edm-results-search-heading")
say(prose.search(found), words.markdown("edm-results-draft") if quick else "")
say(prose.model_choice(found) if found.chosen and found.chosen != found.own else "")
tell("edm-results-search")
show(plots.search(found), tables.shortlist(found))

# %% [markdown] tags=["remove-cell"]
# A skilful model can still have an MSY that hangs on its last year. So refit the finalists, and the stock file's model,
# with the last years peeled off in turn. `peels` under `[edm.search]` sets how many.

# %%
finalists = {name: found.stocks[name] for name in found.peels.index.unique(0)}
if found.own not in finalists:
    finalists[words.text("edm-contender-unnamed")] = stock
by_peel = shrimp.peeled(finalists, found.stock.settings.edm.search.peels)

tell("edm-results-peels")
show(tables.peels(by_peel, stock))

# %% [markdown] tags=["remove-cell"]
# Set the fitted models side by side. A φ near zero means that its lag has no effect.

# %%
tell("edm-results-estimates-heading")
tell("edm-results-estimates")
show(tables.side_by_side(fits))

# %% [markdown] tags=["remove-cell"]
# Each model then goes through four steps. The first two ask how well it predicts, and what yield it implies. The
# catchability q alone turns the index into biomass, so MSY is found again with q fixed across its range; pass `shares`
# to `q_profile` to try other values. A model's number keeps its figures apart from the other's.


# %%
def show_numbered(n, *items):
    show(*(item.labelled(f"{item.label}-{n}") for item in items))


def examine_fit(fit, n):
    tell("edm-results-fit-heading")
    say(prose.edm_model(fit), words.markdown("edm-results-fit", n=n))
    show_numbered(n, plots.edm_fit(fit), plots.responses(fit))


def examine_yield(fit, n):
    tell("edm-results-msy-heading")
    say(prose.productivity(fit), prose.msy_uncertainty(fit), words.markdown("edm-results-msy", n=n))
    show_numbered(n, plots.harvest_projections(fit), plots.yield_curves(fit))

    profile = shrimp.q_profile(fit.stock)
    say(prose.q_profile(profile, fit), words.markdown("edm-results-profile", n=n))
    show_numbered(n, plots.q_profile(profile, fit))


# %% [markdown] tags=["remove-cell"]
# The other two give the status, and test the forecasts. With seasons, status depends on whether their biomasses are
# averaged or added up, so both are shown. The hindcast refits without the last years and predicts them, which is a
# harder test than the search's.


# %%
def examine_status(fit, n):
    tell("edm-results-status-heading")
    say(prose.status(fit), "" if fit is own_fit else prose.caution(fit))
    say(prose.both_definitions(fit), words.markdown("edm-results-definitions", n=n))
    show_numbered(n, plots.both_definitions(fit), tables.both_definitions(fit))

    ratios = fit.summary().loc[["B_Bmsy", "F_Fmsy"], "estimate"]
    if ratios.notna().all():
        tell("edm-results-kobe", n=n)
        show_numbered(n, plots.kobe(fit))


def examine_hindcast(fit, n):
    retro = shrimp.retrospective(fit, peels=5)
    if len(retro.mase()):
        tell("edm-results-hindcast-heading")
        say(prose.hindcast(retro), words.markdown("edm-results-hindcast", n=n))
        show_numbered(n, plots.hindcast(retro))


# %% [markdown] tags=["remove-cell"]
# Take each model through the steps. Leave one out here to shorten the page.

# %%
for n, (name, fit) in enumerate(fits.items(), start=1):
    tell("edm-results-model-heading", model=name)
    examine_fit(fit, n)
    examine_yield(fit, n)
    examine_status(fit, n)
    examine_hindcast(fit, n)

# %% [markdown] tags=["remove-cell"]
# Compare the stock file's model with the record of the previous assessment, if there is one.

# %%
changes = shrimp.changes(own_fit)
tell("edm-results-changes-heading")
say(words.markdown("edm-results-changes"), prose.changes(changes))
show(*tables.changes(changes))
