"""From the yearly tables that a stock file names to the stock's series, and an account of how they were read."""

from dataclasses import dataclass, field
from pathlib import Path

from shrimp_lib.inputs import doubts, headers
from shrimp_lib.inputs.index_errors import read_errors
from shrimp_lib.inputs.reading import ColumnRole, Reading, Remark
from shrimp_lib.inputs.roles import Kind, Roles, assign_roles
from shrimp_lib.inputs.series_checks import checked_catch, checked_index
from shrimp_lib.inputs.settings import IndexSettings, TableSettings
from shrimp_lib.inputs.stock import Stock, freeze
from shrimp_lib.inputs.tables import MAX_COLUMNS, Column, Table, Values, read_table

Series = dict[str, dict[int, float]]


@dataclass
class _Gathered:
    """What has been read so far. `series` are under the names of the stock's fields."""

    stock: Stock
    folder: Path
    series: dict[str, Series] = field(default_factory=dict)
    roles: list[ColumnRole] = field(default_factory=list)
    remarks: list[Remark] = field(default_factory=list)
    fishing_years: dict[int, str] = field(default_factory=dict)

    @property
    def is_one_table(self) -> bool:
        catch, index = self.stock.settings.catch, self.stock.settings.index
        if catch is None or index is None or catch.sheet != index.sheet:
            return False
        return (self.folder / catch.file).resolve() == (self.folder / index.file).resolve()

    def add(self, kind: str, table: Table, column: Column, values: Values) -> None:
        self.series.setdefault(f"{kind}_columns", {}).update(table.by_season(column.name, values))


def with_yearly_data(stock: Stock, folder: Path) -> Stock:
    settings, found = stock.settings, _Gathered(stock, folder)
    if settings.catch:
        _add_catch(found, settings.catch)
    if settings.index:
        _add_index(found, settings.index)
    if settings.covariates:
        _add_covariates(found, settings.covariates)
    if settings.effort:
        _add_effort(found, settings.effort)
    reading = Reading(
        roles=tuple(found.roles),
        remarks=tuple(dict.fromkeys(found.remarks)),
        fishing_years=tuple(sorted(found.fishing_years.items())),
    )
    return stock.model_copy(
        update={name: freeze(series) for name, series in found.series.items()} | {"reading": reading}
    )


def _roles(found: _Gathered, kind: Kind, settings: TableSettings, other: TableSettings | None) -> Roles:
    partner = other if found.is_one_table else None
    if partner:  # a role need be stated only once
        settings = settings.model_copy(update={"roles": partner.roles | settings.roles})
    table = read_table(found.folder / settings.file, settings, found.stock.settings.seasons, is_catch=kind == "catch")
    return assign_roles(table, kind, partner)


def _add_catch(found: _Gathered, settings: TableSettings) -> None:
    roles = _roles(found, "catch", settings, found.stock.settings.index)
    doubts.review_catch(roles)
    catch, remarks = checked_catch(roles.table, roles.having("catch"))
    found.remarks += remarks
    unit = headers.mass_unit(found.stock.unit)
    for column, values in catch.items():
        found.add("catch", roles.table, column, values)
        if unit and (written := roles.table.unit_of(column)) not in {None, unit}:
            found.remarks.append(Remark.of("reading-other-unit", column=column.name, written=written, unit=unit))
    unused = [c for c in roles.having("index") if c not in roles.stated and found.stock.settings.index is None]
    found.remarks += [Remark.of("reading-unused-index", column=column.name) for column in unused]
    _account_for(found, roles, [])


def _add_index(found: _Gathered, settings: IndexSettings) -> None:
    # A column that is named as an error is no index, whatever its header.
    roles = _roles(found, "index", settings, found.stock.settings.catch)
    for name in settings.errors.values() if settings.se_file in {None, settings.file} else ():
        for column in roles.table.find(name, "index.errors"):
            if roles.of.get(column) == "index" and column not in (*roles.listed, *roles.stated):
                roles.of[column] = "ignore"
    doubts.review_index(roles)
    catch = found.series.get("catch_columns", {})
    catch_years = sorted({year for values in catch.values() for year in values})
    for column in roles.having("index"):
        values = checked_index(roles.table, column, catch_years)
        series = roles.table.by_season(column.name, values)
        if found.is_one_table and series.keys() & catch.keys():
            problem = "a column is read both as catch and as index"
            raise found.stock.error("index.columns", problem, "list the columns of each under [catch] and [index]")
        if column not in roles.stated and all(each in catch.values() and len(each) > 3 for each in series.values()):
            raise roles.doubt(column, "its values are those of the catch", "index", remedy="check the file")
        found.add("index", roles.table, column, values)

    errors = read_errors(roles, settings, found.folder, found.stock.settings.seasons)
    for index, values in errors.log_se.items():
        found.add("se", roles.table, index, values)
    found.remarks += errors.remarks + errors.table.remarks
    if errors.table is not roles.table:
        roles.remarks += [
            Remark.of("reading-errors-elsewhere", column=column.name, file=errors.table.path.name)
            for column in roles.errors
        ]
    _account_for(found, roles, errors.roles())


def _account_for(found: _Gathered, roles: Roles, errors: list[ColumnRole]) -> None:
    """Keep TAC and effort, and note the roles, the remarks and how years are written."""
    table, kind = roles.table, roles.kind
    for role in ("tac", "effort"):
        for column in roles.having(role):
            values = table.values(column, strict=False)
            found.add(role, table, column, values)
            unread = [year for (year, _), row in column.rows.items() if row.cell(column.at)[:1].isdecimal()]
            if unread := sorted(set(unread) - {year for year, _ in values}):
                found.remarks.append(Remark.of("reading-unreadable", unread[0], column=column.name, year=unread[0]))
    for column in roles.having(kind):
        found.remarks += [
            Remark.of("reading-preliminary", year, kind=kind, year=table.fishing_years.get(year, year))
            for year in table.preliminary_years(column)
        ]
    found.remarks += table.remarks + roles.remarks
    found.fishing_years = table.fishing_years | found.fishing_years

    of_errors = {error.column: error for error in errors if error.table == "index"}
    listed = [ColumnRole(table=kind, column=name, role=role) for name, role in table.labels.items()]
    for column in table.columns:
        role_of = ColumnRole(table=kind, column=column.name, role=roles.of.get(column, "ignore"))
        if role_of.role != "ignore" or len(table.columns) <= MAX_COLUMNS:
            listed.append(of_errors.get(column.name, role_of))
    if kind == "index" and found.is_one_table:  # each column once, under the table that makes use of it
        settled = {role.column for role in listed if role.role == "index" or role.of}
        found.roles = [role for role in found.roles if role.column not in settled]
        listed = [role for role in listed if role.column in settled]
    found.roles += listed + [error for error in errors if error.table == "se"]


def _add_covariates(found: _Gathered, settings: TableSettings) -> None:
    table = read_table(found.folder / settings.file, settings, found.stock.settings.seasons)
    listed = [column for name in settings.columns or () for column in table.find(name, "covariates.columns")]
    columns = listed or [column for column in table.columns if settings.roles.get(column.name) != "ignore"]
    if len(columns) > MAX_COLUMNS:
        remedy = f"list up to {MAX_COLUMNS} of them under columns"
        raise found.stock.error("covariates.columns", f"there are {len(columns)} series", remedy)
    for column in columns:
        found.add("covariate", table, column, table.values(column))
    found.remarks += table.remarks


def _add_effort(found: _Gathered, settings: TableSettings) -> None:
    """It takes the place of any effort that the other tables had."""
    table = read_table(found.folder / settings.file, settings, found.stock.settings.seasons)
    columns = [column for name in settings.columns or () for column in table.find(name, "effort.columns")]
    columns = columns or [column for column in table.columns if settings.roles.get(column.name) != "ignore"]
    if len(columns) > 1 and not settings.columns:
        raise found.stock.error("effort.columns", f"there are {len(columns)} series", "list the effort under columns")
    found.series["effort_columns"] = {}
    for column in columns:
        values = table.values(column)
        for time in (time for time, value in values.items() if value < 0):
            raise table.error(column, time, "effort cannot be negative", "correct it, or write NA")
        found.add("effort", table, column, values)
    found.remarks += table.remarks
