"""Priors that a model cannot have are refused, those far from the data are noted, and vague ones pass."""

import pytest

import shrimp_lib as shrimp
from helpers import DATA
from shrimp_lib.advice.comparing.comparison import COMPARED
from shrimp_lib.advice.comparing.following import following_lead
from shrimp_lib.core.registry import BUILT_IN, methods_for
from simulate import fished_stock, write_stock

CATCH, INDEX, BIOMASS = fished_stock(2, years=25)
INDEX["survey1"] *= 0.1 * (BIOMASS / INDEX["survey1"]).median()  # K is 1000, MSY 100 and q 0.1
PRODUCTION = ("jabba", "msy", "spict", "bsm", "cmsy")


def remarks(folder, method, keys):
    notes = BUILT_IN[method].check(shrimp.load(write_stock(folder, CATCH, INDEX, f"[{method}]\n{keys}")))
    return [note for note in notes if note.startswith(("The setting", "The prior "))]


def for_each(methods, *cases):
    return [(method, *case) for method in methods for case in cases]


@pytest.mark.parametrize(
    ("method", "keys", "key"),
    [
        *for_each(
            PRODUCTION,
            ("r = { median = 40, log_sd = 0.4 }", "r"),
            ("r = { range = [20, 80] }", "r"),
            ("K = { median = 1, cv = 0.5 }", "K"),
            ("K = { log_mean = 1000, precision = 3 }", "K"),
        ),
        *for_each(PRODUCTION[:3], ("psi = { median = 90, cv = 0.25 }", "psi")),
        *for_each(PRODUCTION[1:], ("MSY = { median = 0.01, cv = 0.3 }", "MSY")),
        ("bsm", "MSY = { median = 1, cv = 0.3 }", "MSY"),
        ("jabba", "depletion = { B_K = { median = 40, cv = 0.2 } }", "depletion.B_K"),
        ("jabba", "depletion = { B_Bmsy = { range = [50, 150] } }", "depletion.B_Bmsy"),
        ("jabba", "fixed_obs_sd = 20", "fixed_obs_sd"),
        ("jabba", "process_variance = { fixed_sd = 10 }", "process_variance"),
        ("jabba", "scenarios.fast = { r = { median = 90, cv = 0.3 } }", "scenarios.fast.r"),
        ("msy", "scenarios.full = { P0 = { mean = 150, sd = 26 } }", "scenarios.full.P0"),
        ("msy", "P0 = { mean = -1, sd = 2 }", "P0"),
        ("msy", "psi = { uniform = [50, 100] }", "psi"),
        ("msy", "r = { log_uniform = [2, 4] }", "r"),
        ("msy", "obs_variance = { uniform_sd = [10, 30] }", "obs_variance"),
        ("spict", "sdi = 20", "sdi"),
        ("spict", "n = 200", "n"),
    ],
)
def test_an_impossible_prior_is_refused_by_its_key(tmp_path, method, keys, key):
    shrimp.load(write_stock(tmp_path, CATCH, INDEX, f"[{method}]\n{keys}"))  # saved fits hold their stock
    with pytest.raises(shrimp.InputError, match=f"key {method}.{key}:"):
        remarks(tmp_path, method, keys)


@pytest.mark.parametrize(
    ("method", "keys", "said"),
    [
        *for_each(
            PRODUCTION,
            ("K = { median = 1e6, cv = 0.5 }", f"K at {round(1e6 / CATCH.max(), -2):,g} times the largest catch"),
            ("r = { median = 40, log_sd = 2 }", "r at 40, above"),
            ("r = { median = 0.4, cv = 30 }", "write 0.3"),
        ),
        *for_each(
            PRODUCTION[1:],
            ("MSY = { median = 1e5, cv = 0.3 }", "MSY in the unit of the catch"),
        ),
        *for_each(("msy", "spict"), ("MSY = { median = 1, cv = 0.3 }", "below 0.02")),
        *for_each(
            ("jabba", "spict"),
            ("q.survey1 = { median = 1e-4, cv = 0.3 }", "biomass behind the index survey1"),
            ("q.survey1 = { median = 100, cv = 0.3 }", "biomass behind the index survey1"),
        ),
        *for_each(PRODUCTION[1:], ("MSY = { median = 8, cv = 0.1 }", "ten-year sustained catch")),
        ("msy", "MSY = { uniform = [1, 8] }", "ten-year sustained catch"),
        ("msy", "MSY = { median = 625, cv = 0.05 }\nK = { median = 1000, cv = 0.05 }", "4 MSY / K, at 2.5, above 2"),
        ("msy", "MSY = { uniform = [1e4, 1e6] }", "or more"),
        ("jabba", "psi = { median = 0.9, cv = 0.1 }\ndepletion_bounds = [0.02, 0.6]", "depletion_bounds"),
        ("jabba", "process_variance = { inverse_gamma = [4, 100] }", "jabba.process_variance"),
        ("jabba", "scenarios.kg = { K = { range = [5e5, 2e6] } }", "jabba.scenarios.kg.K"),
    ],
)
def test_a_prior_far_from_the_data_is_noted(tmp_path, method, keys, said):
    (note,) = remarks(tmp_path, method, keys)
    assert said in note


@pytest.mark.parametrize("K", ["K = { median = 500, cv = 0.1 }", "scenarios.small.K = { median = 500, cv = 0.1 }"])
def test_priors_on_msy_and_k_that_imply_an_impossible_r_are_refused(tmp_path, K):
    with pytest.raises(shrimp.InputError, match="4 MSY / K, at 8, above 3"):
        remarks(tmp_path, "msy", f"MSY = {{ mean = 1000, sd = 10 }}\n{K}")


def test_an_index_of_biomass_in_another_unit_is_noted(tmp_path):
    def notes(unit):
        stock = shrimp.load(write_stock(tmp_path, CATCH, BIOMASS.rename("B") * unit, '[bsm]\nindex_kind = "biomass"'))
        return " ".join(shrimp.bsm.check(stock))

    assert "bsm.index_kind" not in notes(1)
    assert "bsm.index_kind" in notes(1000)
    assert "bsm.index_kind" in notes(0.001)


@pytest.mark.parametrize(
    ("method", "keys"),
    [
        *for_each(
            PRODUCTION,
            ("r = { median = 1, log_sd = 3 }\nK = { median = 1e5, log_sd = 3 }",),
            ("r = { range = [0.015, 0.1] }\nK = { largest_catch_times = [20, 400] }",),
            ("r = { range = [1.2, 3] }\nK = { median = 300, cv = 5 }",),
        ),
        ("jabba", "psi = { median = 1, cv = 2 }\nq.survey1 = { median = 1, log_sd = 5 }\nfixed_obs_sd = 0"),
        ("jabba", "psi = { beta_mean = 0.5, cv = 0.9 }\nprocess_variance = { inverse_gamma = [0.001, 0.001] }"),
        ("msy", "MSY = { uniform = [0, 1e9] }\nP0 = { uniform = [0, 100] }\nq = { log_uniform = [-30, 30] }"),
        ("msy", "r = { mean = 1, sd = 100 }\nobs_variance = { uniform_sd = [0, 100] }"),
        ("spict", "sdc = 0.001\nn = 1\nsdi_over_sdb = false\nsdb = { median = 1, log_sd = 10 }"),
    ],
)
def test_a_vague_or_unusual_prior_passes(tmp_path, method, keys):
    assert not remarks(tmp_path, method, keys)


@pytest.mark.parametrize(
    "file",
    [file for file in sorted(DATA.rglob("*.toml")) if "[catch]" in file.read_text("utf-8")],
    ids=lambda f: f.stem,
)
def test_the_books_stocks_draw_no_remark(file):
    stock = shrimp.load(file)
    stocks = (
        following_lead(stock, COMPARED) if {"jabba", "msy"} & {method.name for method in methods_for(stock)} else {}
    )
    notes = [note for method in PRODUCTION for note in BUILT_IN[method].check(stocks.get(method, stock))]
    assert not [note for note in notes if note.startswith(("The setting", "The prior ", "The index covers"))]
