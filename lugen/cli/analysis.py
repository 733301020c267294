"""`lugen score`, `calibrate` and `modes`."""

import json
import sys
from pathlib import Path
from typing import Annotated, Any

import typer

from ..errors import InputError, aligned, printable
from .options import (
    Backend,
    CaseFile,
    Device,
    Nest,
    Overwrite,
    Raw,
    Result,
    Settings,
    Threads,
    Units,
    Variable,
    read_case,
    read_result,
    reference,
    save,
)

Against = Annotated[
    str,
    typer.Option(
        metavar="REFERENCE",
        help="A finer run of the same case, or gauge records: "
        """a path, or '{ file = "a.csv", missing = -99 }'.""",
    ),
]


def score(
    result: Result,
    against: Against,
    variable: Variable = None,
    units: Units = None,
    as_json: Annotated[bool, typer.Option("--json", help="Print every score as JSON.")] = False,
    nest: Nest = None,
    baseline: Annotated[
        Path | None,
        typer.Option(metavar="RUN.nc", help="One run without noise, to add Gaussian noise to."),
    ] = None,
    raw: Raw = False,
) -> None:
    """Score an ensemble against a finer run or gauge records."""
    from ..analysis import scores

    ensemble, single = read_result(result, nest, raw), baseline and read_result(baseline, nest)
    found = scores.score(ensemble, reference(against), variable, units, baseline=single)
    if as_json:
        print(json.dumps(found, indent=1))
        return
    members = "corrected members" if "corrected" in ensemble.attrs else "members"
    print(
        f"{found['members']} {members}, {found['failed']} failed and left out; "
        f"{found['samples']:,} samples"
    )
    for gauge, record in found.get("records", {}).items():
        print(printable(f"  {gauge}: {record}", lines=False))
    print(*aligned(scores.score_table(found)), sep="\n")
    print("rank histogram (%):", *(f"{100 * share:.0f}" for share in found["rank_histogram"]))


def calibrate(
    case: CaseFile,
    against: Against,
    variable: Variable = None,
    units: Units = None,
    trials: Annotated[int, typer.Option(help="The most ensembles to run.")] = 40,
    backend: Backend = "auto",
    device: Device = None,
    threads: Threads = None,
    settings: Settings = None,
) -> None:
    """Find the noise's amplitude and length with the least CRPS, and print them for the case."""
    from ..analysis import calibration

    def tell(setting: dict[str, float], scores: dict[str, Any]) -> None:
        outcome = (
            f"{scores['failed']} members failed"
            if scores["failed"]
            else f"CRPS {scores['crps']:.4g}"
        )
        print(
            "  " + ", ".join(f"{key} {value:g}" for key, value in setting.items()) + f": {outcome}",
            file=sys.stderr,
        )

    checked = read_case(case, settings)
    options = {"backend": backend, "device": device, "threads": threads}
    found = calibration.calibrate(
        checked, reference(against), variable, units, trials=trials, report=tell, **options
    )
    scores, error = found["scores"], found["deterministic"]["mae"]
    print(
        f"# CRPS of {scores['variable']}: {scores['crps']:.4g}, where the deterministic "
        f"run's mean absolute error is {error:.4g}"
    )
    print(
        f"# spread over error: {scores['spread_skill'] or 0:.2f}; "
        f"{found['trials']} ensembles were run"
    )
    print(
        "[noise]",
        f'kind = "{checked.noise.kind}"',
        *(f"{key} = {value!r}" for key, value in found["noise"].items()),
        sep="\n",
    )


def modes(
    fine: Annotated[Path, typer.Argument(metavar="FINE.nc", show_default=False)],
    case: Annotated[
        Path, typer.Option(metavar="COARSE.toml", help="The case that the modes are for.")
    ],
    output: Annotated[Path, typer.Option("--output", "-o", metavar="MODES.nc")],
    count: Annotated[int, typer.Option(help="The most modes to keep.")] = 50,
    width: Annotated[
        float | None,
        typer.Option(help="Of the high-pass filter, in m. Default: five coarse cells."),
    ] = None,
    decorrelation_time: Annotated[
        float | None, typer.Option(help="In s. Default: the coarse step.")
    ] = None,
    rescale: Annotated[
        float | None, typer.Option(help="Scale the kept modes to hold this share of the variance.")
    ] = None,
    after: Annotated[float, typer.Option(help="Use the snapshots from this time on, in s.")] = 0.0,
    norm: Annotated[
        str, typer.Option(help="Of the EOFs of sqg and qg: streamfunction or velocity.")
    ] = "streamfunction",
    settings: Settings = None,
    overwrite: Overwrite = False,
) -> None:
    """Build noise modes and their drift from a fine run."""
    from ..analysis import eof_modes

    if output.exists() and not overwrite:
        raise InputError(f"{output} exists. Replace it with --overwrite.")
    found = eof_modes(
        fine,
        read_case(case, settings),
        count,
        width=width,
        decorrelation_time=decorrelation_time,
        rescale=rescale,
        norm=norm,
        after=after,
    )
    save(output, found.to_netcdf, inputs=(fine, case))
    kept = found.attrs
    print(
        f"{found.sizes['mode']} modes from {kept['snapshots']} snapshots keep "
        f"{kept['variance_kept']:.1%} of the variance",
        end=" ",
    )
    print(
        f"({kept['velocity_variance_kept']:.1%} of the velocity's), with a decorrelation time "
        f"of {kept['decorrelation_time']:.4g} s"
    )
    print(
        f"Wrote {output}. In the case:",
        "[noise]",
        'kind = "modes"',
        f"file = {json.dumps(str(output))}",
        sep="\n",
    )
