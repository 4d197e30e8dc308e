### The Gulf of St. Lawrence results beside the published ones. The fixed passages are in gulf.md.

# $label is that of the stock's table.
gulf-posteriors-see = See @tbl-{ $label }.
gulf-posteriors-caption = Medians and 95% intervals for { $stock } in { $year }, as published and as found here.
gulf-goodness-caption = Goodness of fit, as published and as found here.
gulf-column-statistic = Statistic
gulf-rmse = RMSE (%)
gulf-sdnr = SDNR
gulf-dic = DIC
gulf-sept-iles-published = For Sept-Îles the published B/Bmsy is { $published }.
