"""What the library raises and warns about."""

from pathlib import Path
from typing import Self


class ShrimpError(Exception):
    """A failure whose message is all that a user needs: commands print it without a traceback."""

    problem: str = ""

    @classmethod
    def at(cls, file: Path | str, place: str, problem: str, remedy: str) -> Self:
        where = f"{file}, {place}" if place else str(file)
        error = cls(f"{where}: {problem}. {remedy[0].upper()}{remedy[1:]}{'' if remedy.endswith('?') else '.'}")
        error.problem = problem
        return error


class InputError(ShrimpError, ValueError):
    """Input that cannot be used. The message gives the file, the place in it and a remedy."""


class NotConverged(ShrimpError):
    """An optimiser found no proper maximum, so there is no result."""


class AssessmentWarning(UserWarning):
    """Something about the data or a fit that whoever uses the numbers must know."""
