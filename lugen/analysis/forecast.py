"""The ensemble that maps, statistics and scores are made of."""

import xarray as xr

from .results import Source, opened


def forecast(source: Source) -> xr.Dataset:
    return opened(source)
