"""From a stored plan and a component's values to launches (lugen/steps.py has the vocabulary)."""

from __future__ import annotations

from collections import ChainMap
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

from ..references import LOOP_REGISTERS, parsed
from .library import Library, Plan
from .program import (
    Array,
    Box,
    HostCall,
    Launch,
    Operation,
    Repeat,
    Supply,
    Sweep,
    Transform,
    View,
    fill_halo,
    only_when,
)

VECTOR = 8  # cells
POINT: Box = (0, 1, 0, 1)
Values = Mapping[str, Any]
Naming = Callable[[str], str]  # from a step's name for a register to the workspace's


class BindingError(TypeError):
    """A mistake in lugen: a component's values do not fit its step."""


def _size(value: Array | View | Box, size: str) -> int:
    if isinstance(value, tuple):
        return value[1] if size == "rows" else value[3]
    return getattr(value.array if isinstance(value, View) else value, size)


def _grown(box: Box, extent: Sequence[int]) -> Box:
    west, east, south, north = extent
    return box[0] - south, box[1] + north, box[2] - west, box[3] + east


def _common(a: Box, b: Box) -> Box:
    return max(a[0], b[0]), min(a[1], b[1]), max(a[2], b[2]), min(a[3], b[3])


class BoundStep:
    """A plan with its values, and with an array for each of its own fields."""

    def __init__(self, plan: Plan, values: Values, precision: str = "float64") -> None:
        self.plan, self.values = plan, dict(values)
        self.check(values)
        self.arrays: dict[str, Array] = {}
        for name, one in plan.fields.items():
            planes = one.get(f"planes_in_{precision}", one["planes"])
            planes = self.own(planes) if isinstance(planes, str) else planes
            copies = 2 if one.get("lifetime") == "buffered" else 1
            rows, columns = (
                self.own(one["on"])[1::2] if isinstance(one["on"], str) else (1, one["on"])
            )
            halo, transformed = one.get("halo", 0), one.get("transformed", False)
            self.arrays[name] = Array(copies * planes, rows, columns, halo, transformed=transformed)
        for name, one in plan.scratch.items():
            (rows, columns), integral = self.own(one["on"])[1::2], one.get("integral", False)
            self.arrays[name] = Array(
                one["planes"], rows, columns, one["halo"], "scratch", integral
            )

    def own(self, name: str) -> Any:
        if name not in self.values:
            raise BindingError(f"the step {self.plan.name} lacks {name}")
        return self.values[name]

    def check(self, values: Values) -> None:
        if stray := set(values) - self.plan.inputs - LOOP_REGISTERS:
            raise BindingError(f"the step {self.plan.name} takes no {', '.join(sorted(stray))}")

    def give(self, values: Values) -> None:
        """Add further values, such as those that depend on the step's own arrays."""
        self.check(values)
        self.values |= values

    def lasting(self, lifetime: str) -> dict[str, Array]:
        fields = self.plan.fields.items()
        return {name: self.arrays[name] for name, one in fields if one.get("lifetime") == lifetime}

    def scope(self) -> dict[str, Any]:
        halves = {name: array.half("now") for name, array in self.lasting("buffered").items()}
        registers = {name: name for name in self.plan.registers}
        return self.values | registers | self.arrays | halves

    def program(
        self, name: str, components: Sequence[BoundStep] = (), naming: Naming = str
    ) -> list[Operation]:
        """The operations of one program, with those of the `components` in its slots.

        The components see this step's values too.
        """
        binder = _Binder(self, ChainMap(self.scope()), components, naming)
        return list(binder.operations(self.plan.programs.get(name, ())))


@dataclass(frozen=True)
class _Binder:
    step: BoundStep
    scope: ChainMap[str, Any]
    components: Sequence[BoundStep]
    naming: Naming
    sweep: Mapping[str, Any] = field(default_factory=dict)  # the node, while within one
    offers: Mapping[str, Sequence[int]] = field(default_factory=dict)  # the scratch at a slot

    @property
    def library(self) -> Library:
        return self.step.plan.library

    def value(self, given: Any) -> Any:
        """What a reference in the plan stands for. Registers keep the step's names."""
        if not isinstance(given, str):
            return given
        reference = parsed(given)
        if reference.name not in self.scope:
            if reference.name in LOOP_REGISTERS:
                return reference.name
            raise BindingError(f"the step {self.step.plan.name} lacks {reference.name}")
        value = self.scope[reference.name]
        if reference.size:
            return reference.times * _size(value, reference.size)
        if reference.half:
            value = (value.array if isinstance(value, View) else value).half(reference.half)
        if plane := reference.plane + reference.stride * self.value(reference.index or 0):
            value = (value if isinstance(value, View) else value[0]).plane(plane)
        return value

    def named(self, value: Any) -> Any:
        if isinstance(value, View) and value.turn:
            return replace(value, turn=self.naming(value.turn))
        return self.naming(value) if isinstance(value, str) else value

    def enabling(self, register: str | None) -> Any:
        """The workspace's name of an enabling register. A slot may give another in its place."""
        return register and self.named(self.scope.get(register, register))

    def when(self, node: Mapping[str, Any]) -> Any:
        return self.enabling(node.get("when_set", "running"))

    def operations(self, nodes: Iterable[Mapping[str, Any]]) -> Iterator[Any]:
        for node in nodes:
            yield from getattr(self, f"of_{next(iter(node))}")(node)

    def of_each(self, node: Mapping[str, Any]) -> Iterator[Operation]:
        for item in self.value(node["each"]):
            self.step.check(item)
            yield from replace(self, scope=self.scope.new_child(item)).operations(node["body"])

    def of_if(self, node: Mapping[str, Any]) -> Iterator[Operation]:
        return self.operations(node["body"] if self.value(node["if"]) else ())

    def of_unless(self, node: Mapping[str, Any]) -> Iterator[Operation]:
        return self.operations(() if self.value(node["unless"]) else node["body"])

    def of_when(self, node: Mapping[str, Any]) -> Iterable[Operation]:
        return only_when(list(self.operations(node["body"])), self.enabling(node["when"]))

    def of_repeat(self, node: Mapping[str, Any]) -> Iterator[Operation]:
        yield Repeat(list(self.operations(node["body"])), self.naming(node["repeat"]))

    def of_transform(self, node: Mapping[str, Any]) -> Iterator[Operation]:
        source, target = self.value(node["source"]), self.value(node["target"])
        yield Transform(node["transform"], source, target, self.when(node))

    def of_host(self, node: Mapping[str, Any]) -> Iterator[Operation]:
        value = self.value(node["host"])
        if isinstance(value, str):
            yield Supply(self.naming(value), self.when(node), self.naming("running"))
        elif callable(value):
            yield HostCall(value, self.when(node))
        else:
            yield from value or ()

    def of_halo(self, node: Mapping[str, Any]) -> Iterator[Operation]:
        target = self.value(node["halo"])
        array, (_, rows, _, columns) = getattr(target, "array", target), self.value("cells")
        declared = self.step.plan.fields.get(parsed(node["halo"]).name, {})
        is_half = isinstance(target, View) and target.turn is not None
        if is_half and not declared:  # its planes, and how a wall reflects them, are unknown
            raise BindingError(
                f"the step {self.step.plan.name} fills the halo of {node['halo']}, "
                "a buffered field that it does not declare"
            )
        quantities = list(enumerate(declared.get("quantities", ())))
        odd = [[n for n, (_, _, along) in quantities if along == axis] for axis in (0, 1)]
        # An array has room for a last line of faces, unless that is the first again.
        longer = [
            [n for n, (_, at, _) in quantities if at == faces and room]
            for faces, room in (
                ("x faces", array.columns > columns),
                ("y faces", array.rows > rows),
            )
        ]
        planes = len(quantities) or (target.stride if is_half else array.planes)
        rules, shape = self.value(node["rules"]), (rows, columns)
        yield fill_halo(self.named(target), rules, planes, shape, odd, longer, self.when(node))

    def of_slot(self, node: Mapping[str, Any]) -> Iterator[Operation]:
        given = {name: self.value(value) for name, value in node.get("given", {}).items()}
        name = node["slot"]  # after a colon, a class of tiles
        for component in self.components:
            if (
                name not in component.plan.programs
                and name.split(":")[0] in component.plan.programs
            ):
                raise BindingError(f"the step {component.plan.name} has no program {name!r}")
            if program := component.plan.programs.get(name):
                scope = self.scope.new_child(given).new_child(component.scope())
                inner = replace(self, step=component, scope=scope, offers=node.get("offers", {}))
                yield from inner.operations(program)

    def of_sweep(self, node: Mapping[str, Any]) -> Iterator[Operation]:
        if self.sweep:  # a component's kernels, in the sweep of their slot
            yield from self.operations(node["body"])
        elif launches := list(replace(self, sweep=node).operations(node["body"])):
            _, rows, _, columns = self.value(node["sweep"])
            tiles = self.value(node.get("tiles"))
            tiles = tiles and tiles.with_views(self.named)
            cut = columns if node.get("blocks") else None
            yield Sweep(rows, launches, tiles, self.value(node.get("block_rows")), cut)

    def of_apply(self, node: Mapping[str, Any]) -> Iterator[Operation]:
        signature, given = self.library.kernels[node["apply"]], node.get("given", {})
        names = (*signature.fields, *signature.scalars)
        arguments = {name: self.named(self.value(given.get(name, name))) for name in names}
        box = self.value(node.get("on", POINT))
        launch = Launch(
            node["apply"], box, arguments, self.when(node), in_order=node.get("in_order", False)
        )
        launch = self.in_sweep(launch, node) if self.sweep else launch
        if launch.box[0] < launch.box[1] and launch.box[2] < launch.box[3]:
            self.require_within_halos(launch)
            self.require_types(launch)
            yield launch

    def in_sweep(self, launch: Launch, node: Mapping[str, Any]) -> Launch:
        """The launch with its box and extent in the present sweep.

        A kernel that overwrites the scratch at its slot takes the extent that the scratch has
        there.
        """
        written = [
            parsed(node.get("given", {}).get(name, name)).name
            for name in self.library.kernels[launch.kernel].writes
        ]
        overruled = [self.offers[name] for name in written if name in self.offers]
        extent = overruled[0] if overruled else node.get("extent", (0, 0, 0, 0))
        self.require_within_offers(launch.kernel, node, extent)
        ghosts = node.get("ghosts", 0)
        box = _grown(self.value(self.sweep["sweep"]), extent)
        in_scratch = bool(overruled) or node.get("scratch", False)
        targets = launch.views(self.library.kernels[launch.kernel].writes).values()
        if targets and not in_scratch and all(view.array.scope == "scratch" for view in targets):
            return replace(launch, box=(0, 0, 0, 0))  # nothing reads it after this slot
        whole_rows = box[2:]
        if "on" in node:
            box = _common(box, launch.box) if in_scratch else launch.box
        if node.get("scratch") and self.sweep.get("vectors") and box[2:] == whole_rows:
            box = (*box[:3], box[2] - (box[2] - box[3]) // VECTOR * VECTOR)
            launch = replace(launch, vectors=True)
        if in_scratch and not ghosts:
            west, east, south, north = extent
            return replace(launch, box=box, extra_rows=(south, north), extra_columns=(west, east))
        return replace(launch, box=box, edges=bool(ghosts) or "on" in node)

    def require_within_offers(
        self, kernel: str, node: Mapping[str, Any], extent: Sequence[int]
    ) -> None:
        """A component may read the scheme's scratch only where the scheme has filled it."""
        for name, reach in self.library.kernels[kernel].reads.items():
            offered = self.offers.get(parsed(node.get("given", {}).get(name, name)).name)
            if (
                offered
                and reach
                and any(a + b > c for a, b, c in zip(reach, extent, offered, strict=True))
            ):
                raise BindingError(f"{kernel} reads {name} where its scheme has not filled it")

    def require_types(self, launch: Launch) -> None:
        signature = self.library.kernels[launch.kernel]
        for name in signature.fields:
            value = launch.arguments[name]
            array = value.array if isinstance(value, View) else value
            if array.integral != (name in signature.integers):
                raise BindingError(f"{launch.kernel} is given a {name} of the wrong type")

    def require_within_halos(self, launch: Launch) -> None:
        """Refuse a read beyond a halo's rows. Each row has padding, which whole vectors may read.

        A transformed array has no halo, and its cells need not lie where the kernel's own do.
        """
        for name, extent in self.library.kernels[launch.kernel].reads.items():
            value = launch.arguments[name]
            array = value.array if isinstance(value, View) else value
            if extent and not array.transformed:
                south, north, _, _ = _grown(launch.box, extent)
                if south < -array.halo or north > array.rows + array.halo:
                    raise BindingError(f"{launch.kernel} reads {name} beyond its halo")
