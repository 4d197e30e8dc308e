"""Each kind of result in a few lines, for a notebook."""

from typing import Any


def bundle(result: object) -> dict[str, Any]:
    return {"text/plain": repr(result)}
