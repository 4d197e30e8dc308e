### Figures of management procedures in the closed loop.

# One item of the list $ends.
figure-under-procedure = { $value } under { $procedure }

figure-perceived-caption = True biomass of { $stock } and the biomass that each survey implies, under { $procedure }, in
    six simulations chosen by their rank in the last year.
figure-perceived-alt = Six panels in which survey lines scatter about a true line.
figure-perceived-title = { $percent }% quantile
figure-perceived-true = True

figure-outcomes-caption = Each procedure's outcomes for { $stock }, after the last fitted years in grey: medians with
    50% and 95% intervals. Dashed lines mark Bmsy, Fmsy and, in red, Blim.
figure-outcomes-alt = A row of bands for each procedure. Median B/Bmsy ends at { $ends }.

figure-probabilities-caption = Probabilities by year for { $stock } under each procedure.
figure-probabilities-alt = Three sets of curves. P(B ≥ Blim) ends at { $ends }.
figure-probabilities-axis = { $event ->
    [above_limit] P(B ≥ Blim)
    [above_Bmsy] P(B ≥ Bmsy)
   *[collapsed] P(collapsed by then)
}

## $richest is the procedure with the highest mean catch, and $safest the one with the lowest risk.

figure-total-catch-caption = Total catch of { $stock } under each procedure: medians, quartiles and 95% intervals.
figure-total-catch-alt = Box plots. The mean catch is highest under { $richest }.
figure-total-catch-axis = Catch in { $years } years ({ $unit })

figure-trade-offs-caption = Yield against risk and against variation in the TAC for { $stock }. Lower and further right
    is better; the dashed line is the risk target.
figure-trade-offs-alt = Scatter plots. Risk is lowest under { $safest }, and catch highest under { $richest }.
figure-trade-offs-catch = Mean annual catch ({ $unit })
figure-trade-offs-risk = Highest risk, { $year }
figure-trade-offs-variation = Average annual variation (%)

# $procedures lists the $count that are acceptable under every operating model.
figure-robustness-caption = Risk and median catch for { $stock } under each procedure and operating model. The risk is
    that of being below Blim or having collapsed; a procedure must stay in the grey area.
figure-robustness-alt = Curves by year, in a column for each operating model. { $count ->
    [0] No procedure is acceptable under all of them.
   *[other] Acceptable under all of them: { $procedures }.
}
figure-robustness-risk = Risk
figure-robustness-allowed = Risk allowed
