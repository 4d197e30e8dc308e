# ---
# jupyter:
#   kernelspec:
#     display_name: Python 3
#     language: python
#     name: python3
# ---

# %% [markdown]
# # Closed-loop methods
#
# The design follows @dauphin2013. Each posterior draw is one possible stock. Every year it is surveyed by
# @eq-observation, a procedure sets the total allowable catch (TAC), and the stock moves on by @eq-process. All the
# procedures meet the same draws and the same random errors, so their differences are not noise. A procedure sees the
# indices and catches up to a stated lag, and its own last TAC. It never sees the true biomass.
#
# ## Procedures
#
# - **cst** keeps the first TAC.
# - **AvgI** cuts the TAC by 20% if any survey's latest value is below its mean over the last five years, and raises it
#   by 10% if all are above.
# - **SlpI** follows $b$, the mean over the surveys of the slope of the log index in the last five years.
# - **SlpIcap** is SlpI with each change held within 5%.
#
# $$
# \mathrm{TAC}_{y+1} = \mathrm{TAC}_y\,(1 + b)
# $$ (eq-slope)
#
# The **hockey-stick** rule is not in the publication. It reads the relative biomass $x$ from the last two years of the
# surveys, each divided by the value that the fit's medians expect at Bmsy. With $x_\mathrm{lim}$ and $x_\mathrm{up}$
# the limit and upper reference points,
#
# $$
# \mathrm{TAC} = \lambda\, \mathrm{MSY}\, x \cdot
# \min\left(1, \max\left(0, \frac{x - x_\mathrm{lim}}{x_\mathrm{up} - x_\mathrm{lim}}\right)\right)
# $$ (eq-hockey-stick)
#
# The multiple $\lambda$ of Fmsy is tuned to the largest value that keeps the risk of being below Blim in the last
# year within its target. It is tuned and judged on the same simulations.
#
# ## Catch, collapse and performance
#
# The fishery seeks the TAC, or with implementation error a lognormal amount whose mean is the TAC. The catch is never
# more than the biomass at the start of the year plus that year's production, as in a projection, and the stock loses
# what is caught. A stock has *collapsed* once the catch sought exceeds that amount. The model leaves it a thousandth
# of $K$ at least, from which it may grow again, but the collapse stays counted.
#
# Stability is the average annual variation of the TAC over the $n$ years that the procedure sets. Opening a closed
# fishery counts as a change of 100%.
#
# $$
# \mathrm{AAV} = \frac{100}{n} \sum_y \left| 1 - \frac{\mathrm{TAC}_y}{\mathrm{TAC}_{y-1}} \right|
# $$ (eq-aav)
