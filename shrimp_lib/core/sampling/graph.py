"""A PyMC model's log density and gradient, in the sampler's coordinates, as one numba function."""

from collections.abc import Callable, Mapping
from types import SimpleNamespace
from typing import Any

import numpy as np
import pymc as pm
import pytensor
import pytensor.tensor as pt
from pytensor.compile.mode import get_mode
from pytensor.graph import graph_replace, rewrite_graph

Coordinates = Callable[[Any, Any], tuple[dict[str, Any], Any]]
"""(point, data) -> the value of each of the model's variables, and the log Jacobian."""


def density_function(
    build_model: Callable[[Any], pm.Model],
    coordinates: Coordinates,
    data: Mapping[str, np.ndarray],
    outputs: tuple[str, ...],
) -> Any:
    """(point, *data) -> (log density, gradient, the `outputs` joined in one vector).

    Of `data`, only the types and ranks are used, so one function serves every stock and every prior.
    """
    symbols = {name: pt.tensor(name, dtype=value.dtype, shape=(None,) * value.ndim) for name, value in data.items()}
    point = pt.dvector("point")
    model = build_model(SimpleNamespace(**symbols))
    values, log_jacobian = coordinates(point, SimpleNamespace(**symbols))

    replacements = {model.rvs_to_values[variable]: values[variable.name] for variable in model.free_RVs}
    density: Any = graph_replace(model.logp(), replacements) + log_jacobian
    density = rewrite_graph(density, include=["canonicalize", "stabilize", "local_remove_check_parameter"])
    joined = pt.concatenate([pt.atleast_1d(values[name]) for name in outputs])
    gradient: Any = pt.grad(density, point)
    function = pytensor.function(
        [point, *symbols.values()],
        [density, gradient, joined],
        mode=get_mode("NUMBA").including("local_remove_all_assert"),
        on_unused_input="ignore",
    )
    return function.vm.jit_fn
