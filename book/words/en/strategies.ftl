### Sentences on management procedures that were tried in a closed loop.

# The first TAC is the mean catch of $catch_years, which are $averaged in number.
strategy-loop = The loop runs from { $first_year } to { $last_year } on { $draws } posterior draws. The TAC of
    { $first_year } is { $tac } { $unit }, { $averaged ->
        [one] the catch of { $catch_years }
       *[other] the mean catch of { $catch_years }
    }. Later TACs are set from { $indices }, seen with a lag of { $lag ->
        [one] { $lag } year
       *[other] { $lag } years
    }.
strategy-first-tac-collapses = **That first TAC alone collapses the stock with probability { $probability }, before any
    procedure acts.** Any recovery then starts from a thousandth of K, which is the model's floor and not an estimate.

strategy-risks = The risk of being below Blim in { $year } is lowest under { $safest }, at { $lowest }, and reaches
    { $highest } under { $riskiest }.
strategy-target = { $count ->
    [0] None meets the target of { $target }.
   *[other] The target of { $target } is met by { $procedures }.
}
strategy-catch = The mean annual catch is highest under { $procedure }, at { $catch } { $unit }.
strategy-collapse = The probability of a collapse runs from { $lowest } to { $highest }.

strategy-tuned = Tuned to the risk target, the hockey-stick rule fishes a healthy stock at { $rate } Fmsy, for a risk of
    { $risk }.
strategy-tuned-to-highest = That is the highest rate tried.
strategy-not-tuned = No harvest rate lets the hockey-stick rule meet the risk target: with the fishery closed the risk
    is { $risk }. It is shown closed.

strategy-implementation = If catches miss the TAC with a log standard deviation of { $sd }, the risk changes most under
    { $procedure }, by { $points } points.
