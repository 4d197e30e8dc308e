"""Every difference between the PyMC 5 stack (Python 3.11) and the PyMC 6 stack (3.12 and later)."""

import dataclasses
import importlib
import sys
import threading
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from types import ModuleType
from typing import Any, TypeVar

OpClass = TypeVar("OpClass", bound=type)
_importing = threading.Lock()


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


class _Deferred(ModuleType):
    """Stands for a module, and imports it when it is first used."""

    InferenceData = object  # in the annotations of the older nutpie
    __spec__ = __path__ = __file__ = None  # type: ignore[assignment]

    def __getattr__(self, name: str) -> Any:
        with without_notices():
            return getattr(importlib.import_module(self.__name__), name)


def import_nutpie() -> Any:
    """Without ArviZ, which takes longer to import than a fit takes, and which only packs nutpie's results."""
    with _importing, without_notices():
        if "arviz" in sys.modules or "nutpie" in sys.modules:
            return importlib.import_module("nutpie")
        sys.modules["arviz"] = _Deferred("arviz")
        try:
            return importlib.import_module("nutpie")
        finally:
            del sys.modules["arviz"]


def nutpie_model(**fields: Any) -> Any:
    """nutpie's compiled model, with the fields that only serve its own compiler left empty."""
    model = import_nutpie().compile_pymc.CompiledPyMCModel
    empty: dict[str, Any] = {field.name: None for field in dataclasses.fields(model)}
    return model(**empty | fields)
