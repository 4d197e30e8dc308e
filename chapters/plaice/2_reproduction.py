# ---
# jupyter:
#   kernelspec:
#     display_name: Python 3
#     language: python
#     name: python3
# ---

# %% tags=["parameters"]
quick = False

# %% [markdown]
# # American plaice
#
# This page sets the results of @dauphin2013 beside those of our re-analysis, always with the publication's
# data and priors.

# %%
import numpy as np
import pandas as pd

import shrimp_lib as shrimp
from shrimp_lib.advice import procedures
from shrimp_lib.report import names, plain, say, show, tables
from shrimp_lib.words import listing
from shrimp_lib.words.formats import number

fit = shrimp.msy.fit(shrimp.load("../../data/plaice/published/plaice.toml"), quick=quick)
loop = shrimp.closed_loop(fit, procedures.STANDARD, years=20, lag=1, implementation_sd=0.0)
published = {table: pd.read_csv(f"../../data/plaice/published/table{table}.csv") for table in (2, 3, 4)}
COLUMNS = ["Published", "Ours"]

# %% [markdown]
# ## Operating model
#
# We depart from the publication in one prior. Its process standard deviation is uniform from zero, where the
# posterior narrows into a funnel that we could not sample without divergences. The stock file starts it at 0.05.

# %%
draws, printed = fit.quantities(), published[2].set_index(["statistic", "parameter"])["published"]
rows = [(names.symbol(name, fit), value, np.median(draws[name])) for name, value in printed["median"].items()]
apart = [plain(name) for name, theirs, ours in rows if abs(ours / theirs - 1) > 0.15]
say(
    "@tbl-medians compares the medians of its Table 2.",
    f"We do not reproduce {listing(apart)} within 15%." if apart else "All are within 15%.",
    f"The 2.5% quantile of K is {number(np.quantile(draws['K'], 0.025))} kt here and {printed['q2.5', 'K']:g} "
    "kt there.",
    "Both that tail and the Engel survey's error are poorly determined, and hard for a Gibbs sampler to explore;",
    "we cannot tell whether that is the cause.",
)
compared = pd.DataFrame(rows, columns=["Quantity", *COLUMNS])
show(tables.against_published("medians", "Posterior medians, as published and as found here.", compared, fit))

# %% [markdown]
# ## Closed loop
#
# @tbl-loop compares the last year of its Table 3 and the mean catches of its Table 4. The publication adds up TACs,
# even of a collapsed stock, and so does this table; the chapter adds up what could be caught.

# %%
last = int(loop.values["year"][-1])
shares, tacs = loop.probabilities().sel(year=last), loop.values["tac"].sum("year").mean("draw")
events = {
    "p_above_blim": ("above_limit", f"P(B ≥ Blim), {last}"),
    "p_above_bmsy": ("above_Bmsy", f"P(B ≥ Bmsy), {last}"),
}
rows = [
    (
        events[row.quantity][1],
        row.procedure,
        row.published,
        float(shares[events[row.quantity][0]].sel(procedure=row.procedure)),
    )
    for row in published[3].query("year == @last").sort_values("quantity", kind="stable").itertuples()
]
means = published[4].query("statistic == 'mean'").set_index(["quantity", "procedure"])["published"]
rows += [
    ("Sum of TACs (kt)", name, value, float(tacs.sel(procedure=name))) for name, value in means["catch_20y"].items()
]
compared = pd.DataFrame(rows, columns=["Quantity", "Procedure", *COLUMNS])
show(tables.against_published("loop", "Closed-loop results, as published and as found here.", compared, fit))

# %% [markdown]
# ## Average annual variation
#
# The publication defines the variation as the mean of the 19 changes from 2012 to 2030. @tbl-aav gives that, and also
# the sum of the 18 changes from 2013 divided by 29.

# %%
changes = 100 * loop.tac_changes().mean("draw")
aav = pd.DataFrame(
    {
        "Published": means["aav"],
        "Ours, as defined": changes.mean("year").to_pandas(),
        "Ours, 18 changes over 29": changes.isel(year=slice(1, None)).sum("year").to_pandas() / 29,
    }
).dropna()
defined, over_29 = ((aav[column] / aav["Published"] - 1).abs().max() for column in aav.columns[1:])
say(
    f"As defined, ours differ from the printed values by up to {defined:.0%}; over 29, by up to {over_29:.0%}.",
    "Our re-analysis therefore suggests that the printed values understate the variation by about a third, through "
    "their divisor. We have not seen the authors' code, and the order of the procedures is the same either way."
    if over_29 < 0.1 < defined
    else "",
)
show(
    tables.table(
        "aav", "Mean average annual variation of the TAC, in percent.", aav.reset_index(names="Procedure"), fit
    )
)

# %% [markdown]
# ## How we read the publication
#
# - The second arguments of its lognormal priors are precisions, and an index is $q K P$.
# - Status is that of the start of the year.
# - The first TAC is the mean catch of the last five years under every procedure, and the rules act from the next year.
# - The rules skip missing surveys, and AvgI's running mean includes the latest year.
# - The past TACs in its Figure 3 are not printed, and are not drawn here.
