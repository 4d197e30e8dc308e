"""What the values of a column say of its role. Each function takes columns of one table, with NaN where missing."""

from collections.abc import Iterator
from itertools import combinations, permutations

import numpy as np
import pandas as pd

_FEWEST_VALUES = 4
_MOST_COLUMNS_FOR_ALL_SUBSETS = 10
_UNIT_RATIOS = (1e3, 1e6, 2.20462, 2204.62, 1.10231)  # kg and t; kg and kt; lb and kg; lb and t; short tons and t


def is_constant(values: pd.Series) -> bool:
    return values.count() >= _FEWEST_VALUES and values.nunique() == 1


def moves_in_steps(values: pd.Series) -> bool:
    """It mostly stays where it was, as a quota or a code does and a catch or an index does not."""
    positive = values[values > 0]
    return len(positive) >= 2 * _FEWEST_VALUES and (positive.diff() == 0).mean() >= 0.6


def counts_rows(values: pd.Series) -> bool:
    steps = values.dropna().diff().dropna()
    is_a_count = values.min() in {0, 1} or 1500 < values.min() < 2500
    return len(steps) >= _FEWEST_VALUES and is_a_count and bool((steps.abs() == 1).all())


def agrees(total: np.ndarray, added: np.ndarray, count: int) -> np.ndarray:
    """By row: whether the sum of `count` columns is the total, to within their rounding."""
    rounding = 0.5 * (count + 1) * _last_digit(total)
    return np.abs(added - total) <= np.maximum(np.minimum(rounding, 0.05 * total), 0.002 * total)


def _last_digit(values: np.ndarray) -> float:
    known = values[np.isfinite(values)]
    return next((unit for unit in (1, 0.1, 0.01, 0.001) if np.allclose(known / unit, np.round(known / unit), 0)), 0)


def _subsets(count: int) -> Iterator[tuple[int, ...]]:
    if count <= _MOST_COLUMNS_FOR_ALL_SUBSETS:
        return (subset for size in range(count, 0, -1) for subset in combinations(range(count), size))
    return (tuple(range(start, start + size)) for size in range(count, 0, -1) for start in range(count - size + 1))


def parts_of(total: pd.Series, others: pd.DataFrame) -> list[str]:
    """The columns that add up to the total in most years, if any do. A missing part counts as zero."""
    rows = (total > 0) & others.notna().any(axis="columns")
    target, values = total[rows].to_numpy(), others[rows].fillna(0).to_numpy()
    if len(target) < _FEWEST_VALUES:
        return []
    subsets = list(_subsets(others.shape[1]))
    chosen = np.zeros((len(subsets), others.shape[1]))
    for row, subset in zip(chosen, subsets, strict=True):
        row[list(subset)] = 1
    sample = np.unique(np.linspace(0, len(target) - 1, 40).astype(int))  # enough to choose by, and cheap
    best = int(np.median(np.abs(chosen @ values[sample].T / target[sample] - 1), axis=1).round(9).argmin())
    if agrees(target, values @ chosen[best], len(subsets[best])).mean() < 0.8:
        return []
    return [others.columns[at] for at in subsets[best]]


def nearly_equal(first: pd.Series, second: pd.Series) -> bool:
    """In most years, as two fleets never are."""
    ratios = (first / second)[(first > 0) & (second > 0)]
    return len(ratios) >= _FEWEST_VALUES and first.nunique() > 2 and ratios.between(0.9, 1 / 0.9).mean() >= 0.75


def same_in_another_unit(columns: pd.DataFrame) -> tuple[str, str] | None:
    values = columns.where(columns > 0).to_numpy()
    for first, second in permutations(range(values.shape[1]), 2):
        ratios = values[:, first] / values[:, second]
        ratios = ratios[np.isfinite(ratios)]
        if len(ratios) >= _FEWEST_VALUES and np.ptp(ratios) < 0.02 * ratios[0]:
            is_constant_too = np.nanmax(values[:, first]) == np.nanmin(values[:, first])
            if not is_constant_too and np.isclose(np.median(ratios), _UNIT_RATIOS, rtol=0.002).any():
                return columns.columns[first], columns.columns[second]
    return None


def bounds(limit: pd.Series, series: pd.Series) -> bool:
    """It stays on one side of the series, and moves with it."""
    both = pd.concat([limit, series], axis="columns", keys=["limit", "series"]).dropna()
    if len(both) < _FEWEST_VALUES or both.nunique().min() < 2:
        return False
    one_sided = max((both["limit"] <= both["series"]).mean(), (both["limit"] >= both["series"]).mean()) >= 0.95
    return one_sided and both.rank().corr().iloc[0, 1] > 0.5


def midway(columns: pd.DataFrame) -> tuple[str, str, str] | None:
    """A column that is the mean of two near it, on the natural or the log scale, with those two."""
    for start in range(columns.shape[1] - 2):
        three = columns.iloc[:, start : start + 3].dropna()
        for middle in three if len(three) >= 2 * _FEWEST_VALUES else ():
            low, high = (three[name] for name in three if name != middle)
            near = 0.03 * (high - low).abs()
            means = (low + high) / 2, (low * high).abs() ** 0.5
            if any(((mean - three[middle]).abs() < near).all() for mean in means):
                return middle, str(low.name), str(high.name)
    return None


def follows(errors: pd.Series, index: pd.Series) -> float:
    """The log of the odds that errors are in proportion to their index, rather than unrelated to it."""
    both = pd.concat([errors, index], axis="columns")
    logs = np.log(both[(both > 0).all(axis="columns")].to_numpy())
    if len(logs) < _FEWEST_VALUES:
        return 0.0
    spread = np.std(logs[:, 0]), np.std(logs[:, 0] - logs[:, 1])
    return float((len(logs) - 1) * np.log((spread[0] + 0.01) / (spread[1] + 0.01)))
