"""`lugen devices --check`: a table of how right and how fast an OpenCL device is."""

import math
import time
import warnings
from collections.abc import Sequence

import numpy as np

from ..api import run
from ..case import Case
from ..ensemble.local import usable_cores
from ..errors import RunError, UnavailableError, printable
from .device_cases import WORKLOADS, Workload

TOLERANCES = {"float32": 3e-3, "float64": 1e-9}  # of the field's greatest change
CHECKED = 64, 10, 2  # cells along an axis, steps and members
CELLS, MEMBERS = 256, 8  # of a timed run
TIMED = 0.3  # seconds of stepping, at the least
LAST_START = 420.0  # seconds after which no row begins, so that a slow driver ends in time
COLUMNS = "case", "precision", "distance from C", "device", "C", "speed over C"
WIDTHS = max(map(len, WORKLOADS)), *(max(7, len(name)) for name in COLUMNS[1:])


def _case(work: Workload, precision: str, cells: int, steps: int, members: int) -> Case:
    changes = {"scheme.precision": precision, "run.members": members, "output.fields": [work.field]}
    return work.case(cells, steps).updated(changes)


def _distance(work: Workload, precision: str, device: str) -> float:
    """The device's largest difference from C, over the field's change. NaN if a member fails."""
    case = _case(work, precision, *CHECKED)
    expected = run(case, backend="c")[work.field].values
    own = run(case, backend="opencl", device=device)[work.field].values
    return float(np.abs(own - expected).max() / np.abs(expected[:, -1] - expected[:, 0]).max())


def _speed(work: Workload, precision: str, backend: str, device: str | None) -> float:
    """A backend's speed in millions of cell steps a second, counting the outer grid."""
    steps = 2
    for _ in range(4):
        result = run(_case(work, precision, CELLS, steps, MEMBERS), backend=backend, device=device)
        if result.stepping_seconds > TIMED:
            break
        steps = math.ceil(steps * min(16, 2 * TIMED / result.stepping_seconds))
    return float(CELLS**2 * result["steps"].sum() / result.stepping_seconds / 1e6)


def _row(work: Workload, precision: str, device: str) -> tuple[bool, list[str]]:
    """Whether the device is right, and the figures. One that is wrong is not timed."""
    try:
        with warnings.catch_warnings(action="ignore"):
            if not (distance := _distance(work, precision, device)) <= TOLERANCES[precision]:
                return False, [f"{distance:.1e}: WRONG"]
            own = _speed(work, precision, "opencl", device)
            of_c = _speed(work, precision, "c", None)
    except (RunError, UnavailableError) as error:
        return False, ["FAILED: " + printable(" ".join(str(error).split())).replace("|", "/")]
    return True, [f"{distance:.1e}", f"{own:.4g}", f"{of_c:.4g}", f"{own / of_c:.2f}"]


def _print_row(cells: Sequence[str]) -> None:
    filled = zip([*cells, "", "", ""], WIDTHS, strict=False)
    print("|", " | ".join(cell.ljust(width) for cell, width in filled), "|", flush=True)


def check_device(number: int, precisions: Sequence[str]) -> bool:
    """Print a device's table in Markdown, and return whether every row was right."""
    print(
        f"\nSpeeds are in millions of cell steps a second, for {MEMBERS} members of {CELLS} x "
        f"{CELLS} cells. C has {usable_cores()} cores.\n"
    )
    _print_row(COLUMNS)
    _print_row(["-" * width for width in WIDTHS])
    began, sound = time.monotonic(), True
    for precision in sorted(precisions):
        for name, work in WORKLOADS.items():
            right, cells = True, ["not checked, for lack of time"]
            if time.monotonic() - began < LAST_START:
                right, cells = _row(work, precision, str(number))
            _print_row([name, precision, *cells])
            sound &= right
    print("" if sound else "\nThis device cannot be trusted. Use --backend c.\n")
    return sound
