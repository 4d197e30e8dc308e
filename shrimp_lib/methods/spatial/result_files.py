"""What `shrimp fit` writes for the spatial model, besides the summary."""

import json
from collections.abc import Iterator

import shapely

from shrimp_lib.core.fit import Fit
from shrimp_lib.methods.spatial.outlook import area_forecast
from shrimp_lib.methods.spatial.survey.geometry import features
from shrimp_lib.report import tables
from shrimp_lib.report.display import frame_csv


def spatial_files(fit: Fit) -> Iterator[tuple[str, str]]:
    assert fit.stock.survey is not None
    density = fit.values[["log_density", "se_link"]].reset_coords(drop=True).to_dataframe(["year", "patch"])
    yield "density.csv", frame_csv(density.reset_index())
    yield "biomass.csv", tables.area_biomass(fit).csv()
    if "slope" in fit.values:
        yield "forecast.csv", tables.area_forecast(area_forecast(fit)).csv()
    if "outline" in (patches := fit.stock.survey["patches"]):
        patches["shape"] = shapely.from_wkt(patches.pop("outline"))
        yield "patches.geojson", json.dumps(features(patches))
