# ---
# jupyter:
#   kernelspec:
#     display_name: Python 3
#     language: python
#     name: python3
# ---

# %% tags=["parameters"]
title = "Shrimp stock assessments"
status_file = "../../_build/status.json"  # a build collects it from the stocks' chapters

# %%
import json
from pathlib import Path

from shrimp_lib.report import plain, say, show, tables
from shrimp_lib.words import listing
from shrimp_lib.words.formats import counted

cards = json.loads(Path(status_file).read_text("utf-8")) if Path(status_file).exists() else []
say(f"# {plain(title)}")
if cards:
    zones = {
        zone: [plain(c["Stock"]) for c in cards if c["Zone"] == zone] for zone in ("critical", "cautious", "healthy")
    }
    simulated = [plain(card["simulated"]) for card in cards if card["simulated"]]
    say(
        f"@tbl-summary has {counted(len(cards), 'stock')}.",
        f"**Simulated, and no real stock: {listing(simulated)}.**" if simulated else "",
        *(f"In the **{zone} zone**: {listing(stocks)}." for zone, stocks in zones.items() if stocks),
    )
    show(tables.summary(cards))
    latest = max(card["Year"] for card in cards)
    if earlier := [f"{plain(card['Stock'])} ({card['Year']})" for card in cards if card["Year"] < latest]:
        say(f"The data end before {latest} for {listing(earlier)}.")
else:
    say("No stock has been assessed yet. Run `shrimp build`.")

# %% [markdown]
# B is biomass and F the fishing pressure; Bmsy and Fmsy go with the maximum sustainable yield. A stock is
# critical below its limit, Blim, and healthy above its upper reference point. A stock's name leads to its chapter,
# which explains any caution. A glossary ends the book.
#
# This is an independent re-analysis of published data, and not the advice of any agency.
