### The spatial model: the sentences and headings of its chapters.

spatial-abstract-heading = # Abstract
spatial-abstract-title = A spatial ecosystem model: { $subject }, with data to { $years }
spatial-abstract-approach = Survey tows were smoothed into a density of shrimp for every patch and year. Where the series
    allow, each patch's production was then regressed on the conditions of the year before, and carried forward by one
    year.

spatial-results-heading = # Results: { $stock }, { $year }
spatial-results-data-heading = ## Data
spatial-results-data = @tbl-inputs says what was used and what was left out, and @fig-patches shows the patches.
spatial-results-gear = @tbl-gear gives the factors that convert the predators' catches by the old gear.
spatial-results-density-heading = ## Shrimp density and biomass
spatial-results-density = See @fig-by-patch, @fig-area-biomass and @tbl-area-biomass.
spatial-results-fishable = @fig-fishable shows the share that is large enough to be fished.
spatial-results-predictors-heading = ## Predators and environment
spatial-results-predictors = @fig-predictors follows the predictors through the years.
# $n is the number of the map on the page.
spatial-results-predictor = { $is_temperature ->
    [yes] @fig-predictor-{ $n } shows temperature by patch.
   *[no] @fig-predictor-{ $n } shows { $predator } by patch.
}
spatial-results-production-heading = ## Production
spatial-results-candidates-heading = ### Candidate models
spatial-results-robustness-heading = ### Robustness
spatial-results-held-out = See @tbl-held-out-{ $scale } and @fig-held-out-{ $scale }.
spatial-results-candidates-by-area = @fig-candidates-by-area adds the candidates' predictions up by area.
spatial-results-model-heading = ### The forecasting model
spatial-results-model = The simplified model is now fitted to all the years.
spatial-results-coefficients = See @fig-coefficients.
spatial-results-effects = @tbl-effects gives the effects.
spatial-results-capacity-heading = ## Carrying capacity
spatial-results-capacity = @fig-capacity follows it through the years.
spatial-results-scenarios = @fig-capacity-scenarios tries other conditions.
spatial-results-forecast-heading = ## Forecast for { $year }
spatial-results-forecast = See @tbl-area-forecast and @fig-area-forecast.
spatial-results-before-heading = ## Before the survey
spatial-results-matched = @fig-matched-tows sets the historical tows beside later ones in the same places.
spatial-results-diet = @fig-diet carries the biomass back by the predator's diet, as if its taste had not changed.
spatial-results-years-heading = ## Biomass by year

spatial-conclusion-no-advice = The model has no reference points, so it gives no zone and advises no catch.

## The simulated shelf against its truth

spatial-truth = @tbl-truth sets the second stage beside the truth. Its intervals take the patches to be independent, which
    they are not; the last column allows for that. The estimated density slopes have a correlation of { $correlation }
    with the true ones. The true biomass lies in { $coverage } of the 95% intervals of the surveyed areas and years. This
    is one simulation; the manual gives the bias and coverage over many, and the agreement with mgcv on real tows.
spatial-truth-caption = True and estimated values for { $stock }, with 95% intervals.
spatial-truth-effect = Effect of { $predictor }
spatial-truth-sigma = Scale of the errors
spatial-truth-df = Their degrees of freedom
spatial-column-quantity = Quantity
spatial-column-truth = Truth
spatial-column-estimate = Estimate
