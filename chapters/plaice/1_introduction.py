# ---
# jupyter:
#   kernelspec:
#     display_name: Python 3
#     language: python
#     name: python3
# ---

# %% [markdown]
# # Introduction
#
# American plaice (*Hippoglossoides platessoides*) on the Grand Bank, in NAFO Divisions 3LNO, was closed to directed
# fishing in the 1990s after a steep decline, and has since been taken as by-catch. It is no shrimp, but
# @dauphin2013 used it to show how a surplus production model can test harvest rules, and their design serves any stock
# in this book.
#
# A management strategy evaluation sets two models against each other. The *operating model* stands for the real stock,
# with all the uncertainty of its fit. A *management procedure* sees only noisy surveys of that stock, and sets a total
# allowable catch (TAC) from them. The catch changes the stock, the stock changes the next surveys, and so on.
#
# This document repeats that study with the data in the book's folder. It adds the two things that its authors wanted
# next, the probability of collapse and error in taking the TAC, and a rule that is tuned to a risk target.
