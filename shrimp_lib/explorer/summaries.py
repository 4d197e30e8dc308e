"""The draws behind the explorer, in a few lines."""

from shrimp_lib.explorer.pool import Reweighting
from shrimp_lib.report.summaries import Summary, of_fit, summary
from shrimp_lib.words import text


@summary.register
def _reweighting(pool: Reweighting) -> Summary:
    said = text("summary-reweighting", draws=sum(map(len, pool.kept)), fits=len(pool.fits), priors=list(pool.knobs))
    unconverged = sum(not fit.converged for fit in pool.fits[1:])
    wider = text("summary-reweighting-unconverged", fits=unconverged) if unconverged else ""
    return of_fit("reweighting", pool.fits[0], said, wider)
