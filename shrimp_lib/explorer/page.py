"""Sliders for the built book: the draws and controls that book/_static/prior-sliders.js brings to life."""

import base64
import json
from html import escape
from typing import Any

import numpy as np

from shrimp_lib import words
from shrimp_lib.explorer import views
from shrimp_lib.explorer.knobs import Knob, Pair, slider_ranges
from shrimp_lib.explorer.pool import Reweighting
from shrimp_lib.report import names
from shrimp_lib.report.display import Interactive

_MOST_YEARS = 48  # with more, some are skipped, so that a page stays under 1 MB


def _packed(values: np.ndarray, bits: int) -> dict[str, Any]:
    """Positive values as integers on a log scale. Code 0 is zero, and 1 the smallest."""
    logs = np.log(values[values > 0]) if (values > 0).any() else np.zeros(1)
    step = max(np.ptp(logs), 1e-9) / (2**bits - 2)
    codes = np.where(values > 0, 1 + np.round((np.log(np.where(values > 0, values, 1)) - logs.min()) / step), 0)
    return {
        "low": logs.min(),
        "step": step,
        "bytes": bits // 8,
        "codes": base64.b64encode(codes.astype(f"<u{bits // 8}")).decode(),
    }


def _ranges(pool: Reweighting, knob: Knob) -> tuple[Pair, Pair]:
    """Those that the pool's draws cover."""
    first, second = slider_ranges(knob, 2)
    return first, (second[0], min(second[1], pool.support(knob.key)[1])) if knob.family == "uniform" else second


def _words(unit: str, fewest_draws: int) -> dict[str, str]:
    """The script fills in what is left in braces."""
    return {
        "enough": words.text("sliders-enough-draws", count="{count}"),
        "tooFew": words.text("sliders-too-few-draws", count="{count}", needed=fewest_draws),
        "posterior": words.text("sliders-posterior", symbol="{symbol}"),
        "interval": words.text("estimate-with-interval", estimate="{estimate}", lower="{lower}", upper="{upper}"),
        "advised": words.text("sliders-advised-catch", unit=unit),
        "noCatch": words.text("sliders-no-catch"),
        **{name: words.text(f"sliders-{name}") for name in ("trajectory", "base", "now", "reset")},
    }


def sliders(pool: Reweighting) -> Interactive:
    """The priors on productivity, K and initial depletion, as sliders that work in the built book with no kernel."""
    fit, knobs = pool.fits[0], [knob for knob in pool.knobs.values() if not knob.is_variance]
    # The weight that is left when the movable priors are taken out.
    movable = sum(
        knob.distribution(knob.base).scipy().logpdf(pool.draws[knob.quantities[0]])
        for knob in knobs
        if knob.family != "uniform"
    )
    widest = {knob.key: pool.support(knob.key) for knob in knobs if knob.family == "uniform"}
    fixed = pool.log_prior(widest) - movable - pool.log_mixture
    quantities = (*views.SHOWN, *(knob.quantities[0] for knob in knobs))
    years = np.unique(np.linspace(0, fit.years.size - 1, _MOST_YEARS).round().astype(int))
    limits = fit.stock.settings.advice.risk.model_dump()
    data = {
        "knobs": [
            {
                "name": views.knob_name(knob, fit),
                "quantity": knob.quantities[0],
                "family": knob.family,
                "base": knob.base,
                "labels": knob.labels,
                "ranges": _ranges(pool, knob),
            }
            for knob in knobs
        ],
        "draws": {name: _packed(pool.draws[name], 16) for name in quantities},
        "weights": _packed(np.exp(fixed - fixed.max()), 16),
        "critical": [{"risk": limits[event], **_packed(catches, 16)} for event, catches in pool.critical.items()],
        "years": fit.years[years].tolist(),
        "trajectories": [
            _packed(np.clip(row, *np.quantile(row, [2e-4, 1 - 2e-4])), 8) for row in pool.trajectories[years]
        ],
        "shown": {name: names.symbol(name, fit) for name in views.SHOWN},
        "quadrants": views.QUADRANTS,
        "unit": fit.stock.unit,
        "limit": fit.stock.settings.advice.limit,
        "efficiency": pool.efficiency,
        "fewest": pool.fewest_draws,
        "words": _words(fit.stock.unit, pool.fewest_draws),
    }
    payload = json.dumps(data).replace("<", "\\u003c")
    title = escape(words.text("sliders-group", stock=fit.stock.name))
    script = f'<script type="application/json">{payload}</script>'
    return Interactive(f'<div class="prior-sliders" role="group" aria-label="{title}">{script}</div>')
