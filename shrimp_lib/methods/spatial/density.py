"""Stage 1: from tows to a value for every year and patch."""

from dataclasses import dataclass
from typing import Self

import numpy as np
import pandas as pd

from shrimp_lib.methods.spatial.designs import Dense, Field, Term, YearsByPatches
from shrimp_lib.methods.spatial.families import Gaussian, Tweedie
from shrimp_lib.methods.spatial.reml import Smooth, estimate


def laplacian(patches: pd.Index, pairs: pd.DataFrame | None) -> np.ndarray:
    """Degree minus adjacency. A pair counts once, whichever way round and however often it is listed."""
    adjacent = np.zeros((len(patches), len(patches)))
    if pairs is not None:
        a, b = patches.get_indexer(pairs["patch_a"]), patches.get_indexer(pairs["patch_b"])
        adjacent[a, b] = adjacent[b, a] = 1
    return np.diag(adjacent.sum(axis=1)) - adjacent


@dataclass(frozen=True)
class Surface:
    """A smoothed variable, on the scale of its link: `offset` + `unit` times the linear predictor."""

    years: np.ndarray
    design: YearsByPatches
    smooth: Smooth
    offset: float
    unit: float = 1.0

    @classmethod
    def of(cls, tows: pd.DataFrame, column: str, patches: pd.Index, graph: np.ndarray, *, tweedie: bool = True) -> Self:
        """From the tows that have a value in the column, for the years that have any."""
        tows = tows[tows[column].notna()]
        years, year_of = np.unique(tows["year"], return_inverse=True)
        patch_of, values = patches.get_indexer(tows["patch"]), tows[column].to_numpy(float)
        design = YearsByPatches(Field.of(graph, np.bincount(patch_of, minlength=len(patches))), years.size)
        cells = (year_of * len(patches) + patch_of, years.size * len(patches))
        mean, sd = values.mean(), values.std() or 1.0
        if tweedie:
            return cls(years, design, estimate(design, Tweedie(values / mean, *cells)), np.log(mean))
        return cls(years, design, estimate(design, Gaussian((values - mean) / sd, *cells)), mean, sd)

    def _shaped(self, by_row: np.ndarray) -> np.ndarray:
        return self.unit * by_row.reshape(*by_row.shape[:-1], self.years.size, -1)

    @property
    def link(self) -> np.ndarray:
        return self.offset + self._shaped(self.design.predict(self.smooth.coefficients))

    @property
    def se(self) -> np.ndarray:
        return self._shaped(self.smooth.se)

    @property
    def tweedie(self) -> tuple[float, float]:
        """The scale, in the unit of the tows, and the power."""
        scale, p = Tweedie.natural(self.smooth.theta)
        return scale * float(np.exp((2 - p) * self.offset)), p

    def densities(self, rng: np.random.Generator, count: int) -> np.ndarray:
        """By draw, year and patch. The first is the estimate."""
        return np.exp(self.offset + self._shaped(self.design.predict(self.smooth.draws(rng, count))))


def gear_factor(
    tows: pd.DataFrame, column: str, patches: pd.Index, graph: np.ndarray, year: int
) -> tuple[float, float, bool]:
    """The log of what the gear used from `year` on catches over what the old one did, its SE, and if it converged.

    The change of gear is a fixed effect beside a field over the patches and a random effect of the year.
    """
    years, year_of = np.unique(tows["year"], return_inverse=True)
    patch_of, values = patches.get_indexer(tows["patch"]), tows[column].to_numpy(float)
    field = Field.of(graph, np.bincount(patch_of, minlength=len(patches)))
    in_year = np.repeat(np.eye(years.size), len(patches), axis=0)
    fixed = Term(in_year @ np.column_stack([np.ones(years.size), years >= year]))
    by_patch = Term(np.tile(field.basis, (years.size, 1)), field.tied_roughness)
    family = Tweedie(values / values.mean(), year_of * len(patches) + patch_of, len(in_year))
    smooth = estimate(Dense([fixed, by_patch, Term(in_year, np.ones(years.size))]), family)
    return float(smooth.coefficients[1]), float(smooth.hessian.variances()[0][1] ** 0.5), smooth.converged
