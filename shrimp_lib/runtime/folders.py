"""Where things are kept."""

import os
import re
import unicodedata
from pathlib import Path

import platformdirs

CONTENTS_FILE = Path("book", "contents.toml")


def cache_folder() -> Path:
    """Compiled models, and the fits made outside any book."""
    return Path(os.environ.get("SHRIMP_CACHE") or platformdirs.user_cache_path("shrimp-book")).resolve()


def book_folder(place: Path | None = None) -> Path | None:
    """The book that a place, or the working directory, lies in."""
    here = (place or Path.cwd()).resolve()
    return next((folder for folder in (here, *here.parents) if (folder / CONTENTS_FILE).is_file()), None)


def template_folder() -> Path:
    """The book, chapters and data that come with the library: inside it when installed, else beside it."""
    package = Path(__file__).parents[1]
    return package / "_template" if (package / "_template").is_dir() else package.parent


def own_method_files(book: Path | None = None) -> list[Path]:
    """The modules in which a book registers methods of its own."""
    book = book or book_folder()
    return sorted(file for file in (book / "methods").glob("*.py") if file.name[0] not in "._") if book else []


def store_folder(book: Path | None = None) -> Path:
    """Finished fits."""
    if chosen := os.environ.get("SHRIMP_STORE"):
        return Path(chosen).resolve()
    book = book or book_folder()
    return book / "_build" / "fits" if book else cache_folder() / "fits"


def records_folder(stock_file: Path) -> Path | None:
    """The records of a stock, named after its file and that file's folder."""
    book, file = book_folder(stock_file) or book_folder(), stock_file.resolve()
    return book / "records" / file.parent.name / file.stem if book else None


def environment() -> dict[str, str]:
    """This process's variables, for one that starts in another folder and must find the same store and cache."""
    chosen = [name for name in ("SHRIMP_STORE", "SHRIMP_CACHE") if os.environ.get(name)]
    return os.environ | {name: str(Path(os.environ[name]).resolve()) for name in chosen}


def path_from(folder: Path, file: Path) -> str:
    """A relative path with forward slashes, or the whole path of a file on another Windows drive."""
    try:
        return Path(os.path.relpath(file, folder)).as_posix()
    except ValueError:
        return file.as_posix()


def slug(name: str) -> str:
    """A name that is safe in a path, a URL and a label."""
    letters = unicodedata.normalize("NFKD", name).encode("ascii", "ignore").decode().lower()
    return re.sub(r"[^a-z0-9]+", "-", letters).strip("-")[:60].strip("-")
