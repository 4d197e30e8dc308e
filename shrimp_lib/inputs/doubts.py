"""Second thoughts on the columns that are about to be added up or fitted, from what their values show."""

import pandas as pd

from shrimp_lib.inputs import headers, patterns
from shrimp_lib.inputs.cells import simplified
from shrimp_lib.inputs.headers import Sign, says, says_only
from shrimp_lib.inputs.reading import Remark
from shrimp_lib.inputs.roles import Roles
from shrimp_lib.inputs.tables import Column

_SUMMED_UP = headers.TOTAL | headers.CATCH | {"grand"}
_TAKEN_FOR_SCIENCE = headers.CATCH | {"research", "recherche", "sentinel", "sentinelle", "scientific", "scientifique"}
_IN_NUMBERS = frozenset({"number", "numbers", "nombre", "individuals", "individus"})
_BESIDES_THE_CATCH = frozenset(
    {"by", "accessoire", "accessoires", "accidentelles", "unreported", "recreational", "other", "autres"}
)


def review_catch(roles: Roles) -> None:
    """Set totals aside, and refuse what might be counted twice or might be no catch."""
    _refuse_repeated_headers(roles)
    _refuse_alternatives(roles, headers.FLEETS | headers.SERIES)
    if len(roles.having("catch")) > 1:
        accounted_for = _set_totals_aside(roles)
        _refuse_strangers_in_catch(roles, [c for c in _unvouched(roles) if c not in accounted_for])
        _refuse_two_units(roles)
    _refuse_a_tac_that_may_be_catch(roles)


def review_index(roles: Roles) -> None:
    """Refuse what does not move like an index, or only restates other columns."""
    _refuse_repeated_headers(roles)
    _refuse_alternatives(roles, None)
    columns = roles.having("index")
    frame = roles.frame(columns)
    for column in _unvouched(roles):
        values, others = frame[column.name], frame.drop(columns=column.name)
        is_a_code = (values.dropna() % 1 == 0).all() and patterns.moves_in_steps(values)
        if patterns.is_constant(values) and len(columns) == 1 and roles.signs[column] != Sign.NONE:
            roles.remarks.append(Remark.of("reading-constant-index", column=column.name))
        elif patterns.is_constant(values) or (is_a_code and len(columns) > 1):
            problem = "it is constant, or nearly, as a code or an error is and an index is not"
            raise roles.doubt(column, problem, "label", "se_log", "series", "index")
        if len(columns) > 1 and patterns.counts_rows(values):
            raise roles.doubt(column, "it counts the rows or the years", "label", "index")
        if len(columns) > 2 and len(parts := patterns.parts_of(values, others)) > 1:
            problem = f"it is the sum of {_names(parts)}, so fitting them all would count the same data twice"
            raise roles.doubt(column, problem, "total", "index", remedy="list the columns to fit")
        if says(column.name, frozenset({"std"})) and simplified(column.name).replace("std", "") in map(
            simplified, others
        ):
            raise roles.doubt(
                column, "it could be a standard deviation, or a standardised index", "se_natural", "index"
            )
    if found := patterns.midway(frame):
        middle, *ends = found
        for column in (column for column in _unvouched(roles) if column.name in ends):
            problem = f"{middle!r} lies midway between {_names(ends)}, as between the limits of an interval"
            raise roles.doubt(column, problem, "limit", "index", remedy="list the columns to fit")


def _names(names: list[str]) -> str:
    return " and ".join(map(repr, names[:6])) + (" and others" if len(names) > 6 else "")


def _unvouched(roles: Roles) -> list[Column]:
    """The series that the stock file neither lists nor gives a role."""
    return [column for column in roles.having(roles.kind) if column not in roles.stated and column not in roles.listed]


def _refuse_repeated_headers(roles: Roles) -> None:
    seen = set()
    for column in roles.having(roles.kind):
        written = (column.label, column.header)
        if written in seen or column.name in seen:
            problem = f"column {column.header!r} comes twice"
            raise roles.table.error(column, None, problem, "give each series its own name")
        seen |= {written, column.name}


def _refuse_alternatives(roles: Roles, parts: frozenset[str] | None) -> None:
    """A long table may hold other stocks, or other estimates of the same catch. `parts` head what can be added up."""
    columns, stated = _unvouched(roles), set(map(simplified, roles.table.settings.roles))
    for name, role in roles.table.labels.items():
        is_unclear = says(name, headers.STOCKS) or (parts is not None and not says(name, parts))
        if says(name, frozenset({"name", "nom"})) and not says(name, headers.FLEETS) and parts:
            is_unclear |= any(headers.sign_of(column.label) == Sign.NONE for column in columns)
        if role == "series" and is_unclear and simplified(name) not in stated and len(columns) > 1:
            problem = f"the series {_names([column.name for column in columns])} may not all belong to this stock"
            problem += " and be added up" if parts else ""
            remedy = f'list those to use under columns, or set roles = {{ "{name}" = "series" }} to use them all'
            raise roles.table.error(columns[0], None, problem, f"{remedy}, under [{roles.kind}] in the stock file")


def _set_totals_aside(roles: Roles) -> set[Column]:
    """Returns the columns that a total shows to be catch."""
    columns = roles.having("catch")
    frame, by_name = roles.frame(columns), {column.name: column for column in columns}
    titled = [column for column in columns if says(column.label or column.name, headers.TOTAL)]
    titled = [] if len(titled) == len(columns) else titled  # "total trawl" beside "total trap"
    accounted_for: set[Column] = set()
    # The largest first, so that a grand total is met while its subtotals are still there to match it.
    for column in sorted(columns, key=lambda column: (column not in titled, -frame[column.name].sum())):
        others = [other.name for other in roles.having("catch") if other is not column]
        if roles.of[column] != "catch" or column in roles.stated or not others:
            continue
        if names := patterns.parts_of(frame[column.name], frame[others]):
            parts = [by_name[name] for name in names]
            _take_total(roles, column, parts, frame, is_titled=column in titled)
            accounted_for |= {column, *parts}
        elif column in titled and column not in roles.listed and _may_be_a_total(column, frame, others):
            problem = "it is headed as a total, but is not the sum of the other columns"
            raise roles.doubt(column, problem, "total", "catch", remedy="list the columns to add up")
    for total in (c for c in accounted_for if says_only(c.label or c.name, _SUMMED_UP) and c in titled):
        for column in (column for column in _unvouched(roles) if column not in accounted_for):
            if frame[column.name].any():
                raise roles.doubt(
                    column, f"it is no part of {total.name!r}, yet would be added to the catch", "ignore", "catch"
                )
    return accounted_for


def _may_be_a_total(column: Column, frame: pd.DataFrame, others: list[str]) -> bool:
    """ "Total discards" is none if it is less than every other column."""
    return says_only(column.label or column.name, _SUMMED_UP) or bool(
        frame[column.name].sum() >= frame[others].sum().min()
    )


def _take_total(roles: Roles, total: Column, parts: list[Column], frame: pd.DataFrame, *, is_titled: bool) -> None:
    names = [part.name for part in parts]
    problem = f"it is the {'sum of' if len(parts) > 1 else 'same as'} {_names(names)}"
    if len(parts) == 1 and total in roles.listed and not is_titled:
        return  # a catch that the stock file shares equally between two columns
    if total in roles.listed:
        raise roles.doubt(total, f"{problem}, and would count twice", "total", "catch", remedy="take it out of columns")
    if not (is_titled or (len(parts) > 1 and says_only(total.label or total.name, _SUMMED_UP))):
        raise roles.doubt(total, f"{problem}, and might count twice", "total", "catch")
    both = frame[frame[total.name].notna() & frame[names].notna().any(axis="columns")]
    agreeing = patterns.agrees(both[total.name].to_numpy(), both[names].sum(axis="columns").to_numpy(), len(parts))
    if not agreeing.all():
        year = both.index[~agreeing][0] // 100
        raise roles.doubt(total, f"{problem}, but not in {year}", "total", remedy="correct it, list the columns to use")
    parts_have_gaps = frame.loc[frame[total.name].notna(), names].isna().any(axis=None)
    if parts_have_gaps and frame[total.name].notna().all() and not any(part in roles.stated for part in parts):
        roles.of.update(dict.fromkeys(parts, "ignore"))
    else:
        roles.of[total] = "total"


def _refuse_strangers_in_catch(roles: Roles, doubtful: list[Column]) -> None:
    columns = roles.having("catch")
    frame = roles.frame(columns)
    for column in doubtful if len(columns) > 1 else ():
        values, sign = frame[column.name], roles.signs[column]
        others = frame.drop(columns=column.name)
        is_large = values.median() >= 0.8 * others.sum(axis="columns").median()
        is_named_catch = sign == Sign.CATCH or (sign == Sign.FLEET and not is_large)
        is_still = (patterns.is_constant(values) and values.any()) or (is_large and patterns.moves_in_steps(values))
        if is_still and not is_named_catch:
            raise roles.doubt(column, "it is constant, or nearly, as a quota or a code is", "tac", "label", "catch")
        if patterns.counts_rows(values) and sign != Sign.CATCH:
            raise roles.doubt(column, "it counts the rows or the years", "label", "catch")
        if sign == Sign.SURVEY and (is_large or not says(column.name, _TAKEN_FOR_SCIENCE)):
            raise roles.doubt(column, "it could be an index, or a part of the catch", "ignore", "catch")
        if says(column.name, _IN_NUMBERS) and not all(says(name, _IN_NUMBERS) for name in others):
            raise roles.doubt(column, "it is in numbers, and the other columns are not", "ignore", "catch")
        for other in (name for name in others if patterns.nearly_equal(values, others[name])):
            problem = f"it is so near {other!r} that the two may be estimates of the same catch"
            raise roles.doubt(column, problem, "ignore", "catch", remedy="list the columns to add up")
        if sign == Sign.NONE and not column.label and (says(column.name, headers.GENERIC) or len(column.name) == 1):
            if any(roles.signs[other] == Sign.CATCH for other in columns):
                raise roles.doubt(
                    column, "it stands beside the catch, and its header does not say what it is", "ignore", "catch"
                )
        elif says_only(column.label or column.name, frozenset({"catch", "capture", "captures", "prises", "total"})):
            for other in (name for name in others if says(name, headers.CATCH) and not says(name, _BESIDES_THE_CATCH)):
                raise roles.doubt(
                    column, f"it may already include {other!r}", "total", "catch", remedy="list the columns to add up"
                )


def _refuse_two_units(roles: Roles) -> None:
    columns = [column for column in roles.having("catch") if column not in roles.stated]
    units = {unit: column for column in columns if (unit := headers.mass_unit(column.name))}
    if len(units) > 1:
        problem = f"the headers give the catch in different units ({', '.join(units)})"
        raise roles.doubt(list(units.values())[-1], problem, "catch", remedy="convert the columns to one unit")
    unvouched = _unvouched(roles)
    if pair := patterns.same_in_another_unit(roles.frame(unvouched)):
        column = next(column for column in unvouched if column.name == pair[0])
        raise roles.doubt(column, f"it looks like {pair[1]!r} in another unit", "ignore", "catch")


def _refuse_a_tac_that_may_be_catch(roles: Roles) -> None:
    """ "Quota" beside "recreational" heads what was caught under the quota."""
    catch = roles.having("catch")
    if roles.listed or any(roles.signs[column] == Sign.CATCH for column in catch):
        return
    for column in roles.having("tac"):
        values = roles.glimpse(column)
        is_large = values.median() > 3 * roles.frame(catch).sum(axis="columns").median()
        if column not in roles.stated and is_large and values.nunique() > 0.9 * values.count():
            raise roles.doubt(column, "it is headed as a quota, but moves like a catch", "tac", "catch")
