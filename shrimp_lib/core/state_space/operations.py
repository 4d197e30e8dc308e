"""The kernels as PyTensor operations. PyTensor's own loops are slow to compile and to run."""

from functools import cache
from typing import Any

import numba
import pytensor.tensor as pt
from pytensor.graph.basic import Apply
from pytensor.graph.op import Op
from pytensor.link.numba.dispatch import numba_funcify

from shrimp_lib.core.sampling.compat import with_reverse_mode
from shrimp_lib.core.state_space import kernels


class _Kernel(Op):
    __props__ = ()
    kernel: Any

    def make_node(self, *inputs: Any) -> Apply:
        return Apply(self, [pt.as_tensor(value) for value in inputs], [pt.dmatrix()])

    def perform(self, node: Apply, inputs: Any, output_storage: Any) -> None:
        output_storage[0][0] = self.kernel(*inputs)


class _StatesReversed(_Kernel):
    kernel = staticmethod(kernels.states_reversed)


class _CatchErrorsReversed(_Kernel):
    kernel = staticmethod(kernels.catch_errors_reversed)


@with_reverse_mode
class States(_Kernel):
    kernel = staticmethod(kernels.states)

    def reverse_mode(self, inputs: Any, outputs: Any, seeds: Any) -> list[Any]:
        _, deviates, _, scalars, precision, _, catch_cv = inputs
        rows: Any = _StatesReversed()(outputs[0], seeds[0][0], deviates, scalars, precision, catch_cv)
        return [rows[0, :-1], rows[1, :-1], rows[2, :-2], rows[3, :5], rows[4, :-1], rows[5, :-1], 0 * catch_cv]


@with_reverse_mode
class CatchErrors(_Kernel):
    kernel = staticmethod(kernels.catch_errors)

    def reverse_mode(self, inputs: Any, outputs: Any, seeds: Any) -> list[Any]:
        _, deviates, _, scalars, catch_cv = inputs
        rows: Any = _CatchErrorsReversed()(outputs[0], seeds[0][0], deviates, scalars, catch_cv)
        return [rows[0, :-1], rows[1, :-2], rows[2, :-2], rows[3, :5], 0 * catch_cv]


@cache
def _compiled(kernel: Any) -> Any:
    options: dict[str, Any] = {"error_model": "numpy", "no_cpython_wrapper": True, "no_cfunc_wrapper": True}
    return numba.njit(kernel, **options)


@numba_funcify.register(_Kernel)
def _as_numba(op: _Kernel, **_: Any) -> Any:
    return _compiled(op.kernel)
