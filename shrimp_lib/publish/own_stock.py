"""Adding a user's stock to a book."""

import json
import shutil
import string
from collections.abc import Callable
from pathlib import Path
from typing import Any

from shrimp_lib.errors import InputError
from shrimp_lib.inputs.loading import assemble, load
from shrimp_lib.inputs.settings import STOCK_FORMAT, StockFile
from shrimp_lib.inputs.stock import Stock
from shrimp_lib.inputs.toml_files import validate
from shrimp_lib.publish.contents import Book
from shrimp_lib.runtime.files import replacing
from shrimp_lib.runtime.folders import slug

_TEMPLATE = Path(__file__).with_name("own_stock.toml.in")


def _toml(value: Any) -> str:
    """JSON's strings, numbers and lists are TOML's too."""
    return json.dumps(value, ensure_ascii=False).replace("\x7f", "\\u007f")


def add_stock(
    book: Book, name: str, unit: str, tables: dict[str, dict[str, Any]], check: Callable[[Stock], object]
) -> Path:
    """Check the files of the [catch] and [index] `tables` where they are, then copy them beside a new stock file."""
    settings = validate({"format": STOCK_FORMAT, "name": name, "unit": unit, **tables}, StockFile, "shrimp new")
    try:
        check(assemble(settings, Path("shrimp new")))
    except InputError as error:
        if "stock file" in str(error) or "columns" in str(error):
            raise InputError(f"{error} `shrimp new --help` has the options that write those keys.") from None
        raise

    folder = _free_folder(book.folder / "data" / "own", name)
    with replacing(folder) as new:
        lines = {}
        for table, keys in tables.items():
            copies = {
                key: f"{table if key == 'file' else 'se'}{Path(keys[key]).suffix.lower()}"
                for key in ("file", "se_file")
                if key in keys
            }
            for key, copy in copies.items():
                shutil.copyfile(keys[key], new / copy)
            lines[table] = "\n".join(f"{key} = {_toml(value)}" for key, value in (keys | copies).items())
        text = string.Template(_TEMPLATE.read_text("utf-8")).substitute(name=_toml(name), unit=_toml(unit), **lines)
        (new / f"{folder.name}.toml").write_text(text, "utf-8")
    return folder / f"{folder.name}.toml"


def _free_folder(own: Path, name: str) -> Path:
    stem = slug(name) or "stock"
    folder, count = own / stem, 1
    while folder.exists():
        if (file := folder / f"{folder.name}.toml").is_file() and load(file).settings.name == name:
            raise InputError.at(file, "", "this stock already exists", "edit that file, or choose another name")
        count += 1
        folder = own / f"{stem}-{count}"
    return folder
