"""Stocks, fits and the public interface as plain values, reached only through released names.

The release gave these descriptions in reference/format_1, and today's library must give the same.
"""

import importlib
import inspect
import json
import pkgutil
import typing

import pandas as pd
import typer
from pydantic import BaseModel

NO_DEFAULT = "required"


def _rows(frame):
    return None if frame is None else [list(frame.columns), *frame.reset_index().to_numpy().tolist()]


def _plain(value):
    return json.loads(json.dumps(value), parse_constant=str)


def describe_stock(stock):
    def totals(table):
        return {"rows": len(table)} | {
            name: float(column.sum()) for name, column in table.select_dtypes("number").items()
        }

    return _plain(
        {
            "about": [stock.name, stock.unit, stock.first_year, stock.last_year],
            "catch": _rows(stock.catch.to_frame()),
            **{name: _rows(getattr(stock, name)) for name in ("catch_by_column", "index", "unused_index", "index_se")},
            "covariates": stock.covariate_columns,
            "survey": stock.survey and {name: totals(stock.survey[name]) for name, _ in stock.survey.tables},
            "settings": stock.settings.model_dump(mode="json", exclude_none=True),
            "written": stock.settings.model_dump(mode="json", exclude_unset=True),
        }
    )


def describe_fit(fit):
    names = ("method", "seed", "effort", "quick", "last_year", "reported", "converged", "notes", "cautions")
    return _plain(
        {name: getattr(fit, name) for name in names}
        | {
            "priors": [[name, prior.family, prior.a, prior.b] for name, prior in fit.priors.items()],
            "bounds": [[bound.name, bound.limit, bound.share, bound.relaxed] for bound in fit.bounds],
            "summary": _rows(pd.DataFrame(fit.summary())),
        }
    )


def describe_book(book):
    def page(found):
        files = [file.relative_to(book.folder).as_posix() for file in found.stock_files]
        return {"path": found.path, "stocks": files, "parameters": found.parameters, "appendix": found.in_appendix}

    pages = {part: [page(found) for found in book.pages(part)] for part in book.choose([])}
    return _plain({"contents": book.contents.model_dump(mode="json"), "pages": pages})


def describe_commands():
    app = importlib.import_module("shrimp_lib.cli").app

    def arguments(command):
        return [[each.required, each.nargs] for each in command.params if each.param_type_name == "argument"]

    def options(command):
        return {
            flag: {"required": each.required, "default": each.default, "flag": each.is_flag, "repeats": each.multiple}
            for each in command.params
            if each.param_type_name == "option"
            for flag in each.opts
        }

    commands = typer.main.get_command(app).commands
    return _plain({name: {"arguments": arguments(each), "options": options(each)} for name, each in commands.items()})


def parameters(function):
    """The name, kind and default of each. A default that is not a plain value is only said to be there."""

    def default(value):
        if value is inspect.Parameter.empty:
            return NO_DEFAULT
        return repr(value) if isinstance(value, str | int | float | tuple | None) and "<" not in repr(value) else "..."

    found = inspect.signature(function).parameters.values()
    return [[each.name, each.kind.name.lower(), default(each.default)] for each in found if each.name != "self"]


def _is_ours(kind):
    return inspect.isclass(kind) and kind.__module__.startswith("shrimp_lib")


def _classes_in(annotation):
    inner = [found for each in typing.get_args(annotation) for found in _classes_in(each)]
    return [annotation] if not inner and _is_ours(annotation) else inner


def members(kind):
    """A class's public methods and properties, and None for each of its fields."""
    ours = [base for base in reversed(kind.__mro__) if _is_ours(base)]
    found = {name: getattr(kind, name, None) for base in ours for name in vars(base)}
    found |= {name: None for base in ours for name in inspect.get_annotations(base)}
    return {name: member for name, member in found.items() if not name.startswith(("_", "model_config"))}


def classes_from(member, owner=None, name=None):
    """The library's classes that a function returns, or that the attribute `name` of `owner` holds."""
    if inspect.isclass(member):
        return [member]
    if function := getattr(member, "fget", None) or getattr(member, "func", None) or (callable(member) and member):
        return _classes_in(typing.get_type_hints(function).get("return"))
    if owner is None:
        return _classes_in(type(member))
    if issubclass(owner, BaseModel):
        return _classes_in(owner.model_fields[name].annotation)
    return _classes_in(typing.get_type_hints(owner).get(name))


def reach(path):
    """What "module:name > member > member" stands for. Each ">" steps into the class that the last one gives.

    So a result's class can be renamed or moved, as long as it offers the same. Raises LookupError if it does not.
    """
    start, *steps = path.split(" > ")
    try:
        member, owner, name = pkgutil.resolve_name(start), None, None
    except (ImportError, AttributeError) as error:
        raise LookupError(path) from error
    for step in steps:
        if not (owners := [kind for kind in classes_from(member, owner, name) if step in members(kind)]):
            raise LookupError(path)
        member, owner, name = members(owners[0])[step], owners[0], step
    return member


def broken_calls(before, now):
    """How a call that fitted the parameters `before` could fail, or mean something else, `now`."""
    today = {name: (at, kind, default) for at, (name, kind, default) in enumerate(now)}
    for at, (name, kind, default) in enumerate(before):
        if kind.startswith("var_"):
            if kind not in [each[1] for each in now[: at + 1 if kind == "var_positional" else None]]:
                yield f"it no longer takes any number of {name}"
        elif name not in today:
            yield f"{name} is gone"
        else:
            place, kind_now, default_now = today.pop(name)
            if kind_now not in {kind, "positional_or_keyword"} or (kind != "keyword_only" and place != at):
                yield f"{name} has moved"
            if default not in {NO_DEFAULT, default_now}:
                yield f"the default of {name} was {default}"
    for name, (_, kind, default) in today.items():
        if default == NO_DEFAULT and not kind.startswith("var_"):
            yield f"{name} is new and has no default"
