# ---
# jupyter:
#   kernelspec:
#     display_name: Python 3
#     language: python
#     name: python3
# ---

# %% [markdown] tags=["remove-cell"]
# # The summary that opens the book
#
# This page fits nothing. Each stock's chapter shows a card with its status and advice, and a build collects the cards
# for it. The words are in `book/words/en/front-page.ftl`.

# %% tags=["parameters"]
title = "Shrimp stock assessments"
status_file = "../../_build/status.json"  # a build collects it from the stocks' chapters

# %%
import json
from pathlib import Path

from shrimp_lib.report import plain, say, show, tables, tell, words

cards = json.loads(Path(status_file).read_text("utf-8")) if Path(status_file).exists() else []
say("#", plain(title))

# %% [markdown] tags=["remove-cell"]
# Warn of any stocks that are simulated, and name those below their limit.

# %%
if cards:
    sentences = [words.markdown("front-count", count=len(cards))]
    if simulated := [card["simulated"] for card in cards if card["simulated"]]:
        sentences.append(words.markdown("front-simulated", stocks=simulated))
    if depleted := [card["Stock"] for card in cards if card["Zone"] == "critical"]:
        sentences.append(words.markdown("front-below-limit", stocks=depleted))
    say(*sentences)
    show(tables.summary(cards))
else:
    tell("front-no-stocks")

# %% [markdown] tags=["remove-cell"]
# A card made from an assessment has the weightiest reasons for its grade of reliability.

# %%
if doubted := [card for card in cards if card.get("reasons")]:
    tell("front-reasons-heading")
    items = [
        words.markdown("front-reasons", stock=card["Stock"], reasons=" ".join(card["reasons"])) for card in doubted
    ]
    say("\n".join(items))

# %% [markdown] tags=["remove-cell"]
# Each status is that of the stock's own last year, so point out those that are older than the rest.

# %%
latest = max((card["Year"] for card in cards), default=0)
if older := [card for card in cards if card["Year"] < latest]:
    stocks = [words.text("front-stock-and-year", stock=card["Stock"], year=card["Year"]) for card in older]
    tell("front-earlier-data", year=latest, stocks=stocks)
tell("front-key")
tell("front-disclaimer")
