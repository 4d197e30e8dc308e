"""The standard errors of the log indices, from columns beside them or in a table of their own."""

import math
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, get_args

import pandas as pd

from shrimp_lib import words
from shrimp_lib.errors import InputError
from shrimp_lib.inputs import error_columns, headers, patterns
from shrimp_lib.inputs.headers import Sign, says
from shrimp_lib.inputs.reading import ColumnRole, ErrorRole, Remark, Role
from shrimp_lib.inputs.roles import Roles, quoted, stated_roles
from shrimp_lib.inputs.settings import IndexSettings
from shrimp_lib.inputs.tables import MAX_COLUMNS, Column, Table, Values, read_table

LARGEST_SE = 5.0
_SCALES: tuple[ErrorRole, ...] = get_args(ErrorRole)
_CLEAR_LOG_ODDS = 2.0


@dataclass
class Errors:
    """`table` holds the columns of errors, and `key` is the one that states their roles."""

    table: Table
    key: str
    stated: dict[Column, Role]
    log_se: dict[Column, Values] = field(default_factory=dict)
    """By index."""
    used: dict[Column, tuple[ErrorRole, Column]] = field(default_factory=dict)
    remarks: list[Remark] = field(default_factory=list)

    def roles(self) -> list[ColumnRole]:
        name = "index" if self.key == "roles" else "se"
        return [ColumnRole(table=name, column=c.name, role=role, of=of.name) for c, (role, of) in self.used.items()]

    def doubt(self, column: Column, problem: str, role: ErrorRole, remedy: str = "") -> InputError:
        others = ", ".join(other for other in (*_SCALES, "ignore") if other != role)
        state = f"{self.key} = {{ {quoted(column.name)} = {quoted(role)} }} (other roles: {others})"
        remedy = f"{remedy}{', or ' if remedy else ''}say what it is under [index] in the stock file: {state}"
        return self.table.error(column, None, problem, remedy)


def read_errors(roles: Roles, settings: IndexSettings, folder: Path, seasons: tuple[str, ...]) -> Errors:
    se_path = folder / (settings.se_file or settings.file)
    is_beside = se_path.resolve() == roles.table.path.resolve() and settings.se_sheet in {None, settings.sheet}
    if is_beside:
        errors = Errors(
            roles.table, "roles", roles.stated | stated_roles(roles.table, settings.se_roles, "index.se_roles")
        )
        columns = [column for column in roles.table.columns if errors.stated.get(column) in _SCALES] + _of_indices(
            roles
        )
        if settings.se_file and roles.listed:
            columns += [c for c in roles.having("ignore") if roles.signs[c] == Sign.ERROR and c not in errors.stated]
    else:
        own = {"columns": None, "sheet": settings.se_sheet, "roles": settings.se_roles}
        table = read_table(se_path, settings.model_copy(update=own), seasons)
        if table.seasons != roles.table.seasons:
            raise InputError.at(se_path, "", "only one of this table and the index has seasons", "lay them out alike")
        errors = Errors(table, "se_roles", stated_roles(table, settings.se_roles, "index.se_roles"))
        columns = _columns_of_se_file(errors, roles)

    columns = [
        column for column in dict.fromkeys(columns) if errors.table.values(column, strict=False) or not is_beside
    ]
    for index, candidates in _pairs(errors, roles, settings, columns, is_beside=is_beside).items():
        if column := _best(errors, candidates):
            _convert(errors, column, index, roles.table.values(index), is_beside=is_beside)
    if settings.se_file and not errors.used:
        problem = "it has no column of errors for the indices, and an index cannot be its own error"
        remedy = f"give it the columns {[index.name for index in roles.having('index')]}, or set errors under [index]"
        raise InputError.at(se_path, "", problem, remedy)
    return errors


def _of_indices(roles: Roles) -> list[Column]:
    """The errors beside the series, without those that their name or their place gives to a catch."""
    indices, found = roles.having("index"), []
    series = [column for column in roles.table.columns if roles.of.get(column) in {"catch", "index"}]
    for error in roles.errors:
        before = [column for column in series if column.at < error.at and column.label == error.label]
        if error_columns.is_unnamed(error) and before and before[-1] not in indices:
            if any(index in before for index in indices) and len(roles.errors) == 1:
                problem = f"it could be the error of {before[-1].name!r} or of an index"
                raise roles.doubt(error, problem, "ignore", remedy="head it with the name of its series")
        elif not says(error.name, headers.CATCH) or error_columns.by_name(error, indices):
            found.append(error)
    return found


def _columns_of_se_file(errors: Errors, roles: Roles) -> list[Column]:
    """All but those that restate an index, or say that they are something else."""
    table = errors.table
    indices = [roles.table.values(index) for index in roles.having("index")]
    names = {index.name for index in roles.table.columns if roles.of.get(index) == "index"}
    others = {Sign.LIMIT, Sign.COUNT, Sign.LABEL, Sign.EFFORT, Sign.TAC}

    def holds_errors(column: Column) -> bool:
        if column in errors.stated:
            return errors.stated[column] in _SCALES
        is_something_else = column.name not in names and headers.sign_of(column.name) in others
        return not is_something_else and table.values(column, strict=False) not in indices

    if len(table.columns) > 10 * MAX_COLUMNS:
        raise InputError.at(table.path, "", f"there are {len(table.columns)} series", "keep those of this stock")
    return list(filter(holds_errors, table.columns))


def _pairs(
    errors: Errors, roles: Roles, settings: IndexSettings, columns: list[Column], *, is_beside: bool
) -> dict[Column, list[Column]]:
    """For each index that is fitted, the columns that hold its errors."""
    indices = roles.having("index")
    owner = {}
    for index_name, name in settings.errors.items():
        for index in roles.table.find(index_name, "index.errors"):
            found = [c for c in errors.table.find(name, "index.errors") if c.label in {"", index.label or index.name}]
            for column in found:
                if is_beside and roles.of.get(column) in {"index", "catch"}:
                    raise errors.doubt(column, f"it is a series, and cannot be the error of {index.name!r}", "se_log")
                owner[index] = column
    pairs = {index: [owner[index]] for index in indices if index in owner}
    columns = [column for column in columns if column not in owner.values()]
    # Errors may be named after series that are not fitted, and must then go to no other.
    unused = [c for c in roles.having("ignore") if roles.signs[c] in {Sign.NONE, Sign.INDEX, Sign.SURVEY, Sign.FLEET}]
    everyone = [c for c in roles.table.columns if c in indices or c in unused][: 10 * MAX_COLUMNS]
    open_indices = [index for index in everyone if index not in owner]

    matched = (
        error_columns.by_neighbour(columns, open_indices) if is_beside and not roles.table.columns[0].label else {}
    )
    numbered_by_r = any(not error_columns.own_words(column) for column in columns) and not is_beside
    if not matched:
        named = {column: error_columns.by_name(column, everyone) for column in columns}
        matched = {c: index for c, index in named.items() if index and (not numbered_by_r or c.name == index.name)}
    left = [column for column in columns if column not in matched]
    lacking = [index for index in indices if index not in owner and index not in matched.values()]
    if left and lacking:
        matched |= _by_order(errors, left, lacking, columns, open_indices, matched)
    for column, index in matched.items():
        if index in indices and index not in owner:
            pairs.setdefault(index, []).append(column)
    if is_beside:
        _refuse_orphans(errors, [column for column in columns if column not in matched], indices)
    return {index: pairs[index] for index in indices if index in pairs}


def _by_order(
    errors: Errors,
    left: list[Column],
    lacking: list[Column],
    columns: list[Column],
    indices: list[Column],
    matched: dict[Column, Column],
) -> dict[Column, Column]:
    """As JABBA does, but only if no name says otherwise."""
    if len(indices) == 1 and not any(map(error_columns.own_words, left)):
        return dict.fromkeys(left, indices[0])
    in_order = dict(zip(columns, indices, strict=False))
    is_credible = len(columns) == len(indices) and error_columns.order_is_credible(columns, indices)
    if errors.key == "roles":  # beside the indices, a header that names none of them may be an index itself
        is_credible &= all(map(error_columns.is_vague, left))
    if not is_credible or any(in_order[column] is not index for column, index in matched.items()):
        raise _unmatched(errors, left, lacking)
    if len(indices) > 1:
        pairs = (words.text("reading-pair", error=column.name, index=in_order[column].name) for column in left)
        errors.remarks.append(Remark.of("reading-errors-by-order", pairs="; ".join(pairs)))
    return {column: in_order[column] for column in left}


def _unmatched(errors: Errors, left: list[Column], lacking: list[Column]) -> InputError:
    problem = f"the errors {[c.name for c in left[:8]]} do not match the indices {[c.name for c in lacking[:8]]}"
    pair = f"errors = {{ {quoted(lacking[0].name)} = {quoted(left[0].name)} }}"
    remedy = f"name them alike, or pair them under [index] in the stock file: {pair}"
    return errors.table.error(left[0], None, problem, remedy)


def _refuse_orphans(errors: Errors, orphans: list[Column], indices: list[Column]) -> None:
    """A column headed "survey SE" that is the error of no index may be an index itself."""
    for column in orphans:
        if not error_columns.is_unnamed(column) and not says(column.name, headers.CATCH):
            problem = f"it is headed as an error, but of none of the indices {[index.name for index in indices[:8]]}"
            remedy = f'set roles = {{ {quoted(column.name)} = "ignore" }} or "index" under [index] in the stock file'
            raise errors.table.error(column, None, problem, remedy)


def _best(errors: Errors, columns: list[Column]) -> Column | None:
    """Of several for one index, the one whose scale is surest."""

    def rank(column: Column) -> tuple[bool, ...]:
        return column not in errors.stated, not says(column.name, headers.LOG), not says(column.name, headers.CV)

    usable = [column for column in columns if column in errors.stated or not says(column.name, headers.VARIANCE)]
    if not usable:
        errors.remarks.append(Remark.of("reading-variances", column=columns[0].name))
    return min(usable, key=rank, default=None)


def _convert(errors: Errors, column: Column, index: Column, index_values: Values, *, is_beside: bool) -> None:
    values = errors.table.values(column)
    for time, value in values.items():
        if value < 0:
            remedy = f"if it stands for a missing value, add missing = [{value:g}] to this table in the stock file"
            raise errors.table.error(column, time, f"{value:g} is not a standard error", remedy)
    stated = errors.stated.get(column)
    scale = next((scale for scale in _SCALES if scale == stated), None)
    if scale is None:
        scale = _scale(errors, column, index, values, index_values, is_beside=is_beside)
    if scale == "se_natural":
        values = {time: value / index_values[time] for time, value in values.items() if time in index_values}
    elif scale == "cv_percent":
        values = {time: value / 100 for time, value in values.items()}
    for time, value in values.items():
        if value > LARGEST_SE:
            remedy = "correct it, or list it under missing if it is a code"
            raise errors.table.error(column, time, f"{value:g} is too large for the error of a log index", remedy)
    if scale != "se_log":
        values = {time: math.sqrt(math.log1p(cv**2)) for time, cv in values.items()}
    errors.log_se[index], errors.used[column] = values, (scale, index)


def _scale(
    errors: Errors, column: Column, index: Column, values: Values, index_values: Values, *, is_beside: bool
) -> ErrorRole:
    """From the header, if the values bear it out; else from the values, if they leave no doubt."""
    written = pd.Series(list(values.values()), dtype=float)
    level = pd.Series([index_values.get(time, math.nan) for time in values], dtype=float)
    if not written.any():
        return "se_log"
    typical, relative = written[written > 0].median(), (written / level)[written > 0].median()
    said = " ".join(word for word in headers.words(column.name) if word not in headers.words(index.name))
    in_percent = says(said, headers.PERCENT) or any(row.cell(column.at).endswith("%") for row in column.rows.values())
    units = headers.mass_unit(column.name), headers.mass_unit(index.name)
    if all(units) and units[0] != units[1]:
        problem = f"it is in {units[0]}, and its index in {units[1]}"
        raise errors.table.error(column, None, problem, "give both in one unit")
    if in_percent:
        if written.max() < 1:
            raise errors.doubt(column, "it is headed as a percentage, but its values are all under 1", "cv")
        return "cv_percent"
    log_odds = patterns.follows(written, level)
    is_cv = says(said, headers.CV)
    may_be_natural = 0.01 <= relative <= 1 and not is_cv and not says(said, headers.LOG)
    if typical > 1 and may_be_natural and (log_odds > -_CLEAR_LOG_ODDS or typical > 100):
        may_be_percent = typical < 100 and log_odds < _CLEAR_LOG_ODDS
        if is_beside and not may_be_percent:
            return "se_natural"
        problem = f"values near {typical:.3g} look like errors in the unit of the index, not of its log"
        problem += ", or else like CVs in percent" if may_be_percent and typical > 2 else ""
        raise errors.doubt(column, problem, "se_natural", "divide them by the index")
    if typical > 2 and (is_cv or is_beside or written.max() > LARGEST_SE):
        problem = f"values near {typical:.3g} look like CVs in percent"
        raise errors.doubt(column, problem, "cv_percent", "divide them by 100")
    if is_cv or not may_be_natural or typical > 1:
        return "cv" if is_cv else "se_log"
    return _log_or_natural(errors, column, index, log_odds, relative / typical, is_beside=is_beside)


def _log_or_natural(
    errors: Errors, column: Column, index: Column, log_odds: float, ratio: float, *, is_beside: bool
) -> ErrorRole:
    """For an index near 1, whose errors are of a likely size on either scale. `ratio` is of the one to the other."""
    facts: dict[str, Any] = {"column": column.name, "index": index.name, "key": errors.key}
    if not is_beside:  # a table of its own is of log errors unless it is said to be otherwise
        errors.remarks += [Remark.of("reading-se-follows-index", **facts)] if log_odds > 2 * _CLEAR_LOG_ODDS else []
        return "se_log"
    if abs(log_odds) < _CLEAR_LOG_ODDS and not 0.8 < ratio < 1.25:
        raise errors.doubt(column, f"it could be the error of {index.name!r} or of its log", "se_log")
    scale: ErrorRole = "se_natural" if log_odds >= _CLEAR_LOG_ODDS else "se_log"
    errors.remarks.append(Remark.of("reading-se-scale", scale=scale, **facts))
    return scale
