"""Which launches a GPU may do in one kernel, and in which order.

Work-groups cannot wait for each other. So launches may share a kernel only if no work-group needs
what another one stores:

    CHAIN     They are small, and one work-group does them all.
    ROWS      Each work-group does one row of them all, and they share values only within a row.
    COLUMNS   The same for launches that walk their columns in order.

A launch moves forward past those that it does not depend on, to the first group that can take it.
"""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from enum import Enum

from .launch_tables import HELD, Single
from .library import Library
from .program import Array, Sweep, tiled

CHAINED_CELLS = 4096  # of a launch in a chain, at the most
MOST_BUFFERS = 100  # every device takes 1,024 bytes of arguments

Touched = set[Array | str]  # arrays, and the names of registers


class Layout(Enum):
    CHAIN, ROWS, COLUMNS = range(3)


@dataclass
class Uses:
    """The arrays and registers that launches touch.

    `afar` means in other rows than a cell's own.
    """

    reads: Touched = field(default_factory=set)
    writes: Touched = field(default_factory=set)
    read_afar: Touched = field(default_factory=set)
    written_afar: Touched = field(default_factory=set)

    def __or__(self, other: "Uses") -> "Uses":
        return Uses(**{name: own | vars(other)[name] for name, own in vars(self).items()})

    def shared_with(self, other: "Uses") -> Touched:
        """What one of the two writes and the other touches, so that their order matters."""
        return self.writes & (other.reads | other.writes) | other.writes & self.reads

    def shares_across_rows(self, other: "Uses") -> bool:
        return any(
            a.writes & (b.read_afar | b.written_afar) or a.written_afar & b.reads
            for a, b in ((self, other), (other, self))
        )

    @property
    def arrays(self) -> set[Array]:
        return {one for one in self.reads | self.writes if isinstance(one, Array)}


def uses_of(single: Single, library: Library) -> Uses:
    launch, signature = single.launch, library.kernels[single.launch.kernel]
    views = launch.views(signature.fields)
    flags = [single.tiles.flags] if single.tiles else []

    def arrays(names: Iterable[str]) -> Touched:
        return {views[name].array for name in names}

    def in_own_row(name: str) -> bool:
        if name not in signature.reads:
            return name in signature.writes
        extent = signature.reads[name]
        return extent is not None and not any(extent[2:])

    named = [launch.arguments[name] for name in signature.scalars]
    named += [HELD, launch.when, *(view.turn for view in (*views.values(), *flags))]
    afar = arrays(name for name in views if not in_own_row(name))
    afar |= {view.array for view in flags} | {name for name in named if isinstance(name, str)}
    stored: Touched = {launch.arguments[name] for name in signature.registers}
    return Uses(
        reads=arrays(signature.reads) | afar,
        writes=arrays(signature.writes) | stored,
        read_afar=afar,
        written_afar=arrays(signature.scatters) | stored,
    )


def _layouts_of(single: Single, library: Library) -> set[Layout]:
    launch, signature = single.launch, library.kernels[single.launch.kernel]
    if launch.in_order:
        return {Layout.COLUMNS}
    south, north, west, east = launch.box
    cells = (north - south) * (east - west)
    if launch.kernel == "halo":
        array = launch.views(["values"])["values"].array
        cells -= array.rows * array.columns
    small = cells <= CHAINED_CELLS and not signature.reduces and not single.tiles
    return ({Layout.CHAIN} if small else set()) | (set() if signature.registers else {Layout.ROWS})


@dataclass
class Group:
    """Launches that suit each of the `layouts`, or else one sweep that is done in blocks."""

    parts: list[Single]
    uses: Uses
    layouts: set[Layout]
    sweep: Sweep | None = None

    @property
    def layout(self) -> Layout | None:
        """The best of the layouts.

        Rows spread over the device, whereas a chain has one compute unit for each member.
        """
        return max(self.layouts, key=lambda layout: layout.value, default=None)

    def layouts_with(self, later: "Group") -> set[Layout]:
        if len(self.uses.arrays | later.uses.arrays) > MOST_BUFFERS:
            return set()
        layouts = self.layouts & later.layouts
        if self.uses.shares_across_rows(later.uses):
            layouts -= {Layout.ROWS}
        # A launch in order keeps to its own column only in the arrays that it stores to.
        if Layout.COLUMNS in layouts and (
            self.uses.shared_with(later.uses) - (self.uses.writes & later.uses.writes)
            or self.parts[0].launch.box[2:] != later.parts[0].launch.box[2:]
        ):
            layouts -= {Layout.COLUMNS}
        return layouts

    def take(self, later: "Group") -> None:
        self.layouts = self.layouts_with(later)
        self.parts, self.uses = self.parts + later.parts, self.uses | later.uses


def _alone(unit: Single | Sweep, library: Library) -> Group:
    if isinstance(unit, Single):
        return Group([unit], uses_of(unit, library), _layouts_of(unit, library))
    parts, uses = [Single(*pair) for pair in tiled([unit])], Uses()
    for part in parts:
        uses |= uses_of(part, library)
    return Group(parts, uses, set(), unit)


def grouped(units: Sequence[Single | Sweep], library: Library) -> list[Group]:
    """The units merged into groups. Running these in turn has the same result."""
    groups: list[Group] = []
    for unit in units:
        own = _alone(unit, library)
        needed = (n for n, group in enumerate(groups) if group.uses.shared_with(own.uses))
        open_to_it = groups[max(needed, default=0) :]
        if host := next((group for group in open_to_it if group.layouts_with(own)), None):
            host.take(own)
        else:
            groups.append(own)
    return groups
