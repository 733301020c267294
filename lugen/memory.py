"""Refuse work that the machine's memory cannot hold, before it starts."""

from pathlib import Path

import psutil

from .errors import InputError


def available() -> int:
    """Free bytes, within the limit of a container or batch job if there is one."""
    free = psutil.virtual_memory().available
    try:
        return min(free, int(Path("/sys/fs/cgroup/memory.max").read_text()))
    except (OSError, ValueError):
        return free


def require(needed: float, what: str, advice: str, free: int | None = None) -> None:
    free = available() if free is None else free
    if needed > free:
        raise InputError(
            f"{what} needs {needed / 2**30:,.1f} GiB of memory and {free / 2**30:,.1f} GiB is free. {advice}"
        )
