"""The methods by name: those built in, those registered in this process, and those of the book's `methods/` folder."""

import runpy
from pathlib import Path

from shrimp_lib import plugins
from shrimp_lib.core.fit import Fit
from shrimp_lib.core.method import Method
from shrimp_lib.errors import InputError, ShrimpError
from shrimp_lib.inputs.stock import Stock
from shrimp_lib.runtime.folders import own_method_files

BUILT_IN: dict[str, Method] = {each.name: each for found in plugins.method_modules("method") for each in found.METHODS}
REGISTERED: dict[str, Method] = {}
_as_last_run: dict[Path, bytes] = {}


def all_methods() -> dict[str, Method]:
    """This runs any of the book's modules that is new or has changed, so that it can register its methods."""
    for file in own_method_files():
        if _as_last_run.get(file) != (source := file.read_bytes()):
            _as_last_run[file] = source  # first, as the module may ask for a method itself
            try:
                runpy.run_path(str(file))
            except Exception as error:
                del _as_last_run[file]
                raise _failure_in(file, error) from error
    return BUILT_IN | REGISTERED


def _failure_in(file: Path, error: Exception) -> ShrimpError:
    from traceback import extract_tb

    lines = [frame.lineno for frame in extract_tb(error.__traceback__) if frame.filename == str(file)]
    line = lines[-1] if lines else getattr(error, "lineno", None)
    problem = f"this module cannot be run ({type(error).__name__}: {str(error).rstrip('.')})"
    return InputError.at(file, f"line {line}" if line else "", problem, "correct it, or move it out of that folder")


def method(name: str) -> Method:
    """The method of that name, built in or your own. Its `fit(stock)` gives a `Fit`."""
    if found := BUILT_IN.get(name) or all_methods().get(name):
        return found
    raise InputError(f"There is no method {name!r}. Choose among {', '.join(all_methods())}, or `register` your own.")


def method_of(fit: Fit) -> Method:
    """A saved fit by a user's own method can be read without that method, though not made again."""
    if found := BUILT_IN.get(fit.method) or REGISTERED.get(fit.method) or all_methods().get(fit.method):
        return found
    from shrimp_lib.core.own.method import OwnMethod

    return OwnMethod(fit.method)


def methods_for(stock: Stock) -> list[Method]:
    """Those that the stock file has a table for, or else the first that suits its data."""
    named = [each for name, each in BUILT_IN.items() if name in stock.settings.model_fields_set]
    named += [method(name) for name in stock.settings.methods]
    return named or [each for each in BUILT_IN.values() if each.suits(stock)][:1]
