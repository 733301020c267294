"""`lugen run`."""

import sys
from contextlib import nullcontext
from pathlib import Path
from typing import Annotated, Any

import typer

from ..case.case import Case, parse_toml
from ..errors import InputError

CaseFile = Annotated[Path, typer.Argument(metavar="CASE.toml", show_default=False)]
Settings = Annotated[
    list[str] | None,
    typer.Option("--set", metavar="table.key=TOML", help="Change a key of the case; may be repeated."),
]
Backend = Annotated[
    str, typer.Option(metavar="auto|c|opencl", help="auto takes a GPU if there is one, else C.")
]
Device = Annotated[
    str | None, typer.Option(metavar="NAME", help="A number or part of a name from `lugen devices`.")
]
Threads = Annotated[int | None, typer.Option(metavar="N", help="For the C backend. Default: every core.")]
Overwrite = Annotated[bool, typer.Option("--overwrite", help="Replace the output if it exists.")]


def read_case(path: Path, settings: list[str] | None) -> Case:
    changes: dict[str, Any] = {}
    for setting in settings or ():
        key, equals, text = (part.strip() for part in setting.partition("="))
        if not equals or not all(key.split(".")):
            raise InputError(f"--set {setting}: write table.key=value, as in run.members=10")
        try:
            changes[key] = parse_toml(f"value = {text}")["value"] if text else None
        except InputError as error:
            if text[0] in "[{\"'":
                raise InputError(f"--set {key}: {error}") from None
            changes[key] = text  # a shell has taken the quotes
    return Case._read(path, changes)


def run(
    case: CaseFile,
    output: Annotated[
        Path, typer.Option("--output", "-o", metavar="OUT.nc", help="A NetCDF file, or a .zarr store.")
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
    from ..io.binary_grids import open_netcdf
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
