"""Find and choose an OpenCL device."""

from typing import Any

from ..errors import UnavailableError

ADVICE = (
    "Install your GPU vendor's OpenCL driver, or PoCL to run on the CPU "
    '(`pip install "pyopencl[pocl]"`, or `apt install pocl-opencl-icd`).'
)


def list_devices() -> list[Any]:
    """Every OpenCL device, GPUs first."""
    try:
        import pyopencl as cl
    except ImportError:
        return []
    found = []
    try:
        for platform in cl.get_platforms():
            found += platform.get_devices()
    except cl.Error:
        pass  # no platform, or one without devices
    return sorted(found, key=lambda device: not is_gpu(device))


def is_gpu(device: Any) -> bool:
    import pyopencl as cl

    return bool(device.type & cl.device_type.GPU) and not device.type & cl.device_type.CPU


def supports(device: Any, precision: str) -> bool:
    return precision == "float32" or bool(device.double_fp_config)


def describe(device: Any) -> str:
    return (
        f"{device.name.strip()} ({'GPU' if is_gpu(device) else 'CPU'}, "
        f"{device.platform.name.strip()})"
    )


def choose_device(wanted: str | None, precision: str) -> Any:
    """The first device with the precision that matches `wanted`.

    That is a number from `lugen devices`, part of a description, or None for any.
    """
    devices = list_devices()
    if not devices:
        raise UnavailableError(f"no OpenCL device was found. {ADVICE}")
    named = devices
    if wanted is not None and wanted.isdecimal() and int(wanted) < len(devices):
        named = [devices[int(wanted)]]
    elif wanted is not None:
        named = [
            device
            for device in devices
            if not wanted.isdecimal() and wanted.lower() in describe(device).lower()
        ]
    if not named:
        known = "; ".join(f"{n}: {describe(device)}" for n, device in enumerate(devices))
        raise UnavailableError(f"no OpenCL device matches {wanted!r}. There are: {known}")
    for device in named:
        if supports(device, precision):
            return device
    raise UnavailableError(
        f"{describe(named[0])} has no float64. "
        'Set scheme.precision = "float32", or use --backend c.'
    )
