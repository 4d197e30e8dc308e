"""The registry of the built-in methods. Shared code finds them through this list, and names none.

A folder has a `settings.py` with its `TABLES` of the stock file, and a `method.py` with its `METHODS`. What its
`analyses.py`, `plots.py`, `tables.py` and `prose.py` list in `__all__` is public.
"""

FOLDERS = (
    "jabba",
    "msy",
    "spict",
    "bsm",
    "edm",
    "spatial",
)
DEFAULT = FOLDERS[0]
"""For a stock, a part or a command that names no method."""
