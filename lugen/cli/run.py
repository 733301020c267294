"""`lugen run`."""

import sys
import warnings
from contextlib import nullcontext
from pathlib import Path
from typing import Annotated, Any

import typer

from ..case import Case
from ..errors import InputError
from .options import Backend, CaseFile, Device, Overwrite, Settings, Threads, read_case, save


def _findings(result: Any) -> list[str]:
    if not {"automatic_noise", "assimilation", "multifidelity"} & set(result.attrs):
        return []
    from ..analysis.diagnostics import Diagnostics, amplitude_line, correction_line

    lines = [amplitude_line(result.attrs)] if "automatic_noise" in result.attrs else []
    lines += [correction_line(result.attrs)] if "multifidelity" in result.attrs else []
    lines += Diagnostics(result).lines() if "assimilation" in result.attrs else []
    return [f"  {line}" for line in lines]


def _corrected_if_paired(result: Any) -> Any:
    if "multifidelity" not in result.attrs:
        return result
    from ..analysis.forecast import forecast

    return forecast(result)


def _dry_run(case: Case, beside: Path, quiet: bool, options: dict[str, Any]) -> None:
    from ..dry_run import dry_run
    from ..ensemble.progress import Watcher
    from ..plots.set_up import set_up

    experiment, estimates = dry_run(case, Watcher(not quiet), **options)
    is_picture, figure = beside.suffix.lower() == ".png", set_up(experiment, **options)
    picture = beside if is_picture else beside.with_name(f"{beside.stem}_setup.png")
    save(picture, lambda path: figure.savefig(path, format="png", dpi=130), experiment.inputs.paths)
    if not quiet:
        print("The inputs are in order.", *(f"  {line}" for line in estimates), sep="\n")
        print(f"Wrote {picture}")


def run(
    case: CaseFile,
    output: Annotated[
        Path | None,
        typer.Option("--output", "-o", metavar="OUT.nc", help="A NetCDF file, or a .zarr store."),
    ] = None,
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
    dry_run: Annotated[
        bool,
        typer.Option("--dry-run", help="Only check the inputs, draw the set-up and tell the cost."),
    ] = False,
) -> None:
    """Run a case and write its ensemble."""
    from ..api import carry_out, doubts, is_plain
    from ..ensemble import cluster, progress, summary
    from ..ensemble.runner import open_output
    from ..store.output import Output
    from ..store.plain_result import plain_result

    if dry_run:
        options = {"backend": backend, "device": device, "threads": threads}
        return _dry_run(read_case(case, settings), output or Path(case.name), quiet, options)
    if output is None:
        raise InputError("name the output, as in -o OUT.nc")
    checked, claimed = read_case(case, settings), Output(output, overwrite, resume)
    if output.exists() and output.samefile(case):
        raise InputError(f"{output} is the case file; name another output")
    try:
        with cluster.connect(scheduler) if scheduler else nullcontext() as client:
            carry_out(
                checked,
                claimed,
                progress.Watcher(not quiet),
                client,
                backend=backend,
                device=device,
                threads=threads,
            )
    except KeyboardInterrupt:
        print("Interrupted. The same command with --resume goes on from here.", file=sys.stderr)
        raise typer.Exit(130) from None
    # What preliminary runs have found is told by the analysis, which takes a Dataset.
    with (plain_result if is_plain(checked) else open_output)(output) as result:
        if not quiet:
            print(
                *summary.summary(_corrected_if_paired(result)),
                *_findings(result),
                f"Wrote {output}",
                sep="\n",
            )
        for text in doubts(result):
            warnings.warn(text, stacklevel=1)
        if failed := summary.failures(result):
            print(*failed, sep="\n", file=sys.stderr)
            raise typer.Exit(1)
