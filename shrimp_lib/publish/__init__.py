"""From chapters, through papermill and Jupyter Book, to the book."""

import gc
import sys


def save_time() -> None:
    """For a process that only builds or tests, before it imports the rest."""
    # If it can, jsonschema imports this, which takes seconds, for a format that no schema of a build has.
    sys.modules.setdefault("rfc3987_syntax", None)  # type: ignore[arg-type]
    gc.set_threshold(200_000)  # most of what a build makes lives until it ends
