### Headings and sentences of the chapters in chapters/mse, on management strategies.

## Abstract

mse-abstract-title = Management strategies for { $subject }, with data to { $year }
mse-abstract-work =
    We used a Bayesian surplus production model as the operating model of a closed-loop simulation, to compare rules
    that set the catch from surveys: { $procedures }. We tried each under several operating models, low productivity
    among them. We added a hockey-stick rule that is tuned to a risk target on the fitted stock, and a robust one where
    the other models need a lower harvest rate.

## Results

mse-results-heading = # Management strategies: { $stock }
mse-history-heading = ## The operating model
mse-history-see = See @fig-trajectories and @fig-status-probabilities.
mse-no-loop = A closed loop needs a fit to a survey index in yearly steps, so no rules were tried for this stock.
mse-performance-heading = ## On the fitted stock
mse-performance-see = See @tbl-performance.
mse-robustness-heading = ## Under other operating models
mse-robustness-see = See @tbl-robustness and @fig-robustness.
mse-advice-heading = ## Beside the advice
mse-biomass-heading = ## Biomass
mse-outcomes-see =
    @fig-outcomes follows each procedure through the years, and @fig-perceived shows what the procedures have to go on.
mse-probabilities-see = @fig-probabilities, @tbl-above-blim and @tbl-above-bmsy give the probabilities.
mse-catch-heading = ## Catch
mse-catch-see = @fig-trade-offs sets the catch against risk and stability. @fig-total-catch and
    @tbl-procedure-statistics give the spread of the catches.

## Conclusions

mse-conclusions-title = # Conclusions and additional considerations
mse-conclusions-heading = ## Conclusions
