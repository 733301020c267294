"""The launches and tables of step control (specs/clock.py)."""

from collections.abc import Sequence

from ..backends.library import Library
from ..backends.namespaces import prefixed
from ..backends.program import Array, Launch, Operation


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
