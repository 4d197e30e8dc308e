"""PyTensor's operations as Python source."""

from collections.abc import Callable, Sequence
from typing import Any

from pytensor.scalar import Composite
from pytensor.tensor.subtensor import indices_from_subtensor

_JOINED = {"Add": " + ", "Mul": " * "}
_INFIX = {"Sub": "-", "TrueDiv": "/", "Pow": "**"}
_COMPARISONS = {"LT": "<", "LE": "<=", "GT": ">", "GE": ">=", "EQ": "==", "NEQ": "!="}
_NUMPY = ("Exp", "Expm1", "Log", "Log1p", "Sqrt", "Abs", "Sign", "Tanh", "IsNan", "IsInf", "Maximum", "Minimum")
_FORMULAS = {
    **{name: f"{{0}} {sign} {{1}}" for name, sign in (_INFIX | _COMPARISONS).items()},
    "Identity": "{0}",
    "Neg": "-{0}",
    "Sqr": "{0} * {0}",
    "Reciprocal": "1 / {0}",
    "AND": "({0} != 0) & ({1} != 0)",
    "OR": "({0} != 0) | ({1} != 0)",
    "Invert": "{0} == 0",
    "Switch": "where({0} != 0, {1}, {2})",
    "Clip": "np.minimum(np.maximum({0}, {1}), {2})",
    "Sigmoid": "1 / (1 + np.exp(-{0}))",
    "Softplus": "np.logaddexp(0.0, {0})",
    "Log1mexp": "np.log(-np.expm1({0}))",
    "GammaLn": "gammaln({0})",
    "Erf": "erf({0})",
    "Erfc": "erfc({0})",
}


def unsupported(op: Any) -> NotImplementedError:
    return NotImplementedError(f"A built-in model uses {op}, which core/sampling/expressions.py does not translate.")


def literal(value: Any) -> str:
    return f"({float(value)!r})".replace("inf", "np.inf").replace("nan", "np.nan")


def arithmetic(op: Any, arguments: Sequence[str]) -> str:
    """An operation on each element, in a form that serves for NumPy's arrays and for numba's numbers."""
    name = type(op).__name__
    if isinstance(op, Composite) and len(op.fgraph.outputs) == 1:
        found = dict(zip(op.fgraph.inputs, arguments, strict=True))
        nodes: Sequence[Any] = op.fgraph.toposort()
        for node in nodes:
            inner = [found.get(each) or literal(each.data) for each in node.inputs]
            found[node.outputs[0]] = f"({arithmetic(node.op, inner)})"
        return found[op.fgraph.outputs[0]]
    if name == "Cast":  # the compiled code keeps every value as a float
        formula = {"f": "{0}", "b": "{0} != 0"}.get(op.o_type.dtype[0], "np.trunc(1.0 * {0})")
        return formula.format(*arguments)
    if name in _JOINED:
        return _JOINED[name].join(arguments)
    if name in _NUMPY:
        return f"np.{name.lower()}({', '.join(arguments)})"
    if name in _FORMULAS:
        return _FORMULAS[name].format(*arguments)
    raise unsupported(op)


def index(op: Any, inputs: Sequence[Any], value: Callable[[Any], str]) -> str:
    """What goes between the square brackets."""

    def written(part: Any) -> str:
        if isinstance(part, slice):
            return ":".join(map(written, (part.start, part.stop, part.step)))
        return "" if part is None else value(part)

    by_one_vector = type(op).__name__.endswith("Subtensor1")
    return ", ".join(map(written, inputs if by_one_vector else indices_from_subtensor(inputs, op.idx_list)))


def rearrangement(node: Any, array: Callable[[Any], str], value: Callable[[Any], str]) -> str | None:
    """The outputs of a node that only picks, repeats or joins elements. `value` names its indices and lengths."""
    op, inputs = node.op, list(node.inputs)
    match type(op).__name__:
        case "Subtensor" | "AdvancedSubtensor" | "AdvancedSubtensor1":
            return f"{array(inputs[0])}[{index(op, inputs[1:], value)}]"
        case "DimShuffle":
            kept = f"{array(inputs[0])}.transpose({[*op.shuffle, *op.drop]}).squeeze"
            dropped = tuple(range(len(op.shuffle), inputs[0].ndim))
            return f"np.expand_dims({kept}({dropped}), {tuple(op.augment)})"
        case "Alloc":
            return f"np.broadcast_to({array(inputs[0])}, [{', '.join(map(value, inputs[1:]))}])"
        case "Reshape":
            return f"{array(inputs[0])}.reshape({value(inputs[1])})"
        case "MakeVector":
            return f"np.array([{', '.join(map(array, inputs))}])"
        case "Join":  # the axis is a property in PyTensor 3, and an input before
            axis = op.axis if hasattr(op, "axis") else value(inputs.pop(0))
            return f"np.concatenate([{', '.join(map(array, inputs))}], {axis})"
        case "Split":
            axis = op.axis if hasattr(op, "axis") else value(inputs[1])
            return f"np.split({array(inputs[0])}, np.cumsum({value(inputs[-1])})[:-1], {axis})"
        case "ScalarFromTensor" | "TensorFromScalar" | "SpecifyShape":
            return array(inputs[0])
    return None
