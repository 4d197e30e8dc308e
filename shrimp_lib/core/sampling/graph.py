"""A PyMC model's log density and gradient, in the sampler's coordinates, as one simplified graph."""

from collections.abc import Callable, Mapping
from types import SimpleNamespace
from typing import Any

import numpy as np
import pymc as pm
import pytensor
import pytensor.tensor as pt
from pytensor.compile import optdb
from pytensor.graph import FunctionGraph, graph_replace, rewrite_graph
from pytensor.graph.rewriting.db import RewriteDatabaseQuery

Coordinates = Callable[[Any, Any], tuple[dict[str, Any], Any]]
"""(point, data) -> the value of each of the model's variables, and the log Jacobian."""


@pytensor.config.change_flags(cxx="")  # or constants are folded by compiling C
def density_graph(
    build_model: Callable[[Any], pm.Model],
    coordinates: Coordinates,
    data: Mapping[str, np.ndarray],
    outputs: tuple[str, ...],
) -> FunctionGraph:
    """(point, *data) -> (the `outputs` joined in one vector, log density, gradient).

    Of `data`, only the types and ranks are used, so one graph serves every stock and every prior.
    """
    symbols = {name: pt.tensor(name, dtype=value.dtype, shape=(None,) * value.ndim) for name, value in data.items()}
    point = pt.dvector("point")
    model = build_model(SimpleNamespace(**symbols))
    values, log_jacobian = coordinates(point, SimpleNamespace(**symbols))

    replacements = {model.rvs_to_values[variable]: values[variable.name] for variable in model.free_RVs}
    density: Any = graph_replace(model.logp(), replacements) + log_jacobian
    density = rewrite_graph(density, include=["canonicalize", "stabilize", "local_remove_check_parameter"])
    joined = pt.concatenate([pt.atleast_1d(values[name]) for name in outputs])
    joined = pt.concatenate([joined, point[joined.shape[0] :]])  # a point may end with aids that are no variables
    gradient: Any = pt.grad(density, point)
    return simplified(FunctionGraph([point, *symbols.values()], [joined, density, gradient], clone=True))


def simplified(graph: FunctionGraph) -> FunctionGraph:
    """The algebra, without the steps that prepare a graph for PyTensor's own compilers."""
    unwanted = ["fusion", "inplace", "BlasOpt", "cxx_only", "scan", "uncanonicalize"]
    optdb.query(RewriteDatabaseQuery(["fast_run", "local_remove_all_assert"], exclude=unwanted)).rewrite(graph)
    return graph
