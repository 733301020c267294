"""Arguments that several commands take."""

from collections.abc import Callable, Iterable
from pathlib import Path
from typing import Annotated, Any

import typer

from ..case import Case
from ..case.toml import parse_toml
from ..errors import InputError, about
from ..files import replacing

Result = Annotated[Path, typer.Argument(metavar="OUT.nc", show_default=False)]
Variable = Annotated[
    str | None, typer.Option(help="Default: surface, buoyancy, pressure, or a law's first field.")
]
Units = Annotated[
    str | None, typer.Option(help="Of gauge records whose header gives none, such as cm.")
]
CaseFile = Annotated[Path, typer.Argument(metavar="CASE.toml", show_default=False)]
Settings = Annotated[
    list[str] | None,
    typer.Option(
        "--set", metavar="table.key=TOML", help="Change a key of the case; may be repeated."
    ),
]
Backend = Annotated[
    str, typer.Option(metavar="auto|c|opencl", help="auto takes a GPU where it is faster, else C.")
]
Device = Annotated[
    str | None,
    typer.Option(metavar="NAME", help="A number or part of a name from `lugen devices`."),
]
Threads = Annotated[
    int | None, typer.Option(metavar="N", help="For the C backend. Default: every core.")
]
Overwrite = Annotated[bool, typer.Option("--overwrite", help="Replace the output if it exists.")]


Nest = Annotated[
    str | None, typer.Option(metavar="NAME", help="Only this nest, with those within it.")
]


Threshold = Annotated[
    float | None,
    typer.Option(help="The depth that counts as flooded, in m. Default: the arrival threshold."),
]
Quantile = Annotated[
    float | None, typer.Option(help="Of the members, from 0 to 1. Default: the median.")
]
Raw = Annotated[
    bool, typer.Option("--raw", help="The members as they ran, without their correction.")
]
ReturnPeriod = Annotated[
    float | None, typer.Option(metavar="YEARS", help="For the maps of a catalogue with rates.")
]
Years = Annotated[
    float | None, typer.Option(help="The time that a catalogue's probability is within.")
]


def read_result(path: Path, nest: str | None, raw: bool = False) -> Any:
    from ..analysis import forecast, nests

    result = forecast.uncorrected(path) if raw else forecast.forecast(path)
    return result if nest is None else nests.nest(result, nest)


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


def reference(text: str, option: str = "--against") -> Path | dict[str, Any]:
    """What an option names: a path, or a file's table as a case would have it."""
    if not text.lstrip().startswith("{") or Path(text).exists():
        return Path(text)
    with about(option):
        return parse_toml(f"against = {text}")["against"]


def save(path: Path, write: Callable[[Path], Any], inputs: Iterable[Path] = ()) -> None:
    """Write a command's output, but not over one of its inputs."""
    if path.exists() and any(other.exists() and path.samefile(other) for other in inputs):
        raise InputError(f"{path} is an input of this command; name another output")
    if path.is_dir() or not path.absolute().parent.is_dir():
        raise InputError(
            f"cannot write {path}: "
            f"{'it is a folder' if path.is_dir() else 'its folder does not exist'}"
        )
    try:
        with replacing(path) as temporary:
            write(temporary)
    except (OSError, RuntimeError) as error:
        raise InputError(
            f"cannot write {path}: {getattr(error, 'strerror', None) or error}"
        ) from None
