"""The rules by which CMSY++ turns a series of catches into priors."""

from typing import NamedTuple

import numpy as np
import pandas as pd

from shrimp_lib.methods.bsm.settings import BsmSettings

_KERNEL_SD = 3 * 0.25 / 0.67449  # a bandwidth of 3 years puts the kernel's quartiles at a quarter of that
_HIGH_CATCH, _RANGE_AT_HIGH_CATCH = 1.21, (0.256, 0.721)


class Belief(NamedTuple):
    """A 95% range of B/K in a year. It is not `settled` if it had to span both halves of K."""

    year: int
    low: float
    high: float
    settled: bool = True

    def beta(self) -> tuple[float, float]:
        mean, sd = (self.low + self.high) / 2, (self.high - self.low) / 3.92
        size = mean * (1 - mean) / sd**2 - 1
        return mean * size, (1 - mean) * size


def smoothed(catch: pd.Series) -> pd.Series:
    weights = np.exp(-((np.subtract.outer(catch.index.to_numpy(), catch.index.to_numpy()) / _KERNEL_SD) ** 2) / 2)
    return pd.Series(weights @ catch.to_numpy() / weights.sum(axis=1), catch.index)


def _shape(catch: pd.Series) -> pd.Series:
    """The smoothed catch over its peak, rounded so that the unit cannot decide between years of equal catch."""
    smooth = smoothed(catch)
    return (smooth / smooth.max()).round(10)


def msy_median(catch: pd.Series) -> float:
    """The largest catches overstate MSY, unless they are recent or the catch is flat."""
    smooth = _shape(catch)
    flat = smooth.std() < 0.1 * smooth.mean() and smooth.min() > 0.66 * smooth.max()
    peaks_late = smooth.iloc[-4:].max() == smooth.max()
    return float(catch.nlargest(3).mean() if flat or peaks_late else 0.75 * catch.nlargest(5).mean())


def middle_year(catch: pd.Series) -> int:
    smooth = _shape(catch)
    if smooth.min() > 0.7 * smooth.max():
        return int(catch.index[(len(catch) - 1) // 2])
    inner = smooth.iloc[max(4, len(smooth) - 30) : -5]
    after_peak = inner.loc[inner.idxmax() :]
    fell_again = inner.idxmin() < inner.idxmax() and after_peak.min() < 0.75 * inner.max()
    return int((after_peak if fell_again else inner).idxmin())


def _range(stated: tuple[float, float] | str | None, x: float, *, high: bool) -> tuple[float, float, bool]:
    """`x` is the catch over the prior's MSY."""
    if isinstance(stated, tuple):
        return *stated, True
    if high:
        return *_RANGE_AT_HIGH_CATCH, True
    below, above = (0.01 + 0.203 * x, 0.2 + 0.431 * x), (0.8 - 0.45 * x, 1.02 - 0.247 * x)
    return {"below": (*below, True), "above": (*above, True), None: (below[0], above[1], False)}[stated]


def beliefs(catch: pd.Series, settings: BsmSettings) -> dict[str, Belief]:
    """For the start, the middle and the end."""
    smooth, msy = smoothed(catch), msy_median(catch)
    middle, end = settings.middle_year or middle_year(catch), settings.end_year or int(catch.index[-1])
    first, last = catch.iloc[:5].mean() / msy, catch.loc[:end].iloc[-5:].mean() / msy
    return {
        "start": Belief(int(catch.index[0]), *_range(settings.start, first, high=first >= _HIGH_CATCH)),
        "middle": Belief(
            middle, *_range(settings.middle, smooth[middle] / msy, high=smooth[middle] / msy >= _HIGH_CATCH)
        ),
        "end": Belief(end, *_range(settings.end, min(smooth[end] / msy, last), high=last >= _HIGH_CATCH)),
    }
