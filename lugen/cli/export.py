"""`lugen export`."""

import warnings
from pathlib import Path
from typing import Annotated, Any

import typer

from ..errors import InputError, printable
from .options import (
    Nest,
    Quantile,
    Raw,
    Result,
    ReturnPeriod,
    Threshold,
    Years,
    read_result,
    reference,
    save,
)

# The options that each format takes.
FORMATS = {
    ".tif": ("kind", "threshold", "quantile", "terrain", "return-period", "years"),
    ".tiff": ("kind", "threshold", "quantile", "terrain", "return-period", "years"),
    ".geojson": ("threshold", "quantile", "terrain", "return-period"),
    ".csv": ("kind", "quantile", "years"),
}


def _depth(result: Any, terrain: str, threshold: float | None, rank: Any) -> tuple[Any, Any]:
    from ..export.finer_terrain import depth_on

    file = reference(terrain, "--terrain")
    return depth_on(file if isinstance(file, dict) else {"file": file}, result, threshold, rank)


def _map(result: Any, kind: str, threshold: Any, rank: Any, years: Any, terrain: str | None) -> Any:
    from ..analysis import hazard, nests
    from ..analysis.results import placed_grid
    from ..ensemble.doubts import early_arrivals, missing_weight
    from ..export.rasters import write_geotiff

    if terrain:
        values, grid = _depth(result, terrain, threshold, rank)
    else:
        values, grid = hazard.hazard_map(result, kind, threshold, rank, years), placed_grid(result)
    meaning = f"{kind}, {hazard.in_words(result, rank)}"
    if kind == "probability":
        meaning = f"probability of {hazard.flooding_in_words(result, threshold, years)}"
    for text in early_arrivals(result) if kind == "arrival" else ():
        warnings.warn(text, stacklevel=1)
    print(f"The map has the {meaning}.")
    if names := [entry["name"] for entry in nests.listed(result)]:
        print(f"It is of the outer grid alone. --nest takes {', '.join(names)}.")
    meaning = "; ".join([meaning, *missing_weight(result)])
    return lambda path: write_geotiff(path, values, grid, meaning, hazard.KINDS[kind][1])


def _outline(result: Any, threshold: float | None, rank: Any, terrain: str | None) -> Any:
    from ..analysis import hazard, nests
    from ..analysis.results import arrival_threshold, placed_grid
    from ..export.outlines import feature, write_geojson

    depth, features = arrival_threshold(result) if threshold is None else threshold, []
    is_period = isinstance(rank, hazard.ReturnPeriod)
    ranked = {"return_period_years": rank.years} if is_period else {"quantile": rank}
    for part in [result] if terrain else nests.finest_maps(result):
        if terrain:
            values, grid = _depth(part, terrain, depth, rank)
        else:
            values = hazard.hazard_map(part, "depth", depth, rank) * nests.uncovered(part)
            grid = placed_grid(part)
        properties = {"nest": part.attrs.get("nest"), "threshold_m": depth, **ranked}
        features += feature(values > 0, grid, properties)
    if grid.frame is None:
        warnings.warn(
            "the result has no projection, so the outline is in its x and y", stacklevel=1
        )
    print(f"Land floods deeper than {depth:g} m within it: {hazard.in_words(result, rank)}.")
    return lambda path: write_geojson(path, features)


def _drifters(result: Any, form: str, time: float | None) -> Any:
    from ..analysis import drifters
    from ..analysis.results import placed_grid
    from ..export import tracks
    from ..export.rasters import write_geotiff

    drifters.require_drifters(result)
    grid = placed_grid(result)
    if form == ".csv":
        return lambda path: tracks.write_track_table(path, result)
    if form == ".geojson":
        if grid.frame is None:
            warnings.warn(
                "the result has no projection, so the tracks are in its x and y", stacklevel=1
            )
        return lambda path: tracks.write_track_lines(path, result)
    values, when = (
        1e6 * drifters.density(result, time),
        "the end" if time is None else f"{time:g} s",
    )
    meaning = f"probability for each km² that a drifter is there, at {when}"
    print(f"The map has the {meaning}.")
    return lambda path: write_geotiff(path, values, grid, meaning, "km-2")


def export(
    result: Result,
    output: Annotated[
        Path, typer.Option("--output", "-o", metavar="MAP.tif|OUTLINE.geojson|GAUGES.csv")
    ],
    kind: Annotated[
        str | None,
        typer.Option(
            metavar="probability|depth|level|speed|arrival|...",
            help="Default: depth. Also max_discharge, max_momentum_flux, min_depth and "
            "flood_duration. For a .csv: gauges, sections, structures or hazard. "
            "In any format: drifters.",
        ),
    ] = None,
    threshold: Threshold = None,
    quantile: Quantile = None,
    nest: Nest = None,
    terrain: Annotated[
        str | None, typer.Option(metavar="FILE", help="Finer ground to lay the flood's depth on.")
    ] = None,
    return_period: ReturnPeriod = None,
    years: Years = None,
    raw: Raw = False,
    time: Annotated[
        float | None, typer.Option(help="In s, for a map of drifters. Default: the end.")
    ] = None,
) -> None:
    """Write a map, a flood's outline, the gauges or the drifters, for a GIS or a spreadsheet."""
    from ..analysis.hazard import rank_of, require_fitting
    from ..analysis.terrain import on_terrain
    from ..export.gauges import write_csv, write_hazard_curves

    form = output.suffix.lower()
    if form not in FORMATS:
        raise InputError(f"{output}: the name must end in .tif, .geojson or .csv")
    given = {"kind": kind, "threshold": threshold, "quantile": quantile, "terrain": terrain}
    given |= {"return-period": return_period, "years": years}
    taken = ("kind",) if kind == "drifters" else FORMATS[form]
    for option in (name for name in given if given[name] is not None and name not in taken):
        raise InputError(
            f"--{option} does not apply to {'drifters' if kind == 'drifters' else f'a {form} file'}"
        )
    if time is not None and (kind != "drifters" or form in (".csv", ".geojson")):
        raise InputError("--time is for a .tif of --kind drifters")
    if kind == "drifters":
        save(output, _drifters(read_result(result, nest, raw), form, time), [result])
        return print(printable(f"Wrote {output}"))
    if kind in ("probability", "hazard") and quantile is not None:
        raise InputError(f"--quantile does not apply to a {kind}, which counts all members")
    if terrain and kind not in (None, "depth"):
        raise InputError("--terrain is for --kind depth")
    is_curve, rank = form == ".csv" and kind == "hazard", rank_of(quantile, return_period)
    require_fitting(kind or "depth", rank, None if is_curve else years)
    dataset = read_result(result, nest, raw)
    dataset = dataset if is_curve else on_terrain(dataset)
    inputs = [result, *([Path(terrain)] if terrain else [])]
    if is_curve:
        save(output, lambda path: write_hazard_curves(path, dataset, years), inputs)
    elif form == ".csv":
        save(output, lambda path: write_csv(path, dataset, quantile, kind), inputs)
    elif form == ".geojson":
        save(output, _outline(dataset, threshold, rank, terrain), inputs)
    else:
        save(output, _map(dataset, kind or "depth", threshold, rank, years, terrain), inputs)
    print(printable(f"Wrote {output}"))
