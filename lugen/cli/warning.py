"""`lugen responses` and `invert`, the commands for tsunami warning."""

import json
import warnings
from pathlib import Path
from typing import Annotated

import typer

from ..errors import InputError, aligned, printable
from .options import Backend, CaseFile, Device, Overwrite, Settings, Threads, read_case, save


def _require_free(output: Path, overwrite: bool) -> None:
    """Refuse an output's name before the work, which would otherwise be lost."""
    if output.suffix.lower() != ".nc":
        raise InputError(f"{output}: the name must end in .nc")
    if not output.absolute().parent.is_dir():
        raise InputError(f"cannot write {output}: its folder does not exist")
    if output.exists() and not overwrite:
        raise InputError(f"{output} exists. Replace it with --overwrite.")


def responses(
    case: CaseFile,
    output: Annotated[Path, typer.Option("--output", "-o", metavar="RESPONSES.nc")],
    region: Annotated[
        tuple[float, float, float, float] | None,
        typer.Option(
            metavar="WEST EAST SOUTH NORTH",
            help="Where an uplift may lie. Default: where those of the case's prior do.",
        ),
    ] = None,
    backend: Backend = "auto",
    device: Device = None,
    threads: Threads = None,
    settings: Settings = None,
    overwrite: Overwrite = False,
) -> None:
    """Store each gauge's response to an uplift, before the event."""
    from ..ensemble.progress import Watcher
    from ..responses.making import make_responses

    _require_free(output, overwrite)
    options = {"backend": backend, "device": device, "threads": threads}
    found = make_responses(read_case(case, settings), region, Watcher(True), **options)
    save(output, lambda path: found.to_netcdf(path, encoding={"response": {"fletcher32": True}}))
    misfits = found["misfit"]
    if misfits.isnull().all():
        print("The case has no earthquake, so no full run has checked them.")
    else:
        rows = zip(
            json.loads(found.attrs["gauges"]), (f"{one:.1%}" for one in misfits.values), strict=True
        )
        print(*aligned([("gauge", "misfit from a full run"), *rows]), sep="\n")
    print(printable(f"Wrote {output}, {output.stat().st_size / 1e6:,.1f} MB"))


def invert(
    case: CaseFile,
    responses: Annotated[
        Path, typer.Option(metavar="RESPONSES.nc", help="From `lugen responses`.")
    ],
    output: Annotated[Path, typer.Option("--output", "-o", metavar="FORECAST.nc")],
    settings: Settings = None,
    overwrite: Overwrite = False,
) -> None:
    """Condition the earthquake on the records, and forecast the gauges without stepping."""
    from ..analysis.diagnostics import Diagnostics
    from ..ensemble.progress import Watcher
    from ..inversion import inverted
    from ..store import formats

    _require_free(output, overwrite)
    given = read_case(case, settings)
    if not given.assimilation:
        raise InputError(f"{case} needs [assimilation], with the records to condition on")
    result = inverted(
        given.updated({"assimilation.responses": responses.absolute()}), Watcher(True)
    )

    def write(path: Path) -> None:
        formats.create(path, result.layout, extendable=False)
        formats.copy_results(result.arrays, path)

    save(output, write, inputs=(responses,))
    found = Diagnostics(result.dataset())
    print(*found.lines(), printable(f"Wrote {output}"), sep="\n")
    for text in found.doubts():
        warnings.warn(text, stacklevel=1)
