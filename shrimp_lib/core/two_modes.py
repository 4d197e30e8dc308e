"""Whether a posterior has two peaks, such as a small depleted stock and a large one that fishing hardly touches."""

import numpy as np

from shrimp_lib import words
from shrimp_lib.core.excess_catch import Remarks
from shrimp_lib.core.fit import LEANING_SHARE, Fit

_LOOKED_AT = ("B_Bmsy", "F_Fmsy", "MSY", "K")
_BINS, _SMOOTHING = 100, 4.0  # the sd of the kernel, in bins
_SMALLEST_SHARE = 0.05
_DEEPEST_DIP = 0.6  # of the lower peak's height
_DRAWS_FOR_ONE = 3  # that is independent, within a peak
_OTHER_STATUS = 1.5  # times


def _valley(logs: np.ndarray) -> float | None:
    """The deepest place between two peaks, if each holds a fair share of the draws and chance cannot explain it."""
    logs = np.unique(logs)  # a stuck chain makes no peak
    if logs.size < 2 * _BINS:
        return None
    counts, edges = np.histogram(logs, _BINS, tuple(np.quantile(logs, [0.002, 0.998])))
    bins = np.arange(_BINS)
    height = np.exp(-(((bins - bins[:, None]) / _SMOOTHING) ** 2) / 2) @ counts
    lower_peak = np.minimum(np.maximum.accumulate(height), np.maximum.accumulate(height[::-1])[::-1])
    share = np.cumsum(counts) / counts.sum()
    chance = 3 * np.sqrt(_DRAWS_FOR_ONE * (lower_peak + height) / np.sqrt(2))  # standard errors of their difference
    parts = (height < _DEEPEST_DIP * lower_peak) & (lower_peak - height > chance)
    parts &= np.minimum(share, 1 - share) >= _SMALLEST_SHARE
    return float(edges[1:][parts][np.argmin(height[parts])]) if parts.any() else None


def two_modes(fit: Fit) -> Remarks:
    """A concern if the peaks differ in the status and both are likely, and otherwise a note."""
    draws = {name: fit.values[name].isel(year=-1, missing_dims="ignore").to_numpy().ravel() for name in _LOOKED_AT}
    for values in draws.values():
        if np.isfinite(values).all() and values.min() > 0 and (valley := _valley(np.log(values))) is not None:
            return _described(fit, draws, np.log(values) < valley)
    return Remarks()


def _described(fit: Fit, draws: dict[str, np.ndarray], side: np.ndarray) -> Remarks:
    main = side if side.mean() >= 0.5 else ~side
    one, other = ({name: float(np.median(values[at])) for name, values in draws.items()} for at in (main, ~main))
    differ = any(max(one[name], other[name]) > _OTHER_STATUS * min(one[name], other[name]) for name in _LOOKED_AT[:2])
    shown = _LOOKED_AT[:2] if differ else _LOOKED_AT[2:]
    # Chains that seldom cross between the peaks cannot weigh them.
    facts: dict[str, object] = {"share": f"{1 - main.mean():.0%}" if fit.converged else None, "year": fit.last_year}
    facts |= {name: one[name] for name in shown} | {f"other_{name}": other[name] for name in shown}
    if not differ:
        return Remarks(notes=(words.text("note-two-modes", unit=fit.stock.unit, **facts),))
    caution = words.text("fit-caution-two-modes", **facts)
    if fit.converged and 1 - main.mean() < LEANING_SHARE:
        return Remarks(notes=(words.text("note-slight-caution", caution=caution),))
    return Remarks(concerns=(caution,), kinds=("two_modes",))
