"""EDM against the report, GPEDM, finite differences, brute force and a simulated stock."""

import io
from dataclasses import replace

import numpy as np
import pandas as pd
import pytest

import shrimp_lib as shrimp
from helpers import DATA, REFERENCE, shrimp_command
from shrimp_lib.core.fit import central
from shrimp_lib.methods.edm.design import Design
from shrimp_lib.methods.edm.estimates import fitted
from shrimp_lib.methods.edm.objective import Objective
from shrimp_lib.methods.edm.populations import prepare
from shrimp_lib.methods.edm.search import peeled, q_profile
from simulate import RICKER_MSY, ricker, write_stock

PUBLISHED = DATA / "brown/published"
BROWN = shrimp.load(PUBLISHED / "brown.toml")
STRATA = BROWN.settings.edm.search.strata


def test_the_reports_model():
    fit = shrimp.edm.fit(BROWN, quick=True)
    ours, printed = fit.summary(), pd.read_csv(PUBLISHED / "tables7_8.csv", index_col=0)["published"]
    for name, value in printed.items():
        tolerance = {"rel": 0.01} if name in {"MSY", "Bmsy", "df"} else {"abs": 0.003}
        assert ours.loc[name, "estimate"] == pytest.approx(value, **tolerance), name
    table9 = pd.read_csv(PUBLISHED / "table9.csv")
    np.testing.assert_allclose(central(fit.values["B_summed"]), table9["biomass"], rtol=0.01)
    np.testing.assert_allclose(central(fit.values["F_summed"]), table9["F"], atol=0.006)
    assert ours.loc["B_Bmsy", "estimate"] == pytest.approx(table9["B_Bmsy"].iloc[-1] / 2, rel=0.01)
    assert ours.loc["MSY", "lower"] < 200 < 230 < ours.loc["MSY", "upper"]
    assert fit.cautions == ["leans on the upper bound on q (0.4026)"]


def test_its_peels_and_the_other_finalists():
    printed = pd.read_csv(PUBLISHED / "table6.csv", index_col=["run", "peel"])
    ours = peeled({"G20023": BROWN}, 5)
    np.testing.assert_allclose(ours[["MSY", "Bmsy"]], printed.loc["G20023"], rtol=0.01)
    for run, (lags, transform) in {
        "G10323": (4, "gr2"),
        "G21023": (5, "gr2"),
        "G10435": (4, "none"),
        "G21031": (5, "none"),
    }.items():
        _, numbers = fitted(BROWN.with_settings("edm", populations=STRATA["merged"], lags=lags, transform=transform))
        assert [numbers["MSY"], numbers["Bmsy"]] == pytest.approx(printed.loc[(run, 0)].tolist(), rel=0.02)


@pytest.mark.parametrize(
    "run", pd.read_csv(REFERENCE / "brown_gpedm.csv").to_dict("records"), ids=lambda run: run["run"]
)
def test_against_gpedm(run):
    stock = BROWN.until(2022 - run["peel"]).with_settings(
        "edm",
        populations=STRATA[{"sml": "sizes", "sm": "merged", "all": "pooled"}[run["sizes"]]],
        seasons={"seasonal_step": "steps", "season_as_population": "populations"}[run["layout"]],
        lags=run["lags"],
        transform=run["transform"],
    )
    _, numbers = fitted(stock)
    assert numbers["R2_out"] == pytest.approx(run["R2_out"], abs=0.01)
    if run["run"] != "G10092":  # there our optimum is 1.8 higher in log posterior than the one that Rprop reaches
        assert numbers["R2_scaled_out"] == pytest.approx(run["R2_scaled_out"], abs=0.01)


def test_msy_along_the_profile_of_q():
    assert q_profile(BROWN, [0.99, 0.999, 0.999999])["MSY"].tolist() == pytest.approx([186, 202, 249], rel=0.02)


@pytest.mark.parametrize(
    "changes", [{}, {"rho": 0.3, "optimum": "posterior"}, {"seasons": "annual", "populations": STRATA["pooled"]}]
)
def test_gradients_by_finite_differences(changes):
    stock = BROWN.until(2002).with_settings("edm", **changes)
    series, settings, rng = prepare(stock), stock.settings.edm, np.random.default_rng(0)
    design = Design.of(series, settings, np.full(len(series.names), 0.2))
    objective = Objective(design, settings)
    free = rng.normal(-1, 0.5, objective.start().size)
    at = objective(free)
    numerical = [
        (objective(free + step).value - objective(free - step).value) / 2e-6 for step in 1e-6 * np.eye(free.size)
    ]
    np.testing.assert_allclose(at.gradient, numerical, atol=1e-5)
    dx, dy = rng.normal(0, 1e-7, design.x.shape), rng.normal(0, 1e-7, design.y.shape)
    moved = Objective(replace(design, x=design.x + dx, y=design.y + dy), settings)(free)
    assert moved.value - at.value == pytest.approx(np.sum(at.by_x * dx) + at.by_y @ dy, rel=1e-3)


@pytest.mark.parametrize("how", ["in_sample", "leave_one_out", "leave_time_out", "sequential"])
def test_cross_validation_against_brute_force(how):
    (process,) = fitted(BROWN.until(2000))[0].processes
    design, (phi, ve, tau, rho) = process.design, process.hyper
    K = (
        tau
        * np.exp(-((design.x[:, None] - design.x) ** 2) @ phi)
        * np.where(design.population[:, None] == design.population, 1, rho)
    )
    rows, expected = np.arange(design.y.size), []
    for row, time in enumerate(design.time):
        known = {
            "in_sample": rows >= 0,
            "leave_one_out": rows != row,
            "leave_time_out": design.time != time,
            "sequential": design.time < time,
        }[how]
        weights = np.linalg.solve(K[np.ix_(known, known)] + ve * np.eye(known.sum()), K[known, row])
        expected.append((weights @ design.y[known], tau + ve - weights @ K[known, row]))
    np.testing.assert_allclose(np.transpose(process.validate(how)), expected, atol=1e-8)


def test_random_functions_have_the_posteriors_mean_and_sd():
    (process,) = fitted(BROWN.until(2000))[0].processes
    rng = np.random.default_rng(0)
    x = rng.normal(0, 1.5, (4, 3, 5))
    draws = np.array([process.function(rng)(x) for _ in range(1500)])
    np.testing.assert_allclose(draws.mean(axis=0), process.mean(x), atol=0.08)
    np.testing.assert_allclose(draws.std(axis=0), process.sd(x), rtol=0.1)


@pytest.mark.parametrize(
    "options", ['transform = "log"', 'transform = "none"', 'transform = "gr2"\nlinear_prior = true']
)
def test_msy_of_a_simulated_ricker_stock(tmp_path, options):
    table = ricker(1)
    fit = shrimp.edm.fit(
        shrimp.load(write_stock(tmp_path, table["catch"], table[["index"]], f"[edm]\nlags = 1\n{options}")), quick=True
    )
    summary = fit.summary()
    if "gr2" not in options:  # its response changes with q, which biases q upward
        assert summary.loc["q", "estimate"] == pytest.approx(0.01, rel=0.05)
    assert summary.loc["MSY", "estimate"] == pytest.approx(RICKER_MSY, rel=0.05)
    assert not fit.cautions


@pytest.mark.parametrize("options", ["shared_q = false", "hierarchical = false"])
def test_each_population_finds_its_own_q(tmp_path, options):
    tables = {"east": ricker(2), "west": ricker(3, q=0.05)}
    catch, index = (pd.DataFrame({area: table[name] for area, table in tables.items()}) for name in ("catch", "index"))
    stock = shrimp.load(write_stock(tmp_path, catch, index, f"[edm]\nlags = 1\n{options}"))
    assert fitted(stock)[0].q == pytest.approx([0.01, 0.05], rel=0.05)
    summary = shrimp.edm.fit(stock.with_settings("edm", transform="gr2"), quick=True).summary()
    assert summary.loc["MSY", "estimate"] == pytest.approx(2 * RICKER_MSY, rel=0.05)
    assert {"q[east]", "q[west]"} <= set(summary.index)


def test_a_covariate_and_gaps(tmp_path):
    table = ricker(4, effect=0.3)
    table[["weather"]].to_csv(tmp_path / "weather.csv", index_label="year")
    settings = '[covariates]\nfile = "weather.csv"\n[edm]\nlags = 1\ntransform = "gr2"'
    stock = shrimp.load(write_stock(tmp_path, table["catch"], table[["index"]].drop([1980, 1981, 2020]), settings))
    assert fitted(stock)[1]["R2_out"] < 0.6
    fit = shrimp.edm.fit(stock.with_settings("edm", covariates=["weather"]), quick=True)
    assert fit.summary().loc["R2_out", "estimate"] > 0.8
    gaps = [1980, 1981, 2020]
    np.testing.assert_allclose(fit.expected_index("index").sel(year=gaps), table.loc[gaps, "index"], rtol=0.15)


def test_an_index_with_no_catch(tmp_path):
    values = [0.3]
    for _ in range(59):
        values.append(3.8 * values[-1] * (1 - values[-1]))
    pd.Series(values, range(1961, 2021), name="logistic").to_csv(tmp_path / "index.csv", index_label="year")
    (tmp_path / "map.toml").write_text(
        'format = 1\nname = "Map"\nunit = "-"\n[index]\nfile = "index.csv"\n[edm]\nlags = 1\n'
    )
    shrimp_command("fit", tmp_path / "map.toml", "--method", "edm", "--out", tmp_path)
    summary = pd.read_csv(tmp_path / "summary.csv", index_col=0)["estimate"]
    assert summary["R2"] > 0.99
    assert "MSY" not in summary
    for _ in range(3):
        values.append(3.8 * values[-1] * (1 - values[-1]))
    forecast = shrimp.forecast(shrimp.Fit.open(tmp_path / "fit.nc"), 3)["logistic"]
    assert forecast.to_dict() == pytest.approx(dict(zip((2021, 2022, 2023), values[-3:], strict=True)), rel=0.03)
    assert "needs catches" in shrimp_command("fit", tmp_path / "map.toml", "--out", tmp_path, expect=2).stderr


def test_a_hindcast_does_not_see_the_index_that_it_predicts(tmp_path):
    table = ricker(5)

    def predicted(factor):
        index = table[["index"]].mul(np.where(table.index == 2020, factor, 1), axis="index")
        stock = shrimp.load(write_stock(tmp_path, table["catch"], index, "[edm]\nlags = 1"))
        return shrimp.retrospective(shrimp.edm.fit(stock, quick=True), peels=3)

    assert predicted(1).mase()["index"] < 0.3
    assert predicted(1).hindcasts()["predicted"].tolist() == predicted(3).hindcasts()["predicted"].tolist()


def test_the_search_screens_and_resumes(monkeypatch):
    grid = {
        "strata": {"merged": STRATA["merged"]},
        "seasons": ["steps"],
        "lags": [4, 5],
        "transform": ["none", "gr2"],
        "scaling": ["local"],
        "shared_q": [True],
        "peels": 2,
    }
    stock = BROWN.with_settings("edm", search=grid)
    found = shrimp.search(stock)
    assert found.chosen == "merged steps E4 gr2 local"  # G10323: the others drop out as in the report's Table 6
    assert found.grid.loc["merged steps E4 none local", "verdict"].startswith("in a peel, MSY is over 10 times")
    assert found.grid.loc["merged steps E5 gr2 local", "verdict"] == "passes, but over 5 times the record"
    assert len(found.contenders()) == 2
    monkeypatch.setattr("shrimp_lib.methods.edm.estimates.optimise", None)
    assert shrimp.search(stock).grid.equals(found.grid)


def test_seasonal_tables(tmp_path):
    printed = pd.read_csv(
        io.StringIO(shrimp_command("check", PUBLISHED / "brown.toml", "--csv").stdout), index_col=[0, 1, 2]
    )
    assert printed.loc[(1987, "Fall", "catch:large"), "value"] == 10.62
    for file in PUBLISHED.glob("*"):
        (tmp_path / file.name).write_bytes(file.read_bytes())
    landings = (PUBLISHED / "landings_million_lb.csv").read_text()
    for old, new, message in [
        ("1990,Fall", "1990,Summer", "line 9.*1990 \\(Summer\\) is already on line 8"),
        ("1990,Fall", "1990,Spring", "line 9, column 'season': 'Spring' is not one of the stock's seasons"),
        ("1987,Fall,10.62", "1987,Fall,", "line 3, column 'large': the catch of 1987 \\(Fall\\) is missing"),
    ]:
        (tmp_path / "landings_million_lb.csv").write_text(landings.replace(old, new))
        with pytest.raises(shrimp.InputError, match=message):
            shrimp.load(tmp_path / "brown.toml")
    (tmp_path / "landings_million_lb.csv").write_text(landings[: landings.index("2022,Fall")])
    assert "not yet known" in shrimp.edm.check(shrimp.load(tmp_path / "brown.toml"))[0]
