import pytest

import shrimp_lib as shrimp
from shrimp_lib.core.sampling.nuts import STATISTICS
from shrimp_lib.runtime.folders import template_folder


def test_a_fit_keeps_what_the_sampler_did_at_each_draw(tmp_path):
    fit = shrimp.jabba.fit(shrimp.load(template_folder() / "data/gulf/esquiman.toml"), quick=True)
    fit.save(tmp_path / "fit.nc")
    values = shrimp.Fit.open(tmp_path / "fit.nc").values
    assert all(values[name].dims == ("chain", "draw") for name in STATISTICS)
    assert values["sampler_diverging"].dtype == bool
    assert values["sampler_diverging"].mean() == fit.convergence.divergent
    assert (values["sampler_n_steps"] >= 2 ** values["sampler_tree_depth"] - 1).all()
    assert float(values["sampler_acceptance_rate"].mean()) == pytest.approx(0.85, abs=0.05)
