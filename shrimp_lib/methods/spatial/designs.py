"""Linear predictors with diagonal penalties, and the algebra of their Hessians.

A field over the patches is written in the eigenvectors of the graph's Laplacian, where its penalty is diagonal.
"""

from collections.abc import Sequence
from typing import NamedTuple, Protocol

import numpy as np
from scipy.linalg import lapack, null_space


class Hessian(Protocol):
    """X' W X plus the penalties, factored."""

    log_determinant: float

    def solve(self, vector: np.ndarray) -> np.ndarray: ...

    def variances(self) -> tuple[np.ndarray, np.ndarray]:
        """Under its inverse: of the coefficients, and of the linear predictor."""

    def deviations(self, rng: np.random.Generator, count: int) -> np.ndarray:
        """Normal draws of the coefficients about zero, one to a row."""


class Design(Protocol):
    penalties: np.ndarray
    """By smoothing parameter and coefficient."""

    def predict(self, coefficients: np.ndarray) -> np.ndarray: ...

    def gather(self, by_row: np.ndarray) -> np.ndarray:
        """X' times a vector."""

    def hessian(self, weights: np.ndarray, precision: np.ndarray) -> Hessian:
        """Raises LinAlgError if it is not positive definite."""


class Field(NamedTuple):
    """An orthonormal basis for values that sum to zero under some weights, and each vector's roughness."""

    basis: np.ndarray
    roughness: np.ndarray

    @classmethod
    def of(cls, laplacian: np.ndarray, weights: np.ndarray) -> "Field":
        centred = null_space(weights[None].astype(float))
        roughness, turn = np.linalg.eigh(centred.T @ laplacian @ centred)
        return cls(centred @ turn, np.where(roughness > 1e-9, roughness, 0))

    @property
    def tied_roughness(self) -> np.ndarray:
        """With each island held to the others as loosely as the smoothest pattern is, so that it has a level."""
        rough = self.roughness > 0
        return np.where(rough, self.roughness, self.roughness[rough].min() if rough.any() else 1.0)


def _root_of_inverse(matrix: np.ndarray) -> tuple[np.ndarray, float]:
    """R such that R' R is the inverse, and the log determinant."""
    factor, failed = lapack.dpotrf(matrix, lower=True)
    if failed:
        raise np.linalg.LinAlgError
    return lapack.dtrtri(factor, lower=True)[0], 2 * float(np.log(factor.diagonal()).sum())


class Term(NamedTuple):
    """Columns of a design, with the roughness that one smoothing parameter multiplies, or None for no penalty."""

    columns: np.ndarray
    roughness: np.ndarray | None = None


class Dense:
    """Any terms side by side."""

    def __init__(self, terms: Sequence[Term]) -> None:
        self.matrix = np.hstack([term.columns for term in terms])
        ends = np.cumsum([0, *(term.columns.shape[1] for term in terms)])
        self.slices = list(map(slice, ends[:-1], ends[1:]))
        smooth = [(at, term) for at, term in zip(self.slices, terms, strict=True) if term.roughness is not None]
        self.penalties = np.zeros((len(smooth), ends[-1]))
        for row, (at, term) in zip(self.penalties, smooth, strict=True):
            row[at] = term.roughness

    def predict(self, coefficients: np.ndarray) -> np.ndarray:
        return coefficients @ self.matrix.T

    def gather(self, by_row: np.ndarray) -> np.ndarray:
        return by_row @ self.matrix

    def hessian(self, weights: np.ndarray, precision: np.ndarray) -> "_DenseHessian":
        return _DenseHessian(self.matrix, (self.matrix.T * weights) @ self.matrix + np.diag(precision))


class _DenseHessian:
    def __init__(self, matrix: np.ndarray, hessian: np.ndarray) -> None:
        self._matrix = matrix
        self._root, self.log_determinant = _root_of_inverse(hessian)

    def solve(self, vector: np.ndarray) -> np.ndarray:
        return self._root.T @ (self._root @ vector)

    def variances(self) -> tuple[np.ndarray, np.ndarray]:
        return (self._root**2).sum(axis=0), ((self._matrix @ self._root.T) ** 2).sum(axis=1)

    def deviations(self, rng: np.random.Generator, count: int) -> np.ndarray:
        return rng.standard_normal((count, len(self._root))) @ self._root


class YearsByPatches:
    """b + a[t] + s[i] + u[t, i], for every year and patch.

    The coefficients are a block for (b, s) and then one for each year's (a, u). Years meet only through the first
    block, so time and memory grow in proportion to the years.
    """

    def __init__(self, field: Field, years: int) -> None:
        self.basis = np.column_stack([np.ones(len(field.basis)), field.basis])
        penalties = np.zeros((4, 1 + years, len(self.basis)))
        penalties[0, 1:, 0] = 1
        penalties[1, 0, 1:] = field.tied_roughness
        penalties[2, 1:, 1:] = 1
        penalties[3, 1:, 1:] = field.roughness
        self.penalties = penalties.reshape(4, -1)

    def predict(self, coefficients: np.ndarray) -> np.ndarray:
        blocks = coefficients.reshape(*coefficients.shape[:-1], -1, len(self.basis))
        return ((blocks[..., :1, :] + blocks[..., 1:, :]) @ self.basis.T).reshape(*coefficients.shape[:-1], -1)

    def gather(self, by_row: np.ndarray) -> np.ndarray:
        yearly = by_row.reshape(-1, len(self.basis)) @ self.basis
        return np.concatenate([yearly.sum(axis=0), yearly.ravel()])

    def hessian(self, weights: np.ndarray, precision: np.ndarray) -> "_ArrowHessian":
        size = len(self.basis)
        return _ArrowHessian(self.basis, weights.reshape(-1, size), precision[:size], precision[size : 2 * size])


class _ArrowHessian:
    """Each year's block is eliminated in turn, which leaves a Schur complement for the shared one."""

    def __init__(self, basis: np.ndarray, weights: np.ndarray, shared: np.ndarray, yearly: np.ndarray) -> None:
        self._basis, self._yearly = basis, yearly
        blocks = (basis.T * weights[:, None]) @ basis + np.diag(yearly)
        roots, determinants = zip(*map(_root_of_inverse, blocks), strict=True)
        self._roots = np.array(roots)
        stacked = self._roots.reshape(-1, len(basis)) * yearly
        self._shared_root, determinant = _root_of_inverse(np.diag(shared + len(weights) * yearly) - stacked.T @ stacked)
        self.log_determinant = sum(determinants) + determinant

    def _each_year(self, vectors: np.ndarray) -> np.ndarray:
        return ((self._roots @ vectors[..., None]).swapaxes(-1, -2) @ self._roots)[:, 0]

    def solve(self, vector: np.ndarray) -> np.ndarray:
        first, rest = vector[: len(self._basis)], vector[len(self._basis) :].reshape(len(self._roots), -1)
        alone = self._each_year(rest)
        shared = self._shared_root.T @ (self._shared_root @ (first - (rest - self._yearly * alone).sum(axis=0)))
        return np.concatenate([shared, (alone - shared + self._each_year(self._yearly * shared)).ravel()])

    def _carried(self, shared: np.ndarray) -> np.ndarray:
        """By year, how far rows of changes in the shared block carry into the sum of it and that year's block."""
        return (shared * self._yearly) @ self._roots.swapaxes(1, 2) @ self._roots

    def variances(self) -> tuple[np.ndarray, np.ndarray]:
        carried = self._carried(self._shared_root)
        yearly = (self._roots**2 + (carried - self._shared_root) ** 2).sum(axis=1)
        by_row = ((self._roots @ self._basis.T) ** 2 + (carried @ self._basis.T) ** 2).sum(axis=1)
        return np.concatenate([(self._shared_root**2).sum(axis=0), yearly.ravel()]), by_row.ravel()

    def deviations(self, rng: np.random.Generator, count: int) -> np.ndarray:
        shared = rng.standard_normal((count, len(self._basis))) @ self._shared_root
        yearly = rng.standard_normal((len(self._roots), *shared.shape)) @ self._roots + self._carried(shared) - shared
        return np.hstack([shared, *yearly])
