"""A yearly table as named columns of cells, whether the file has it wide, long or turned."""

import difflib
import re
from collections import Counter
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from itertools import pairwise
from pathlib import Path

from shrimp_lib.errors import InputError
from shrimp_lib.inputs import headers, long_tables, numbers
from shrimp_lib.inputs.cells import Row, simplified
from shrimp_lib.inputs.header_rows import with_whole_header
from shrimp_lib.inputs.layouts import MAX_CELLS, Grid, dated_rows, find_grid
from shrimp_lib.inputs.reading import Remark, Role
from shrimp_lib.inputs.seasons import join_season
from shrimp_lib.inputs.settings import TableSettings
from shrimp_lib.inputs.years import CALENDAR, WrittenYear, read_year

MAX_YEARS = 500
MAX_COLUMNS = 100

Time = tuple[int, str]
"""A year and a season, which is empty in a yearly table."""
Values = dict[Time, float]


@dataclass(frozen=True, eq=False)
class Column:
    """One series. In a long table it is those rows of the column `header` that are labelled `label`."""

    name: str
    header: str
    at: int
    rows: dict[Time, Row]
    label: str = ""


@dataclass(frozen=True)
class Table:
    grid: Grid
    settings: TableSettings
    seasons: tuple[str, ...]
    decimal: str | None
    columns: list[Column]
    labels: dict[str, Role]
    """The columns that hold no values: "series" if they name the series of a long table, and else "label"."""
    fishing_years: dict[int, str]
    remarks: list[Remark] = field(default_factory=list)

    @property
    def path(self) -> Path:
        return self.grid.path

    def error(self, column: Column, time: Time | None, problem: str, remedy: str) -> InputError:
        """About one value, or with no `time` about the whole column."""
        row = self.grid.header if time is None else column.rows.get(time)
        place = self.grid.place(row, column.at) if row else f"column {column.header!r}"
        return InputError.at(self.path, place + (f" of {column.label!r}" if column.label else ""), problem, remedy)

    def find(self, name: str, key: str) -> list[Column]:
        """The columns that a key of the stock file means: one, or all the series under a long table's header."""
        for same in (str.__eq__, lambda written, wanted: simplified(written) == simplified(wanted)):
            found = [column for column in self.columns if same(column.name, name)]
            found = found or [column for column in self.columns if same(column.header, name)]
            if len({column.at for column in found}) > 1:
                raise self.error(found[1], None, f"column {name!r} comes twice", "give each series its own name")
            if found := found or [column for column in self.columns if column.label and same(column.label, name)]:
                return found
        names = [column.name for column in self.columns][:MAX_COLUMNS]
        nearest = difflib.get_close_matches(name, names, n=1)
        remedy = f"did you mean {nearest[0]!r}?" if nearest else f"choose among {names}"
        place = f"line {self.grid.turned_lines[0] if self.grid.turned_lines else self.grid.header.line}"
        raise InputError.at(self.path, place, f"there is no column {name!r}, which {key} names", remedy)

    def values(self, column: Column, *, strict: bool = True) -> Values:
        """In order of time, without the missing ones. Unless `strict`, what cannot be read counts as missing."""
        found, ambiguous = {}, []
        for time, row in column.rows.items():
            cell = numbers.tidy(row.cell(column.at))
            in_percent = cell.endswith("%") and headers.says(column.name, headers.CV)
            try:
                value = numbers.parse(cell.rstrip("% ") if in_percent else cell, self.decimal)
            except numbers.AmbiguousNumber as error:
                remedy = 'correct it, or set decimal = "." or "," for this table in the stock file'
                ambiguous.append((cell, self.error(column, time, str(error), remedy)))
            except ValueError as error:
                if strict:
                    remedy = "write a number or NA, or list the columns to use"
                    if isinstance(error, numbers.NeverComputed):
                        remedy = "open the workbook in a spreadsheet and save it, or write the values in its place"
                    raise self.error(column, time, str(error), remedy) from None
            else:
                if value is not None and value not in self.settings.missing:
                    found[time] = value
        if ambiguous and strict:
            # Point at the cell that breaks the pattern of thousands, if one does.
            raise min(ambiguous, key=lambda refusal: bool(re.search(r"[.,]\d{3}$", refusal[0])))[1]
        return found

    def by_season(self, name: str, values: Values) -> dict[str, dict[int, float]]:
        """One yearly series for each season. See `join_season`."""
        return {
            join_season(name, season): {year: value for (year, other), value in values.items() if other == season}
            for season in self.seasons or ("",)
        }

    def unit_of(self, column: Column) -> str | None:
        """The unit of mass that the table gives a column: in its header, a row or column of units, or the title."""
        grid, first_row = self.grid, next(iter(column.rows.values()))
        beside = [at for at, cell in enumerate(grid.header.cells) if headers.says_only(cell, headers.UNIT_LABELS)]
        places = [f"{column.label} {column.header}", *(first_row.cell(at) for at in beside)]
        places += [grid.body[0].cell(column.at), *(" ".join(row.cells) for row in grid.title[-3:])]
        return next(filter(None, map(headers.mass_unit, places)), None)

    def preliminary_years(self, column: Column) -> list[int]:
        cells = (
            (year, row.cell(at)) for (year, _), row in column.rows.items() for at in (column.at, self.grid.year_at)
        )
        return sorted({year for year, cell in cells if numbers.is_preliminary(cell)})


def read_table(path: Path, settings: TableSettings, seasons: tuple[str, ...] = (), *, is_catch: bool = False) -> Table:
    """`seasons` are those of the stock, and apply if the table has a column for them.

    A catch with one row a year is one series whatever its labels; an index is split where its survey changes.
    """
    grid = with_whole_header(find_grid(path, settings.sheet), settings, is_catch=is_catch)
    stated = {simplified(name): role for name, role in settings.roles.items()}
    season_at = _season_column(grid, seasons, stated)
    seasons = () if season_at is None else seasons
    positions = _positions(grid, season_at)
    listed = {simplified(name) for name in settings.columns or ()}
    used = [at for name, at in positions.items() if simplified(name) in listed] or list(positions.values())
    rows, notes = dated_rows(grid, used)
    years = [read_year(row.cell(grid.year_at)) or WrittenYear(0) for row in rows]
    remarks = [Remark.of("reading-row-skipped", line=row.line, file=path.name) for row in notes]
    remarks += _check_years(grid, rows, [written.year for written in years])
    times = [(year, _season(grid, row, season_at, seasons)) for row, (year, _) in zip(rows, years, strict=True)]
    if len(rows) * len(positions) > MAX_CELLS:
        raise InputError.at(path, "", f"the table spans over {MAX_CELLS:,} cells", "keep only the columns to use")

    years_repeat = len(set(times)) < len(times)
    is_long = years_repeat or "obs" in map(simplified, positions)
    labels = {}
    for name, at in positions.items():
        cells, role = [row.cell(at) for row in rows], stated.get(simplified(name))
        is_open = role is None and simplified(name) not in listed
        if role in {"series", "label"} or (is_open and long_tables.holds_labels(name, cells, is_long=is_long)):
            labels[name] = long_tables.spelt_alike(cells)
    _refuse_mixed_units(grid, positions, labels, stated)
    unstated = {name: cells for name, cells in labels.items() if simplified(name) not in stated}
    naming = long_tables.naming_columns(unstated, times)
    if naming and not years_repeat and (is_catch or settings.columns):
        remarks += [] if is_catch else [Remark.of("reading-series-joined", column=naming[0], file=path.name)]
        naming = []
    naming = [name for name in labels if stated.get(simplified(name)) == "series"] or naming

    row_labels = [long_tables.series_name({name: labels[name][n] for name in naming}) for n in range(len(rows))]
    value_columns = {name: at for name, at in positions.items() if name not in labels}
    groups = _rows_by_label(grid, rows, times, row_labels, positions, naming)
    value_cells = (numbers.tidy(row.cell(at)) for row in rows for at in value_columns.values())
    return Table(
        grid,
        settings,
        seasons,
        settings.decimal or numbers.decimal_mark(value_cells, grid.delimiter),
        _as_listed(_columns(grid, value_columns, groups), settings.columns or ()),
        {name: "series" if name in naming else "label" for name in labels},
        {year: label for year, label in years if label},
        remarks,
    )


def _as_listed(columns: list[Column], listed: tuple[str, ...]) -> list[Column]:
    """A series goes by the stock file's spelling, which its other keys use."""
    written = {column.name for column in columns}
    spelling = {simplified(name): name for name in listed if name not in written}
    return [replace(column, name=spelling.get(simplified(column.name), column.name)) for column in columns]


def _season_column(grid: Grid, seasons: tuple[str, ...], stated: Mapping[str, Role]) -> int | None:
    for at, header in enumerate(grid.header.cells):
        name = simplified(header)
        if at == grid.year_at or name not in headers.SEASON or name in stated:
            continue
        written = {row.cell(at) for row in grid.body if read_year(row.cell(grid.year_at))}
        if seasons and written != {""}:
            return at
        if len(written) > 1 and not all(map(read_year, written)):
            remedy = 'list them at the top of the stock file, in order: seasons = ["Summer", "Fall"]'
            raise InputError.at(
                grid.path, f"line {grid.header.line}", "the table has seasons, but the stock has none", remedy
            )
    return None


def _season(grid: Grid, row: Row, at: int | None, seasons: tuple[str, ...]) -> str:
    if at is None:
        return ""
    for season in seasons:
        if simplified(season) == simplified(row.cell(at)):
            return season
    raise grid.error(row, at, f"{row.cell(at)!r} is not one of the stock's seasons", f"write one of {list(seasons)}")


def _positions(grid: Grid, season_at: int | None) -> dict[str, int]:
    """By header. One that comes again is numbered, as each index may have a column "cv" after it."""
    row_names = {"x", "unnamed0", "1"} if grid.year_at > 0 else set()  # as R and pandas write them
    positions: dict[str, int] = {}
    seen: Counter[str] = Counter()
    for at, header in enumerate(grid.header.cells):
        if header and at not in {grid.year_at, season_at} and not (at == 0 and simplified(header) in row_names):
            seen[header] += 1
            name = header if seen[header] == 1 else f"{header} ({seen[header]})"
            positions[name if name not in positions else f"{name} ({at + 1})"] = at
    return positions


def _check_years(grid: Grid, rows: list[Row], years: list[int]) -> list[Remark]:
    distinct = sorted(set(years))
    if len(distinct) > MAX_YEARS:
        raise grid.error(rows[-1], grid.year_at, f"there are over {MAX_YEARS} years", "shorten the table")
    short = [year for year in distinct if year < 100]
    crosses_a_century = any(later - earlier > 20 for earlier, later in pairwise(short)) or {0, 99} <= set(short)
    if short and (distinct[-1] in CALENDAR or (crosses_a_century and distinct[-1] < 100)):
        row = rows[years.index(short[0])]
        problem = f"{row.cell(grid.year_at)!r} is a two-digit year, which leaves its century open"
        raise grid.error(row, grid.year_at, problem, "write all four digits of every year")
    for earlier, later in pairwise(distinct):
        if later - earlier > MAX_YEARS / 2:
            stray = later if earlier in CALENDAR else earlier
            problem = f"the year {stray} is centuries from the others"
            raise grid.error(rows[years.index(stray)], grid.year_at, problem, "correct it, or take the row out")
    if distinct[-1] < 100 and (distinct[0] > 1 or rows[0].cell(grid.year_at).startswith("0")):
        return [Remark.of("reading-two-digit-years", file=grid.path.name)]
    return []


def _refuse_mixed_units(
    grid: Grid,
    positions: Mapping[str, int],
    labels: Mapping[str, list[str]],
    stated: Mapping[str, Role],
) -> None:
    """A column of units may differ between the series of a long table, but not between their masses."""
    for name, cells in labels.items():
        if headers.says_only(name, headers.UNIT_LABELS) and simplified(name) not in stated:
            units = set(filter(None, map(headers.mass_unit, cells)))
            if len(units) > 1:
                problem = f"the values are in different units ({', '.join(sorted(units))})"
                remedy = f'convert them to one, or set roles = {{ "{name}" = "label" }} if no series changes its unit'
                raise grid.error(grid.header, positions[name], problem, remedy)


def _rows_by_label(
    grid: Grid, rows: list[Row], times: list[Time], labels: list[str], positions: Mapping[str, int], naming: list[str]
) -> dict[str, dict[Time, Row]]:
    groups: dict[str, dict[Time, Row]] = {}
    for row, time, label in zip(rows, times, labels, strict=True):
        if naming and not label.strip():
            raise grid.error(row, positions[naming[0]], "this row does not say which series it is of", "fill it in")
        group = groups.setdefault(label, {})
        if time in group:
            where = "in column" if grid.turned_lines else "on line"
            when = join_season(str(time[0]), time[1]) + (f" of {label!r}" if label else "")
            problem = f"{when} is already {where} {group[time].line}"
            raise grid.error(row, grid.year_at, problem, _remedy_for_repeats(positions, len(set(times)) / len(times)))
        group[time] = row
    return {label: dict(sorted(group.items())) for label, group in groups.items()}


def _remedy_for_repeats(names: Iterable[str], share_distinct: float) -> str:
    if share_distinct > 0.75:
        return "keep one row for each"
    for name in names:
        if headers.says_only(name, headers.PARTS_OF_A_YEAR):
            return f"the rows are by {name}: give one row a year, or head that column 'season' and list the seasons"
    return 'keep one row for each, or if this is a long table, name its column of series: roles = { fleet = "series" }'


def _columns(grid: Grid, positions: Mapping[str, int], groups: dict[str, dict[Time, Row]]) -> list[Column]:
    if not positions:
        raise grid.error(grid.header, grid.year_at, "there is no column of numbers beside the years", "add one")
    if list(groups) == [""]:
        return [Column(name, grid.header.cell(at), at, groups[""]) for name, at in positions.items()]
    # A long table's series go by their labels alone where one column holds the values and the others qualify it.
    plain = {headers.Sign.NONE, headers.Sign.CATCH, headers.Sign.INDEX, headers.Sign.SURVEY, headers.Sign.FLEET}
    main = [name for name in positions if headers.sign_of(name) in plain]
    return [
        Column(label if main == [name] else f"{label} {name}", name, at, rows, label)
        for label, rows in groups.items()
        for name, at in positions.items()
        if any(row.cell(at) for row in rows.values())
    ]
