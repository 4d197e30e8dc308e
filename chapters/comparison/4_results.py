# ---
# jupyter:
#   kernelspec:
#     display_name: Python 3
#     language: python
#     name: python3
# ---

# %% [markdown] tags=["remove-cell"]
# **The methods compared, for one stock.** Do they agree, does any predict well, and which is to be
# believed? The words are in `book/words/en/comparison-chapters.ftl`.

# %% tags=["parameters"]
stock_file = "../../data/gulf/esquiman.toml"
year = None
quick = False

# %%
import shrimp_lib as shrimp
from shrimp_lib.report import names, plots, prose, say, show, tables, tell, words

# %% [markdown] tags=["remove-cell"]
# **Fit every method that the data allow.** To choose, give a list: `shrimp.compare(stock, ["jabba", "spict"])`.
# `comparison.fits` has each fit under its method's name, and `comparison.set_aside` says which get no weight, and
# why. `assessed` is the stock's own assessment, whose advice this page tests.

# %%
stock = shrimp.load(stock_file, year=year)
comparison = shrimp.compare(stock, quick=quick)
assessed = shrimp.assess(stock, comparison.lead.method, quick=quick)

tell("results-heading", stock=stock.name, year=comparison.lead.last_year)
say(words.markdown("comparison-own-assessment"), prose.assessment(assessed, most_reasons=2))
say(words.markdown("comparison-all-methods"), prose.agreement(comparison), prose.disagreement(comparison))
say(prose.method_cautions(comparison))

# %% [markdown] tags=["remove-cell"]
# **Check that they were told the same things.** The others follow the priors of the stock's own method as nearly as
# they can. Where they cannot, a gap in the results may come from the priors and not the models. A method's own table
# in the stock file overrides what it would follow.

# %%
methods_by_note = {}
for method, fit in comparison.fits.items():
    for note in fit.notes:
        methods_by_note.setdefault(note, []).append(names.method_title(method))
notes = [words.markdown("comparison-note", methods=methods, note=note) for note, methods in methods_by_note.items()]

tell("comparison-priors-heading")
say(words.markdown("comparison-priors-see"), *notes)
show(tables.method_priors(comparison))

# %% [markdown] tags=["remove-cell"]
# **Compare the answers.** B and F are put in the same terms for all, so they can differ from what a method reports
# alone. Methods often agree on the trend and differ on the scale.

# %%
tell("comparison-status-heading")
tell("comparison-status-see")
show(plots.method_trajectories(comparison), plots.method_estimates(comparison), tables.method_estimates(comparison))

# %% [markdown] tags=["remove-cell"]
# **Test them on data that they have not seen.** Each method is fitted again up to an earlier year, and forecasts the
# next index value. The marks to beat are the last value and a smoothed one. `origins=5` scores fewer years; each costs
# a fit for every method.

# %%
skill = shrimp.forecast_skill(comparison)
ensemble = shrimp.combine(skill, like=assessed.projections[0])

tell("comparison-skill-heading")
say(prose.skill(skill))
say(prose.skill_and_hindcast(skill, assessed.retrospective))
if len(skill.forecasts):
    tell("comparison-skill-see")
    show(tables.skill(ensemble), plots.forecasts(skill))

# %% [markdown] tags=["remove-cell"]
# **Combine them.** `combine` mixed the credible methods' draws, once equally and once by skill. Mixing keeps their
# disagreement in the intervals, where averaging their estimates would hide it. The skill weights rest on few
# forecasts, so trust a conclusion more if it holds both ways.

# %%
tell("comparison-combined-heading")
say(prose.combined(ensemble, assessed.advised_catch), words.markdown("comparison-combined-see"))
show(plots.combined_kobe(ensemble), tables.combined_risks(ensemble))

# %% [markdown] tags=["remove-cell"]
# **Answer the question.** A method is believed over the others only if it forecasts best in 95% of the resamples of
# the years.

# %%
tell("comparison-belief-heading")
say(prose.which_to_believe(skill))
