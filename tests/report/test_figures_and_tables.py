"""Figures and tables take their words from the book, and ask of a fit only what they need."""

import numpy as np
import pymc as pm
import pytest

import shrimp_lib as shrimp
from shrimp_lib.core.registry import REGISTERED
from shrimp_lib.report import plots, tables
from simulate import fished_stock, write_stock

pytestmark = pytest.mark.xdist_group("bare")


def bare_model(data):
    """A constant biomass at half of Bmsy, with no production curve and no lognormal error."""
    with pm.Model(coords=data.coords) as model:
        size, drift = pm.LogNormal("size", np.log(250), 0.1), pm.Normal("drift", -1, 0.1)
        B = pm.Deterministic("B", size * np.ones(len(data.catch)), dims="year")
        pm.Deterministic("expected_index", B[:, None] * data.index.mean().to_numpy() / 250, dims=("year", "index"))
        for name, value in {"Bmsy": 2 * size, "Fmsy": -0.2 * drift, "process_sd": size * 1e-4}.items():
            pm.Deterministic(name, value)
    return model


@pytest.fixture(scope="module")
def fit(tmp_path_factory):
    def step(draws, biomass, catch):
        return biomass * (1 + draws["Fmsy"]) - catch

    catch, index, _ = fished_stock(2, years=30)
    stock = shrimp.load(write_stock(tmp_path_factory.mktemp("bare"), catch, index))
    yield shrimp.register("bare", bare_model, step=step).fit(stock, quick=True)
    del REGISTERED["bare"]


def test_a_fit_with_no_curve_or_errors_gets_all_that_needs_neither(fit):
    retro, projected = shrimp.retrospective(fit, 1), shrimp.project(fit, catches=[30])
    made = [
        *(draw(fit) for draw in (plots.residuals, plots.priors_and_posteriors, plots.chains, plots.trajectories)),
        *(make(fit) for make in (tables.parameters, tables.moments, tables.correlations, tables.recent_status)),
        *(make(retro) for make in (plots.hindcast, plots.retrospective, tables.retrospective)),
        *(make(projected) for make in (plots.projection, plots.risks, tables.decision)),
    ]
    assert all(fit.stock.name in each.caption for each in made)
    assert "predictive" not in plots.index_fit(fit).caption
    assert "posterior of Fmsy" in plots.rebuilding(fit).caption
    assert "SDNR" not in tables.fit_statistics([fit]).csv()
    forest = plots.forest(shrimp.sensitivity(fit))
    assert next(ax for ax in forest.figure.axes if ax.get_xlabel() == "drift").get_xlim()[0] < -1
    for refuses in (plots.production, plots.predictive_check, plots.process_deviations, tables.observations):
        with pytest.raises(shrimp.InputError, match="does not have"):
            refuses(fit)


def test_rewording_changes_what_is_shown_but_not_a_card_or_its_data(fit, tmp_path, monkeypatch):
    (tmp_path / "book/words/en").mkdir(parents=True)
    (tmp_path / "book/contents.toml").touch()
    (tmp_path / "book/words/en/mine.ftl").write_text(
        "table-status-zone = State\nzone = in the { $zone } zone\nfigure-kobe-caption = Phases of { $stock }.\n"
    )
    monkeypatch.chdir(tmp_path)
    fields = tables.card(fit).fields
    summary = tables.summary([fields | {"page": "stock.html"}])
    assert fields["Zone"] == summary.data["Zone"][0] == "cautious"
    assert summary.shown["State"][0] == "in the cautious zone"
    assert plots.kobe(fit).caption.startswith(f"Phases of {fit.stock.name}.")
