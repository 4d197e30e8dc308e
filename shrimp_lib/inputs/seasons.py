"""A seasonal series is kept as one yearly column for each season, named as in "large (Summer)"."""

from collections.abc import Sequence


def join_season(name: str, season: str) -> str:
    return f"{name} ({season})" if season else name


def split_season(column: str, seasons: Sequence[str]) -> tuple[str, str]:
    """The series and its season, which is empty for an annual one."""
    for season in seasons:
        if season and column.endswith(suffix := join_season("", season)):
            return column.removesuffix(suffix), season
    return column, ""
