### Sentences on how far a fit can be trusted.

## Convergence

checks-optimiser-converged = The optimiser converged.
checks-chains-converged = The chains converged: the largest R-hat is { $rhat }, the smallest bulk ESS is { $ess }, and
    { $percent_divergent }% of the draws diverged.
checks-not-converged = **The fit did not converge:** { $shortfalls }.
checks-rounds = It took { $rounds } rounds of sampling.
checks-no-basis = Do not base advice on it.
checks-runs-not-converged = **Runs that did not converge: { $runs }.**

## Priors

checks-priors-halved = The data at least halve the prior's squared CV for { $quantities }.
# $follows is whether the sentence above comes before it.
checks-priors-narrowed = { $follows ->
    [yes] They narrow it less for { $quantities }.
   *[no] The data narrow the prior only a little for { $quantities }.
}
checks-priors-not-narrowed = The posterior is about as wide as the prior, or wider, for { $quantities }.

# $findings has a checks-power-finding for each source.
checks-power-scaling = By power-scaling, { $findings }.
checks-power-finding = { $source ->
    [data] the data decide { $quantities }
    [both] both the data and the priors move { $quantities }
    [priors] the priors decide { $quantities }
   *[neither] neither moves { $quantities } much
}

## Residuals

checks-index-fit = { $rmse ->
        [none] The SDNR is { $sdnr }
       *[other] The RMSE is { $rmse }% and the SDNR is { $sdnr }
    }, and { $percent_within }% of the index values lie within their 95% predictive interval.
checks-runs-test = { $count ->
    [0] The runs test finds no pattern.
   *[other] The runs test finds a pattern in the residuals of { $indices }.
}
checks-outliers = Residuals lie outside the three-sigma limits in { $years }.

# The extreme values are $listed if they are few. $which is a list of checks-extreme-value.
checks-extreme-values = Of the { $values } index values, { $extreme ->
        [one] { $extreme } has
       *[other] { $extreme } have
    } a predictive probability outside { $listed ->
        [yes] 0.05 to 0.95: { $which }
       *[no] 0.05 to 0.95
    }. About { $expected } would by chance.
checks-extreme-value = { $index } in { $year }

# $side is that of recent production against the model's expectation.
checks-process = Over { $years } the process deviations average { $mean }: the stock produced { $side ->
        [below] less
       *[above] more
    } than the model expects with probability { $probability }.
checks-process-matters = Projections return to average productivity, and may be too { $side ->
        [below] high
       *[above] low
    }.

## Peels

checks-no-peels = There is no retrospective analysis.
checks-no-data-for-peel = there are no data
checks-rho-adjusted = Divided by one plus rho, B/Bmsy in { $year } would be { $B_Bmsy }, and the stock { $position }.
checks-peels-skipped = No peel to { $years } could be fitted (for { $year }, { $reason }).
checks-rho = Over { $peels ->
        [one] { $peels } peel
       *[other] { $peels } peels
    }, Mohn's rho is { $biomass } for B/Bmsy and { $pressure } for F/Fmsy.
checks-rho-usual = That for biomass is within the usual range of { $low } to { $high } for a { $lifespan ->
        [long] long-lived
       *[short] short-lived
    } species.
checks-rho-unusual = Earlier fits { $side ->
        [above] overestimated
       *[below] underestimated
    } relative biomass by more than is usually accepted.
checks-hindcast = One year ahead, the model predicts { $only_index ->
        [yes] the index
       *[no] { $indices }
    } { $better ->
        [yes] better
       *[no] no better
    } than the last observed value does (MASE { $scores }).

## Bounds

checks-no-bound = The fit leans on no bound.
# A fit that is not $sampled was optimised. $limit is none if the bound is not one number.
checks-bound = The fit leans on the { $bound }: { $sampled ->
        [yes] { $percent }% of the draws are
       *[no] the estimate is
    } near or past { $limit ->
        [none] it
       *[other] { $limit }
    }.
checks-bound-moved = With it at { $limit }, B/Bmsy is { $after } in place of { $before }, and { $same_zone ->
        [yes] the stock is still { $position }
       *[no] the stock is then { $position }
    }.

## Scenarios

checks-no-scenarios = The stock file lists no sensitivity scenarios.
checks-scenarios = In the { $count ->
        [one] { $count } scenario
       *[other] { $count } scenarios
    } ending in { $year }, median B/Bmsy runs from { $lowest } ({ $lowest_scenario }) to { $highest }
    ({ $highest_scenario }), against { $base } in the base case.
# $scenarios is a list of checks-scenario-zone.
checks-scenario-zones = { $count ->
    [0] The zone is the same in all of them.
   *[other] The zone differs under { $scenarios }.
}
checks-scenario-zone = { $scenario } ({ $zone })
checks-scenario-skipped = Scenario { $scenario } does not apply: { $reason }.
checks-scenario-is-base = it is the base case

## Against published values

checks-widest-gap = The widest gap in a median is { $percent }%, for { $quantity }. { $unexplained ->
    [0] Every gap is within two standard errors, so Monte Carlo error explains them all.
   *[other] Monte Carlo error does not explain the gap for { $quantities }: look for a change in the data or settings.
}
