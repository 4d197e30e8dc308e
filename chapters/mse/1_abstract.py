# ---
# jupyter:
#   kernelspec:
#     display_name: Python 3
#     language: python
#     name: python3
# ---

# %% tags=["parameters"]
stock_files = ["../../data/plaice/plaice.toml"]
year = None
quick = False
method = "msy"
subject = "American plaice in NAFO Divisions 3LNO"
cover = {"layout": "nafo"}

# %%
import shrimp_lib as shrimp
from shrimp_lib.advice import procedures
from shrimp_lib.report import prose, say, show
from shrimp_lib.words import listing

fits = [getattr(shrimp, method).fit(shrimp.load(file, year=year), quick=quick) for file in stock_files]

say("# Abstract")
show(prose.cover(cover, f"Management strategies for {subject}, with data to {prose.title_years(fits)}"))
say(
    "We used a Bayesian surplus production model as the operating model of a closed-loop simulation, to compare rules",
    f"that set the catch from surveys: {listing(procedures.STANDARD)}. The results add a rule tuned to a risk target.",
)
for fit in fits:
    say(prose.brief_status(fit), prose.procedures(shrimp.closed_loop(fit, procedures.STANDARD)), prose.caution(fit))
say(prose.ends_early(fits, year))
