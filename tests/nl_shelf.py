"""The real Newfoundland tows and mgcv's fits of them, which are not ours to ship. See docs/validation.md."""

import os
from pathlib import Path

import pytest

FOLDER = Path(os.environ.get("SHRIMP_NL_SHELF", "absent")).resolve()
needs_nl_shelf = pytest.mark.skipif(not FOLDER.is_dir(), reason="SHRIMP_NL_SHELF names no folder")


def stock_file(folder, keys="", **files):
    files = {"tows": "tows.csv"} | (files or {"patches": "patches.csv", "adjacency": "adjacency.csv"})
    named = "".join(f"{key} = '{FOLDER / name}'\n" for key, name in files.items())
    text = f'format = 1\nname = "Shelf"\nunit = "t"\n[spatial]\ndensity_column = "shrimp_kg_km2"\n{named}{keys}'
    (folder / "shelf.toml").write_text(text, "utf-8")
    return folder / "shelf.toml"
