"""Refuse work that the machine's memory cannot hold, before it starts."""

from collections.abc import Iterator
from pathlib import Path

import psutil

from .errors import InputError

OWN_CGROUPS, CGROUPS = Path("/proc/self/cgroup"), Path("/sys/fs/cgroup")
# For each version of cgroups: the file of the limit, and the line of memory.stat with what cannot
# be given back.
_VERSION_2, _VERSION_1 = ("memory.max", "anon"), ("memory.limit_in_bytes", "total_rss")


def _left_in(group: Path, limit: str, held: str) -> int | None:
    try:
        most = int((group / limit).read_text())
    except (OSError, ValueError):  # there is no such group, or it has no limit
        return None
    try:
        return most - int(
            dict(map(str.split, (group / "memory.stat").read_text().splitlines()))[held]
        )
    except (OSError, ValueError, KeyError):
        return most


def _left_in_cgroups() -> Iterator[int]:
    """The bytes left under each memory limit that applies to this process.

    A batch system sets its limit on the process's own cgroup or on one above it, and a container on
    the root.
    """
    try:
        lines = OWN_CGROUPS.read_text().splitlines()
    except OSError:
        return
    for _, controllers, path in (line.split(":", 2) for line in lines):
        if not controllers or "memory" in controllers.split(","):
            own = Path(path.lstrip("/"))
            for group in (own, *own.parents):
                left = _left_in(
                    CGROUPS / controllers / group, *(_VERSION_1 if controllers else _VERSION_2)
                )
                if left is not None:
                    yield max(left, 0)


def available() -> int:
    """Free bytes, within the limit of a container or batch job if there is one."""
    return min([psutil.virtual_memory().available, *_left_in_cgroups()])


def require(needed: float, what: str, advice: str, free: int | None = None) -> None:
    free = available() if free is None else free
    if needed > free:
        raise InputError(
            f"{what} needs {needed / 2**30:,.1f} GiB of memory and "
            f"{free / 2**30:,.1f} GiB is free. {advice}"
        )
