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
    """The backend of this name. "auto" is a GPU with the precision, else C, else any device."""
    if name not in NAMES:
        raise InputError(f"backend: {name!r} is not one of {', '.join(NAMES)}")
    if name == "c":
        if device is not None:
            raise InputError("a device is for the opencl backend; leave it out with the c backend")
        return CBackend(library, precision)
    if name == "auto" and device is None:
        found = devices.list_devices()
        usable = [one for one in found if devices.supports(one, precision)]
        if not any(map(devices.is_gpu, usable)):
            try:
                backend = CBackend(library, precision)
            except UnavailableError:
                if not usable:
                    raise
            else:
                backend.notes = [
                    f"{devices.describe(gpu)} is passed over, as it has no float64. "
                    'With scheme.precision = "float32" it would be used.'
                    for gpu in filter(devices.is_gpu, found)
                ]
                return backend
    return OpenCLBackend(library, precision, devices.choose_device(device, precision))
