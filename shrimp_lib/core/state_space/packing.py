"""Draws in a third of the room, with errors far below those of sampling.

A fit is judged and reported from its draws as they are stored, so a fresh one and a fetched one are the same.
"""

import json

import numpy as np
import xarray as xr

from shrimp_lib.core.fit import DRAWS
from shrimp_lib.core.sampling.nuts import Variables

_YEARLY = ("log_P", "catch_error")
_STEP = 2.0**-12
"""Both are logarithms, so no biomass or catch moves by more than 1 part in 8,000."""


@np.errstate(over="ignore")
def _narrowed(name: str, draws: np.ndarray) -> np.ndarray:
    if draws.dtype.kind != "f":
        return draws.astype(np.int16)
    if name in _YEARLY and np.all(np.abs(draws) < _STEP * np.iinfo(np.int16).max):
        return np.round(draws / _STEP).astype(np.int16)
    # Kept within the range of the draws, which may end at the limit of a prior.
    single = draws.astype(np.float32)
    if not (np.isfinite(single).all() and np.allclose(single, draws, rtol=1e-6, atol=0)):
        return draws
    single = np.where(single < draws.min(axis=(0, 1)), np.nextafter(single, np.inf), single)
    return np.where(single > draws.max(axis=(0, 1)), np.nextafter(single, -np.inf), single)


def packed(variables: Variables) -> xr.Dataset:
    """Variables by chain and draw, side by side in one array for each type: NetCDF is slow with many arrays."""
    columns: dict[str, list[np.ndarray]] = {}
    contents = []
    for name, draws in variables.items():
        narrow = _narrowed(name, draws)
        columns.setdefault(narrow.dtype.name, []).append(np.atleast_3d(narrow))
        contents.append((name, draws.dtype.name, narrow.dtype.name, draws.shape[2:]))
    arrays = {kind: ((*DRAWS, f"{kind}_at"), np.concatenate(parts, axis=-1)) for kind, parts in columns.items()}
    return xr.Dataset(arrays, attrs={"contents": json.dumps(contents)})


def unpacked(draws: xr.Dataset) -> Variables:
    variables, starts = {}, dict.fromkeys(draws, 0)
    for name, kind, stored_as, length in json.loads(draws.attrs["contents"]):
        start = starts[stored_as]
        starts[stored_as] += length[0] if length else 1
        values = draws[stored_as].to_numpy()[..., slice(start, starts[stored_as]) if length else start].astype(kind)
        variables[name] = values * _STEP if name in _YEARLY and stored_as == "int16" else values
    return variables
