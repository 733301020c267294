"""`lugen devices`: what this machine offers, and whether an OpenCL device is right and fast."""

from typing import Annotated

import typer

from ..backends.compiler import find_compiler
from ..backends.devices import ADVICE, describe, is_gpu, list_devices, supports
from ..ensemble.local import usable_cores
from ..errors import UnavailableError
from ..version import VERSION
from .device_check import check_device


def devices(
    check: Annotated[
        bool, typer.Option("--check", help="Compare each GPU with C in every model, and time both.")
    ] = False,
) -> None:
    """Say which backends work on this machine, and how to get the others."""
    if check:
        print(f"lugen {VERSION}")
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
        precisions = [one for one in ("float64", "float32") if supports(device, one)]
        print(
            f"opencl {number}: {describe(device)}, {device.global_mem_size / 2**30:.1f} GiB, "
            f"{' and '.join(precisions)}{' only' if len(precisions) == 1 else ''}",
            flush=True,
        )
        if check and (is_gpu(device) or (number == 0 and not any_gpu)):
            sound &= check_device(number, precisions)
    if not found:
        print(f"opencl: no device. {ADVICE}")
    elif not any_gpu:
        print("No GPU was found. Its vendor's OpenCL driver makes one appear here.")
    if check and not (found and sound):
        raise typer.Exit(1)
