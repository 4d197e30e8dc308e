### The summary that opens the book (chapters/common/summary.py).

front-count = This book estimates the state of stocks and the catches that they can bear, in { $count ->
    [one] one assessment
   *[other] { $count } assessments
}. @tbl-summary gives the results.
front-simulated = **Simulated, and no real stock: { $stocks }.**
front-below-limit = **Below the limit reference point:** { $stocks }.
front-no-stocks = No stock has been assessed yet. Run `shrimp build`.

## The table

front-caption = Status in the last year of each stock's data, that year's catch, and the advised annual catch. A stock's
    name leads to its results.
front-status = { $B_Bmsy ->
    [none] { $zone } ({ $year })
   *[other] { $zone } ({ $B_Bmsy } Bmsy in { $year })
}
front-advice = { $is_annual ->
    [yes] { $catch } a year, { $years }
   *[no] { $catch }, { $years }
}
front-no-advice = no advice
front-reliability = { $converged ->
    [yes] { reliability }
   *[no] { reliability }; not converged
}

## Under the table

front-reasons-heading = ## What could change the status or the advice
front-reasons = - **{ $stock }.** { $reasons }
front-earlier-data = The data end before { $year } for { $stocks }.
front-stock-and-year = { $stock } ({ $year })
front-key =
    Bmsy is the biomass that gives the maximum sustainable yield, and Blim the limit below which a stock should not
    fall. Each status is in the terms of the stock's own jurisdiction. Reliability is good if no check could change the
    status or the advice, qualified if one could, and low if the results should not be relied on alone. A glossary
    ends the book.
front-disclaimer = This is an independent analysis, and not the advice of any agency.
