"""Standard normal deviates to a Gaussian Markov chain, in time proportional to its length.

PyTensor has no banded Cholesky factorisation, and its loops are slow to compile and to run.
"""

from typing import Any

import numba
import numpy as np
import pytensor.tensor as pt
from numpy.typing import NDArray
from pytensor.graph.basic import Apply
from pytensor.graph.op import Op
from pytensor.link.numba.dispatch import numba_funcify

from shrimp_lib.models.sampling.compat import with_reverse_mode

Vector = NDArray[np.float64]


def gaussian_chain(diagonal: Any, off_diagonal: Any, information: Any, deviates: Any) -> tuple[Any, Any]:
    """x = Q⁻¹ information + L⁻ᵀ deviates, and ln |dx/d deviates|, for the tridiagonal Q = L Lᵀ."""
    packed: Any = _Chain()(diagonal, off_diagonal, information, deviates)
    return packed[:-1], packed[-1]


@numba.njit(error_model="numpy")
def _solve(diagonal: Vector, off_diagonal: Vector, information: Vector, deviates: Vector) -> Vector:
    """Rows: L's diagonal, L's subdiagonal, y = L⁻¹ information, and x; each padded with a zero."""
    n = diagonal.size
    work = np.zeros((4, n + 1))
    root, below, y, x = work[0], work[1], work[2], work[3]
    for t in range(n):  # at t = 0, position -1 is the padding
        root[t] = np.sqrt(diagonal[t] - below[t - 1] ** 2)
        y[t] = (information[t] - below[t - 1] * y[t - 1]) / root[t]
        if t < n - 1:
            below[t] = off_diagonal[t] / root[t]
    for t in range(n - 1, -1, -1):
        x[t] = (y[t] + deviates[t] - below[t] * x[t + 1]) / root[t]
    return work


def _forward(diagonal: Vector, off_diagonal: Vector, information: Vector, deviates: Vector) -> Vector:
    work = _solve(diagonal, off_diagonal, information, deviates)
    packed = work[3]
    for t in range(diagonal.size):
        packed[-1] -= np.log(work[0, t])
    return packed


def _reverse(diagonal: Vector, off_diagonal: Vector, information: Vector, deviates: Vector, seed: Vector) -> Vector:
    """The gradients for the four inputs, as padded rows: the steps of `_solve`, undone in turn."""
    n = diagonal.size
    work = _solve(diagonal, off_diagonal, information, deviates)
    root, below, y, x = work[0], work[1], work[2], work[3]
    gradients = np.zeros((4, n + 1))
    d_diagonal, d_off, d_information, d_deviates = gradients[0], gradients[1], gradients[2], gradients[3]
    for t in range(n):
        d_deviates[t] = (seed[t] - below[t - 1] * d_deviates[t - 1]) / root[t]
    for t in range(n - 1, -1, -1):
        d_information[t] = (d_deviates[t] - below[t] * d_information[t + 1]) / root[t]
        d_below = -d_deviates[t] * x[t + 1] - d_information[t + 1] * y[t] - 2 * below[t] * d_diagonal[t + 1]
        d_off[t] = d_below / root[t]
        d_root = -seed[n] / root[t] - d_deviates[t] * x[t] - d_information[t] * y[t] - d_off[t] * below[t]
        d_diagonal[t] = d_root / (2 * root[t])
    return gradients


class _Kernel(Op):
    __props__ = ()
    kernel: Any
    output: Any

    def make_node(self, *inputs: Any) -> Apply:
        return Apply(self, [pt.as_tensor(value) for value in inputs], [self.output()])

    def perform(self, node: Apply, inputs: Any, output_storage: Any) -> None:
        output_storage[0][0] = self.kernel(*inputs)


class _ChainGradient(_Kernel):
    kernel = staticmethod(_reverse)
    output = pt.dmatrix


@with_reverse_mode
class _Chain(_Kernel):
    kernel = staticmethod(_forward)
    output = pt.dvector

    def reverse_mode(self, inputs: Any, outputs: Any, seeds: Any) -> list[Any]:
        rows: Any = _ChainGradient()(*inputs, seeds[0])
        return [rows[0, :-1], rows[1, :-2], rows[2, :-1], rows[3, :-1]]


@numba_funcify.register(_Kernel)
def _as_numba(op: _Kernel, **_: Any) -> Any:
    options: dict[str, Any] = {"error_model": "numpy", "no_cpython_wrapper": True, "no_cfunc_wrapper": True}
    return numba.njit(op.kernel, **options)
