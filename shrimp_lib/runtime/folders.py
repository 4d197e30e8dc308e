"""Where things that can be made again are kept."""

import os
from pathlib import Path

import platformdirs

CONTENTS_FILE = Path("book", "contents.toml")


def cache_folder() -> Path:
    """Compiled models, and the fits made outside any book."""
    return Path(os.environ.get("SHRIMP_CACHE") or platformdirs.user_cache_path("shrimp-book"))


def book_folder() -> Path | None:
    """The book that the working directory lies in."""
    here = Path.cwd()
    return next((folder for folder in (here, *here.parents) if (folder / CONTENTS_FILE).is_file()), None)


def store_folder(book: Path | None = None) -> Path:
    """Finished fits."""
    if chosen := os.environ.get("SHRIMP_STORE"):
        return Path(chosen).resolve()
    book = book or book_folder()
    return book / "_build" / "fits" if book else cache_folder() / "fits"
