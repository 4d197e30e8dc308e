"""Where each array of a compiled density lies in its one block of memory, for one stock's data."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

Positions = NDArray[np.int64]
KNOT_SPACING = 0.25
"""Of the splines in a frame."""


class Layout:
    """An array is known here by the positions of its elements, so NumPy does all slicing, joining and checking.

    The compiled code starts from a copy of `memory`, and finds its arrays through the numbered slots of `table`.
    """

    def __init__(self, slots: int) -> None:
        self._memory: list[NDArray[np.float64]] = []
        self._table: list[Any] = [np.zeros(slots, dtype=int)]
        self._used, self._listed = 0, slots

    @property
    def memory(self) -> NDArray[np.float64]:
        return np.concatenate(self._memory)

    @property
    def table(self) -> NDArray[np.int32]:
        return np.concatenate(self._table).astype(np.int32)

    def place(self, values: Any) -> Positions:
        """Room that holds these values at the start of every call."""
        values = np.asarray(values, dtype=float)
        self._memory.append(values.ravel())
        self._used += values.size
        return np.arange(self._used - values.size, self._used).reshape(values.shape)

    def room(self, shape: tuple[int, ...]) -> Positions:
        return self.place(np.zeros(shape))

    def number(self, slot: int, value: int) -> None:
        self._table[0][slot] = value

    def start(self, slot: int, positions: Positions) -> None:
        """Note the first of consecutive positions."""
        self.number(slot, int(positions.flat[0]) if positions.size else 0)

    def listing(self, slot: int, positions: Positions) -> None:
        """Add any positions to the table, and note where they begin in it."""
        self.number(slot, self._listed)
        self._table.append(positions.ravel())
        self._listed += positions.size


def common_shape(*arrays: Positions) -> tuple[int, ...]:
    """Compiled loops check no bounds, so the arrays of each are checked here."""
    if len(shapes := {array.shape for array in arrays}) > 1:
        raise ValueError(f"The model combines arrays of different shapes: {sorted(shapes)}.")
    return shapes.pop()
