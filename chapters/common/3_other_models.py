# ---
# jupyter:
#   kernelspec:
#     display_name: Python 3
#     language: python
#     name: python3
# ---

# %% [markdown]
# # Methods: other types of models
#
# ## SPiCT-style
#
# In the continuous-time model of @pedersen2017, biomass follows the Pella-Tomlinson curve of shape $m$, which that
# paper calls $n$, and the log of the fishing rate $f$ is a random walk. On a grid of $h$ = 1/16 year, with standard
# normal errors $z$,
#
# $$
# \begin{gathered}
# \ln B_{k+1} = \ln B_k + h \left[\frac{r}{m-1}\left(1 - \left(B_k/K\right)^{m-1}\right) - f_k
# - \frac{\sigma_B^2}{2}\right] + \sigma_B \sqrt{h}\, z_k \\
# \ln f_{k+1} = \ln f_k + \sigma_F \sqrt{h}\, z'_k
# \end{gathered}
# $$ (eq-continuous)
#
# A year's catch is lognormal about the sum of $f_k B_k h$, and an index about $q B$ at its time of year. The states are
# integrated out by Laplace's approximation, the parameters maximise what is left, and intervals come from the delta
# method. A fit with no proper maximum gives no result. A one-step-ahead residual sets an observation against its
# prediction from all earlier ones. A catch of zero is fitted as unknown: F is then reported as zero, but the biomass is
# estimated as if fishing had gone on, and a fit that ends in such a year carries a caution.
#
# ## BSM and CMSY-style
#
# These are one Schaefer model in yearly steps, fitted with the indices (BSM) and without them (CMSY-style)
# [@froese2017]. With $P = B/K$, and productivity reduced below a quarter of $K$,
#
# $$
# P_{t+1} = \left(P_t + r P_t (1 - P_t) \min(1, 4 P_t) - \frac{C_t}{K}\right) e^{\eta_{t+1}}
# $$ (eq-bsm)
#
# The catch is smoothed first, and has a log error of 0.15. F is the smoothed catch over the biomass, and is penalised
# above 0.9. The priors of $\ln r$ and $\ln K$ are negatively correlated, and three beta priors state $B/K$ in the
# first, a middle and the last year. **Without an index, those three largely decide the status.**
#
# Ours departs from CMSY++ in these ways:
#
# - The user states each range of $B/K$, or only whether it is above or below a half, where CMSY++ asks a neural
#   network. If nothing is stated, the prior spans both halves.
# - The estimates are posterior medians, not a point chosen on an ellipse of $r$ and $K$.
# - The fit to catches alone has no made-up observation of the first biomass.
# - The ceiling on $P$ is smooth. The penalty on F is on its log, so that the unit of the catch does not matter, and
#   spares a last catch that is only assumed.
#
# ## One footing
#
# The stock's own model *leads*. Unless the stock file says otherwise, the others take its years, its shape where they
# can, and lognormal likenesses of its priors on $K$, $r$ and initial depletion. A Schaefer model gets the $r$ that
# gives the same Fmsy. The priors on catchability and on the errors mostly stay each method's own; JABBA's, which is
# flat in $q$, favours a smaller $K$ than the others do.
#
# Every status is then put in the same terms: B is the biomass at the start of the year, F is that year's reported catch
# over it, and Fmsy is the deterministic MSY over Bmsy. These can differ from what each method reports by itself.
