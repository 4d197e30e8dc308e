"""From the sampler's draws to values in the user's units, through the store."""

import json
from collections.abc import Callable, Mapping
from pathlib import Path
from typing import Any

import numpy as np
import xarray as xr

from shrimp_lib.core.convergence import PLANS, Convergence, Effort, SamplingPlan, measure
from shrimp_lib.core.fit import DRAWS, quantities
from shrimp_lib.core.production import bmsy_over_k, next_depletion
from shrimp_lib.core.sampling.native import METHOD_FOLDERS, Vector
from shrimp_lib.core.sampling.nuts import STATISTICS, Variables
from shrimp_lib.core.series import Series
from shrimp_lib.core.state_space.packing import packed, unpacked
from shrimp_lib.runtime.store import stored
from shrimp_lib.runtime.versions import digest, library_versions, source_digest

_CORE = Path(__file__).parents[1]
_SHARED_SOURCES = ("state_space", "sampling", "production.py", "parameters.py", "convergence.py", "fit.py", "series.py")


def sources(method: str) -> list[Path]:
    """The code that decides a method's draws, and how they are judged."""
    return [METHOD_FOLDERS / method, *(_CORE / source for source in _SHARED_SOURCES)]


def sampled(
    method: str,
    data: Mapping[str, Any],
    sample: Callable[[Callable[[Variables, float], Convergence], SamplingPlan, int], tuple[Variables, Convergence]],
    values_of: Callable[[Variables], xr.Dataset],
    reported: tuple[str, ...],
    *,
    seed: int,
    effort: Effort,
) -> tuple[xr.Dataset, Convergence]:
    """Sample a posterior, unless the same numbers were sampled before: names, units and years do not matter."""
    coarse = effort == "screening"

    def judge(variables: Variables, divergent: float) -> Convergence:
        variables = unpacked(packed(variables, coarse=coarse))
        states = np.moveaxis(variables["log_P"], -1, 0)
        return measure(quantities(values_of(variables), reported).values(), states, divergent)

    def compute() -> xr.Dataset:
        variables, convergence = sample(judge, PLANS[effort], seed)
        return packed(variables, coarse=coarse).assign_attrs(convergence=json.dumps(convergence))

    code = source_digest(*sources(method))
    draws = stored(f"{method}-{digest(data, reported, seed, effort, code, library_versions())}", compute)
    variables = unpacked(draws)
    statistics = {name: (DRAWS, variables[name]) for name in STATISTICS if name in variables}
    return values_of(variables).assign(statistics), Convergence(*json.loads(draws.attrs["convergence"]))


def data_values(series: Series) -> xr.Dataset:
    """The catches and indices that were fitted, for a model whose status is that of the start of the year."""
    return xr.Dataset(
        {"catch": ("year", series.catch.to_numpy()), "observed": (("year", "index"), series.index.to_numpy())},
        coords={"year": series.years, "index": np.array(series.index.columns, dtype=str)},
        attrs={"status": "start"},
    )


def production_values(
    series: Series,
    *,
    log_P: Vector,
    true_catch: Vector,
    plim: float,
    q: Vector | None = None,
    tau2: Vector | None = None,
    fixed_variance: Vector | None = None,
    **parameters: Vector,
) -> xr.Dataset:
    """What every surplus production fit holds. `parameters` are K, r, m, psi and sigma2, by chain and draw.

    Biomass is that of the start of each year, and `true_catch` leaves out the last year.
    """
    K, r, m, psi = (parameters[name][..., None] for name in ("K", "r", "m", "psi"))
    expected = np.concatenate([psi, next_depletion(log_P[..., :-1], true_catch / K, r, m, plim)], axis=-1)
    arrays: dict[str, Any] = {name: (DRAWS, draws) for name, draws in parameters.items()}
    arrays["P"] = ((*DRAWS, "year"), np.exp(log_P))
    arrays["process_deviation"] = ((*DRAWS, "year"), log_P - np.log(expected))
    if q is not None:
        arrays |= {"q": ((*DRAWS, "index"), q), "tau2": ((*DRAWS, "index"), tau2)}
        arrays["fixed_variance"] = (("year", "index"), fixed_variance)
    values = data_values(series).assign(arrays).assign_attrs(plim=plim)
    values["Fmsy"] = values["r"] / values["m"]
    values["Bmsy"] = values["K"] * bmsy_over_k(values["m"])
    values["MSY"] = values["Fmsy"] * values["Bmsy"]
    return with_status(values, values["P"] * values["K"])


def with_status(values: xr.Dataset, biomass: xr.DataArray) -> xr.Dataset:
    F = 1 / biomass * values["catch"]
    return values.assign(B=biomass, F=F, B_Bmsy=biomass / values["Bmsy"], F_Fmsy=F / values["Fmsy"])
