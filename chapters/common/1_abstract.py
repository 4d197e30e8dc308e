# ---
# jupyter:
#   kernelspec:
#     display_name: Python 3
#     language: python
#     name: python3
# ---

# %% [markdown] tags=["remove-cell"]
# **Abstract.** The title page, and each stock's status in a sentence. The words are in
# `book/words/en/chapters-common.ftl`.
#
# A build replaces the parameters below with those of the part in `book/contents.toml`. `method` may name a method of
# your own.

# %% tags=["parameters"]
stock_files = [f"../../data/gulf/{name}.toml" for name in ("esquiman", "anticosti", "sept_iles", "estuary")]
year = None
quick = False
method = "jabba"
subject = "northern shrimp in the Estuary and Gulf of St. Lawrence"
cover = {"layout": "csas"}

# %%
import shrimp_lib as shrimp
from shrimp_lib.report import prose, say, show, tell, words

# %% [markdown] tags=["remove-cell"]
# Fit each stock. Fits are stored, so the chapters that ask for the same one later get it at once.

# %%
model = shrimp.method(method)
stocks = [shrimp.load(file, year=year) for file in stock_files]
fits = [model.fit(stock, quick=quick) for stock in stocks]

# %% [markdown] tags=["remove-cell"]
# Say what was done. Catch advice needs a model that can run the stock forward, and not every method can.

# %%
stock_names = [stock.name for stock in stocks]
projected = all(fit.can("projection") for fit in fits)
title = words.text("common-abstract-title", subject=subject or stock_names, year=prose.title_years(fits))

tell("common-abstract-heading")
show(prose.cover(cover, title))
if model.is_built_in and projected:
    tell("common-abstract-work", stocks=stock_names)
else:
    tell("common-abstract-other-work", stocks=stock_names, method=model.title, projected=projected)

# %% [markdown] tags=["remove-cell"]
# Then what was found. A document on one stock has room for its MSY and advice too. The cautions are empty unless
# something is amiss, such as a fit that did not converge or data that end early.

# %%
say(*[prose.brief_status(fit) for fit in fits])
if len(fits) == 1:
    fit = fits[0]
    advised = prose.advised_option(shrimp.advise(fit)) if projected else ""
    say(prose.productivity(fit), advised)
say(prose.caution(fits))
say(prose.ends_early(fits, year))
