"""The joint density of the states and the data, with its derivatives in the states.

The states are ln B and ln F at each step of the grid, as an array by (..., step, 2). The logs of the parameters are
by (..., parameter). Leading axes let one call serve many nearby points.
"""

from typing import NamedTuple

import numpy as np

from shrimp_lib.core.parameters import PriorTerms
from shrimp_lib.methods.spict.data import FIRST_Q, MSY, SDB, SDC, SDF, STEPS, K, ModelData, N

H = 1 / STEPS


class Terms(NamedTuple):
    """Minus the log density, its gradient, and its Hessian in pieces.

    `within` holds each step's (BB, BF, FF), and `onward` the links to the next step: (B to B, F to B, F to F).
    Each year's catch adds `catch_curvature` times the outer product of `shares`, for ln B + ln F at its steps.
    """

    value: np.ndarray
    gradient: np.ndarray
    within: tuple[np.ndarray, np.ndarray, np.ndarray]
    onward: tuple[np.ndarray, np.ndarray, np.ndarray]
    catch_curvature: np.ndarray
    shares: np.ndarray


def log_r(theta: np.ndarray) -> np.ndarray:
    """r = (MSY / K) n^(n / (n - 1))."""
    return theta[..., MSY] - theta[..., K] - theta[..., N] / np.expm1(-theta[..., N])


def log_catches(states: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The log of each year's sum of F B h, and each step's share of it."""
    logs = (states[..., 0] + states[..., 1]).reshape(*states.shape[:-2], -1, STEPS)
    top = logs.max(axis=-1, keepdims=True)
    taken = np.exp(logs - top)
    total = taken.sum(axis=-1, keepdims=True)
    return (top + np.log(H * total))[..., 0], taken / total


def process_errors(states: np.ndarray, theta: np.ndarray) -> np.ndarray:
    """How far each step of ln B is from what growth and fishing would give."""
    b, f = states[..., 0], states[..., 1]
    log_K, shape, r = theta[..., K, None], np.expm1(theta[..., N, None]), np.exp(log_r(theta))[..., None]
    growth = -r * np.expm1(shape * (b[..., :-1] - log_K)) / shape
    return np.diff(b) - H * (growth - np.exp(f[..., :-1]) - np.exp(2 * theta[..., SDB, None]) / 2)


def _log_priors(logs: np.ndarray, prior: PriorTerms) -> np.ndarray:
    """The density of the logs, in which the maximum is sought, under lognormal, gamma or normal priors."""
    x = np.exp(logs.clip(max=300))
    of_logs = (prior.power + 1) * logs - prior.log_precision * (logs - prior.log_mean) ** 2 / 2
    return of_logs - prior.rate * x - prior.precision * x**2 / 2


def terms(states: np.ndarray, theta: np.ndarray, data: ModelData, *, exact: bool = True) -> Terms:
    """Unless `exact`, the Hessian is Gauss-Newton's, which is positive definite everywhere."""
    b, f = states[..., 0], states[..., 1]
    log_K, shape, r = theta[..., K, None], np.expm1(theta[..., N, None]), np.exp(log_r(theta))[..., None]
    sdb2, sdf2, sdc2 = (np.exp(2 * theta[..., at, None]) for at in (SDB, SDF, SDC))
    by_b, by_f, bb, bf, ff = np.zeros((5, *b.shape))

    # ln B[k+1] ~ N(ln B[k] + h (r (1 - (B/K)^(n-1)) / (n-1) - F - sdb²/2), sdb² h)
    crowding, fished = np.expm1(shape * (b[..., :-1] - log_K)), H * np.exp(f[..., :-1])
    error = np.diff(b) + H * r * crowding / shape + fished + H * sdb2 / 2
    damping, weight = H * r * (1 + crowding), 1 / (H * sdb2)
    pull = weight * error
    value = (pull * error).sum(axis=-1) / 2
    by_b[..., 1:] += pull
    by_b[..., :-1] += pull * (damping - 1)
    by_f[..., :-1] += pull * fished
    bb[..., 1:] += weight
    bb[..., :-1] += weight * (damping - 1) ** 2 + exact * pull * damping * shape
    bf[..., :-1] += weight * (damping - 1) * fished
    ff[..., :-1] += (weight * fished + exact * pull) * fished

    # ln F[k+1] ~ N(ln F[k], sdf² h)
    stiffness = 1 / (H * sdf2)
    pull = stiffness * (change := np.diff(f))
    value += (pull * change).sum(axis=-1) / 2 + change.shape[-1] * (theta[..., SDB] + theta[..., SDF])
    by_f[..., 1:] += pull
    by_f[..., :-1] -= pull
    ff[..., 1:] += stiffness
    ff[..., :-1] += stiffness
    onward = weight * (damping - 1), weight * fished, -stiffness * np.ones_like(change)

    # ln C[y] ~ N(ln of the sum of F B h over the year, sdc²)
    expected, shares = log_catches(states)
    error, weight = expected - data.log_catch, data.catch_weight / sdc2
    value += (weight * error**2).sum(axis=-1) / 2 + data.catch_weight.sum() * theta[..., SDC]
    pull = ((weight * error)[..., None] * shares).reshape(b.shape)
    by_b, by_f, bb, bf, ff = by_b + pull, by_f + pull, bb + exact * pull, bf + exact * pull, ff + exact * pull
    catch_curvature = weight * (1 - exact * error)

    # ln I ~ N(ln q + ln B, sdi²)
    for index in range(data.indices):
        own = data.index_of == index
        at, log_q, log_sd = (
            data.step_of[own],
            theta[..., FIRST_Q + index, None],
            theta[..., FIRST_Q + data.indices + index, None],
        )
        error, weight = b[..., at] + log_q - data.log_index[own], data.index_weight[own] * np.exp(-2 * log_sd)
        value += (weight * error**2 / 2 + data.index_weight[own] * log_sd).sum(axis=-1)
        by_b[..., at] += weight * error
        bb[..., at] += weight

    # Priors on the first states, and on the parameters
    for error, sd, slope, curvature in (
        (b[..., 0] - theta[..., K] - data.psi_log_median, data.psi_log_sd, by_b, bb),
        (f[..., 0] - data.F_log_median, data.F_log_sd, by_f, ff),
    ):
        value += (error / sd) ** 2 / 2
        slope[..., 0] += error / sd**2
        curvature[..., 0] += sd**-2
    logs = np.concatenate([theta, log_r(theta)[..., None]], axis=-1)
    value -= _log_priors(logs @ data.prior_of.T, PriorTerms(*data.priors.T)).sum(axis=-1)
    return Terms(value, np.stack([by_b, by_f], axis=-1), (bb, bf, ff), onward, catch_curvature, shares)
