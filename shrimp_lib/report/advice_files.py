"""What `shrimp advise` writes."""

import json
import math
from pathlib import Path
from typing import Any

from shrimp_lib.advice.assessing.assessment import Assessment, Estimate
from shrimp_lib.advice.assessing.findings import position
from shrimp_lib.advice.projection import interim_catch
from shrimp_lib.report import tables
from shrimp_lib.report.display import frame_csv
from shrimp_lib.runtime.files import write_atomically

ADVICE_FORMAT = 1


def _numbers(estimate: Estimate) -> dict[str, float | None]:
    """JSON has no NaN."""
    return {name: value if math.isfinite(value) else None for name, value in estimate._asdict().items()}


def advice_record(assessed: Assessment) -> dict[str, Any]:
    fit, settings = assessed.fit, assessed.stock.settings.advice
    adjusted = next((each.B_Bmsy for each in assessed.alternatives if each.kind == "retrospective"), None)
    return {
        "format": ADVICE_FORMAT,
        "stock": fit.stock.name,
        "method": fit.method,
        "year": assessed.year,
        "unit": fit.stock.unit,
        "converged": assessed.converged,
        "quick": fit.quick,
        "simulated": fit.stock.settings.simulated,
        "seed": int(fit.seed),
        "B_Bmsy": _numbers(assessed.B_Bmsy),
        "F_Fmsy": _numbers(assessed.F_Fmsy),
        "MSY": _numbers(assessed.MSY),
        "B_Bmsy_rho_adjusted": adjusted,
        "zone": assessed.zone,
        "zone_in_words": position(assessed.zone, fit),
        "zone_probabilities": assessed.zone_probabilities,
        "rule": assessed.rule,
        "advice_years": assessed.advice_years,
        "interim_catch": interim_catch(fit, settings) if settings.interim_years else None,
        "advised_catch": assessed.advised_catch,
        "binding": assessed.binding,
        "ceilings": assessed.base.ceilings.catches,
        "catch_range": assessed.catch_range,
        "reliability": assessed.reliability,
        "reasons": assessed.reasons,
        "remarks": [*assessed.remarks, *fit.notes],
    }


def write_advice(assessed: Assessment, folder: Path) -> None:
    """advice.json comes last, so that its tables are whole if it is there."""
    record = json.dumps(advice_record(assessed), indent=2, ensure_ascii=False, allow_nan=False)
    write_atomically(folder / "alternatives.csv", frame_csv(tables.alternatives(assessed).data))
    if assessed.projections:
        write_atomically(folder / "options.csv", frame_csv(tables.catch_options(assessed).data))
    else:
        (folder / "options.csv").unlink(missing_ok=True)  # another run's would pass for this one's
    write_atomically(folder / "advice.json", f"{record}\n")
