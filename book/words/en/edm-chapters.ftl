### Empirical dynamic modelling: the sentences and headings of its chapters.

edm-abstract-heading = # Abstract
edm-abstract-title = Assessment of { $subject }, with data to { $years }
edm-abstract-approach = We searched a grid of Gaussian-process empirical dynamic models (EDM), and projected each to its
    maximum sustainable yield (MSY).{ $with_production ->
        [yes] {" "}Surplus production models were fitted to the same catches and survey.
       *[no] {""}
    }
edm-by-adopted-model = **By EDM.**
edm-by-production = **The advice** is that of the surplus production model. Its range and reliability are judged among
    such models, and leave EDM out.

edm-results-heading = # Results: { $stock } by EDM, { $year }
edm-results-summary = { $is_named ->
    [yes] The status is that of the *adopted* model, which is { $model }.
   *[no] The status is that of the *adopted* model, which was set before this search.
}
edm-results-search-heading = ## Model search
edm-results-draft = A draft searches only part of the grid.
edm-results-search = @fig-search shows how skill depends on each option, and @tbl-shortlist gives each shortlisted
    model's verdict.
edm-results-peels = @tbl-peels peels the models that pass the screens with all the data, and the adopted one.
edm-results-estimates-heading = ## Estimates
edm-results-estimates = @tbl-models gives the estimates. The sections below take each model in turn.

## For each model. $n is its number on the page.

edm-results-model-heading = ## { $model }
edm-results-fit-heading = ### Fit
edm-results-fit = See @fig-edm-fit-{ $n } and @fig-responses-{ $n }.
edm-results-msy-heading = ### Maximum sustainable yield
edm-results-msy = See @fig-harvest-projections-{ $n } and @fig-yield-{ $n }.
edm-results-profile = @fig-q-profile-{ $n } shows the profile of q.
edm-results-status-heading = ### Status
edm-results-definitions = See @fig-definitions-{ $n } and @tbl-definitions-{ $n }.
edm-results-kobe = @fig-kobe-{ $n } puts biomass and fishing pressure together.
edm-results-hindcast-heading = ### Hindcast
edm-results-hindcast = See @fig-hindcast-{ $n }.

## The end

edm-results-changes-heading = ## Changes from the previous assessment
edm-results-changes = These are for the adopted model.
edm-conclusion-heading = ## Conclusion
