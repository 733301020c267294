"""`lugen export`."""

import warnings
from pathlib import Path
from typing import Annotated, Any

import typer

from ..errors import InputError, printable
from .options import Nest, Quantile, Result, Threshold, read_result, reference, save

# The options that each format takes.
FORMATS = {
    ".tif": ("kind", "threshold", "quantile", "terrain"),
    ".tiff": ("kind", "threshold", "quantile", "terrain"),
    ".geojson": ("threshold", "quantile", "terrain"),
    ".csv": ("kind", "quantile"),
}


def _depth(result: Any, terrain: str, threshold: float | None, quantile: float) -> tuple[Any, Any]:
    from ..export.finer_terrain import depth_on

    file = reference(terrain, "--terrain")
    return depth_on(file if isinstance(file, dict) else {"file": file}, result, threshold, quantile)


def _map(result: Any, kind: str, threshold: Any, quantile: float, terrain: str | None) -> Any:
    from ..analysis import hazard, nests
    from ..analysis.results import arrival_threshold
    from ..ensemble.doubts import early_arrivals
    from ..export.rasters import placed_grid, write_geotiff

    if terrain:
        values, grid = _depth(result, terrain, threshold, quantile)
    else:
        values, grid = hazard.hazard_map(result, kind, threshold, quantile), placed_grid(result)
    meaning = f"{kind}, quantile {quantile:g} of the members"
    if kind == "probability":
        depth = arrival_threshold(result) if threshold is None else threshold
        meaning = f"probability of flooding deeper than {depth:g} m"
    for text in early_arrivals(result) if kind == "arrival" else ():
        warnings.warn(text, stacklevel=1)
    print(f"The map has the {meaning}.")
    if names := [entry["name"] for entry in nests.listed(result)]:
        print(f"It is of the outer grid alone. --nest takes {', '.join(names)}.")
    return lambda path: write_geotiff(path, values, grid, meaning, hazard.KINDS[kind][1])


def _outline(result: Any, threshold: float | None, quantile: float, terrain: str | None) -> Any:
    from ..analysis import hazard, nests
    from ..analysis.results import arrival_threshold
    from ..export.outlines import feature, write_geojson
    from ..export.rasters import placed_grid

    depth, features = arrival_threshold(result) if threshold is None else threshold, []
    for part in [result] if terrain else nests.finest_maps(result):
        if terrain:
            values, grid = _depth(part, terrain, depth, quantile)
        else:
            values = hazard.hazard_map(part, "depth", depth, quantile) * nests.uncovered(part)
            grid = placed_grid(part)
        properties = {"nest": part.attrs.get("nest"), "threshold_m": depth, "quantile": quantile}
        features += feature(values > 0, grid, properties)
    if grid.frame is None:
        warnings.warn(
            "the result has no projection, so the outline is in its x and y", stacklevel=1
        )
    print(
        f"Land floods deeper than {depth:g} m within it, in quantile {quantile:g} of the members."
    )
    return lambda path: write_geojson(path, features)


def export(
    result: Result,
    output: Annotated[
        Path, typer.Option("--output", "-o", metavar="MAP.tif|OUTLINE.geojson|GAUGES.csv")
    ],
    kind: Annotated[
        str | None,
        typer.Option(
            metavar="probability|depth|level|speed|arrival",
            help="Default: depth. For a .csv: gauges, sections or structures.",
        ),
    ] = None,
    threshold: Threshold = None,
    quantile: Quantile = None,
    nest: Nest = None,
    terrain: Annotated[
        str | None, typer.Option(metavar="FILE", help="Finer ground to lay the flood's depth on.")
    ] = None,
) -> None:
    """Write a map, a flood's outline or the gauges, for a GIS or a spreadsheet."""
    from ..analysis.terrain import on_terrain
    from ..export.gauges import write_csv

    form = output.suffix.lower()
    if form not in FORMATS:
        raise InputError(f"{output}: the name must end in .tif, .geojson or .csv")
    given = {"kind": kind, "threshold": threshold, "quantile": quantile, "terrain": terrain}
    for option in (name for name in given if given[name] is not None and name not in FORMATS[form]):
        raise InputError(f"--{option} does not apply to a {form} file")
    if kind == "probability" and quantile is not None:
        raise InputError("--quantile does not apply to a probability, which counts all members")
    if terrain and kind not in (None, "depth"):
        raise InputError("--terrain is for --kind depth")
    dataset, share = on_terrain(read_result(result, nest)), 0.5 if quantile is None else quantile
    inputs = [result, *([Path(terrain)] if terrain else [])]
    if form == ".csv":
        save(output, lambda path: write_csv(path, dataset, quantile, kind), inputs)
    elif form == ".geojson":
        save(output, _outline(dataset, threshold, share, terrain), inputs)
    else:
        save(output, _map(dataset, kind or "depth", threshold, share, terrain), inputs)
    print(printable(f"Wrote {output}"))
