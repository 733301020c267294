"""The runs of a study. Each is kept in a file and resumed from it, so a stop loses nothing."""

import argparse
import re
import sys
import warnings
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path

import xarray as xr

import lugen
from lugen.ensemble.summary import failures
from lugen.errors import RunError
from lugen.files import replacing


class Runs:
    def __init__(self, folder: Path, threads: int | None = None) -> None:
        self.folder, self.threads = folder.absolute(), threads
        folder.mkdir(parents=True, exist_ok=True)

    def path(self, name: str) -> Path:
        return self.folder / (re.sub(r"\W+", "_", name) + ".nc")

    def run(self, name: str, case: lugen.Case) -> xr.Dataset:
        """A failed member ends the study: the mean of the others would be a mean of the lucky."""
        with warnings.catch_warnings():
            warnings.filterwarnings("ignore", "member .* failed")
            result = lugen.run(
                case.updated({"title": name}),
                self.path(name),
                resume=True,
                progress=True,
                threads=self.threads,
            )
        if lines := failures(result):
            raise RunError("\n".join([f"the study cannot use its run {self.path(name)}:", *lines]))
        return result

    def derived(self, name: str, make: Callable[[], xr.Dataset]) -> Path:
        """The file of something that is worked out from runs, once."""
        if not self.path(name).exists():
            with replacing(self.path(name)) as temporary:
                make().to_netcdf(temporary)
        return self.path(name)


@contextmanager
def command(chosen: argparse.Namespace) -> Iterator[Runs]:
    """The runs that a study's command line asks for. Errors end it without a traceback."""
    try:
        yield Runs(chosen.work / chosen.setting, chosen.threads)
    except (lugen.InputError, RunError) as error:
        sys.exit(str(error))
    except KeyboardInterrupt:
        sys.exit("Stopped. The same command goes on from here.")
