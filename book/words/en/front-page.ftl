### The summary that opens the book (chapters/common/summary.py).

front-count = @tbl-summary has { $count ->
    [one] { $count } stock.
   *[other] { $count } stocks.
}
front-simulated = **Simulated, and no real stock: { $stocks }.**
front-zone = In the **{ zone } zone**: { $stocks }.
front-earlier-data = The data end before { $year } for { $stocks }.
front-stock-and-year = { $stock } ({ $year })
front-no-stocks = No stock has been assessed yet. Run `shrimp build`.
front-key =
    B is biomass and F the fishing pressure; Bmsy and Fmsy go with the maximum sustainable yield. A stock is critical
    below its limit, Blim, and healthy above its upper reference point. A stock's name leads to its chapter, which
    explains any caution. A glossary ends the book.
front-disclaimer = This is an independent re-analysis of published data, and not the advice of any agency.
