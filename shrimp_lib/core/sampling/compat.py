"""Every difference between the PyMC 5 stack (Python 3.11) and the PyMC 6 stack (3.12 and later)."""

import dataclasses
import importlib
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any, TypeVar

OpClass = TypeVar("OpClass", bound=type)


def with_reverse_mode(op: OpClass) -> OpClass:
    """Offer an Op's `reverse_mode` method under the name that PyTensor looks for."""
    setattr(op, "pullback" if hasattr(op, "pullback") else "L_op", vars(op)["reverse_mode"])
    return op


@contextmanager
def without_notices() -> Iterator[None]:
    """The older stack announces its successor, and both miss a BLAS that these models do not use."""
    with warnings.catch_warnings():
        warnings.filterwarnings("ignore", r"\s*(ArviZ is undergoing|PyTensor could not link|Loop fusion failed)")
        yield


def import_nutpie() -> Any:
    with without_notices():
        return importlib.import_module("nutpie")


def nutpie_model(**fields: Any) -> Any:
    """nutpie's compiled model, with the fields that only serve its own compiler left empty."""
    model = import_nutpie().compile_pymc.CompiledPyMCModel
    empty: dict[str, Any] = {field.name: None for field in dataclasses.fields(model)}
    return model(**empty | fields)
