"""The registers and tables of step control (specs/core/clock.py)."""

from ..backends.program import Array
from ..case.tables import CaseTables

PARTS = 2**20  # the most parts that a step can be split into
TICKS = 2**30  # the ticks of an interval with adaptive steps
NEVER = 1e30
# The registers that change as a member runs.
INTS = ("left", "stride", "step", "done", "part", "split", "unsplit", "steps", "splits", "renew")
REALS = ("time", "root_step", "dt")


def at_the_start(parts: int) -> dict[str, float]:
    return {
        **dict.fromkeys((*INTS, "now", "failure", "running"), 0),
        **dict.fromkeys(REALS, 0.0),
        **{"part": parts, "unsplit": 1, "renew": 1, "next": 1},
    }


def settings(case: CaseTables, parts: int, path_steps: int = 1) -> dict[str, float]:
    """The registers that do not change."""
    by_host = case.noise and case.noise.couples  # which counts the time, and not the steps
    refresh = 1 if by_host else getattr(case.noise, "refresh", None) or 1
    return {
        "parts": parts,
        "fixed": int(bool(case.scheme.dt)),
        "path_steps": path_steps,
        "refresh": min(refresh * path_steps, TICKS),
    }


def tables(rates: int, courant_numbers: int) -> dict[str, Array]:
    """The tables of rates and Courant numbers.

    Kernels fill an entry for each row that they visit.
    """
    return {"rates": Array(1, 1, rates), "courant": Array(1, 1, courant_numbers)}
