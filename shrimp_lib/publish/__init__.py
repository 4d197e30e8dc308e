"""From chapters, through papermill and Jupyter Book, to the book."""

SLOW_IMPORT = "rfc3987_syntax"
"""If it can, jsonschema imports this, which takes seconds, for a format that no schema of a build has."""
