"""How the lower layers reach the methods' folders, which they may not import by name."""

import importlib
from collections.abc import Callable, Iterator
from importlib.util import find_spec
from inspect import isfunction
from types import ModuleType
from typing import Any

_REGISTRY = importlib.import_module("shrimp_lib.methods")
DEFAULT_METHOD: str = _REGISTRY.DEFAULT


def method_modules(name: str) -> Iterator[ModuleType]:
    """The module of that name in each folder that has one, imported only as it is reached."""
    for folder in _REGISTRY.FOLDERS:
        if find_spec(path := f"{_REGISTRY.__name__}.{folder}.{name}"):
            yield importlib.import_module(path)


def offering(module: str) -> Iterator[ModuleType]:
    """The explorer's module of that name, and each method's."""
    if find_spec(path := f"shrimp_lib.explorer.{module}"):
        yield importlib.import_module(path)
    yield from method_modules(module)


def offered(name: str, module: str, asker: str) -> Any:
    """What the explorer's or some method's `module` makes public under a name. Raises AttributeError if none does."""
    for found in () if name.startswith("_") or find_spec(f"{asker}.{name}") else offering(module):
        if name in found.__all__:
            return getattr(found, name)
    raise AttributeError(f"module {asker!r} has no attribute {name!r}")


def all_offered(module: str) -> list[str]:
    return [name for found in offering(module) for name in found.__all__]


def extended(package: dict[str, Any], module: str) -> tuple[Callable[[str], Any], Callable[[], list[str]]]:
    """The `__getattr__` and `__dir__` of a package whose public names are its functions and those offered."""
    own = [name for name, value in package.items() if isfunction(value) and value is not extended]

    def public() -> list[str]:
        return sorted([*own, *all_offered(module)])

    return (lambda name: public() if name == "__all__" else offered(name, module, package["__name__"])), public
