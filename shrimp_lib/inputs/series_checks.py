"""What a catch and an index must be."""

import re

from shrimp_lib.errors import InputError
from shrimp_lib.inputs.reading import Remark
from shrimp_lib.inputs.seasons import join_season
from shrimp_lib.inputs.tables import Column, Table, Time, Values
from shrimp_lib.words.phrases import span


def checked_catch(table: Table, columns: list[Column]) -> tuple[dict[Column, Values], list[Remark]]:
    """Every column's catch at every time from the first to the last. A fleet with no row in a long table had none."""
    catch = {column: table.values(column) for column in columns}
    if not any(value for values in catch.values() for value in values.values()):
        raise InputError.at(table.path, "", "there is no catch above zero", "check the columns under [catch]")
    reported = {time for values in catch.values() for time in values}
    remarks = []
    for column, values in catch.items():
        absent = []
        for time in _times_spanned(reported, table.seasons or ("",)):
            if column.label and time not in column.rows and time in reported:
                values[time] = 0.0
                absent.append(time[0])
            if time not in values:
                problem = f"the catch of {join_season(str(time[0]), time[1])} is missing"
                raise table.error(
                    column, time, problem, "give the catch of every year: 0 if there was none, or an estimate"
                )
            if values[time] < 0:
                raise table.error(column, time, f"the catch {values[time]:g} is negative", "give the real catch")
        remarks += [
            Remark.of("reading-no-row", first, fleet=column.name, years=span(first, last))
            for first, last in runs_of(absent)
        ]
    return {column: dict(sorted(values.items())) for column, values in catch.items()}, remarks


def _times_spanned(times: set[Time], seasons: tuple[str, ...]) -> list[Time]:
    steps = [year * len(seasons) + seasons.index(season) for year, season in times]
    return [(step // len(seasons), seasons[step % len(seasons)]) for step in range(min(steps), max(steps) + 1)]


def runs_of(years: list[int]) -> list[tuple[int, int]]:
    """The first and last year of each unbroken run."""
    firsts = sorted({year for year in years if year - 1 not in years})
    return list(zip(firsts, sorted({year for year in years if year + 1 not in years}), strict=True))


def checked_index(table: Table, column: Column, catch_years: list[int]) -> Values:
    values = table.values(column)
    for season in table.seasons or ("",):
        if not any(other == season for _, other in values):
            place = f"column {join_season(column.name, season)!r}"
            raise InputError.at(table.path, place, "there are no values", "leave it out of columns")
    negative = {value for value in values.values() if value < 0}
    # Codes for a missing value are such as -1, -9 and -999.
    is_centred = any(not re.fullmatch(r"-(?:1|9[9.]*|8{2,})", f"{value:g}") for value in negative)
    for time, value in values.items():
        if value < 0 and is_centred:
            problem = f"the index {value:g} is negative, as a centred (standardised) or log index can be"
            raise table.error(column, time, problem, "give the index on its natural scale, in proportion to biomass")
        if value <= 0 and not is_centred:
            remedy = f"if it stands for a missing value, add missing = [{value:g}] to this table in the stock file"
            raise table.error(column, time, f"the index {value:g} is not above zero", remedy)
        if catch_years and (time[0] < 100) != (catch_years[-1] < 100) and abs(time[0] - catch_years[-1]) > 1000:
            problem = f"the {'index' if time[0] < 100 else 'catch'} has two-digit years, and the other table has not"
            raise table.error(column, time, problem, "write all four digits of every year")
        if catch_years and time[0] > catch_years[-1] + 1:
            problem = f"there is an index for {time[0]}, but the catch ends in {catch_years[-1]}"
            raise table.error(column, time, problem, f"add the catches up to {time[0] - 1}")
    return values
