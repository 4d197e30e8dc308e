"""Settings as they could have been written in an earlier year: knowledge of a later year is later data too."""

from shrimp_lib.inputs.settings import StockFile


def settings_until(settings: StockFile, year: int, last_year: int) -> StockFile:
    """Without what is believed of the years after `year`. A belief with no year is about `last_year`."""
    tables = {name: table.until(year, last_year) for name in ("bsm", "cmsy") if (table := getattr(settings, name))}
    belief = settings.jabba.depletion
    if belief and (belief.year or last_year) > year:
        tables["jabba"] = settings.jabba.model_copy(update={"depletion": None})
    return settings.model_copy(update=tables)
