"""The drift of the quantities that a closed domain conserves."""

import numpy as np
import xarray as xr

from .results import completed, with_xy
from .views import view_of

MOST_MEMBERS = 40  # whose budgets are worked out


def _changes(result: xr.Dataset) -> dict[str, np.ndarray]:
    view = view_of(result)
    moving = result[[name for name, data in result.data_vars.items() if "time" in data.dims]]
    shape = (result.sizes["member"], result.sizes["time"])
    found = dict[str, list[tuple[float, float]]]()
    for member, time in np.ndindex(shape):
        for name, pair in view.totals(moving.isel(member=member, time=time)).items():
            found.setdefault(name, []).append(pair)
    changes = {}
    for name, pairs in found.items():
        totals, sizes = np.transpose(pairs).reshape(2, *shape)
        changes[name] = (totals - totals[:, :1]) / (sizes.max() or 1)
    return changes


def budgets(result: xr.Dataset) -> dict[str, np.ndarray]:
    """The change of each conserved quantity over its typical size, as (member, time).

    Of many members, it has those that have changed most by the end.
    """
    result = completed(with_xy(result))
    if result.sizes["member"] > MOST_MEMBERS and (ends := _changes(result.isel(time=[0, -1]))):
        largest = np.abs(list(ends.values())).max(axis=(0, 2))
        result = result.isel(member=np.sort(np.argsort(-largest)[:MOST_MEMBERS]))
    return _changes(result)
