"""The few phrases that are made of numbers alone."""

import math
from collections.abc import Iterable
from itertools import groupby

from shrimp_lib.words.formats import number
from shrimp_lib.words.messages import listing, text


def with_interval(median: float, lower: float, upper: float) -> str:
    """An estimate, with its interval if it has one."""
    if math.isnan(lower):
        return number(median)
    return text("estimate-with-interval", estimate=float(median), lower=float(lower), upper=float(upper))


def span(first: int, last: int) -> str:
    """A run of years, or one."""
    return str(first) if first == last else text("span-of-years", first=first, last=last)


def spans(years: Iterable[int]) -> str:
    """Years in order, as a list of their runs."""
    runs = [[year for _, year in run] for _, run in groupby(enumerate(years), lambda pair: pair[1] - pair[0])]
    return listing(span(run[0], run[-1]) for run in runs)


def setting(value: object) -> str:
    """A value of a stock file, on one line."""
    if isinstance(value, dict):
        return ", ".join(f"{key} {setting(item)}" if key else setting(item) for key, item in value.items())
    if isinstance(value, tuple):
        return f"[{', '.join(map(setting, value))}]"
    return text("default-setting") if value is None else f"{value:.10g}" if isinstance(value, float) else str(value)
