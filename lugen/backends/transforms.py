"""Fourier and sine transforms: ducc0 or SciPy on the host, and pyvkfft on an OpenCL device."""

import importlib
import warnings
from collections.abc import Callable, Sequence
from functools import cache
from typing import Any

import numpy as np

NO_DEVICE_LIBRARY = (
    "pyvkfft is not installed, "
    "so transforms run on the host and the state crosses to it in every stage. "
    'Install it with `VKFFT_BACKEND=opencl pip install ".[gpu-fft]"`.'
)
CACHED_BYTES = 2**20  # planes are transformed together while they stay in cache
Planned = Callable[[], None]


def _found(module: str) -> Any:
    try:
        return importlib.import_module(module)
    except (ImportError, OSError):
        return None


@cache
def host_library() -> Any:
    return _found("ducc0.fft")


@cache
def device_library() -> Any:
    return _found("pyvkfft.opencl")


def _complex(pairs: np.ndarray) -> np.ndarray:
    return pairs.view(np.result_type(pairs, np.complex64))


def on_host(kind: str, source: np.ndarray, target: np.ndarray) -> Planned:
    """A function that transforms `source` into `target`, which are (plane, row, column).

    It takes one thread, so that results cannot depend on how many there are.
    """
    source = _complex(source) if kind == "inverse" else source
    target = _complex(target) if kind == "forward" else target
    ducc, axes = host_library(), (1, 2)
    if ducc:
        together = max(1, CACHED_BYTES // source[0].nbytes)
        groups = [
            (source[n : n + together], target[n : n + together])
            for n in range(0, len(source), together)
        ]

        def with_ducc() -> None:
            for given, out in groups:
                if kind == "forward":
                    ducc.r2c(given, axes, out=out)
                elif kind == "inverse":
                    ducc.c2r(
                        given,
                        axes,
                        out.shape[2],
                        forward=False,
                        out=out,
                        allow_overwriting_input=True,
                    )
                else:
                    ducc.dst(out, 1, (2,), out=out)

        return with_ducc
    return _with_numpy_and_scipy(kind, source, target)


def _with_numpy_and_scipy(kind: str, source: np.ndarray, target: np.ndarray) -> Planned:
    """The transform axis by axis and in place, since fresh arrays would cost as much again.

    Only NumPy's real transforms take `out`, but they work in float64. SciPy's do all the rest.
    """
    from scipy import fft

    single = np.finfo(source.dtype).bits == 32

    def in_place(transform: Callable[..., np.ndarray], values: np.ndarray, **options: Any) -> None:
        result = transform(values, overwrite_x=True, **options)
        if not np.may_share_memory(result, values):
            values[...] = result

    def forward() -> None:
        if single:
            target[...] = fft.rfft(source)
        else:
            np.fft.rfft(source, out=target)
        in_place(fft.fft, target, axis=1)

    def inverse() -> None:
        in_place(fft.ifft, source, axis=1, norm="forward")
        if single:
            target[...] = fft.irfft(source, target.shape[2], norm="forward")
        else:
            np.fft.irfft(source, target.shape[2], norm="forward", out=target)

    def sine() -> None:
        in_place(fft.dst, target, type=1)

    return {"forward": forward, "inverse": inverse, "sine": sine}[kind]


def on_device(
    kind: str, queue: Any, buffers: Sequence[Any], source: np.ndarray, target: np.ndarray
) -> Planned | None:
    """A function that transforms on the device, or None if pyvkfft cannot do this size.

    `source` and `target` give the shapes of the `buffers`.
    """
    from pyopencl.array import Array

    source = _complex(source) if kind == "inverse" else source
    target = _complex(target) if kind == "forward" else target
    real = target if kind == "inverse" else source
    given, out = (
        Array(queue, like.shape, like.dtype, data=data)
        for like, data in zip((source, target), buffers, strict=True)
    )
    options = {"ndim": 2, "r2c": True, "inplace": False}
    if kind == "sine":
        options = {"ndim": 1, "dst": 1, "inplace": True}
    try:
        if min(real.shape[1:]) < 2:
            raise RuntimeError("an axis is one point long")
        # Tables, not the device's own sine, which in float32 can be good to four digits only.
        plan = device_library().VkFFTApp(real.shape, real.dtype, queue, norm=0, useLUT=1, **options)
    except RuntimeError as error:
        warnings.warn(
            f"pyvkfft cannot transform {real.shape[:0:-1]} points, so the host does: {error}",
            stacklevel=1,
        )
        return None
    if kind == "sine":
        return lambda: plan.fft(given)
    return (lambda: plan.fft(given, out)) if kind == "forward" else (lambda: plan.ifft(given, out))
