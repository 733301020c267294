"""What a closed domain conserves."""

import numpy as np
import xarray as xr

from .results import case_of, completed, maps

MOST_MEMBERS = 40  # that are looked at


def budgets(result: xr.Dataset) -> dict[str, np.ndarray]:
    """Quantities that closed domains keep, as (member, time): their change over their typical size."""
    result = completed(result).isel(member=slice(MOST_MEMBERS))
    model, found = case_of(result)["model"], dict[str, list[tuple[float, float]]]()
    for member, time in np.ndindex(result.sizes["member"], result.sizes["time"]):
        if model == "qg":
            p = result["pressure"][member, time].values.astype(float)
            area = _node_areas(result, member, time)
            means = (area * p).sum(axis=(1, 2)) / area.sum(axis=(1, 2))
            totals = {
                f"mass below interface {k + 1}": (mass, np.abs(p).mean()) for k, mass in enumerate(np.diff(means)[:3])
            }
        else:
            names = {"shallow_water": ["depth"], "sqg": ["buoyancy"]}.get(model) or [
                n for n in maps(result) if "time" in result[n].dims
            ]
            fields = {name: result[name][member, time].values.astype(float) for name in names}
            totals = {
                "volume" if name == "depth" else f"total {name}": (f.mean(), np.abs(f).mean())
                for name, f in fields.items()
            }
            if model == "sqg":
                totals["buoyancy variance"] = (fields["buoyancy"].var(),) * 2
        for name, pair in totals.items():
            found.setdefault(name, []).append(pair)
    series = {name: np.array(pairs).reshape(result.sizes["member"], -1, 2) for name, pairs in found.items()}
    return {name: (s[..., 0] - s[:, :1, 0]) / (s[..., 1].max() or 1) for name, s in series.items()}


def _node_areas(result: xr.Dataset, member: int, time: int) -> np.ndarray:
    """As the model weighs them, over a regular node's."""
    area = np.ones(result["pressure"].shape[2:])
    if "shift_x" in result:
        x, y = (result[f"shift_{a}"][member, time].values / float(result[a][1] - result[a][0]) for a in "xy")
        x, y = x + np.arange(x.shape[2]), y + np.arange(y.shape[1])[:, None]

        def d(values: np.ndarray, axis: int) -> np.ndarray:
            return np.gradient(values, axis=-axis)

        forms = (
            d(x, 1) * d(y, 2) - d(x, 2) * d(y, 1) + d(x * d(y, 2) - y * d(x, 2), 1) - d(x * d(y, 1) - y * d(x, 1), 2)
        )
        area[:, 1:-1, 1:-1] = forms[:, 1:-1, 1:-1] / 3
    area[:, [0, -1]] /= 2
    area[:, :, [0, -1]] /= 2
    return area
