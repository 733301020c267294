"""The structures of driver.c, and its one function."""

import ctypes
from pathlib import Path
from typing import Any

from .compiler import Compiler


class Binding(ctypes.Structure):
    _fields_ = (
        ("origin", ctypes.c_void_p),
        *((name, ctypes.c_longlong) for name in ("turn_bytes", "thread_bytes", "row_bytes")),
        *((name, ctypes.c_int) for name in ("turn", "rows", "pitch")),
    )


class BoundLaunch(ctypes.Structure):
    _fields_ = (
        ("function", ctypes.c_void_p),
        ("fields", ctypes.POINTER(Binding)),
        ("slots", ctypes.POINTER(ctypes.c_int)),
        ("field_count", ctypes.c_int),
        ("when", ctypes.c_int),
        ("box", ctypes.c_int * 5),
        *((name, ctypes.c_int) for name in ("before", "after", "left", "right", "line", "edges")),
        *(
            (name, ctypes.c_int)
            for name in ("span", "rows", "block", "body", "columns", "is_class")
        ),
        ("tiles", ctypes.POINTER(Binding)),
        ("seconds", ctypes.POINTER(ctypes.c_double)),
    )


class BoundProgram(ctypes.Structure):
    _fields_ = (
        ("launches", ctypes.POINTER(BoundLaunch)),
        *((name, ctypes.c_void_p) for name in ("reals", "ints")),
        *((name, ctypes.c_int) for name in ("count", "threads", "running")),
    )


def load_driver(compiler: Compiler, threaded: bool) -> Any:
    """The function `run` of driver.c.

    It takes a pointer to a BoundProgram, and the most repeats.
    """
    source = Path(__file__).with_name("driver.c").read_text(encoding="utf-8")
    flags = ["-fopenmp"] if threaded else []
    run = compiler.load(source, *flags).run
    run.restype = None
    return run
