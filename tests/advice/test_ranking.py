"""The baselines against closed forms, and the uncertainty of a ranking against simulated truth."""

from types import SimpleNamespace

import numpy as np
import pandas as pd
import pytest

from shrimp_lib.advice.comparing.baselines import local_level, random_walk
from shrimp_lib.advice.comparing.ranking import rank
from shrimp_lib.advice.comparing.skill import Skill
from shrimp_lib.advice.comparing.verdict import verdict


def scores(rng, years=10, **times):
    """Skewed scores, in years that are hard or easy for all; a method's mean is `times` the naive one."""
    hardness = rng.gamma(3, size=years)
    return pd.DataFrame({name: by * hardness * rng.gamma(6, size=years) for name, by in ({"naive": 1} | times).items()})


def skill_of(table, set_aside=()):
    rows = table.rename_axis("year").reset_index().melt("year", var_name="method", value_name="crps").dropna()
    rows = rows.assign(observed=1.0, median=np.exp(rows["crps"]), lower=0.5, upper=2.0, inside80=True)
    methods = dict.fromkeys(table.columns.difference(["naive", "local-level"]))
    return Skill(SimpleNamespace(fits=methods, set_aside=set_aside, lead=SimpleNamespace(seed=1)), "survey", rows)


def test_the_local_level_forecast_is_the_kalman_filter_of_the_true_model():
    rng, step_sd, error_sd = np.random.default_rng(1), 0.1, 0.3
    logs = 5 + np.cumsum(rng.normal(0, step_sd, 1500)) + rng.normal(0, error_sd, 1500)
    level_variance = (step_sd**2 + np.sqrt(step_sd**4 + 4 * step_sd**2 * error_sd**2)) / 2
    gain = level_variance / (level_variance + error_sd**2)
    found = local_level(pd.Series(np.exp(logs)), 1500)
    assert found.mean() == pytest.approx(pd.Series(logs).ewm(alpha=gain).mean().iloc[-1], abs=0.02)
    assert found.std() == pytest.approx(np.sqrt(level_variance + error_sd**2), rel=0.05)


@pytest.mark.parametrize("baseline", [random_walk, local_level])
def test_a_baseline_has_no_unit_widens_over_a_gap_and_bears_a_constant_index(baseline):
    past = pd.Series(np.exp(np.cumsum(np.random.default_rng(2).normal(0, 0.2, 12))), range(2000, 2012)).drop(2004)
    plain, scaled = baseline(past, 2012), baseline(1000 * past, 2012)
    assert (scaled.mean() - np.log(1000), scaled.std()) == pytest.approx((plain.mean(), plain.std()), abs=1e-4)
    assert baseline(past, 2015).std() > plain.std()
    assert baseline(0 * past + 3, 2012).ppf(0.9) == pytest.approx(np.log(3))


def test_the_interval_of_ten_years_mostly_holds_the_true_ratio():
    rng = np.random.default_rng(3)
    ends = pd.DataFrame([rank([scores(rng, model=0.8)], "naive", 1).loc["model"] for _ in range(200)])
    assert 0.88 < ((ends["lower"] < 0.8) & (ends["upper"] > 0.8)).mean() < 0.99


def test_over_stocks_the_ratio_is_a_geometric_mean_of_those_that_have_the_method():
    one = pd.DataFrame({"naive": np.arange(1.0, 7)})
    ranked = rank([one.assign(a=one * 0.5, b=one * 3), one.assign(a=one * 0.125)], "naive", 1)
    assert ranked["relative_CRPS"].to_dict() == pytest.approx({"a": 0.25, "naive": 1, "b": 3})
    assert ranked.loc["a", ["lower", "upper", "best"]].tolist() == pytest.approx([0.125, 0.5, 1])


def test_a_method_gains_nothing_by_missing_the_hard_years():
    table = pd.DataFrame({"naive": [3.0, 3, 3, 1, 1, 1], "all": 6 * [1.0], "late": 3 * [np.nan] + 3 * [0.25]})
    for found in (skill_of(table).scores(), skill_of(table).ranking()):
        assert found["relative_CRPS"].to_dict() == pytest.approx({"all": 0.5, "late": 9.75 / 12, "naive": 1})


@pytest.mark.parametrize(
    ("years", "times", "set_aside", "expected"),
    [
        (10, {"a": 0.2, "b": 1}, (), ("clear", "a", ("a",))),
        (10, {"a": 2, "b": 10}, (), ("clear", "a", ())),
        (10, {"a": 0.2, "b": 1}, ("a",), ("only", None, ())),
        (10, {"a": 0.2, "b": 1}, ("a", "b"), ("none", None, ())),
        (2, {"a": 0.2, "b": 1}, (), ("untested", None, ())),
    ],
)
def test_a_method_is_believed_only_on_clear_evidence(years, times, set_aside, expected):
    found = verdict([skill_of(scores(np.random.default_rng(4), years, **times, **{"local-level": 1}), set_aside)])
    assert (found.outcome, found.best, found.skilful) == expected


def test_equal_methods_seldom_have_a_clear_winner():
    rng = np.random.default_rng(5)
    best = [rank([scores(rng, a=1, b=1, c=1, d=1)], "naive", 1, list("abcd"))["best"].max() for _ in range(100)]
    assert (np.array(best) >= 0.95).mean() < 0.08
