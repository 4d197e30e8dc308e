"""The Hessian of the states. A catch ties together only the steps of its year, so the matrix is banded."""

import numpy as np
from scipy.linalg import lapack

from shrimp_lib.methods.spict.data import STEPS
from shrimp_lib.methods.spict.model import Terms

_BLOCK = 2 * STEPS
_ROW, _COLUMN = np.tril_indices(_BLOCK)


class Hessian:
    """Factored, with ln B and ln F alternating. Raises LinAlgError if it is not positive definite."""

    def __init__(self, terms: Terms) -> None:
        shares = np.repeat(terms.shares, 2, axis=1)
        band = np.zeros((len(shares), _BLOCK, _BLOCK))  # by year, column and distance below the diagonal
        band[:, _COLUMN, _ROW - _COLUMN] = (terms.catch_curvature[:, None] * shares)[:, _ROW] * shares[:, _COLUMN]
        band = band.reshape(-1, 2, _BLOCK)
        for (state, below), values in zip(((0, 0), (0, 1), (1, 0)), terms.within, strict=True):
            band[:, state, below] += values
        for (state, below), values in zip(((0, 2), (1, 1), (1, 2)), terms.onward, strict=True):
            band[:-1, state, below] += values
        self._factor, failed = lapack.dpbtrf(band.reshape(-1, _BLOCK).T, lower=True, overwrite_ab=True)
        if failed or not np.isfinite(self._factor[0]).all():
            raise np.linalg.LinAlgError
        self.log_determinant = 2 * float(np.log(self._factor[0]).sum())

    def solve(self, vectors: np.ndarray) -> np.ndarray:
        """For one or many arrays shaped like the states."""
        columns = vectors.reshape(-1, self._factor.shape[1]).T
        return lapack.dpbtrs(self._factor, columns, lower=True)[0].T.reshape(vectors.shape)

    def deviations(self, rng: np.random.Generator, count: int) -> np.ndarray:
        """Normal draws of the states about zero."""
        normal = rng.standard_normal((count, self._factor.shape[1])).T
        return lapack.dtbtrs(self._factor, normal, uplo="L", trans="T")[0].T.reshape(count, -1, 2)

    def covariances(self) -> tuple[np.ndarray, np.ndarray]:
        """The parts of the inverse that the Hessian touches, from the last year backwards.

        These are each year's block by (step, state, step, state), and each step's link to the next by (next, this).
        """
        band = self._factor.T.reshape(-1, _BLOCK, _BLOCK)
        blocks = np.zeros(band.shape)
        blocks[:, _ROW, _COLUMN] = band[:, _COLUMN, _ROW - _COLUMN]
        inverses = np.array([lapack.dtrtri(block, lower=True)[0] for block in blocks])
        corners = np.stack([band[:, -2, 2:4], band[:, -1, 1:3]], axis=-1)  # a year's last step to the next one's first
        carried, covariance = corners @ inverses[:, -2:], inverses.swapaxes(1, 2) @ inverses
        across = np.zeros((len(band), 2, _BLOCK))
        for year in range(len(band) - 2, -1, -1):
            across[year] = -covariance[year + 1, :2, :2] @ carried[year]
            covariance[year] -= carried[year].T @ across[year]
        years = covariance.reshape(-1, STEPS, 2, STEPS, 2)
        inside = np.moveaxis(years.diagonal(-1, 1, 3), -1, 1)
        return years, np.concatenate([inside, across[:, None, :, -2:]], axis=1).reshape(-1, 2, 2)[:-1]


def trace(terms: Terms, covariances: tuple[np.ndarray, np.ndarray]) -> np.ndarray:
    """tr(V H) for a fixed V and each H of `terms`. Its change is that of the log determinant."""
    years, links = covariances
    steps = np.moveaxis(years.diagonal(0, 1, 3), -1, 1).reshape(-1, 2, 2)
    (bb, bf, ff), (b_to_b, f_to_b, f_to_f) = terms.within, terms.onward
    total = bb @ steps[:, 0, 0] + 2 * bf @ steps[:, 0, 1] + ff @ steps[:, 1, 1]
    total += 2 * (b_to_b @ links[:, 0, 0] + f_to_b @ links[:, 0, 1] + f_to_f @ links[:, 1, 1])
    of_catch = ((terms.shares[..., None, :] @ years.sum(axis=(2, 4)))[..., 0, :] * terms.shares).sum(axis=-1)
    return total + (terms.catch_curvature * of_catch).sum(axis=-1)
