# ---
# jupyter:
#   kernelspec:
#     display_name: Python 3
#     language: python
#     name: python3
# ---

# %% [markdown] tags=["remove-cell"]
# **Diagnostic and projection methods.** How convergence is judged, what each check measures, and how risks are found.
# Nothing is fitted here: edit the passages in `book/words/en/chapters-common.md`.
#
# It refers to the process equation of the model's own chapter, so a part needs that chapter too.

# %% tags=["parameters"]
stock_files = ["../../data/gulf/esquiman.toml"]

# %%
import shrimp_lib as shrimp
from shrimp_lib.report import say, tell, words

tell("common-diagnostic-methods")

# %% [markdown] tags=["remove-cell"]
# The zones and the rule are described as the stocks' `[advice]` tables set them.

# %%
stocks_by_account = {}
for stock in map(shrimp.load, stock_files):
    advice = stock.settings.advice
    account = [words.markdown(f"common-zones-{advice.jurisdiction}"), words.markdown(f"common-rule-{advice.rule}")]
    caps = [cap for cap, is_on in (("MSY", advice.cap_at_MSY), ("recent", advice.cap_at_recent_catch)) if is_on]
    if advice.rule == "precautionary" and caps:
        account += [words.markdown(f"common-cap-{cap}") for cap in caps]
        account.append(words.markdown("common-caps-are-ours", caps=len(caps)))
    stocks_by_account.setdefault(" ".join(account), []).append(stock.name)

for account, stocks in stocks_by_account.items():
    say(words.markdown("common-for-stocks", stocks=stocks) if len(stocks_by_account) > 1 else "", account)
tell("common-reliability-methods")
