"""The role of each column of a catch or index table: as stated, or else from its header and its values.

A column whose role is in doubt is refused. One that gives no sign has the role of its table.
"""

import json
import re
from dataclasses import dataclass, field
from typing import Literal

import pandas as pd

from shrimp_lib.errors import InputError
from shrimp_lib.inputs import headers, patterns
from shrimp_lib.inputs.cells import simplified
from shrimp_lib.inputs.headers import Sign, says
from shrimp_lib.inputs.reading import Remark, Role
from shrimp_lib.inputs.settings import TableSettings
from shrimp_lib.inputs.tables import MAX_COLUMNS, Column, Table

Kind = Literal["catch", "index"]
_SERIES_SIGNS = {Sign.NONE, Sign.CATCH, Sign.FLEET, Sign.INDEX, Sign.SURVEY}
_KEPT: dict[Sign, Role] = {Sign.TAC: "tac", Sign.EFFORT: "effort"}
_MEASURES_OF_EFFORT = frozenset({"vessels", "boats", "navires", "bateaux", "hooks", "traps", "pots", "casiers"})


def quoted(text: str) -> str:
    """As a stock file would write it."""
    return json.dumps(text, ensure_ascii=False)


def stated_roles(table: Table, roles: dict[str, Role], key: str) -> dict[Column, Role]:
    labels = set(map(simplified, table.labels)) | headers.SEASON
    found = [(table.find(name, key), role) for name, role in roles.items() if simplified(name) not in labels]
    # What is said of one series of a long table overrides what is said of them all.
    return {column: role for columns, role in sorted(found, key=lambda pair: -len(pair[0])) for column in columns}


@dataclass
class Roles:
    """The columns of one table, as far as they are settled. `errors` are those of indices, on a scale yet unknown."""

    table: Table
    kind: Kind
    of: dict[Column, Role] = field(default_factory=dict)
    errors: list[Column] = field(default_factory=list)
    stated: dict[Column, Role] = field(default_factory=dict)
    listed: list[Column] = field(default_factory=list)
    signs: dict[Column, Sign] = field(default_factory=dict)
    remarks: list[Remark] = field(default_factory=list)

    def having(self, role: Role) -> list[Column]:
        """In the order of the `columns` key, or else of the table."""
        return [column for column in dict.fromkeys([*self.listed, *self.table.columns]) if self.of.get(column) == role]

    def glimpse(self, column: Column) -> pd.Series:
        """Its values as far as they can be read, by a number that stands for the year and season."""
        values, seasons = self.table.values(column, strict=False), self.table.seasons or ("",)
        by_time = {year * 100 + seasons.index(season): value for (year, season), value in values.items()}
        return pd.Series(by_time, dtype=float, name=column.name).sort_index()

    def frame(self, columns: list[Column]) -> pd.DataFrame:
        return pd.DataFrame({column.name: self.glimpse(column) for column in columns})

    def doubt(self, column: Column, problem: str, *choices: Role, remedy: str = "") -> InputError:
        first, *others = dict.fromkeys([*choices, "ignore"])
        state = f"roles = {{ {quoted(column.name)} = {quoted(first)} }}"
        state += f" (other roles: {', '.join(others)})" if others else ""
        remedy = f"{remedy}{', or ' if remedy else ''}say what it is under [{self.kind}] in the stock file: {state}"
        return self.table.error(column, None, problem, remedy)


def assign_roles(table: Table, kind: Kind, partner: TableSettings | None = None) -> Roles:
    """`partner` is the other of [catch] and [index], if it names the same table."""
    roles = Roles(table, kind)
    other: Kind = "index" if kind == "catch" else "catch"
    place_codes = headers.has_place_codes(column.name for column in table.columns)
    roles.signs = {column: _sign(column, place_codes=place_codes) for column in table.columns}
    roles.stated = stated_roles(table, table.settings.roles, f"{kind}.roles")
    _take_listed(roles)
    for column in _named_by(table, partner):
        if column not in roles.listed:
            roles.of[column] = other
    for column, role in roles.stated.items():
        roles.of.setdefault(column, "ignore" if roles.listed and role == kind else role)

    unsettled = [column for column in table.columns if column not in roles.of]
    if roles.listed:
        _keep_beside_listed(roles, unsettled)
    else:
        _check_count(table, unsettled)
        for column in unsettled:
            _settle_by_header(roles, column)
        if partner and not partner.columns:
            _share_out(roles, [column for column in unsettled if roles.of.get(column) == kind], other)
        _warn_of_those_left_out(roles, unsettled, other if partner else None)
    _check_some_remain(roles)
    return roles


def _sign(column: Column, *, place_codes: bool) -> Sign:
    """In a long table both the header and the label speak, and the label has the word where the header is vague."""
    of_header = headers.sign_of(column.header, place_codes=place_codes)
    if not column.label or of_header not in _SERIES_SIGNS:
        return of_header
    of_label = headers.sign_of(column.label, place_codes=place_codes)
    if of_header == Sign.NONE or of_label in _KEPT or (of_header, of_label) == (Sign.CATCH, Sign.INDEX):
        return of_label
    return of_header


def _named_by(table: Table, partner: TableSettings | None) -> list[Column]:
    wanted = set(map(simplified, partner.columns or ())) if partner else set()
    return [column for column in table.columns if wanted & {simplified(column.name), simplified(column.header)}]


def _check_count(table: Table, columns: list[Column]) -> None:
    if len(columns) > MAX_COLUMNS:
        problem, remedy = f"there are {len(columns)} series", f"list up to {MAX_COLUMNS} of them under columns"
        raise InputError.at(table.path, f"line {table.grid.header.line}", problem, remedy)


def _take_listed(roles: Roles) -> None:
    """A listed column has its table's role, unless its header plainly says that it cannot."""
    table, kind = roles.table, roles.kind
    for name in table.settings.columns or ():
        found = table.find(name, f"{kind}.columns")
        if len(found) > 1:  # of a long table's label, only the column of values
            found = [column for column in found if roles.signs[column] in _SERIES_SIGNS | set(_KEPT)] or found
        for column in found:
            if column in roles.listed:
                raise table.error(column, None, f"column {name!r} comes twice", "list it once under columns")
            roles.listed.append(column)
        _check_count(table, roles.listed)
    for column in roles.listed:
        sign, role = roles.signs[column], roles.stated.get(column)
        if role is not None:
            roles.of[column] = role
            continue
        roles.of[column] = kind
        alone, take_out = len(roles.listed) == 1, "take it out of columns"
        if kind == "index" and sign == Sign.EFFORT:
            raise _effort_is_no_index(roles, column)
        if kind == "index" and sign == Sign.TRANSFORMED:
            raise _transformed(roles, column)
        is_an_error = sign == Sign.ERROR and roles.glimpse(column).median() < 1
        is_a_rate = kind == "catch" and sign == Sign.INDEX
        if sign in _KEPT or sign == Sign.LIMIT or is_an_error or is_a_rate:
            if not alone:
                raise roles.doubt(
                    column, f"it is listed as {kind}, but its header says otherwise", kind, remedy=take_out
                )
            roles.remarks.append(Remark.of("reading-despite-header", column=column.name, kind=kind))


def _keep_beside_listed(roles: Roles, unlisted: list[Column]) -> None:
    """TAC and effort are kept only from a table that has no series of other stocks, whose they might be."""
    is_ours = not any(roles.signs[column] in {Sign.NONE, Sign.CATCH} for column in unlisted)
    for column in unlisted:
        role = _KEPT.get(roles.signs[column], "ignore") if is_ours else "ignore"
        try:
            roles.of[column] = role if role == "ignore" or roles.table.values(column) else "ignore"
        except InputError:
            roles.of[column] = "ignore"


def _effort_is_no_index(roles: Roles, column: Column) -> InputError:
    problem = "effort is not an index of biomass"
    return roles.doubt(column, problem, "index", "effort", remedy="divide the catch by it to make a CPUE")


def _transformed(roles: Roles, column: Column) -> InputError:
    problem = "its header says that it is centred or on a log scale, and an index must be in proportion to biomass"
    return roles.doubt(column, problem, "index", remedy="give it on its natural scale")


def _settle_by_header(roles: Roles, column: Column) -> None:
    sign, kind, values = roles.signs[column], roles.kind, roles.glimpse(column)
    series = [other for other in roles.table.columns if other is not column and roles.signs[other] in _SERIES_SIGNS]
    role: Role = kind
    if re.fullmatch(r".* -\d+", column.label):  # Stock Synthesis switches a fleet off by a minus sign
        sign = Sign.OTHER
    match sign:
        case Sign.TAC | Sign.EFFORT:
            role = _KEPT[sign]
        case Sign.LABEL:
            role = "label"
        case Sign.OTHER:
            role = "ignore"
        case Sign.LIMIT:
            role = "limit"
        case Sign.CATCH:
            role = "catch"
        case Sign.INDEX:
            role = "index"
        case Sign.MIXED:
            raise roles.doubt(column, "its header could mean several things", kind, "tac", "effort")
        case Sign.TRANSFORMED if kind == "index" and not series:
            raise _transformed(roles, column)
        case Sign.TRANSFORMED:
            role = "ignore"
        case Sign.ERROR if kind == "index":
            roles.errors.append(column)
            return
        case Sign.ERROR:
            # SE is also Sweden, and CV a catcher vessel.
            if not (values.max() <= 1 or _indexed(roles) or says(column.name, headers.CATCH)):
                raise roles.doubt(column, "it could be a part of the catch, or its error", "ignore", "catch")
            role = "ignore"
        case Sign.COUNT if series:
            is_a_count = (values.dropna() % 1 == 0).all() and column.name.lower() != "no" and column.name != "N"
            if not is_a_count or (values.median() > 5000 and len(column.name) < 4):
                raise roles.doubt(column, f"it could be a count of samples or vessels, or {_a(kind)}", "ignore", kind)
            role = "effort" if says(column.name, _MEASURES_OF_EFFORT) else "ignore"
        case Sign.EDGE if series:
            role = _limit_or_place(roles, column, series)
    roles.of[column] = role


def _indexed(roles: Roles) -> bool:
    return bool({Sign.INDEX, Sign.SURVEY} & set(roles.signs.values()))


def _a(kind: Kind) -> str:
    return "an index" if kind == "index" else "a part of the catch"


def _limit_or_place(roles: Roles, column: Column, series: list[Column]) -> Role:
    """ "lower" may be the end of an interval, or the lower estuary."""
    near = sorted(series, key=lambda other: (other.label != column.label, abs(other.at - column.at)))[:6]
    bounded = [other for other in near if patterns.bounds(roles.glimpse(column), roles.glimpse(other))]
    rest = set(headers.words(column.name)) - set(headers.words(column.label))
    is_bare = len([word for word in rest if not word.isdecimal() and word not in {"percent", "limit", "limite"}]) <= 1
    is_named = any(simplified(other.name) in simplified(column.name) for other in near)
    if not (is_bare or is_named or bounded):
        return roles.kind
    if bounded and (is_bare or is_named) and any(roles.signs[other] != Sign.NONE or is_named for other in bounded):
        return "limit"
    if bounded and roles.kind == "index" and len(series) == 1 and is_bare:
        return "limit"
    raise roles.doubt(column, f"it could be the limit of an interval, or {_a(roles.kind)}", "limit", roles.kind)


def _share_out(roles: Roles, columns: list[Column], other: Kind) -> None:
    """In one table for catch and index, a column with no sign belongs to whichever has no other."""
    for column in columns:
        if roles.signs[column] == Sign.SURVEY:
            roles.of[column] = "index"
    unsigned = [column for column in columns if roles.signs[column] not in {Sign.CATCH, Sign.INDEX, Sign.SURVEY}]
    taken = {role for column, role in roles.of.items() if column not in unsigned}
    lacking = [kind for kind in (roles.kind, other) if kind not in taken]
    all_fleets = all(roles.signs[column] == Sign.FLEET or says(column.name, headers.TOTAL) for column in unsigned)
    for column in unsigned:
        if len(lacking) != 1 or not (len(unsigned) == 1 or (all_fleets and lacking == ["catch"])):
            problem = "this table serves for both catch and index, and the header does not say which this is"
            raise roles.doubt(column, problem, "catch", "index", remedy="list the columns of [catch] and of [index]")
        roles.of[column] = lacking[0]


def _warn_of_those_left_out(roles: Roles, columns: list[Column], used_elsewhere: Kind | None) -> None:
    """A word in a header is weaker evidence than the values that show a total, or a name such as TAC."""
    unsure = {Sign.OTHER, Sign.COUNT, Sign.TRANSFORMED} | (set() if used_elsewhere else {Sign.ERROR, Sign.INDEX})
    names = [c.name for c in columns if roles.signs[c] in unsure and roles.of.get(c, roles.kind) != roles.kind]
    if names and used_elsewhere != "catch":
        roles.remarks.append(Remark.of("reading-left-out", file=roles.table.path.name, columns=names, kind=roles.kind))


def _check_some_remain(roles: Roles) -> None:
    if roles.having(roles.kind):
        return
    for column in roles.having("effort") if roles.kind == "index" else ():
        raise _effort_is_no_index(roles, column)
    found = ", ".join(f"{column.name!r} as {roles.of.get(column, 'an error')}" for column in roles.table.columns[:8])
    problem = f"there is no column of {roles.kind}, as the headers read: {found}"
    raise roles.doubt(roles.table.columns[0], problem, roles.kind, remedy="check that this is the right file")
