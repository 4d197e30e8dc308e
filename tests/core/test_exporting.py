"""What a fit hands to ArviZ and to pandas."""

from dataclasses import replace

import arviz as az
import numpy as np
import pytest
from matplotlib import pyplot
from scipy import stats

import shrimp_lib as shrimp
from helpers import DATA, REFERENCE, made_fit
from shrimp_lib.core.convergence import Convergence
from shrimp_lib.report import plots

pytestmark = [pytest.mark.both_stacks, pytest.mark.filterwarnings("ignore:Estimated shape parameter")]
OF_DATA = {"observed_data", "log_likelihood", "posterior_predictive", "prior_predictive"}


def groups_of(data):
    return set(data.children if hasattr(data, "children") else data.groups())


@pytest.fixture(scope="module")
def fits():
    stock = shrimp.load(DATA / "gulf/anticosti.toml")
    return {name: shrimp.method(name).fit(stock, quick=True) for name in ("jabba", "msy", "bsm")}


def test_arviz_summarises_and_compares_the_methods(fits):
    data = {name: fit.to_arviz() for name, fit in fits.items()}
    for name, each in data.items():
        assert groups_of(each) == {"posterior", "sample_stats", "prior", *OF_DATA}
        assert each["observed_data"]["log_index"].equals(data["jabba"]["observed_data"]["log_index"])
        mean = float(az.summary(each, var_names=["MSY"], round_to="none").loc["MSY", "mean"])
        assert mean == pytest.approx(float(fits[name].values["MSY"].mean()))
    assert set(az.compare(data).index) == set(fits)
    az.plot_energy(data["jabba"])
    getattr(az, "plot_ppc_dist", getattr(az, "plot_ppc", None) or az.plot_ppc_dist)(data["jabba"])
    pyplot.close("all")


def test_the_log_likelihood_and_the_replicates_are_those_of_the_log_index():
    observed = np.r_[np.nan, np.linspace(40, 60, 19)]
    with pytest.warns(shrimp.AssessmentWarning, match="(?i)simulated"):
        data = made_fit(P=0.5, K=1000, tau=0.2, observed=observed).to_arviz()
    expected = stats.norm.logpdf(np.log(observed[1:]), np.log(50), 0.2)
    np.testing.assert_allclose(data["log_likelihood"]["log_index"][2, 7], expected)
    assert data["observed_data"]["observation"][0] == "survey 2002"
    replicates = data["posterior_predictive"]["log_index"].to_numpy().ravel()
    assert stats.kstest(replicates, stats.norm(np.log(50), 0.2).cdf).pvalue > 0.001
    assert "imulated" in data.attrs["note"]


@pytest.mark.parametrize("name", ["jabba", "msy", "bsm", "cmsy", "spict", "edm", "spatial"])
def test_a_released_fit_gives_what_it_has(name):
    fit = shrimp.Fit.open(REFERENCE / f"format_1/fits/{name}.nc")
    last = fit.by_year().query("year == @fit.last_year").set_index("quantity")
    assert "B" in last.index
    if "B_Bmsy" in fit.reported:
        assert last.loc["B_Bmsy", "estimate"] == pytest.approx(fit.summary().loc["B_Bmsy", "estimate"])
    if fit.can("posterior"):
        assert groups_of(fit.to_arviz()) == {"posterior", "prior", *(OF_DATA if name != "cmsy" else ())}
    else:
        with pytest.raises(shrimp.ShrimpError, match="draws from a posterior"):
            fit.to_arviz()


def test_the_frame_by_year_has_intervals_and_marks():
    P = np.linspace(0.2, 0.6, 2000).reshape(4, 500, 1) * np.ones(20)
    table = replace(made_fit(P=P), convergence=Convergence(1.5, 10, 0)).by_year()
    row = table.set_index(["quantity", "year"]).loc["B_Bmsy", 2010]
    assert row[["estimate", "lower", "upper"]].tolist() == pytest.approx([0.8, 0.42, 1.18])
    assert table["note"].str.contains("(?i)simulated.*converge").all()


def test_the_prior_predictive_check_counts_the_values_in_its_band(fits):
    fit = fits["jabba"]
    assert f"{fit.observed.count().sum()} index values" in plots.prior_predictive([fit]).caption
    far_off = replace(fit, stock=fit.stock.with_settings("jabba", q={"anticosti": {"median": 0.01, "log_sd": 0.1}}))
    assert " 0 of " in plots.prior_predictive([far_off]).caption
