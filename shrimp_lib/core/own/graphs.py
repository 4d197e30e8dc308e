"""What can be read from a user's PyMC model without sampling it."""

import hashlib
from collections.abc import Iterator
from typing import Any

import numpy as np
from pytensor.graph.basic import Constant
from pytensor.graph.traversal import ancestors

from shrimp_lib.inputs.priors import Distribution
from shrimp_lib.runtime.versions import digest


def model_digest(model: Any) -> str:
    """A hash of the model's equations and of every number in them, wherever the user's code took it from."""
    named = model.replace_rvs_by_values([*model.free_RVs, *model.deterministics])
    names = [(variable.name, model.named_vars_to_dims.get(variable.name)) for variable in model.unobserved_RVs]
    return digest(names, list(_described([model.logp(), *named])))


def _described(outputs: list[Any]) -> Iterator[Any]:
    variables = list(ancestors(outputs))
    position = {variable: at for at, variable in enumerate(variables)}
    for variable in variables:
        if node := variable.owner:
            inner = getattr(node.op, "inner_outputs", [])  # of a scan
            steps = [position[each] for each in node.inputs]
            yield type(node.op).__name__, str(node.op), variable.index, steps, list(_described(list(inner)))
        elif isinstance(variable, Constant) or hasattr(variable, "get_value"):
            value = np.asarray(variable.data if isinstance(variable, Constant) else variable.get_value())
            yield str(value) if value.dtype == object else (value.shape, hashlib.sha256(value.tobytes()).hexdigest())
        else:
            yield str(variable)


def prior_of(variable: Any) -> Distribution | None:
    """If it is of a family that the book can draw, with fixed numbers that all its elements share."""
    node = variable.owner
    if not hasattr(node.op, "dist_params"):
        return None
    parameters = node.op.dist_params(node)
    if any(not isinstance(each, Constant) and each.owner is None for each in ancestors(parameters)):
        return None  # it depends on another variable, whose generator is among its inputs
    numbers = [np.unique(each.eval(mode="FAST_COMPILE")) for each in parameters]
    if len(numbers) != 2 or any(each.size != 1 for each in numbers):
        return None
    renamed = {"invgamma": "inverse_gamma", "halfnormal": "half_normal", "normal": "signed_normal"}
    family = renamed.get(node.op.name, node.op.name)
    if family not in {"lognormal", "beta", "gamma", "uniform", *renamed.values()}:
        return None
    return Distribution(family, float(numbers[0][0]), float(numbers[1][0]))
