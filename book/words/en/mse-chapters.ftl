### Headings and sentences of the chapters in chapters/mse, on management strategies.

## Abstract

mse-abstract-title = Management strategies for { $subject }, with data to { $year }
mse-abstract-work =
    We used a Bayesian surplus production model as the operating model of a closed-loop simulation, to compare rules
    that set the catch from surveys: { $procedures }. The results add a rule tuned to a risk target.

## Results

mse-results-heading = # Management strategies: { $stock }
mse-history-heading = ## The operating model
mse-history-see = See @fig-trajectories and @fig-status-probabilities.
mse-performance-heading = ## Performance
mse-performance-see = See @tbl-performance and @fig-trade-offs.
# In the table of performance: the TAC is taken exactly, or with implementation error.
mse-conditions-base = Base
mse-conditions-catch-error = Catch error
mse-biomass-heading = ## Biomass
mse-outcomes-see =
    @fig-outcomes follows each procedure through the years, and @fig-perceived shows what the procedures have to go on.
mse-probabilities-see = @fig-probabilities, @tbl-above-blim and @tbl-above-bmsy give the probabilities.
mse-catch-heading = ## Catch
mse-catch-see = @fig-total-catch and @tbl-procedure-statistics give the spread of the catches.

## Conclusions

mse-conclusions-title = # Conclusions and additional considerations
mse-conclusions-heading = ## Conclusions
mse-conclusions-lead-in = Of the four published procedures:
