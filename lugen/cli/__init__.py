"""The command line. Each command imports what it needs, so that all of them start quickly."""

import gc
import signal
import sys
import warnings
from typing import Any

import typer

from ..errors import InputError, RunError, printable
from ..version import VERSION
from . import analysis, devices, export, pictures, run, tools, warning

app = typer.Typer(
    add_completion=False,
    pretty_exceptions_enable=False,
    no_args_is_help=True,
    rich_markup_mode=None,
)
for _command in (
    run.run,
    pictures.report,
    pictures.plot,
    export.export,
    analysis.score,
    analysis.calibrate,
    analysis.modes,
    warning.responses,
    warning.invert,
    tools.example,
    tools.schema,
    devices.devices,
    tools.generate,
    tools.show,
):
    app.command()(_command)


@app.callback(invoke_without_command=True)
def _lugen(version: bool = typer.Option(False, "--version", help="Print the version.")) -> None:
    """Ensembles of geophysical flows under Location Uncertainty.

    Exit status: 0 done, 1 a failed run, 2 refused input.
    """
    if version:
        print(f"lugen {VERSION}")
        raise typer.Exit


def _show_warning(message: Any, *_: Any, **__: Any) -> None:
    print(f"warning: {printable(message)}", file=sys.stderr)


def main() -> None:
    warnings.showwarning = _show_warning
    for number in (signal.SIGINT, signal.SIGTERM):  # batch systems end a job with SIGTERM
        signal.signal(number, signal.default_int_handler)
    for stream in (sys.stdout, sys.stderr):
        if hasattr(stream, "reconfigure"):
            stream.reconfigure(errors="backslashreplace")
    try:
        app(prog_name="lugen")
    except (InputError, RunError, MemoryError) as error:
        print(f"error: {printable(error) or 'out of memory'}", file=sys.stderr)
        sys.exit(2 if isinstance(error, InputError) else 1)
    finally:
        gc.freeze()  # or the exit would search every library's objects for cycles
