"""What several test files need."""

import os
import subprocess
import sys
from pathlib import Path

import numpy as np
import pandas as pd
from bs4 import BeautifulSoup

ROOT = Path(__file__).parents[1]
DATA = ROOT / "data"
REFERENCE = ROOT / "tests" / "reference"
COMMAND = [sys.executable, "-m", "shrimp_lib"]


def shrimp_command(*arguments, cwd=ROOT, expect=0, **environment):
    command = [*COMMAND, *map(str, arguments)]
    result = subprocess.run(command, cwd=cwd, capture_output=True, encoding="utf-8", env=os.environ | environment)
    assert result.returncode == expect, result.stderr
    assert "Traceback" not in result.stderr
    return result


def page(book, name):
    """The article of a built page, without its code."""
    article = BeautifulSoup((book / "_build/html" / f"{name}.html").read_text("utf-8"), "html.parser").article
    for code in article.select("details, a.headerlink, script"):
        code.decompose()
    return article


def prose_of(book, name):
    return " ".join(page(book, name).get_text().split())


def files_in(folder):
    return {file.relative_to(folder): file.read_bytes() for file in folder.rglob("*") if file.is_file()}


def made_fit(*, P=0.5, r=0.4, K=1000.0, m=2.0, sigma=0.0, tau=0.0, catch=100.0, observed=None, draws=500, **advice):
    """A Fit with chosen values and no sampling. P is a number, or an array that ends in the years."""
    from shrimp_lib import Fit, Stock
    from shrimp_lib.core.convergence import Convergence
    from shrimp_lib.core.series import Series
    from shrimp_lib.core.state_space.results import production_values
    from shrimp_lib.inputs.stock import freeze

    years = range(2001, 2021)
    shape = (4, draws)
    P = np.broadcast_to(P, (*shape, len(years)))
    observed = 0.1 * np.median(K) * np.median(P, axis=(0, 1)) if observed is None else observed
    settings = {"format": 1, "name": "Made", "unit": "t", "simulated": True, "catch": {"file": "-"}, "advice": advice}
    stock = Stock(
        file="made.toml",
        settings=settings,
        catch_columns=freeze({"catch": dict.fromkeys(years, catch)}),
        index_columns=freeze({"survey": pd.Series(observed, years).dropna().to_dict()}),
    )
    parameters = {"K": K, "r": r, "m": m, "psi": P[..., 0], "sigma2": sigma**2}
    values = production_values(
        Series.of(stock, "jabba", None, None),
        log_P=np.log(P),
        true_catch=np.full(len(years) - 1, catch),
        q=np.full((*shape, 1), 0.1),
        tau2=np.full((*shape, 1), tau**2),
        fixed_variance=np.zeros((len(years), 1)),
        plim=0.0,
        **{name: np.broadcast_to(value, shape).astype(float) for name, value in parameters.items()},
    )
    return Fit(stock, "jabba", values, ("K", "r", "MSY", "B_Bmsy", "F_Fmsy"), 1, "full", Convergence(1, 2000, 0), {})
