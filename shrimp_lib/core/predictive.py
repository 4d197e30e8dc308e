"""A fit's indices as one vector of logs, which is the same for every method, and what its draws say of them."""

from typing import NamedTuple, Self

import numpy as np
import xarray as xr

from shrimp_lib.core.fit import DRAWS, Fit
from shrimp_lib.core.series import observation_labels

OBSERVED = "log_index"


class Predictions(NamedTuple):
    """The log of each index value, and the mean and sd of its normal distribution by chain and draw."""

    observed: xr.DataArray
    mean: xr.DataArray
    sd: xr.DataArray

    @classmethod
    def of(cls, fit: Fit) -> Self:
        """For a fit whose indices have lognormal errors."""
        index = fit.observed
        rows, columns = np.nonzero(index.notna().to_numpy())
        coords = {"observation": observation_labels(index)}

        def at_observations(by_index: list[xr.DataArray]) -> xr.DataArray:
            whole = np.stack([each.transpose(*DRAWS, "year") for each in by_index], axis=-1)
            return xr.DataArray(whole[..., rows, columns], coords, (*DRAWS, "observation"))

        expected = at_observations([fit.expected_index(str(column)) for column in index])
        return cls(
            xr.DataArray(np.log(index.to_numpy()[rows, columns]), coords, "observation"),
            expected.copy(data=np.log(expected.to_numpy())),
            at_observations([fit.index_sd(str(column)) for column in index]),
        )

    def log_likelihood(self) -> xr.DataArray:
        return -(((self.mean - self.observed) / self.sd) ** 2) / 2 - np.log(self.sd * np.sqrt(2 * np.pi))

    def replicates(self, rng: np.random.Generator) -> xr.DataArray:
        return self.mean + self.sd * rng.standard_normal(self.mean.shape)
