### Headings and sentences of the chapters in chapters/comparison.

## Abstract

comparison-abstract-title = Which model should we believe? Assessment methods compared, with data to { $year }
comparison-abstract-work =
    Every method that their data allow was fitted to { $stocks }, with priors as alike as the methods permit. A method
    was set aside if it did not converge, gave an implausible stock or did not use the index. The rest were ranked by
    forecasts of the index from earlier data.

## Results

comparison-own-assessment = **The stock's own assessment.**
comparison-all-methods = **The methods compared.**
comparison-note = *{ $methods }, as fitted alone:* { $note }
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
comparison-belief-heading = ## Which to believe

## Conclusion

comparison-across-heading = # The stocks together
comparison-conclusion-see = A method that wins on one stock may have been lucky. @tbl-skill-by-stock sets the stocks'
    forecasts side by side, and @tbl-overall-ranking ranks the methods over all of them.
