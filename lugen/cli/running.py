"""`lugen run`."""

import sys
from contextlib import nullcontext
from pathlib import Path
from typing import Annotated

import typer

from ..errors import InputError
from .options import Backend, CaseFile, Device, Overwrite, Settings, Threads, read_case


def run(
    case: CaseFile,
    output: Annotated[
        Path,
        typer.Option("--output", "-o", metavar="OUT.nc", help="A NetCDF file, or a .zarr store."),
    ],
    backend: Backend = "auto",
    device: Device = None,
    threads: Threads = None,
    settings: Settings = None,
    overwrite: Overwrite = False,
    resume: Annotated[
        bool, typer.Option("--resume", help="Finish an interrupted run, or extend a finished one.")
    ] = False,
    scheduler: Annotated[
        str | None, typer.Option(metavar="ADDRESS", help="Run the members on a Dask cluster.")
    ] = None,
    quiet: Annotated[bool, typer.Option("--quiet", help="Print only warnings and errors.")] = False,
) -> None:
    """Run a case and write its ensemble."""
    from ..ensemble import cluster, watching
    from ..ensemble.running import to_file
    from ..io.netcdf_grids import open_netcdf
    from ..store.output import Output

    checked, claimed = read_case(case, settings), Output(output, overwrite, resume)
    if output.exists() and output.samefile(case):
        raise InputError(f"{output} is the case file; name another output")
    try:
        with cluster.connect(scheduler) if scheduler else nullcontext() as client:
            to_file(
                checked,
                claimed,
                watching.Watcher(not quiet),
                client,
                backend=backend,
                device=device,
                threads=threads,
            )
    except KeyboardInterrupt:
        print("Interrupted. The same command with --resume goes on from here.", file=sys.stderr)
        raise typer.Exit(130) from None
    with open_netcdf(output) as result:
        if not quiet:
            print(*watching.summary(result), f"Wrote {output}", sep="\n")
        if failed := watching.failures(result):
            print(*failed, sep="\n", file=sys.stderr)
            raise typer.Exit(1)
