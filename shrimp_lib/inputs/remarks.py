"""What is valid in a stock's data but deserves a second look."""

import numpy as np

from shrimp_lib.inputs.stock import Stock

# A slipped decimal mark is a factor of ten, blurred by the change from one year to the next.
SUSPECT_FACTOR = 7.0


def suspect_values(stock: Stock) -> list[str]:
    """A sentence for a column of totals, and for each value far above or far below both of its neighbours."""
    found, catches = [], stock.catch_by_column.dropna()
    for column in catches if catches.shape[1] > 2 else ():
        if np.allclose(2 * catches[column], catches.sum(axis=1), rtol=0.01):
            found.append(
                f"The catch {column} is the sum of the other columns, and so counts twice: list the columns to use."
            )
    for kind, table in (("catch", stock.catch_by_column), ("index", stock.index)):
        for column, series in table.items():
            values = series[series > 0]
            for at, (year, value) in enumerate(values.items() if len(values) > 2 else []):
                start = min(max(at - 1, 0), len(values) - 3)
                ratios = value / np.delete(values.to_numpy()[start : start + 3], at - start)
                if ratios.min() > SUSPECT_FACTOR or ratios.max() < 1 / SUSPECT_FACTOR:
                    side = "above" if ratios.min() > 1 else "below"
                    factor = np.exp(np.abs(np.log(ratios)).min())
                    found.append(
                        f"The {kind} {column} of {year} ({value:g}) is {factor:.0f} times {side} its neighbours: "
                        "check it for a slipped digit."
                    )
    return found
