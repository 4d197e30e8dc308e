"""A fit in the shapes that ArviZ and pandas expect."""

import warnings
from typing import Any, cast

import numpy as np
import pandas as pd
import xarray as xr

from shrimp_lib import words
from shrimp_lib.core.abilities import Ability
from shrimp_lib.core.fit import DRAWS, Fit, central, pooled
from shrimp_lib.core.guards import require
from shrimp_lib.core.registry import method_of
from shrimp_lib.core.sampling.compat import without_notices
from shrimp_lib.errors import AssessmentWarning

_SAMPLER = "sampler_"


def note_on(fit: Fit) -> str:
    """What must go with the fit's numbers where there is no caption to say it."""
    simulated = [words.text("table-note-simulated")] if fit.stock.settings.simulated else []
    return " ".join(simulated + ([words.text("caution-of-fit", cautions=fit.cautions)] if fit.cautions else []))


def _varying(values: xr.Dataset) -> xr.Dataset:
    """The quantities that differ between draws. ArviZ's diagnostics have no answer for the others."""
    drawn = {name: array for name, array in values.items() if set(DRAWS) <= set(array.dims) and array.size}
    kept = {name: array for name, array in drawn.items() if (array != array.isel(chain=0, draw=0)).any()}
    return xr.Dataset({name: array for name, array in kept.items() if not str(name).startswith(_SAMPLER)})


def to_arviz(fit: Fit) -> Any:
    require(fit, Ability.POSTERIOR, purpose="`to_arviz`")
    statistics = {name: str(name).removeprefix(_SAMPLER) for name in fit.values if str(name).startswith(_SAMPLER)}
    groups = {"posterior": fit.values, "sample_stats": fit.values[list(statistics)].rename(statistics)}
    groups |= method_of(fit).predictive_groups(fit)
    groups |= {name: _varying(groups[name]) for name in ("posterior", "prior") if name in groups}
    if marks := note_on(fit):
        warnings.warn(f"{fit.stock.name}: {marks}", AssessmentWarning, stacklevel=3)
    about = {"stock": fit.stock.name, "unit": fit.stock.unit, "method": fit.method, "note": marks}
    groups = {name: _numbered(group).drop_attrs().assign_attrs(about) for name, group in groups.items() if group}
    with without_notices():
        import arviz

    is_older = arviz.__version__.startswith("0.")
    return (
        arviz.InferenceData(attrs=about, **cast("dict[str, Any]", groups))
        if is_older
        else xr.DataTree.from_dict({"/": xr.Dataset(attrs=about)} | groups)
    )


def _numbered(group: xr.Dataset) -> xr.Dataset:
    """A copy, since ArviZ's users change groups in place."""
    ordered = group.transpose(*DRAWS, ..., missing_dims="ignore").copy(deep=True)
    return ordered.assign_coords({dim: np.arange(group.sizes[dim]) for dim in DRAWS if dim in group.dims})


@np.errstate(invalid="ignore")  # an infinite quantity has no interval
def by_year(fit: Fit) -> pd.DataFrame:
    tables = []
    for name in ("catch", "B", "F", "B_Bmsy", "F_Fmsy"):
        array = fit.values.get(name)
        if array is None or set(array.dims) - set(DRAWS) != {"year"}:
            continue
        estimate, lower, upper = array, np.nan, np.nan
        if "draw" in array.dims:
            estimate = central(array)
            if (array != estimate).any():
                lower, upper = np.quantile(pooled(array), [0.025, 0.975], axis=0)
        columns = {"year": fit.years, "quantity": name, "estimate": estimate.to_numpy(), "lower": lower, "upper": upper}
        tables.append(pd.DataFrame(columns))
    return pd.concat(tables, ignore_index=True).assign(note=note_on(fit))
