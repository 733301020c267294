"""`lugen plot` and `report`."""

from pathlib import Path
from typing import Annotated

import typer

from ..errors import InputError, suggest
from ..plots import kinds
from ..plots.kinds import KINDS
from .options import (
    Nest,
    Quantile,
    Raw,
    Result,
    ReturnPeriod,
    Threshold,
    Units,
    Variable,
    Years,
    read_result,
    reference,
    save,
)

FORMATS = ("png", "gif", "pdf", "svg", "jpg")


def plot(
    result: Result,
    output: Annotated[
        Path,
        typer.Option(
            "--output", "-o", metavar="FIGURE.png|.gif", help="A .gif moves; also .pdf and .svg."
        ),
    ],
    kind: Annotated[
        str | None,
        typer.Option(metavar="|".join(KINDS), help="Default: maps of the mean and the spread."),
    ] = None,
    variable: Variable = None,
    time: Annotated[float | None, typer.Option(help="In s. Default: the end.")] = None,
    member: Annotated[int | None, typer.Option(help="Show one member.")] = None,
    layer: Annotated[int, typer.Option(help="From 0 at the top.")] = 0,
    threshold: Threshold = None,
    against: Annotated[
        str | None,
        typer.Option(metavar="RECORDS", help="Observations to draw in the gauge plumes."),
    ] = None,
    units: Units = None,
    nest: Nest = None,
    quantile: Quantile = None,
    return_period: ReturnPeriod = None,
    years: Years = None,
    raw: Raw = False,
    basemap: Annotated[
        Path | None, typer.Option(metavar="IMAGE", help="A georeferenced image, beneath a map.")
    ] = None,
) -> None:
    """Draw maps, gauge plumes or an animation."""
    from ..analysis.results import with_xy
    from ..analysis.terrain import on_terrain
    from ..plots import canvas, maps

    kind, form = kind or ("gauges" if against else "maps"), output.suffix.lower()[1:]
    if kind not in KINDS:
        raise InputError(f"--kind: unknown kind {kind!r}. {suggest(kind, KINDS)}")
    if form not in FORMATS or (form == "gif" and kind != "maps"):
        raise InputError(
            f"{output}: a picture's name ends in .{', .'.join(FORMATS)}; only maps can be a .gif"
        )
    dataset, inputs = with_xy(read_result(result, nest, raw)), [result, *filter(None, [basemap])]
    with canvas.plain_text(dataset):
        if form == "gif":
            frames = maps.animation(
                on_terrain(dataset), maps.Choice(variable, time, member, layer), basemap
            )
            save(output, lambda path: path.write_bytes(frames), inputs=inputs)
        else:
            figure = kinds.plot(
                dataset,
                kind,
                variable=variable,
                time=time,
                member=member,
                layer=layer,
                threshold=threshold,
                quantile=quantile,
                return_period=return_period,
                years=years,
                against=reference(against) if against else None,
                units=units,
                basemap=basemap,
            )
            save(output, lambda path: figure.savefig(path, format=form, dpi=130), inputs=inputs)
    print(f"Wrote {output}")


def report(
    result: Result,
    output: Annotated[Path, typer.Option("--output", "-o", metavar="REPORT.html")],
    against: Annotated[
        str | None,
        typer.Option(metavar="REFERENCE", help="Add scores against a finer run or gauge records."),
    ] = None,
    units: Units = None,
    threshold: Threshold = None,
    return_period: ReturnPeriod = None,
    years: Years = None,
    raw: Raw = False,
) -> None:
    """Write one self-contained HTML page about a result."""
    from ..analysis.forecast import uncorrected
    from ..analysis.results import opened
    from ..plots import canvas
    from ..report.page import page

    if output.suffix.lower() not in (".html", ".htm"):
        raise InputError(f"{output}: a report's name ends in .html")
    dataset = uncorrected(result) if raw else opened(result)
    with canvas.plain_text(dataset):
        records = reference(against) if against else None
        text = page(dataset, records, units, threshold, return_period, years)
    save(output, lambda path: path.write_text(text, encoding="utf-8"), inputs=(result,))
    print(f"Wrote {output}")
