"""The compiled densities equal the models' equations, written again here with SciPy, plus a numerical Jacobian."""

import numpy as np
import pandas as pd
import pytest
from scipy import stats

import shrimp_lib as shrimp
from shrimp_lib.core.sampling.frames import fitted
from shrimp_lib.methods.bsm import fitting as bsm
from shrimp_lib.methods.jabba.data import prepare
from shrimp_lib.methods.jabba.start import posterior
from shrimp_lib.methods.msy import fitting as msy
from simulate import fished_stock, write_stock

pytestmark = pytest.mark.both_stacks
jabba_worker, msy_worker = pytest.mark.xdist_group("jabba"), pytest.mark.xdist_group("msy")

CATCH, INDEX, _ = fished_stock(3, years=14, indices=3, first_index=2, gaps=0.15)
SE = pd.DataFrame(np.random.default_rng(1).uniform(0.05, 0.3, INDEX.shape), INDEX.index, INDEX.columns)
SCALE = CATCH.max()
GEOMETRIC_MEAN = np.exp(np.log(INDEX).mean()).to_numpy()


def lognormal(x, median, log_sd):
    return np.sum(stats.lognorm.logpdf(x, log_sd, scale=median))


def dynamics(P, psi, r, K, m, sigma, catch, plim=0.0):
    """The density of ln P."""
    now = P[:-1]
    production = r / (m - 1) * now * (1 - now ** (m - 1)) * (np.minimum(now / plim, 1) if plim else 1)
    expected = np.r_[psi, np.maximum(now + production - catch / K, 0.001)]
    return stats.norm.logpdf(np.log(P), np.log(expected), sigma).sum()


def indices(P, K, q, sd):
    return np.nansum(stats.norm.logpdf(np.log(INDEX), np.log(q * K * P[:, None]), sd))


def penalty(log_distance):
    return -500 * np.sum(np.maximum(log_distance, 0) ** 2)


def everyday(v):
    K, P = v["K"] * SCALE, np.exp(v["log_P"])
    catch = CATCH.to_numpy()[:-1] * np.exp(0.1 * v["catch_error"])
    return (
        lognormal(v["r"], 0.2, 0.5)
        + lognormal(K, 8 * SCALE, np.sqrt(np.log(2)))
        + lognormal(v["psi"], 0.9, np.sqrt(np.log(1 + 0.25**2)))
        + stats.invgamma.logpdf(v["sigma2"], 4, scale=0.01)
        + stats.invgamma.logpdf(v["tau2"], 0.001, scale=0.001).sum()
        + stats.norm.logpdf(np.r_[v["catch_error"], v["shape_error"]]).sum()
        + dynamics(P, v["psi"], v["r"], K, 2, np.sqrt(v["sigma2"]), catch)
        + indices(P, K, v["q"] * GEOMETRIC_MEAN / SCALE, np.sqrt(0.1**2 + v["tau2"]))
        + penalty(np.log([*0.6 / P, *P / 0.7, np.sqrt(v["sigma2"]) / 0.04, *np.sqrt(v["tau2"]) / 0.1]))
    )


EVERY_OPTION = """
[jabba]
production = "pella_m"
bmsy_k = 0.5
shape_log_sd = 0.2
plim = 0.45
r = { range = [0.2, 0.8] }
K = { median = 900, cv = 0.3 }
psi = { beta_mean = 0.6, cv = 0.2 }
q = { survey3 = { median = 2.0, log_sd = 1.5 } }
depletion = { year = 2015, B_Bmsy = { median = 0.8, log_sd = 0.3 } }
process_variance = { fixed_sd = 0.08 }
fixed_obs_sd = 0.05
catch_cv = { 2007 = 0.2, 2014 = 0.05 }
shared_q = [["survey1", "survey2"]]
shared_variance = [["survey2", "survey3"]]
"""


def every_option(v):
    K, P, m = v["K"] * SCALE, np.exp(v["log_P"]), 2 * np.exp(0.2 * v["shape_error"])
    catch = CATCH.to_numpy()[:-1] * np.exp(np.where(CATCH.index[:-1] < 2014, 0.2, 0.05) * v["catch_error"])
    q = v["q"] * [np.exp(np.nanmean(np.log(INDEX.iloc[:, :2]))), GEOMETRIC_MEAN[2]] / SCALE
    return (
        lognormal(v["r"], 0.4, np.log(4) / 4)
        + lognormal(K, 900, np.sqrt(np.log(1.09)))
        + stats.beta.logpdf(v["psi"], 9.4, 9.4 * 0.4 / 0.6)
        + lognormal(q[1], 2.0, 1.5)
        + stats.norm.logpdf(np.log(P[2015 - 2007] / m ** (-1 / (m - 1))), np.log(0.8), 0.3)
        + stats.invgamma.logpdf(v["sigma2"], 20, scale=0.2)  # idle: it touches nothing but its own bound
        + stats.invgamma.logpdf(v["tau2"], 0.001, scale=0.001).sum()
        + stats.norm.logpdf(np.r_[v["catch_error"], v["shape_error"]]).sum()
        + dynamics(P, v["psi"], v["r"], K, m, 0.08, catch, plim=0.45)
        + indices(P, K, q[[0, 0, 1]], np.sqrt(SE**2 + 0.05**2 + v["tau2"][[0, 1, 1]]))
        + penalty(np.log([*0.02 / P, *P / 1.3, np.sqrt(v["sigma2"]) / 0.2, *np.sqrt(v["tau2"])]))
    )


def prior_on_msy(v):
    K, P, q = v["K"] * SCALE, np.exp(v["log_P"]), v["q"] * GEOMETRIC_MEAN / SCALE
    MSY = v["productivity"] * SCALE
    return (
        stats.uniform.logpdf(MSY, 60, 60)
        + lognormal(K, np.exp(7), 3**-0.5)
        + stats.norm.logpdf(2 * v["psi"], 1.5, 0.26)
        + stats.loguniform.logpdf(q, np.exp(-10), np.exp(3)).sum()
        + stats.invgamma.logpdf(v["sigma2"], 0.1, scale=0.1)
        + stats.invgamma.logpdf(v["tau2"], 4, scale=0.1125).sum()
        + dynamics(P, v["psi"], 4 * MSY / K, K, 2, np.sqrt(v["sigma2"]), CATCH.to_numpy()[:-1])
        + indices(P, K, q, np.sqrt(v["tau2"]))
    )


def prior_on_r(v):
    K, P, q = v["K"] * SCALE, np.exp(v["log_P"]), v["q"] * GEOMETRIC_MEAN / SCALE
    sds = np.sqrt(np.r_[v["sigma2"], v["tau2"]])
    return (
        lognormal(v["productivity"], 0.3, 0.5)
        + lognormal(K, 8 * SCALE, np.sqrt(np.log(2)))
        + stats.uniform.logpdf(v["psi"], 0.2, 0.8)
        + stats.uniform.logpdf(q, 0, 50).sum()
        + (stats.uniform.logpdf(sds, 0.05, 0.25) - np.log(2 * sds)).sum()
        + dynamics(P, v["psi"], v["productivity"], K, 2, sds[0], CATCH.to_numpy()[:-1])
        + indices(P, K, q, sds[1:])
    )


def assert_same_up_to_a_constant(posterior, equations):
    """In the straight frame about the peak, and in one that bends."""
    density, rng = posterior.peaks[0], np.random.default_rng(0)
    points = rng.normal(0, 0.6, (200, density.target.size))
    points[:, 1:4] += points[:, :1] ** 2 - 0.4
    variables, leading = density.placed(points)
    bent = fitted(leading, variables["log_P"], posterior.ridge, density.target.size)
    points = rng.normal(0, 0.7, (6, density.target.size))
    assert_same_at(density, points, equations)
    points[:2, 0] = -3.9, 3.9  # beyond the knots
    assert_same_at(density.in_frame(bent), points, equations)


def assert_same_at(density, points, equations):
    def joined(points):
        values = density.variables(points).values()
        return np.column_stack(list(values))

    steps, differences = 1e-6 * np.eye(density.target.size), []
    for point in points:
        value, gradient = density(point)
        _, log_jacobian = np.linalg.slogdet((joined(point + steps) - joined(point - steps)) / 2e-6)
        differences.append(value - log_jacobian - equations(density.variables(point)))
        numerical = [(density(point + step)[0] - density(point - step)[0]) / 2e-6 for step in steps]
        np.testing.assert_allclose(gradient, numerical, rtol=1e-4, atol=1e-4)
    assert np.ptp(differences) < 1e-4


TIGHT_BOUNDS = "[jabba]\ndepletion_bounds = [0.6, 0.7]\nprocess_sd_bound = 0.04\nobs_sd_bound = 0.1"


@jabba_worker
@pytest.mark.parametrize(
    ("settings", "se", "equations"),
    [(TIGHT_BOUNDS, None, everyday), (EVERY_OPTION, SE, every_option)],
    ids=["bounds", "options"],
)
def test_jabba(tmp_path, settings, se, equations):
    stock = shrimp.load(write_stock(tmp_path, CATCH, INDEX, settings, se))
    assert_same_up_to_a_constant(posterior(prepare(stock).data), equations)


ON_MSY = """[msy]
MSY = { uniform = [60, 120] }
K = { log_mean = 7, precision = 3 }
P0 = { mean = 1.5, sd = 0.26 }
q = { log_uniform = [-10, 3] }
"""
ON_R = """[msy]
r = { median = 0.3, log_sd = 0.5 }
psi = { uniform = [0.2, 1] }
q = { uniform = [0, 50] }
obs_variance = { uniform_sd = [0.05, 0.3] }
process_variance = { uniform_sd = [0.05, 0.3] }
"""


@msy_worker
@pytest.mark.parametrize(("settings", "equations"), [(ON_MSY, prior_on_msy), (ON_R, prior_on_r)], ids=["MSY", "r"])
def test_msy(tmp_path, settings, equations):
    stock = shrimp.load(write_stock(tmp_path, CATCH, INDEX, settings))
    assert_same_up_to_a_constant(msy.posterior(msy.prepare(stock).data), equations)


ON_BSM = """[bsm]
resilience = "medium"
MSY = { median = 100, log_sd = 0.3 }
start = [0.6, 0.8]
middle = [0.3, 0.7]
middle_year = 2012
end = [0.1, 0.3]
index_kind = "biomass"
smooth_catch = false
"""


def cmsy_and_bsm(v, penalised=CATCH):
    K, P, q = v["K"] * SCALE, np.exp(v["log_P"]), v["q"] * GEOMETRIC_MEAN / SCALE
    catch = CATCH.to_numpy()[:-1] * np.exp(0.15 * v["catch_error"])
    mean, sd = np.array([0.7, 0.5, 0.2]), np.array([0.2, 0.4, 0.2]) / 3.92
    size, believed = mean * (1 - mean) / sd**2 - 1, P[[0, 5, -1]]
    room = np.log1p(np.exp((1 - believed) / 0.01))
    return (
        lognormal(v["r"], 0.4, np.log(4) / 3.92)
        + lognormal(K, 4 * 100 / v["r"], 0.3)
        + lognormal(v["psi"], 0.7, np.log(0.7 / 0.6) / 4)
        + lognormal(q, np.sqrt(0.99), np.log(1.1 / 0.9) / 4)
        + stats.invgamma.logpdf(v["sigma2"], 4, scale=0.01)
        + stats.invgamma.logpdf(v["tau2"], 2, scale=0.01).sum()
        + stats.norm.logpdf(v["catch_error"]).sum()
        + np.sum((mean * size - 1) * np.log(believed) + ((1 - mean) * size - 1) * np.log(room + 1e-12))
        + dynamics(P, v["psi"], v["r"], K, 2, np.sqrt(v["sigma2"]), catch, plim=0.25)
        + indices(P, K, q, np.sqrt(0.2**2 + v["tau2"]))
        + penalty(np.log([*0.011 / P, *np.delete(P, [0, 5, -1]) / 1.1, *believed]))
        + penalty(np.log(penalised.to_numpy() / (0.9 * K * P)))
    )


@pytest.mark.xdist_group("bsm")
def test_bsm(tmp_path):
    stock = shrimp.load(write_stock(tmp_path, CATCH, INDEX, ON_BSM))
    assert_same_up_to_a_constant(bsm.posterior(bsm.prepare(stock, "bsm").data), cmsy_and_bsm)


@pytest.mark.xdist_group("bsm")
def test_bsm_where_the_last_catch_passes_the_biomass(tmp_path):
    catch = CATCH.mask(CATCH.index == 2020, 12 * SCALE)
    data = bsm.prepare(shrimp.load(write_stock(tmp_path, CATCH, INDEX, ON_BSM)), "bsm").data
    found = bsm.posterior(data._replace(log_B_floor=np.log(catch.to_numpy() / SCALE / 0.9)))
    at_peak = found.peaks[0].variables(np.zeros(found.peaks[0].target.size))
    assert 0.9 * at_peak["K"] * np.exp(at_peak["log_P"][-1]) < 12
    assert_same_up_to_a_constant(found, lambda v: cmsy_and_bsm(v, catch))


OTHER_FAMILIES = """
[jabba]
r = { gamma_mean = 0.4, cv = 0.5 }
K = { uniform = [600, 1500] }
psi = { mean = 0.7, sd = 0.4 }
q = { survey1 = { uniform = [0.01, 30] }, survey2 = { gamma_shape = 2, rate = 0.5 } }
[bsm]
r = { uniform = [0.2, 0.9] }
MSY = { uniform = [70, 130] }
"""


@jabba_worker
def test_jabba_with_other_families(tmp_path):
    def equations(v):
        K, q = v["K"] * SCALE, v["q"] * GEOMETRIC_MEAN / SCALE
        defaults = lognormal(v["r"], 0.2, 0.5) + lognormal(K, 8 * SCALE, np.sqrt(np.log(2)))
        defaults += lognormal(v["psi"], 0.9, np.sqrt(np.log(1 + 0.25**2)))
        given = stats.gamma.logpdf(v["r"], 4, scale=0.1) + stats.uniform.logpdf(K, 600, 900)
        given += stats.norm.logpdf(v["psi"], 0.7, 0.4) + stats.uniform.logpdf(q[0], 0.01, 29.99)
        return everyday(v) - defaults + given + stats.gamma.logpdf(q[1], 2, scale=2)

    settings = OTHER_FAMILIES.replace("[jabba]", TIGHT_BOUNDS)
    stock = shrimp.load(write_stock(tmp_path, CATCH, INDEX, settings))
    assert_same_up_to_a_constant(posterior(prepare(stock).data), equations)


@pytest.mark.xdist_group("bsm")
def test_bsm_with_uniform_priors(tmp_path):
    def equations(v):
        K = v["K"] * SCALE
        lognormals = lognormal(v["r"], 0.4, np.log(4) / 3.92) + lognormal(K, 4 * 100 / v["r"], 0.3)
        uniforms = stats.uniform.logpdf(v["r"], 0.2, 0.7) + stats.uniform.logpdf(K, 280 / v["r"], 240 / v["r"])
        return cmsy_and_bsm(v) - lognormals + uniforms

    stock = shrimp.load(write_stock(tmp_path, CATCH, INDEX, OTHER_FAMILIES + ON_BSM.split("\n", 3)[3]))
    assert_same_up_to_a_constant(bsm.posterior(bsm.prepare(stock, "bsm").data), equations)
