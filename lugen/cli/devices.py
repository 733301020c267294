"""`lugen devices`: what this machine offers, and whether an OpenCL device is right and fast."""

import warnings
from typing import Annotated

import numpy as np
import typer

from ..api import run
from ..backends.compiler import find_compiler
from ..backends.devices import ADVICE, describe, is_gpu, list_devices, supports
from ..case import Case
from ..ensemble.local import usable_cores
from ..errors import RunError, UnavailableError

SCHEMES = {"finite volumes": {}, "staggered": {"space": "staggered", "order": 1}}
TOLERANCES = {"float64": 1e-10, "float32": 1e-4}  # of the depth
TIMED = 0.3  # seconds of stepping, at the least
CELLS, MEMBERS = 256, 8  # of a timed run


def _wave(scheme: dict[str, object], cells: int, steps: int, members: int) -> Case:
    """It runs up a beach, with friction and noise, for about so many steps."""
    return Case(
        grid={"x": [0, 100], "y": [0, 100], "cells": [cells, cells]},
        physics={"bed": "x/90 - 1", "manning": 0.02},
        initial={"surface": "0.1*exp(-((x - 60)**2 + (y - 50)**2)/200)"},
        scheme=scheme,
        noise={"kind": "coherent"},
        run={"end": 15 * steps / cells, "members": members},
        output={"fields": ["depth"]},
    )


def _speed(scheme: dict[str, object], backend: str, device: str | None) -> float:
    """In steps of a cell a second."""
    for steps in (2, 8, 32, 128, 512, 2048):
        result = run(_wave(scheme, CELLS, steps, MEMBERS), backend=backend, device=device)
        if result.stepping_seconds > TIMED:
            break
    return float(CELLS**2 * result["steps"].sum() / result.stepping_seconds)


def _agrees(number: int, precision: str) -> bool:
    """Prints a line for each scheme."""
    verdicts = []
    for name, table in SCHEMES.items():
        scheme: dict[str, object] = {**table, "precision": precision}
        case, device = _wave(scheme, 40, 10, 2), str(number)
        expected = run(case, backend="c").depth.values
        difference = np.abs(
            run(case, backend="opencl", device=device).depth.values - expected
        ).max()
        verdicts.append(bool(difference <= TOLERANCES[precision] * expected.max()))
        print(f"  {name}, {precision}: {difference:.1e} m from C, ", end="", flush=True)
        if not verdicts[-1]:
            print("which is WRONG. Use --backend c.")
            continue
        own, of_c = _speed(scheme, "opencl", device), _speed(scheme, "c", None)
        print(f"and {own / of_c:.2g} times as fast as C on {usable_cores()} cores")
    return all(verdicts)


def _checked(number: int, precisions: list[str]) -> bool:
    try:
        with warnings.catch_warnings(action="ignore"):
            verdicts = [_agrees(number, precision) for precision in precisions]
    except (RunError, UnavailableError) as error:
        print(f"  the check failed: {error}")
        return False
    return all(verdicts)


def devices(
    check: Annotated[
        bool, typer.Option("--check", help="Compare each GPU with C, and time both.")
    ] = False,
) -> None:
    """Say which backends work on this machine, and how to get the others."""
    try:
        compiler = find_compiler()
        threaded = compiler.accepts("-fopenmp")
        threads = "" if threaded else "; no OpenMP, so one thread for each member"
        print(f"c: {compiler.version}, {usable_cores()} cores{threads}")
    except UnavailableError as error:
        print(f"c: not available: {error}")
    found, sound = list_devices(), True
    any_gpu = any(map(is_gpu, found))
    for number, device in enumerate(found):
        precisions = [precision for precision in TOLERANCES if supports(device, precision)]
        print(
            f"opencl {number}: {describe(device)}, {device.global_mem_size / 2**30:.1f} GiB, "
            f"{' and '.join(precisions)}{' only' if len(precisions) == 1 else ''}",
            flush=True,
        )
        if check and (is_gpu(device) or (number == 0 and not any_gpu)):
            sound &= _checked(number, precisions)
    if not found:
        print(f"opencl: no device. {ADVICE}")
    elif not any_gpu:
        print("No GPU was found. Its vendor's OpenCL driver makes one appear here.")
    if check and not (found and sound):
        raise typer.Exit(1)
