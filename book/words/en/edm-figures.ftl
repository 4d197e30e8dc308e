### Empirical dynamic modelling: figures and tables.

edm-axis-index = Index
edm-axis-catch = Catch
edm-axis-response = { $transform ->
    [none] Index
   *[log] Log index
    [gr1] Log growth
    [gr2] Log growth
}
edm-catch = Catch ({ $unit })

edm-fit-observed = Observed
edm-fit-fitted = Fitted
edm-fit-out = Out of sample
edm-fit-title = R² { $r2 }, out of sample { $r2_out }
figure-edm-fit-caption =
    Predictions one step ahead for { $stock }. Left: the response that the model fits ({ $transform ->
        [none] index
       *[log] log index
        [gr1] log growth
        [gr2] log growth of escapement
    }), with 95% intervals. Right: the same on the scale of the index.
figure-edm-fit-alt = Predicted and observed series. R² is { $r2 }, and { $r2_out } out of sample.

# An input is a lag, by its number, or a covariate, by its name.
edm-responses-axis = { $kind ->
   *[lag] Lag { $input }, standardised
    [covariate] { $input }, standardised
}
figure-responses-caption = The response of { $stock } to each input over its observed range, with the others at their
    means, and one standard deviation of the function.
figure-responses-alt = A curve for each population and input. The most curved is { $kind ->
       *[lag] lag { $input }
        [covariate] { $input }
    }.

edm-projections-legend = Harvest rate of a time step
figure-harvest-projections-caption =
    The mean index and the catch ({ $unit }) of { $stock } by year, as observed (grey) and as projected under
    constant harvest rates. The last { $steps } steps are averaged to find MSY.
figure-harvest-projections-alt = Projected series under harvest rates of { $rates }.

edm-yield-all = All
edm-yield-record = Record
edm-yield-rate = Harvest rate
edm-yield-index = Long-run index
edm-yield-catch = Annual catch
edm-yield-total = Total annual catch
figure-yield-caption =
    Long-run index and catch ({ $unit }) of { $stock } by the harvest rate of a time step; the vertical line gives
    MSY. The bands hold 50% and 95% of the curves of random functions from the posterior. They run off the top where
    some of those functions let the stock grow without limit.
figure-yield-alt = Yield curves with a maximum of { $msy } { $unit } at a harvest rate of { $rate }.

edm-profile-posterior = Log posterior, from its top
edm-profile-share = q as a share of its bound
edm-profile-fixed = q fixed
edm-profile-estimate = Estimate
figure-q-profile-caption = The profile of q for { $stock }: the fit and MSY with q fixed, and all else estimated again.
figure-q-profile-alt = Two curves. MSY runs from { $low } to { $high } { $unit }.

edm-definitions-like = Like for like
edm-definitions-added = Seasons added up
figure-definitions-caption =
    Status of { $stock } under both definitions, with 50% and 95% intervals for the like-for-like
    one.
figure-definitions-alt = Two panels by year. Like for like, B/Bmsy ends at { $last }.

edm-search-time-out = Leaving a time out
edm-search-skill = Scaled R², out of sample
edm-search-eligible = Eligible models
edm-search-option = { $option ->
   *[scaling] Scaling
    [transform] Transformation
    [lags] Lags
    [shared_q] Shared q
}
figure-search-caption =
    Out-of-sample skill of the { $models } models for { $stock }: against the easier test of leaving one
    time out, by each option, and by stratum for the eligible ones. Values below { $lowest } are drawn at it.
figure-search-alt = A scatter plot and box plots. The best scaled R² is { $best }.

## Tables

edm-column-model = Model
edm-column-scaled = Scaled R²
edm-column-verdict = Verdict
edm-column-quantity = Quantity
edm-column-biomass-added = B, added ({ $unit })
edm-column-added = { $symbol }, added
edm-runs-away = runs away

edm-shortlist-caption = The shortlist for { $stock }, by out-of-sample R². A name gives the stratum, the layout of the
    seasons, the lags (E), the transformation and the scaling. † A q is at its bound.
edm-peels-caption = MSY / Bmsy of { $stock }, in { $unit }, by the number of years peeled off. * Fails a screen. † A q is
    at its bound.
edm-models-caption = Parameters, fit and reference points for { $stock }, with 95% intervals.
edm-definitions-table-caption = Status of { $stock } by year: with the seasons' biomasses added up, and in the last two
    columns like for like.
