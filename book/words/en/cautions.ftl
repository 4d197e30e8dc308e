### The cautions on a fit, and the keys to their marks. Only a failure to converge is repeated in every caption.

## $cautions is a list of what is wrong with a fit, such as "did not converge".

caution-of-fit = Caution: the fit { $cautions }.
# $fits has a caution-of-stock for each fit.
caution-of-fits = Caution: { $fits }.
caution-of-stock = the fit for { $stock } { $cautions }

## For a cell of a table or a legend

caution-in-brief = { $fault ->
    [unconverged] not converged
    [bound] at a bound
   *[doubt] not credible
}
caution-method-not-credible = { $method } (not credible)

## Keys to the marks * and †

mark-not-converged = * Did not converge.
mark-forecast-not-converged = * A fit behind it did not converge.
mark-forecast-bound = † A fit behind it leans on a bound.
