"""The few phrases that are made of numbers alone."""

import math

from shrimp_lib.words.formats import number
from shrimp_lib.words.messages import text


def with_interval(median: float, lower: float, upper: float) -> str:
    """An estimate, with its interval if it has one."""
    if math.isnan(lower):
        return number(median)
    return text("estimate-with-interval", estimate=float(median), lower=float(lower), upper=float(upper))


def span(first: int, last: int) -> str:
    """A run of years, or one."""
    return str(first) if first == last else text("span-of-years", first=first, last=last)


def setting(value: object) -> str:
    """A value of a stock file, on one line."""
    if isinstance(value, dict):
        return ", ".join(f"{key} {setting(item)}" if key else setting(item) for key, item in value.items())
    if isinstance(value, tuple):
        return f"[{', '.join(map(setting, value))}]"
    return text("default-setting") if value is None else f"{value:.10g}" if isinstance(value, float) else str(value)
