# ---
# jupyter:
#   kernelspec:
#     display_name: Python 3
#     language: python
#     name: python3
# ---

# %% [markdown]
# # Glossary
#
# ## Notation
#
# - **B, C, I**: biomass, catch, and an index of biomass.
# - **F**: fishing pressure. In the surplus production models it is the harvest rate, catch over biomass; in EDM, and in
#   the SPiCT-style model's own results, it is an instantaneous rate. The comparison of methods uses the first
#   throughout.
# - **MSY, Bmsy, Fmsy**: the maximum sustainable yield, and the biomass and fishing pressure that give it.
# - **Blim, Flim**: limit reference points. **Busr** and **Btrigger** are two names for the upper one on biomass.
# - **K, r, m**: carrying capacity, intrinsic rate of increase, and the shape of production, which is 2 in Schaefer's
#   model.
# - **P, ψ**: biomass as a share of K, and its expected value in the first year.
# - **q**: catchability, the index that one unit of biomass gives.
# - **σ, τ**: the standard deviations of the process error and of the observation error, on the log scale.
#
# EDM keeps the symbols of its report, in which τ is the prior variance of the map, φ an inverse length scale and ρ the
# dynamic correlation. The spatial model defines its own.
#
# ## Terms
#
# - **Base case**: the fit under a stock file's own settings, with which scenarios and peels are compared.
# - **Bound**: a limit on a parameter. A fit *leans on* one (†) when the limit, not the data, holds the estimate.
# - **Convergence**: whether the sampler's chains agree, or an optimiser found a maximum. A fit that fell short is
#   marked (\*).
# - **CRPS**: continuous ranked probability score, the error of a whole forecast distribution. Lower is better.
# - **CSAS, NAFO, SEDAR**: the Canadian Science Advisory Secretariat, the Northwest Atlantic Fisheries Organization, and
#   the Southeast Data, Assessment, and Review process of the United States.
# - **DIC, PSIS-LOO**: estimates of how well a model would predict new data, for comparing fits to the same data.
# - **EDM**: empirical dynamic modelling, which learns how a series follows from its past without assuming a form.
# - **Escapement**: what is left of a population after fishing.
# - **ESS**: effective sample size, the number of independent draws that a chain is worth.
# - **Hindcast**: a prediction of an index value by a fit that did not see it.
# - **Interval**: unless said otherwise, the central 95% of the draws.
# - **Kobe plot**: F/Fmsy against B/Bmsy.
# - **Management strategy evaluation**: testing a rule for setting catches on a simulated stock, the *operating model*.
# - **MASE**: mean absolute scaled error. Below 1, a forecast beats carrying the last value forward.
# - **Mohn's rho**: the mean relative error of the peels' last estimates, against those with all the data.
# - **Monte Carlo error**: the noise that comes from having a finite number of draws.
# - **NAO**: the North Atlantic Oscillation, an index of climate.
# - **Patch**: a piece of a management area, with one density a year.
# - **Peel**: a fit without the last years of data.
# - **PPMR, PPVR**: a parameter's posterior over its prior, in mean and in relative variance. A small PPVR shows that
#   the data inform it.
# - **Process error**: change in biomass that production and catch do not explain.
# - **R-hat**: the spread of all the chains over that within each; near 1 when they agree.
# - **RMSE, SDNR**: the root mean square error of a fit, and the spread of its residuals over that which the model
#   expects.
# - **Surplus production**: growth and recruitment less natural death; the catch that would leave the biomass as it is.
# - **TAC**: total allowable catch.
# - **Tweedie distribution**: one for amounts that can be exactly zero, as the catch of a tow can.
# - **Zones**: a stock is *critical* below Blim, *healthy* from its upper reference point up, and *cautious* between
#   them.
