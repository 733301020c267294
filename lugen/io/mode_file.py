"""Mode files, as `lugen modes` writes them."""

from pathlib import Path
from typing import Any

import numpy as np

from ..errors import InputError
from ..version import require_known_format
from .netcdf_grids import open_netcdf

Components = list[tuple[str, Any]]


def read_modes(
    path: Path, x: np.ndarray, y: np.ndarray
) -> tuple[list[Components], Components | None]:
    """Each mode's u and v, and the drift's, as a case would hold them: a field, or a list with one
    for each layer.
    """
    with open_netcdf(path) as dataset:
        require_known_format(dataset.attrs.get("format_version", 1), path)
        shapes = ({"mode", "y", "x"}, {"mode", "layer", "y", "x"})
        if not all(
            name in dataset and set(dataset[name].dims) - {"time"} in shapes and dataset[name].size
            for name in "uv"
        ):
            raise InputError(
                f"{path} is not a mode file: it needs the variables u and v on (mode, y, x)"
            )
        dataset.load()
    same_points = all(
        dataset[name].shape == points.shape
        and np.allclose(dataset[name], points, 0, 1e-6 * np.ptp(points))
        for name, points in (("x", x), ("y", y))
    )

    def field(data: Any) -> Any:
        if "layer" in data.dims:
            return [field(data.isel(layer=n)) for n in range(data.sizes["layer"])]
        if data.sizes.get("time") == 1:
            data = data.squeeze("time", drop=True)
        return data.transpose("y", "x").values if same_points and data.ndim == 2 else data

    modes = [
        [(name, field(dataset[name].isel(mode=n))) for name in "uv"]
        for n in range(dataset.sizes["mode"])
    ]
    drifts = all(f"drift_{name}" in dataset for name in "uv")
    return modes, [(name, field(dataset[f"drift_{name}"])) for name in "uv"] if drifts else None
