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
    inputs, log_rho = hyper.phi.size, math.log(max(hyper.rho, 1e-12))
    a, b = np.empty((2, *x.shape[:-1], inputs + 2 + member.shape[-1]))
    squares = x**2 @ hyper.phi
    a[..., :inputs], b[..., :inputs] = x, 2 * hyper.phi * x
    a[..., inputs], b[..., inputs] = squares, -1
    a[..., inputs + 1], b[..., inputs + 1] = 1, math.log(hyper.tau) + log_rho - squares
    a[..., inputs + 2 :], b[..., inputs + 2 :] = member, -log_rho * member
    return a, b


def _inverse(factor: np.ndarray) -> np.ndarray:
    """The lower triangle, from a Cholesky factor. On LAPACK's packed form this takes half the time of `dpotri`."""
    packed, _ = lapack.dtrttf(factor, uplo="L")
    packed, _ = lapack.dpftri(len(factor), packed, uplo="L", overwrite_a=True)
    return lapack.dtfttr(len(factor), packed, uplo="L")[0]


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
        self._outsider = 1 - self.member
        self.fixed_rho = 0.5 if len(design.line) == 1 else settings.rho
        self._K, self._sigma = np.empty((2, design.y.size, design.y.size)).transpose(0, 2, 1)  # LAPACK's order
        self._summed = np.asfortranarray(np.hstack([design.x, self.member]))
        # GPEDM halves the likelihood's gradient in phi, which is the same as doubling the prior's weight.
        self.phi_weight = (2 if settings.optimum == "gpedm" else 1) / math.pi

    def start(self) -> np.ndarray:
        return np.r_[
            np.full(self.design.x.shape[1], math.log(0.1)),
            logit((np.array([0.001, 0.999, 0.5]) - _LEAST) / (_MOST - _LEAST)),
        ]

    def hyperparameters(self, free: np.ndarray) -> Hyperparameters:
        ve, tau, rho = (_LEAST + (_MOST - _LEAST) * expit(free[-3:].clip(-30, 30))).tolist()
        return Hyperparameters(
            np.exp(np.minimum(free[:-3], 10)), ve, tau, rho if self.fixed_rho is None else self.fixed_rho
        )

    def __call__(self, free: np.ndarray) -> Evaluation:
        x, y, hyper = self.design.x, self.design.y, self.hyperparameters(free)
        a, b = kernel_factors(hyper, x, self.member)
        K, sigma = np.exp(np.matmul(a, b.T, out=self._K.T), out=self._K.T).T, self._sigma
        sigma[:] = K
        sigma.T.flat[:: y.size + 1] += hyper.ve
        factor, _ = lapack.dpotrf(sigma, lower=True, overwrite_a=True, clean=False)
        alpha, _ = lapack.dpotrs(factor, y, lower=True)
        log_likelihood = -(y @ alpha) / 2 - np.log(factor.diagonal()).sum()

        # d log_likelihood = sum(W dSigma) / 2, with W = alpha alpha' - inverse(Sigma). Only lower triangles count.
        minus_W = blas.dsyr(-1.0, alpha, a=_inverse(factor), lower=True, overwrite_a=True)
        by_ve = -minus_W.trace() / 2
        minus_W *= K
        summed = blas.dsymm(-1.0, minus_W, self._summed, lower=True)
        products, by_population = summed[:, : x.shape[1]], summed[:, x.shape[1] :]
        sums = by_population.sum(axis=1)
        pulls = x * sums[:, None] - products
        between = np.vdot(by_population, self._outsider)
        by_bounded = by_ve, sums.sum() / 2 / hyper.tau, between / 2 / max(hyper.rho, _LEAST)

        common, gradient = log_likelihood, np.zeros(free.size)
        gradient[:-3] = -hyper.phi * ((x * pulls).sum(axis=0) + 2 * self.phi_weight * hyper.phi)
        for at, value, most, slope in zip((-3, -2, -1), hyper[1:], _MOST.tolist(), by_bounded, strict=True):
            if at == -1 and self.fixed_rho is not None:
                common += math.log(0.25)  # its prior, at a half
                continue
            common += math.log(value * (most - value) / most**2)
            by_value = slope + 1 / value - 1 / (most - value)
            gradient[at] = by_value * (value - _LEAST) * (most - value) / (most - _LEAST)
        squares = hyper.phi @ hyper.phi
        return Evaluation(
            common - self.phi_weight * squares, common - squares / math.pi, gradient, -2 * hyper.phi * pulls, -alpha
        )
