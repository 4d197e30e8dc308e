"""Every difference between the PyMC 5 stack (Python 3.11) and the PyMC 6 stack (3.12 and later)."""

import dataclasses
from typing import Any, TypeVar

OpClass = TypeVar("OpClass", bound=type)


def with_reverse_mode(op: OpClass) -> OpClass:
    """Offer an Op's `reverse_mode` method under the name that PyTensor looks for."""
    setattr(op, "pullback" if hasattr(op, "pullback") else "L_op", vars(op)["reverse_mode"])
    return op


def nutpie_model(**fields: Any) -> Any:
    """nutpie's compiled model, with the fields that only serve its own compiler left empty."""
    from nutpie.compile_pymc import CompiledPyMCModel

    empty: dict[str, Any] = {field.name: None for field in dataclasses.fields(CompiledPyMCModel)}
    return CompiledPyMCModel(**empty | fields)
