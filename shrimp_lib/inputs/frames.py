"""A stock from pandas objects. They are read as files are, so that they get the same checks and messages."""

import re
import tempfile
from collections.abc import Mapping
from numbers import Real
from pathlib import Path
from typing import Any

import pandas as pd

from shrimp_lib.errors import InputError
from shrimp_lib.inputs import headers
from shrimp_lib.inputs.loading import assemble
from shrimp_lib.inputs.settings import STOCK_FORMAT, StockFile
from shrimp_lib.inputs.stock import Stock
from shrimp_lib.inputs.toml_files import validate
from shrimp_lib.inputs.years import is_calendar_year

SOURCE = "Stock.from_frames"
"""What stands for the stock file in errors."""


def _frame_name(argument: str) -> str:
    return f"the {argument} frame"


def stock_from_frames(frames: Mapping[str, Any], table_keys: Mapping[str, Any], keys: dict[str, Any]) -> Stock:
    """`frames` and their `table_keys` are by argument, and `keys` are the rest of a stock file's."""
    tables = {name: _as_table(name, data) for name, data in frames.items() if name != "se" and data is not None}
    files = {name: _frame_name(name) for name in tables}
    if frames["catch"] is frames["index"] and "catch" in files:
        files["index"] = files["catch"]
    content = {name: {"decimal": "."} | dict(table_keys.get(name) or {}) | {"file": files[name]} for name in tables}
    if frames["se"] is not None:
        if "index" not in tables:
            raise InputError.at(SOURCE, "argument se", "there are errors but no index", "give index too")
        tables["se"], content["index"]["se_file"] = _errors_table(frames["se"], tables["index"]), _frame_name("se")
    settings = validate({"format": STOCK_FORMAT, **keys, **content}, StockFile, SOURCE)

    with tempfile.TemporaryDirectory() as folder:
        for name, table in tables.items():
            table.to_csv(Path(folder, _frame_name(name)), index=False)
        try:
            return assemble(settings, Path(SOURCE), tables_in=Path(folder))
        except InputError as error:
            raise _in_terms_of_frames(error, folder, tables) from None


def _as_table(argument: str, data: Any) -> pd.DataFrame:
    """With its years in a column, as a file has them."""
    if isinstance(data, Mapping) and data:
        data = pd.Series(data) if all(map(pd.api.types.is_scalar, data.values())) else pd.DataFrame(data)
    if not isinstance(data, pd.Series | pd.DataFrame):
        remedy = "give a pandas Series or DataFrame indexed by year; for a file, use pd.read_csv or a stock file"
        raise InputError.at(SOURCE, f"argument {argument}", f"this is a {type(data).__name__}", remedy)
    frame = data.to_frame(argument if data.name is None else data.name) if isinstance(data, pd.Series) else data
    frame = frame.set_axis(
        [" ".join(map(str, name)) if isinstance(name, tuple) else str(name) for name in frame], axis=1
    )
    if isinstance(frame.index, pd.DatetimeIndex | pd.PeriodIndex):
        frame = frame.set_axis(frame.index.year.rename("year"))

    has_years = any(headers.says(name, headers.YEAR_IF_IT_HOLDS_YEARS) for name in map(str, frame.index.names))
    year_columns = [name for name in frame if headers.says(name, headers.YEAR_IF_IT_HOLDS_YEARS)]
    if not has_years and any(
        is_calendar_year(str(cell)) for name in year_columns for cell in frame[[name]].iloc[:3, 0]
    ):
        return frame.reset_index(drop=frame.index.names == [None], allow_duplicates=True)
    if not has_years and frame.index.nlevels == 1 and not any(map(is_calendar_year, frame.columns)):
        if not any(is_calendar_year(str(label)) for label in frame.index):
            problem = "its rows are not labelled by year, and it has no column of years"
            raise InputError.at(_frame_name(argument), "", problem, 'use set_index("year"), or name its index "year"')
        frame = frame.rename_axis("year")
    return frame.reset_index(allow_duplicates=True)


def _errors_table(se: Any, index: pd.DataFrame) -> pd.DataFrame:
    """One number stands for every value of every index."""
    if isinstance(se, Real):
        values = [name for name in index.select_dtypes("number") if not headers.says(name, headers.YEAR)]
        return index.assign(**dict.fromkeys(values, se))
    return _as_table("se", se)


def _in_terms_of_frames(error: InputError, folder: str, tables: Mapping[str, pd.DataFrame]) -> InputError:
    """The same error, with a row's year in place of its line, and the argument that takes a stock file's keys."""
    message = re.sub(rf"{re.escape(folder)}[/\\]", "", str(error))
    for name, table in tables.items():
        years = next((column for column in table if headers.says(column, headers.YEAR_IF_IT_HOLDS_YEARS)), None)
        if message.startswith(_frame_name(name)):
            labels = dict(enumerate(table[[years]].iloc[:, 0] if years else range(len(table)), start=2))
            message = re.sub(r"\bline (\d+)", lambda line: _row(labels, int(line[1])), message)  # noqa: B023
    if "stock file" in message or "columns" in message:
        message += " `catch_keys` and `index_keys` take the keys of those tables."
    reworded = InputError(message[0].upper() + message[1:])
    reworded.problem = error.problem
    return reworded


def _row(labels: Mapping[int, Any], line: int) -> str:
    return f"row {labels[line]}" if line in labels else "header"
