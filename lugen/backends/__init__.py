"""Buffers and launches. A backend knows no physics."""

from ..errors import InputError, UnavailableError
from . import devices
from .c import CBackend
from .interface import Backend, Workspace
from .library import Library
from .opencl import OpenCLBackend

__all__ = ["Backend", "Workspace", "open_backend"]

NAMES = ("auto", "c", "opencl")


def open_backend(name: str, device: str | None, library: Library, precision: str) -> Backend:
    """`auto` takes a GPU that has the precision, else C, else any OpenCL device."""
    if name not in NAMES:
        raise InputError(f"backend: {name!r} is not one of {', '.join(NAMES)}")
    if name == "c":
        if device is not None:
            raise InputError("a device is for the opencl backend; leave it out with the c backend")
        return CBackend(library, precision)
    if name == "auto" and device is None:
        usable = [found for found in devices.list_devices() if devices.supports(found, precision)]
        if not any(map(devices.is_gpu, usable)):
            try:
                return CBackend(library, precision)
            except UnavailableError:
                if not usable:
                    raise
    return OpenCLBackend(library, precision, devices.choose_device(device, precision))
