### Sentences on one stock by several methods. Those that state its zone are in status.ftl.

## $cautions joins any of the three that follow it.

compared-cautions = **Caution: { $cautions }.**
compared-no-result = { $method } has no result, because { $reason }
compared-method-cautions = { $is_used ->
    [yes] { $method } { $cautions }
   *[no] { $method } { $cautions }, and its status is not used
}
compared-none-credible = as no status is credible, that of { $method } is shown, and is no basis for advice

## Agreement

# Each of the three is a compared-range.
compared-estimates = B/Bmsy is { $B_Bmsy }, F/Fmsy is { $F_Fmsy }, and MSY in { $unit } is { $MSY }.
compared-range = { $one_method ->
    [yes] { $lowest } ({ $lowest_method })
   *[no] { $lowest } ({ $lowest_method }) to { $highest } ({ $highest_method })
}
compared-intervals-overlap = All their 95% intervals for the two ratios overlap.
compared-intervals-apart = They disagree on { $quantity } beyond their 95% intervals: { $pairs }.
compared-pair = { $method } against { $others }

## Forecasts

compared-index-too-short = { $stock } has too short an index to test forecasts, so the weights are equal.
compared-no-forecasts = Over { $forecasts ->
        [one] { $forecasts } forecast
       *[other] { $forecasts } forecasts
    } for { $stock }, no method could be fitted to the earlier data.
# $count is that of the $methods that beat the naive forecast.
compared-crps = Over { $forecasts ->
        [one] { $forecasts } forecast
       *[other] { $forecasts } forecasts
    } for { $stock }, { $count ->
        [0] **no method beats the naive forecast**
        [one] { $methods } beats the naive forecast
       *[other] { $methods } beat the naive forecast
    } by CRPS. The best is { $best }, at { $ratio } of the naive score.
compared-mase = { $count ->
    [0] No method has a MASE below 1.
   *[other] MASE is below 1 for { $methods }.
}

## The methods combined

compared-combined = With { $weighting ->
        [equal] equal weights
       *[skill] weights by skill
    }, biomass is below Blim with probability { $probability }, and the risk limits for { $year } allow
    { compared-options }.
compared-options = { $allowed ->
    [all] every option
    [some] up to { $catch } { $unit }
    [zero] only a catch of zero
   *[none] none of the options
}
compared-alone-agree = Each method alone agrees.
# $allowances has a compared-allowance for each group of methods.
compared-alone-differ = Alone, the methods allow { $allowances }.
compared-allowance = { compared-options } ({ $methods })

## Across stocks

# $agreement is on the zones of all, some or none of the stocks. $agreed and $disputed list them.
compared-zones = { $agreement ->
    [all] The methods agree on the zone for { $agreed }.
    [none] The methods disagree on the zone for { $disputed }.
   *[some] The methods agree on the zone for { $agreed }, and disagree on the zone for { $disputed }.
}
compared-ranking = By the geometric mean of their CRPS over that of the naive forecast, they rank { $methods }.
compared-naive-wins = No method beats the naive forecast for { $stocks }.
compared-some-cautions = **Some of the fits did not converge, lean on a bound or are not credible; each stock's results
    say which.**
