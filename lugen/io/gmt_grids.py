"""GMT's old NetCDF layout, as in GEBCO's "1D" files: one long variable of rows from the north."""

import re
from typing import Any

import numpy as np

from ..errors import InputError
from .raster import DEGREES, Raster

_PLACEHOLDERS = ("", "z", "unknown", "user_x_unit", "user_y_unit", "user_z_unit")


def is_old_gmt(dataset: Any) -> bool:
    names = {"x_range", "y_range", "dimension", "z"}
    return names <= set(dataset.variables) and dataset["z"].ndim == 1


def _unit(*variables: Any) -> str | None:
    """The first unit stated. GMT writes a name, a unit, or both as in "Topography [m]"."""
    texts = (str(variable.attrs.get("units", "")).strip(" \0") for variable in variables)
    text = next((text for text in texts if text.lower() not in _PLACEHOLDERS), "")
    bracketed = re.search(r"[\[(](.+)[\])]", text)
    return (bracketed[1] if bracketed else text) or None


def _axes(dataset: Any, source: str) -> list[np.ndarray]:
    """The x and y of the points.

    The file's ranges run between the outer nodes, or with `node_offset` between the outer edges.
    """
    parts = [np.ravel(dataset[name]).astype(float) for name in ("x_range", "y_range", "dimension")]
    if any(part.size != 2 or not np.isfinite(part).all() for part in parts):
        raise InputError(f"{source}: x_range, y_range and dimension must each hold two numbers")
    ranges, counts = np.array(parts[:2]), parts[2]
    if counts.min() < 1 or counts.prod() != dataset["z"].size:
        raise InputError(
            f"{source} announces {counts[0]:g} x {counts[1]:g} values, and has {dataset['z'].size}"
        )
    fitting = [0, 1]
    if "spacing" in dataset.variables and dataset["spacing"].size == 2:
        cells = np.diff(ranges)[:, 0] / np.maximum(np.ravel(dataset["spacing"]), 1e-300)
        fitting = [n for n in fitting if (np.abs(cells - (counts - 1 + n)) < 0.5).all()] or fitting
    stated = dataset["z"].attrs.get("node_offset", dataset.attrs.get("node_offset"))
    offset = fitting[0] if stated is None else int(np.any(stated))
    if offset not in fitting:
        raise InputError(f"{source}: its node_offset of {offset} does not fit its spacing")
    return [
        low + (high - low) * (np.arange(count) + offset / 2) / max(count - 1 + offset, 1)
        for (low, high), count in zip(ranges, counts, strict=True)
    ]


def old_gmt_raster(dataset: Any, source: str, read: Any) -> Raster:
    """`read` gives the values of a part of a variable, with NaN for no data."""
    (x, y), z = _axes(dataset, source), dataset["z"]

    def load(rows: slice, columns: slice) -> np.ndarray:
        first, stop, _ = columns.indices(x.size)
        starts = x.size * np.arange(y.size)[rows]
        return np.array([read(z[start + first : start + stop], source) for start in starts])

    across = _unit(dataset["x_range"]) or ""
    degrees = bool(re.search("deg|lon", across, re.IGNORECASE))
    metres = 1e3 if re.match("km|kilomet", across, re.IGNORECASE) else 1.0
    return Raster(
        source,
        metres * x,
        metres * y[::-1],
        load,
        DEGREES if degrees else None,
        units=_unit(z, dataset.get("z_range", z)),
        crs_text="GEOGCS" if degrees else "",
        coordinate_unit=metres if metres != 1 else None,
    )
