"""Grids in NetCDF, or in a DataArray, with what the CF conventions say of them.

Only what a run needs is read.
"""

from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any

import numpy as np

from ..errors import InputError, optional
from ..netcdf_handles import lazy_dataset, read_handle
from .gmt_grids import is_old_gmt, old_gmt_raster
from .grib_grids import with_axes
from .raster import DEGREES, Raster
from .units import to_si
from .zips import is_zip, netcdf_members

_NAMES = {
    "X": "x lon long longitude easting east projection_x_coordinate degrees_east "
    "rlon grid_longitude",
    "Y": "y lat latitude northing north projection_y_coordinate degrees_north rlat grid_latitude",
}


def open_netcdf(path: Path, **options: Any) -> Any:
    """A NetCDF file or a Zarr folder, read lazily."""
    import xarray as xr

    if not path.exists():
        raise InputError(f"cannot read {path}: No such file or directory")
    if path.is_dir():
        optional("zarr", "cluster", f"reading {path}")
        options = {"engine": "zarr", "consolidated": False, **options}
    try:
        opener: Any = xr.open_dataset if path.is_dir() else lazy_dataset
        return opener(path, **{"decode_timedelta": False, "cache": False, **options})
    except (OSError, ValueError, RuntimeError, KeyError) as error:
        cause = getattr(error, "strerror", None) or str(error).partition("\n")[0]
        raise InputError(
            f"{path} cannot be read as {'Zarr' if path.is_dir() else 'NetCDF'}: {cause}"
        ) from None


def _clues(coordinate: Any) -> set[str]:
    """The names and attributes, in lower case, that may tell which axis a coordinate is."""
    said = (
        coordinate.attrs.get(key, "") for key in ("axis", "standard_name", "units", "long_name")
    )
    name = str(coordinate.name).lower()
    return {
        name,
        name.rstrip("0123456789_")[:3],
        name.rpartition("_")[2],
        *(str(text).lower() for text in said),
    }


def _grid_mapping(data: Any) -> Mapping[str, Any]:
    """The attributes of the variable that describes the coordinates.

    It may be named as in "crs: x y".
    """
    named = (
        str(data.attrs.get("grid_mapping") or data.encoding.get("grid_mapping") or "")
        .partition(":")[0]
        .strip()
    )
    return next(
        (data.coords[name].attrs for name in (named, "crs", "spatial_ref") if name in data.coords),
        {},
    )


def _mapped_crs(mapping: Mapping[str, Any], degrees: bool, metres: float, source: str) -> Any:
    pyproj = optional("pyproj", "geo", f"placing {source}")
    rotated = "rotated" in str(mapping.get("grid_mapping_name"))
    # CF gives these in the unit of the coordinates, and pyproj takes metres.
    origin = {
        key: metres * mapping[key] for key in ("false_easting", "false_northing") if key in mapping
    }
    texts = [
        mapping[key]
        for key in ("crs_wkt", "spatial_ref", "esri_pe_string", "epsg_code", "proj4")
        if key in mapping
    ]
    try:
        crs = (
            pyproj.CRS.from_user_input(texts[0])
            if texts
            else pyproj.CRS.from_cf({**mapping, **origin})
        )
    except (pyproj.exceptions.CRSError, KeyError, TypeError, ValueError):
        if degrees and not rotated:
            return DEGREES
        raise InputError(
            f"{source}: its grid mapping is not understood. Give the file's `crs`."
        ) from None
    return (crs.geodetic_crs if degrees and crs.is_projected else crs).to_wkt()


def without_invalid(values: np.ndarray, data: Any) -> np.ndarray:
    """The values with NaN outside CF's valid range, and where they were never written.

    xarray has already masked the declared markers.
    """
    from netCDF4 import default_fillvals

    kind, packing = np.dtype(data.encoding.get("dtype", data.dtype)), _packing(data)
    stored = values if packing is None else ((values - packing[1]) / packing[0]).round()
    valid = np.abs(values) < 9.9e36
    if "_FillValue" not in data.encoding and kind.kind in "iu" and kind.itemsize > 1:
        valid &= stored != default_fillvals[kind.str[1:]]
    limits = np.ravel(data.attrs.get("valid_range", ()))
    low, high = (
        limits if limits.size == 2 else (data.attrs.get("valid_min"), data.attrs.get("valid_max"))
    )
    for limit, within in ((low, np.greater_equal), (high, np.less_equal)):
        if limit is not None and np.asarray(limit).dtype.kind in "fiu":
            # A limit is in stored numbers, unless it has the type of the unpacked ones.
            unpacked = kind.kind != "f" and np.asarray(limit).dtype.kind == "f"
            limit = np.asarray(limit).astype(kind) if kind.kind == "f" else limit
            valid &= within(values if unpacked else stored, limit)
    return np.where(valid, values, np.nan)


def _packing(data: Any) -> tuple[float, float] | None:
    encoding = data.encoding
    if np.dtype(encoding.get("dtype", float)).kind not in "iu":
        return None
    return float(encoding.get("scale_factor", 1)), float(encoding.get("add_offset", 0))


def read_values(data: Any, source: str) -> np.ndarray:
    """The values of a DataArray, with NaN for no data."""
    try:
        return without_invalid(np.asarray(data, float), data)
    except (OSError, RuntimeError, ValueError) as error:
        raise InputError(f"{source} is damaged: {error}") from None


def oriented(data: Any, source: str) -> tuple[Any, Any, Any]:
    """A field as (y, x), and its coordinates along y and x."""
    spare = [dim for dim in data.dims if data.sizes[dim] == 1][: max(0, data.ndim - 2)]
    data = data.squeeze(spare)
    along = [
        [c for c in data.coords.values() if c.dims == (dim,) and c.dtype.kind in "fiu"]
        for dim in data.dims
    ]
    if data.ndim != 2 or not all(along):
        raise InputError(
            f"{source}: a field needs two dimensions with 1-D coordinates; "
            f"this has {dict(data.sizes)}"
        )
    first, second = (next((c for c in found if c.name in data.dims), found[0]) for found in along)
    if _clues(first) & set(_NAMES["X"].split()) or _clues(second) & set(_NAMES["Y"].split()):
        return data.transpose(), second, first
    return data, first, second


def from_data_array(data: Any, source: str) -> Raster:
    data, first, second = oriented(with_axes(data, source), source)
    degrees = (
        bool(_clues(second) & {"lon", "longitude"})
        or "degree" in str(second.attrs.get("units", "")).lower()
    )
    metres = [
        1.0 if degrees else to_si(c.attrs.get("units"), "m", f"{source}, {c.name}")
        for c in (second, first)
    ]
    mapping = _grid_mapping(data)

    def crs() -> Any:
        if _clues(second) & {"rlon", "grid_longitude"} and not any(
            "rotat" in str(v) or "ob_tran" in str(v) for v in mapping.values()
        ):
            raise InputError(
                f"{source} has a rotated pole, and no grid mapping that says where. "
                "Give the file's `crs`."
            )
        if not mapping:
            return DEGREES if degrees else None
        return _mapped_crs(mapping, degrees, metres[0], source)

    depths = str(data.attrs.get("standard_name", "")).startswith("sea_floor_depth")
    return Raster(
        source,
        np.asarray(second, float) * metres[0],
        np.asarray(first, float) * metres[1],
        lambda rows, columns: read_values(data[rows, columns], source),
        crs,
        units=data.attrs.get("units"),
        positive=str(data.attrs.get("positive", "down" if depths else "")).lower() or None,
        crs_text="GEOGCS" if degrees else " ".join(map(str, mapping.values())),
        coordinate_unit=metres[0] if second.attrs.get("units") and not degrees else None,
        packing=_packing(data),
    )


def require_whole(path: Path, dataset: Any) -> None:
    """Refuse a truncated classic file, whose missing end the library would read as zeros."""
    with path.open("rb") as file:
        classic = file.read(3) == b"CDF"
    stored = sum(
        v.size * np.dtype(v.encoding.get("dtype", v.dtype)).itemsize
        for v in dataset.variables.values()
    )
    if classic and path.stat().st_size < stored:
        raise InputError(
            f"{path} is cut short: "
            f"its variables need {stored:,} bytes and it has {path.stat().st_size:,}"
        )


def _grid_names(dataset: Any) -> list[str]:
    bounds = {v.attrs.get("bounds") for v in dataset.variables.values()}
    return [
        str(name) for name, v in dataset.data_vars.items() if v.ndim >= 2 and name not in bounds
    ]


def _require_grid(grids: list[str], path: Path, variable: str | int | None) -> None:
    if variable not in grids and (variable is not None or len(grids) != 1):
        problem = (
            "set `variable` to choose a grid"
            if variable is None
            else f"there is no grid {variable!r}"
        )
        raise InputError(f"{path}: {problem}. It holds: {', '.join(grids) or 'no 2-D variable'}")


def _groups_in(group: Any) -> Iterator[str]:
    for child in group.groups.values():
        yield child.path.lstrip("/")
        yield from _groups_in(child)


def _group_with(root: Any, path: Path, copy: Path, variable: str | int | None) -> Any:
    """The root, or else the group that holds a grid, with the coordinates of those above it."""
    own = _grid_names(root)
    if variable in own or (own and variable is None) or copy.is_dir():
        return root
    with read_handle(copy) as file:
        names = list(_groups_in(file))
    groups = {"": root} | {
        name: open_netcdf(copy, group=name, decode_times=False) for name in names
    }
    grids = [f"{name}/{grid}" for name in names for grid in _grid_names(groups[name])]
    if not grids:
        return root
    wanted = str(variable).lstrip("/")
    found = [one for one in grids if variable is None or wanted in (one, one.rpartition("/")[2])]
    if len(found) != 1:
        _require_grid(found or own + grids, path, None if found else variable)
    name, _, grid = found[0].rpartition("/")
    dataset = groups[name]
    while name:
        name = name.rpartition("/")[0]
        above = groups[name]
        shared = {
            key: one
            for key, one in above.variables.items()
            if key not in dataset.variables
            and key not in _grid_names(above)
            and all(dataset.sizes.get(dim, size) == size for dim, size in one.sizes.items())
        }
        dataset = dataset.assign(shared).assign_attrs(above.attrs | dataset.attrs)
    return dataset.rename_vars({grid: variable}) if variable else dataset


def dataset_with(path: Path, variable: str | int | None) -> Any:
    """A NetCDF file, or the one in a zip archive that holds a grid. Times are left as numbers."""
    copies = netcdf_members(path) if is_zip(path) else {"": path}
    datasets = {name: open_netcdf(copy, decode_times=False) for name, copy in copies.items()}
    for name, dataset in datasets.items():
        require_whole(copies[name], dataset)
    if len(datasets) > 1:
        grids = {name: _grid_names(dataset) for name, dataset in datasets.items()}
        _require_grid(sorted({one for names in grids.values() for one in names}), path, variable)
        holders = [name for name, own in grids.items() if variable in own or (own and not variable)]
        if len(holders) > 1:
            raise InputError(
                f"{path} holds that grid in {len(holders)} files, {', '.join(holders[:3])}. "
                "Unpack it, and name one of them or join them."
            )
        return datasets[holders[0]]
    name, root = next(iter(datasets.items()))
    return _group_with(root, path, copies[name], variable)


def grid_variable(dataset: Any, path: Path, variable: str | int | None) -> Any:
    """The chosen or the only grid of a dataset, with its coordinates and its grid mapping."""
    _require_grid(grids := _grid_names(dataset), path, variable)
    # Coordinates need not be named after their dimensions.
    dataset = dataset.set_coords([name for name, v in dataset.data_vars.items() if v.ndim < 2])
    data = dataset[variable or grids[0]]
    # Some writers give the variable of a grid mapping a dimension of its own.
    mappings = {
        name: ((), 0, c.attrs)
        for name, c in dataset.coords.items()
        if c.size == 1 and name not in data.coords
    }
    return data.assign_coords(mappings)


def read_netcdf(path: Path, variable: str | int | None) -> Raster:
    dataset = dataset_with(path, variable)
    if is_old_gmt(dataset) and variable in (None, "z"):
        return old_gmt_raster(dataset, str(path), read_values)
    return from_data_array(grid_variable(dataset, path, variable), str(path))
