### Headings and sentences of the chapters in chapters/comparison.

## Abstract

comparison-abstract-title = Which model should we believe? Six methods compared, with data to { $year }
comparison-abstract-work =
    Every method that their data allow was fitted to { $stocks }, with priors as alike as the methods permit. The
    methods were ranked by forecasts of the index from earlier data, and combined.

## Results

comparison-priors-heading = ## Priors
comparison-priors-see = @tbl-method-priors lists the priors as each method took them.
comparison-status-heading = ## Status and reference points
comparison-status-see =
    @fig-method-trajectories overlays the trajectories. @fig-method-estimates and @tbl-method-estimates give the
    estimates.
comparison-skill-heading = ## Forecast skill
comparison-skill-see = @tbl-skill gives the scores, and @fig-forecasts the forecasts.
comparison-combined-heading = ## The methods combined
comparison-combined-see = See @fig-combined-kobe and @tbl-combined-risks.

## Conclusion

comparison-conclusion-see = @tbl-skill-by-stock sets the forecasts side by side.
comparison-conclusion-stock = **{ $stock }.**
