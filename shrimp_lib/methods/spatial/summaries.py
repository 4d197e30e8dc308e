"""The spatial model's own results in a few lines."""

import pandas as pd

from shrimp_lib.methods.spatial import tables
from shrimp_lib.methods.spatial.candidates import CANDIDATES, HeldOut
from shrimp_lib.methods.spatial.outlook import AreaForecast
from shrimp_lib.methods.spatial.proxies import Proxy
from shrimp_lib.report.summaries import Summary, of_fit, summary
from shrimp_lib.words import text
from shrimp_lib.words.formats import number
from shrimp_lib.words.phrases import span


@summary.register
def _held_out(compared: HeldOut) -> Summary:
    skipped = [text("spatial-summary-skipped", model=name, reason=why) for name, why in compared.skipped.items()]
    return of_fit("held-out", compared.fit, tables.held_out(compared, "area", CANDIDATES), *skipped)


@summary.register
def _area_forecast(forecast: AreaForecast) -> Summary:
    return of_fit("forecast", forecast.fit, tables.area_forecast(forecast))


@summary.register
def _proxy(proxy: Proxy) -> Summary:
    if proxy.table.empty:
        return of_fit("proxy", proxy._fit, text("spatial-summary-no-proxy"), *proxy.cautions)
    rows = [
        (place, span(own["year"].min(), own["year"].max()), *map(number, own["estimate"].agg(["min", "max"])))
        for place, own in proxy.table.groupby("place", sort=False)
    ]
    columns = [text(f"spatial-summary-{name}") for name in ("place", "years", "lowest", "highest")]
    unit = proxy._fit.stock.unit if proxy._fit else None
    what = text("spatial-summary-proxy", is_density="survey" in proxy.table, unit=unit)
    return of_fit("proxy", proxy._fit, what, pd.DataFrame(rows, columns=columns), *proxy.cautions)
