"""The launches and tables of step control (specs/core/clock.py)."""

from collections.abc import Sequence

from ..backends.library import Library
from ..backends.namespaces import prefixed
from ..backends.program import Array, Launch, Operation
from ..case.tables import CaseTables

PARTS = 2**20  # that a step can be split into
TICKS = 2**30  # of an interval with adaptive steps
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


def settings(tables: CaseTables, parts: int, path_steps: int = 1) -> dict[str, float]:
    """The registers that do not change."""
    refresh = getattr(tables.noise, "refresh", None) or 1
    return {
        "parts": parts,
        "fixed": int(bool(tables.scheme.dt)),
        "path_steps": path_steps,
        "refresh": min(refresh * path_steps, TICKS),
        "per_cfl": 1 / tables.scheme.cfl,
    }


class Clock:
    """One step for all that shares it.

    Kernels fill an entry of its tables for each row that they look at.
    """

    def __init__(self, rates: int, courant_numbers: int, prefix: str = "") -> None:
        """The time loop drives the clock without a prefix. Any other has registers of its own."""
        self.prefix = prefix
        self.rates, self.courant = Array(1, 1, rates), Array(1, 1, courant_numbers)
        self.tables = {"rates": self.rates, "courant": self.courant}

    def attempt(
        self, before: Sequence[Operation], stages: Sequence[Operation], library: Library
    ) -> list[Operation]:
        """`before` fills the table of rates, and `stages` that of Courant numbers."""
        arguments = {
            **self.tables,
            "rows": self.rates.columns,
            "courant_count": self.courant.columns,
        }
        plan = Launch("clock_plan", arguments=arguments)
        judge = Launch("clock_judge", arguments=arguments)
        operations = [*before, plan, *stages, judge]
        return prefixed(operations, self.prefix, library) if self.prefix else operations
