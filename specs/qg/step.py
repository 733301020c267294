"""The step of qg. Each stage is an Euler step of every layer, and then an inversion.

The noise's method is "explicit", or it moves the grid by "perturbed_points" or "perturbed_steps".
"""

from dataclasses import dataclass

from lugen.steps import (
    Apply,
    Binding,
    Domain,
    Each,
    Family,
    Host,
    If,
    Location,
    Node,
    Programs,
    Quantity,
    Reference,
    Repeat,
    Slot,
    Step,
    Stored,
    Transform,
    When,
    combinations,
    size_of,
)
from lugen.symbolic import AXES, Kernel

from ..core import clock
from ..core.schemes import Scheme
from ..core.spectral import copy
from ..core.stages import Stage, intermediate, stages_of
from . import equations, grid_perturbation, inversion

NODES, BLOCKS, MODAL = Domain(), Domain(blocks=True), Domain("inner_nodes")
PRESSURE = Reference("pressure")


def of_layer(name: str | Reference, planes: int = 1) -> Reference:
    return (Reference(name) if isinstance(name, str) else name).indexed("layer", planes)


@dataclass(frozen=True)
class Layers:
    method: str | None

    @property
    def moved(self) -> bool:
        return self.method not in (None, "explicit")

    @property
    def orthogonal(self) -> bool:
        return self.method == "perturbed_steps"

    def apply(self, kernel: Kernel, on: str, over: Domain | None = NODES, **more: Binding) -> Apply:
        """Apply a kernel to the current layer."""
        names: dict[str, Binding] = {
            "pressure": of_layer(PRESSURE),
            "above": PRESSURE.indexed("layer_above"),
            "below": PRESSURE.indexed("layer_below"),
            "displacement": of_layer("displacement", 2),
            "epsilon": of_layer("epsilon", 2),
            "shifts": of_layer("shifts" if self.orthogonal else "epsilon", 2),
            "metric": of_layer("metric", equations.metric.planes),
        }
        return Apply(kernel, over, on=on, common=names | more)

    def each(self, kernel: Kernel, on: str = "inside", **more: Binding) -> Node:
        return Each("each_layer", self.apply(kernel, on, NODES, **more))

    def vorticity(self, state: Reference, on_walls: bool, moved: bool) -> Node:
        on, kernel = "wall" if on_walls else "inside", equations.vorticity(moved)
        applied = self.apply(kernel, on, None, state=of_layer(state))
        return Each("each_layer", Each("walls", applied) if on_walls else applied)

    def solve(self, source: Reference, correcting: bool = False) -> list[Node]:
        """The inversion on the regular grid: p for the q in `source`, or a defect's correction."""
        modal = Reference("modal")
        to_modes: dict[str, Binding] = {
            "source": source.indexed("first"),
            "modal": modal.indexed("second"),
        }
        to_layers: dict[str, Binding] = {
            "matrix": "to_layers",
            "modal": modal.indexed("first"),
            "homogeneous": Reference("homogeneous").indexed("first"),
            "pressure": PRESSURE.indexed("second"),
            **({"keep": 1} if correcting else {"omega": 1.0}),
        }
        to_modes |= {"beta": 0.0} if correcting else {}
        mode = {name: of_layer(name) for name in ("modal", "pivots", "sums")}
        eliminations = [
            Apply(
                inversion.eliminate(),
                on="later_rows",
                in_order=True,
                common=mode,
                start=start,
                heading=heading,
            )
            for start, heading in ((0, 1), ("last_inner_row", -1))
        ]
        clearing = Apply(
            copy(), on="spare_row", source="zeros", target=modal.indexed("plane"), factor=1.0
        )
        amounts = inversion.homogeneous_amounts(correcting)
        return [
            Each("blocks", Apply(inversion.to_modes(), MODAL, common=to_modes, matrix="to_modes")),
            Each("spare_rows", clearing),
            Transform("sine", "modal", "modal"),
            Each("each_layer", *eliminations),
            Each("each_layer", Apply(inversion.divide(), MODAL, common=mode)),
            Apply(amounts, on="each_mode", row_count=size_of("inner_nodes", "rows")),
            Transform("sine", "modal", "modal"),
            Each("blocks", Apply(inversion.to_layers(False), NODES, on="inside", common=to_layers)),
            Each(
                "blocks",
                Each("walls", Apply(inversion.to_layers(True), on="wall", common=to_layers)),
            ),
        ]

    def solve_moved(self, state: Reference) -> list[Node]:
        (weigh, means), (begin, convergence) = inversion.layer_means(), inversion.control()
        check = [
            Each(
                "each_layer",
                self.apply(
                    inversion.defect(), "inside", state=of_layer(state), target=of_layer("defect")
                ),
                self.apply(weigh, "cells", weighed=of_layer("weighed", 2)),
            ),
            Apply(means, on="each_mode", row_count=size_of("cells", "rows")),
            Apply(convergence, row_count=size_of("defects", "columns")),
        ]
        correction = When("iterating", *self.solve(Reference("defect"), correcting=True), *check)
        return [Apply(begin), When("iterating", *check), Repeat("iterating", correction)]

    def inverted(self, state: Reference) -> list[Node]:
        """p for the q inside, and then q on the walls."""
        solution = self.solve_moved(state) if self.moved else self.solve(state)
        return [*solution, self.vorticity(state, True, self.moved)]

    def placed(self) -> list[Node]:
        """The nodes' shifts and the grid's geometry, from ε."""
        sums = [
            Each(f"sums_along_{'xy'[axis]}", Apply(grid_perturbation.accumulate(axis), on="cells"))
            for axis in AXES
            if self.orthogonal
        ]
        return [*sums, self.each(grid_perturbation.geometry(self.orthogonal), "cells")]

    def move(self) -> list[Node]:
        return [
            self.each(grid_perturbation.move()),
            *self.placed(),
            self.each(grid_perturbation.folds(self.orthogonal), "between_nodes"),
            Apply(grid_perturbation.verdict(), row_count=size_of("folds", "columns")),
        ]

    def stage(self, stage: Stage, wind_plane: int) -> list[Node]:
        """One stage. The grid moves between the last stage's Euler step and its inversion."""
        states = {
            name: of_layer(value) if isinstance(value, Reference) else value
            for name, value in stage.bindings().items()
        }
        laplacian = equations.laplacian(self.moved)
        update = equations.update(len(stage.blend), self.method == "explicit", self.moved)
        wind = Reference("wind").indexed("wind_changes", wind_plane)
        euler_step = Each(
            "each_layer",
            self.apply(laplacian, "cells", BLOCKS, source=of_layer(PRESSURE), target="once"),
            self.apply(laplacian, "cells", BLOCKS, source="once", target="twice"),
            # From the west wall on, which the inversion overwrites.
            self.apply(update, "aligned", BLOCKS, **states, wind=wind),
        )
        return [
            euler_step,
            *(self.move() if self.moved and stage.last else []),
            *self.inverted(stage.result()),
        ]

    def fields(self) -> dict[str, Stored]:
        q, p = (Quantity(name, Location.NODES) for name in ("potential_vorticity", "pressure"))
        fields = {
            "state": Stored(quantities=[q], lifetime="buffered", planes="planes"),
            "pressure": Stored(quantities=[p], lifetime="persistent", planes="planes"),
            "modal": Stored("even_rows", planes="planes", transformed=True),
            "sums": Stored("each_inner_row", planes="layers"),
            "amounts": Stored("each_plane"),
            "displacement": Stored(planes="vector_planes"),
        }
        of_moved = {
            "epsilon": Stored(lifetime="persistent", planes="vector_planes"),
            "metric": Stored(planes="metric_planes"),
            "defect": Stored(planes="planes"),
            "weighed": Stored("each_row", planes="vector_planes"),
            "layer_means": Stored("each_mode"),
            **dict.fromkeys(("defects", "allowed", "folds"), Stored("rows_of_layers")),
        }
        of_steps = {"shifts": Stored(planes="vector_planes")} if self.orthogonal else {}
        return fields | (of_moved | of_steps if self.moved else {})


def step(time: str | Scheme, method: str | None) -> Step:
    stages, layers, now = stages_of(time), Layers(method), Reference("state")
    times = sorted({stage.time for stage in stages})
    snapshot = layers.apply(equations.SNAPSHOT, "inside", None)
    before = (
        [Each("each_layer", If("flow", When("renew", snapshot))), Slot("noise")] if method else []
    )
    before.append(layers.each(equations.step_limit(method == "explicit")))
    moving: list[Node] = [Slot("first stage"), Host("wind_supplier")]
    if method:
        compensation = grid_perturbation.compensate(layers.orthogonal)
        moving.append(layers.each(compensation if layers.moved else equations.DISPLACEMENT))
    for stage in stages:
        moving += layers.stage(stage, times.index(stage.time))
    start = (
        layers.vorticity(now, False, False),
        *layers.solve(now),
        layers.vorticity(now, True, False),
    )
    programs: Programs = {
        "attempt": clock.attempt(before, moving),
        "preparation": [When(None, *layers.placed() if layers.moved else []), Slot("preparation")],
        "snapshot": [If("coupled", When(None, Each("each_layer", snapshot)))],
        "start": [When(None, *start)],
        "from_q": layers.inverted(now),
        "from_p": [layers.vorticity(now, False, layers.moved), *layers.inverted(now)],
    }
    iteration = {"iterating": 0, "corrections": 0, "omega": 1.0, "last_defect": 0.0}
    return Step(
        programs,
        layers.fields() | intermediate("state", stages),
        (*clock.TABLES, "flow", "target"),
        iteration if layers.moved else {},
        facts={"stage_times": times, "metric_planes": equations.metric.planes},
    )


METHODS = (None, "explicit", "perturbed_points", "perturbed_steps")
STEPS = {"qg": Family(step, combinations(time=("ssprk3", "heun", "two_step"), method=METHODS))}
