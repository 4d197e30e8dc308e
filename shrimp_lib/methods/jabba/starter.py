"""The priors that `shrimp new` writes out. `benchmarks/stocks.py` scores them on real stocks."""

import math
import string
from pathlib import Path

import tomlkit

from shrimp_lib.inputs.priors import RESILIENCE
from shrimp_lib.inputs.stock import Stock
from shrimp_lib.methods.jabba.settings import JabbaSettings

_ANY_SPECIES = (0.1, 1.0)
_SHAPE_LOG_SD = 0.35
"""What not knowing the shape adds to the uncertainty of r."""
_K_TIMES_R = (0.4, 4.4)
"""Its range, in units of the largest catch."""
_BIOMASS_TIMES_R = 0.8
"""Half of the prior's median of K, times r, in units of the largest catch."""
_COLLAPSED_CATCH = 0.2

_WITH_INDEX = """
# Catchability, about flat in its log. JABBA's prior is flat in q itself, which pulls K down once for each index.
{q}

# An index errs by more than its sampling error: this centres the added sd on 0.25.
obs_variance = {{ inverse_gamma = [2, 0.1] }}
"""
_WITHOUT_INDEX = """
# With no index, PRIORS DECIDE THE STATUS. The last three catches average {late:.0%} of the largest. The model favours a
# stock that easily survived its catches, and this offsets that hope: expect a result well above the median given here.
# To state what you know of the stock, use a log_sd of 0.2 or less.
depletion = {{ year = {year}, B_Bmsy = {{ median = {median}, log_sd = 0.5 }} }}
"""
_DEPLETED_NOW = """\
critical = {{ label = "Depleted now", depletion = {{ year = {year}, B_Bmsy = {{ median = 0.3, log_sd = 0.1 }} }} }}
"""


def _prior_on_r(resilience: str | None) -> tuple[float, float]:
    """Its median and log sd, to two digits."""
    low, high = RESILIENCE[resilience] if resilience else _ANY_SPECIES
    log_sd = math.hypot(math.log(high / low) / 4, _SHAPE_LOG_SD)
    return float(f"{math.sqrt(low * high):.2g}"), round(log_sd, 2)


def _start(early: float) -> tuple[float, str]:
    """The median of B/K in the first year, and why."""
    if early < 0.2:
        return 0.9, "the fishery was young"
    return (0.7, "it was already fished") if early < 0.5 else (0.5, "it was already fished hard")


def _scale(stock: Stock, r: float) -> str:
    """What ties the biomass down: the indices, or else a prior on the last year."""
    catch, levels = stock.catch, stock.index.median().dropna()
    if levels.empty:
        late = catch.iloc[-3:].mean() / catch.max()
        return _WITHOUT_INDEX.format(late=late, year=stock.last_year, median=0.5 if late < _COLLAPSED_CATCH else 0.85)
    biomass = _BIOMASS_TIMES_R * catch.max() / r
    keys = {tomlkit.key(str(name)).as_string(): float(f"{level / biomass:.3g}") for name, level in levels.items()}
    lines = (f"q.{key} = {{ median = {median}, log_sd = 4.0 }}" for key, median in keys.items())
    return _WITH_INDEX.format(q="\n".join(lines))


def starter_table(stock: Stock, resilience: str | None) -> str:
    """[jabba] as commented TOML."""
    if stock.catch.empty or not stock.catch.any():
        raise stock.error("catch", "there is no catch to fit", "give a table of catches")
    (r, log_sd), early = _prior_on_r(resilience), stock.catch.iloc[:5].mean() / stock.catch.max()
    psi, start = _start(early)
    numbers = {"r": r, "r_log_sd": log_sd, "lower_r": r / 2, "higher_r": 1.5 * r}
    numbers |= {"K_low": _K_TIMES_R[0], "K_high": _K_TIMES_R[1]}
    table = string.Template(Path(__file__).with_name("starter.toml.in").read_text("utf-8")).substitute(
        {name: float(f"{value:.3g}") for name, value in numbers.items()},
        species=f"a species of {resilience} resilience" if resilience else "a species of unknown resilience",
        early=f"{early:.0%}",
        psi=psi,
        start=start,
        scale=_scale(stock, r),
    )
    return table if stock.index.count().any() else table + _DEPLETED_NOW.format(year=stock.last_year)


def are_starting_priors(settings: JabbaSettings) -> bool:
    """Whether those on r and K are still as `shrimp new` wrote them."""
    same_K = settings.K is not None and settings.K.largest_catch_times == _K_TIMES_R
    return same_K and (settings.r.median, settings.r.log_sd) in [_prior_on_r(each) for each in (None, *RESILIENCE)]
