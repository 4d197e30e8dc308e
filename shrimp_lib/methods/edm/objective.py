"""The log posterior of the hyperparameters, and its exact gradient."""

import math
from typing import NamedTuple

import numpy as np
from scipy.linalg import blas, lapack
from scipy.special import expit, logit

from shrimp_lib.methods.edm.design import Design
from shrimp_lib.methods.edm.settings import EdmSettings

_LEAST = 1e-4
_MOST = np.array([4.9999, 4.9999, 1.0])  # of ve, tau and rho


class Hyperparameters(NamedTuple):
    """Inverse length scales, noise variance, prior variance, and the correlation between populations."""

    phi: np.ndarray
    ve: float
    tau: float
    rho: float


def kernel_factors(hyper: Hyperparameters, x: np.ndarray, member: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Rows a and b for each point, such that exp(a[i] . b[j]) is the kernel: one product makes a whole matrix.

    The kernel is tau exp(-sum phi dx²), times rho between populations. `member` marks each point's population.
    """
    scaled, log_rho = x * np.sqrt(hyper.phi), math.log(max(hyper.rho, 1e-12))
    squares = (scaled**2).sum(axis=-1, keepdims=True)
    ones, member = np.ones_like(squares), np.broadcast_to(member, (*x.shape[:-1], member.shape[-1]))
    a = np.concatenate([scaled, squares, ones, member], axis=-1)
    return a, np.concatenate([2 * scaled, -ones, math.log(hyper.tau) + log_rho - squares, -log_rho * member], axis=-1)


class Evaluation(NamedTuple):
    """`value` is what the hyperparameters maximise, and `posterior` what q does.

    The gradients are those of `value`: by the free parameters, and by the design's inputs and response.
    """

    value: float
    posterior: float
    gradient: np.ndarray
    by_x: np.ndarray
    by_y: np.ndarray


class Objective:
    """A function of the free parameters: each ln phi, and the logits of ve, tau and rho."""

    def __init__(self, design: Design, settings: EdmSettings) -> None:
        self.design = design
        self.member = np.eye(len(design.line))[design.population]
        self.fixed_rho = 0.5 if len(design.line) == 1 else settings.rho
        self._K, self._work = np.empty((2, design.y.size, design.y.size)).transpose(0, 2, 1)  # LAPACK's order
        self._summed = np.asfortranarray(np.hstack([design.x, self.member]))
        # GPEDM halves the likelihood's gradient in phi, which is the same as doubling the prior's weight.
        self.phi_weight = (2 if settings.optimum == "gpedm" else 1) / math.pi

    def start(self) -> np.ndarray:
        return np.r_[
            np.full(self.design.x.shape[1], math.log(0.1)),
            logit((np.array([0.001, 0.999, 0.5]) - _LEAST) / (_MOST - _LEAST)),
        ]

    def hyperparameters(self, free: np.ndarray) -> Hyperparameters:
        ve, tau, rho = _LEAST + (_MOST - _LEAST) * expit(np.clip(free[-3:], -30, 30))
        return Hyperparameters(
            np.exp(np.minimum(free[:-3], 10)), ve, tau, rho if self.fixed_rho is None else self.fixed_rho
        )

    def __call__(self, free: np.ndarray) -> Evaluation:
        x, y, hyper = self.design.x, self.design.y, self.hyperparameters(free)
        a, b = kernel_factors(hyper, x, self.member)
        K, work, diagonal = (
            np.exp(np.matmul(a, b.T, out=self._K.T), out=self._K.T).T,
            self._work,
            np.diag_indices(y.size),
        )
        work[:] = K
        work[diagonal] += hyper.ve
        factor, _ = lapack.dpotrf(work, lower=True, overwrite_a=True, clean=False)
        alpha, _ = lapack.dpotrs(factor, y, lower=True)
        log_likelihood = -y @ alpha / 2 - np.log(factor.diagonal()).sum()

        # d log_likelihood = sum(W dSigma) / 2, with W = alpha alpha' - inverse(Sigma). Only lower triangles count.
        inverse, _ = lapack.dpotri(factor, lower=True, overwrite_c=True)
        minus_W = blas.dsyr(-1.0, alpha, a=inverse, lower=True, overwrite_a=True)
        by_ve = -minus_W.trace() / 2
        minus_W *= K
        products, by_population = np.hsplit(blas.dsymm(-1.0, minus_W, self._summed, lower=True), [x.shape[1]])
        sums = by_population.sum(axis=1)
        pulls = x * sums[:, None] - products
        between = np.sum(by_population * (1 - self.member))
        by_bounded = np.array([by_ve, sums.sum() / 2 / hyper.tau, between / 2 / max(hyper.rho, _LEAST)])

        estimated = np.array([1, 1, self.fixed_rho is None])
        bounded = np.where(estimated, hyper[1:], 0.5)
        share = bounded / _MOST
        by_bounded += (1 / share - 1 / (1 - share)) / _MOST
        slopes = estimated * (bounded - _LEAST) * (_MOST - bounded) / (_MOST - _LEAST)
        by_log_phi = -hyper.phi * ((x * pulls).sum(axis=0) + 2 * self.phi_weight * hyper.phi)

        common, squares = log_likelihood + np.log(share * (1 - share)).sum(), hyper.phi @ hyper.phi
        gradient = np.concatenate([by_log_phi, by_bounded * slopes])
        return Evaluation(
            common - self.phi_weight * squares, common - squares / math.pi, gradient, -2 * hyper.phi * pulls, -alpha
        )
