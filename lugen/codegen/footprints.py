"""Which values a kernel reads and writes around its cell."""

from __future__ import annotations

from typing import Any, NamedTuple

from ..symbolic import Expr, X, Y
from .lowering import Lowered, load, place


class Extent(NamedTuple):
    """Cells beyond a domain, or around one cell."""

    west: int = 0
    east: int = 0
    south: int = 0
    north: int = 0

    def __or__(self, other: Extent) -> Extent:
        return Extent(*map(max, self, other))

    def around(self, other: Extent) -> Extent:
        return Extent(*(a + b for a, b in zip(self, other, strict=True)))


class Access(NamedTuple):
    """A kernel's reads or writes of one plane of a field, or of any if `plane` is None."""

    field: str
    plane: int | None
    extent: Extent  # of the offsets that are constant
    along_rows: bool  # its row is the cell's, or a constant number of rows from it
    along_columns: bool

    @property
    def in_own_row(self) -> bool:
        return self.along_rows and not (self.extent.south or self.extent.north)

    @property
    def in_own_cell(self) -> bool:
        return self.along_rows and self.along_columns and not any(self.extent)


def _accesses(values: list[Expr]) -> list[Access]:
    merged: dict[tuple[str, int | None, bool, bool], Extent] = {}
    for value in values:
        field, plane, row, column = value.args
        known = [value.func == load and offset.is_Integer for offset in (row - Y, column - X)]
        dy, dx = (
            int(at - index) if k else 0
            for at, index, k in zip((row, column), (Y, X), known, strict=True)
        )
        key = field.name, int(plane) if plane.is_Integer else None, known[0], known[1]
        merged[key] = merged.get(key, Extent()) | Extent(-dx, dx, -dy, dy)
    found = [Access(key[0], key[1], extent, key[2], key[3]) for key, extent in merged.items()]
    return sorted(found, key=str)


class Footprint(NamedTuple):
    reads: list[Access]
    writes: list[Access]
    registers: list[str]  # that it stores to
    reductions: list[str]  # "max" or "sum"

    def described(self) -> dict[str, Any]:
        """For the manifest: each field that is read, with its extent if that is constant."""
        reads: dict[str, Any] = {}
        for one in self.reads:
            known = one.along_rows and reads.get(one.field, ()) is not None
            reads[one.field] = one.extent | reads.get(one.field, Extent()) if known else None
        optional = {
            "scatters": sorted({one.field for one in self.writes if not one.in_own_row}),
            "registers": sorted(self.registers),
        }
        writes = sorted({one.field for one in self.writes})
        return {"reads": reads, "writes": writes} | {k: v for k, v in optional.items() if v}


def footprint(kernel: Lowered) -> Footprint:
    read = [part for _, value in kernel.temporaries for part in value.atoms(load, place)]
    written = [target for target, _ in kernel.stores] + [one[1] for one in kernel.reductions]
    registers = [name for name, _ in kernel.results]
    kinds = [kind for kind, _, _ in kernel.reductions]
    return Footprint(_accesses(read), _accesses(written), registers, kinds)
