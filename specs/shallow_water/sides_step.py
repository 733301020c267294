"""What a side that water can cross adds to the step of either scheme.

Its boxes are `along` it as a table, its `ghost_cells`, and its `face`.
"""

from collections.abc import Mapping

from lugen.steps import (
    Apply,
    Binding,
    Each,
    Family,
    If,
    Node,
    Programs,
    Reference,
    Step,
    Stored,
    Unless,
    combinations,
    size_of,
)
from lugen.symbolic import Kernel

from . import sides, staggered_sides
from .crossings import IN_THE_STAGE
from .linear_waves import LINEAR
from .storage import SCHEMES, OwnWater, Storage, storage_of

# For each kind, the kernels that run along the side once in an attempt. An open side is `incoming`
# with no wave.
SURVEYS = {
    "open": (),
    "outflow": (),
    "incoming": (),
    "sea": (),
    "level": ("section", "slow_flow"),
    "surface": ("section",),
    "discharge": ("section", "shares"),
}
LEVELS = "incoming", "sea", "level", "surface"  # these may vary along the side
GEOMETRY = ("along", "ghost_cells", "face", "side_start", "side_cells", "signal_stride")


def orientation(side: int) -> dict[str, Binding]:
    """The bindings that turn the kernels to a side: west, east, south or north, from 0."""
    axis, far = divmod(side, 2)
    along, across = ("column", "row") if axis else ("row", "column")
    return {
        "normal": 1 + axis,
        "inward": 1.0 - 2 * far,
        **{size: size_of("cells", size) for size in ("rows", "columns")},
        "side_length": size_of("along", "columns"),
        "faces": f"faces_{'xy'[axis]}",
        "next_slow_flow": Reference("slow_flow").next,
        # From a cell to its faces.
        f"outer_{across}": far,
        f"inner_{across}": 1 - far,
        f"outer_{along}": 0,
        f"inner_{along}": 0,
    }


def surveying(kind: str, kernels: Mapping[str, Kernel], names: Mapping[str, Binding]) -> list[Node]:
    signal: list[Node] = [] if kind in ("open", "outflow") else [Apply(sides.signal())]
    if kind in LEVELS:
        knots, levels = sides.varying_signal()
        signal = [Unless("points", *signal), If("points", Apply(knots), Apply(levels, on="along"))]
    return [*signal, *(Apply(kernels[job], on="along", common=names) for job in SURVEYS[kind])]


def tables(kind: str) -> dict[str, Stored]:
    written = {
        "section": {"section": Stored(4)},
        "shares": {"shares": Stored("along"), "all_shares": Stored(1)},
        "slow_flow": {"slow_flow": Stored("along", lifetime="buffered")},
    }
    return {"signal": Stored("signals"), "knots": Stored(2)} | {
        n: one for job in SURVEYS[kind] for n, one in written[job].items()
    }


def in_volumes(kind: str, side: int, riding: tuple[int, ...]) -> Step:
    kernels, names = sides.kernels(), orientation(side)
    ghosts, fluxes = [kernels["incoming" if kind == "open" else kind]], []
    if volume := kernels.get(f"{kind}_volume"):
        fluxes.append(volume)
    if riding:
        in_ghosts, in_fluxes = sides.riding_kernels("law", riding)
        ghosts, fluxes = [*ghosts, in_ghosts], [*fluxes, in_fluxes] if fluxes else []
    programs: Programs = {
        "sides": surveying(kind, kernels, names),
        "ghosts": [Apply(kernel, on="ghost_cells", common=names) for kernel in ghosts],
        "fluxes": [Apply(kernel, IN_THE_STAGE, on="face", common=names) for kernel in fluxes],
    }
    return Step(programs, tables(kind), ("state", "faces_x", "faces_y"), shares=(*GEOMETRY, "bed"))


def on_faces(scheme: Storage, kind: str, side: int) -> Step:
    kernels, (axis, far) = staggered_sides.beside_a_side(scheme).kernels(), divmod(side, 2)
    # A level pushes at the surface's time, and a velocity acts at mid-step.
    names = orientation(side) | {"stage_offset": 0.0 if kind == "surface" else 0.5}
    ghosts, velocity, volume = staggered_sides.imposing()
    # What the ghost cell sends in, and what the side's own cell sends out.
    volumes = [
        Apply(
            volume,
            IN_THE_STAGE,
            on=line,
            common=names,
            sense=sense,
            faces=Reference("outflows", plane=2 * axis + face),
        )
        for line, face, sense in (("ghost_line", 1 - far, 1.0), ("own_line", far, -1.0))
    ]
    values = Reference("state").indexed("plane")
    programs: Programs = {
        "copies": [
            Each(
                "copies", Apply(staggered_sides.copies(), on="copied", common=names, values=values)
            )
        ],
        "sides": [
            *surveying(kind, kernels, names),
            Apply(kernels["incoming" if kind == "open" else kind], on="along", common=names),
            Apply(ghosts, on="ghost_cells", common=names),
        ],
    }
    programs |= LINEAR.in_slots(
        {
            "velocities": [Apply(velocity, IN_THE_STAGE, on="outer_faces", common=names)],
            "fluxes": volumes if kind == "discharge" else [],
        }
    )
    programs["fluxes: linear"] = []  # the tiles along such a side are general
    # An output shows the velocity that the side gave in the last step.
    fields = tables(kind) | {"outside": Stored("along", lifetime="persistent")}
    shares = (*GEOMETRY, "ghost_line", "own_line", "rest_level")
    return Step(programs, fields, ("state", "advecting", "outflows"), shares=shares)


def step(scheme: str | OwnWater, kind: str, side: int) -> Step:
    storage = storage_of(scheme)
    if storage.on_faces:
        return on_faces(storage, kind, side)
    return in_volumes(kind, side, storage.riding)


VARIANTS = combinations(scheme=SCHEMES, kind=SURVEYS, side=range(4))
VARIANTS += combinations(scheme=["subgrid"], kind=("level", "discharge", "outflow"), side=range(4))
STEPS = {"side": Family(step, VARIANTS)}
