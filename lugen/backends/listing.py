"""A plan, or the launches that are bound from it, as `lugen show` prints them."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from .library import Library
from .program import HostCall, Launch, Operation, Repeat, Supply, Sweep, Transform

LEGEND = (
    "An extent is [west, east, south, north]: the cells that a kernel computes beyond its domain,\n"
    "or that it reads around each. The kernels of a sweep are fused."
)
Kernels = Mapping[str, Mapping[str, Any]]  # their entries in a manifest


def _kernel(
    name: str, entry: Mapping[str, Any], place: str, given: Mapping[str, Any]
) -> Iterator[str]:
    def bound(field: str) -> str:
        return given.get(field, field)

    reads = [
        bound(field) + (f" {list(extent)}" if extent and any(extent) else "")
        for field, extent in entry.get("reads", {}).items()
    ]
    yield name + place
    yield from [f"    reads {', '.join(reads)}"] * bool(reads)
    writes = [bound(field) for field in entry.get("writes", ())]
    yield f"    writes {', '.join(writes) or 'registers'}"


def _when(register: str | None) -> str:
    return "" if register == "running" else f", when {register}" if register else ", always"


def _indented(lines: Iterator[str]) -> list[str]:
    return ["  " + line for line in lines]


def _in_tiles(name: str) -> str:
    return ", in the " + ("active tiles" if name == "tiles" else name.replace("_", " "))


def _nodes(nodes: Sequence[Mapping[str, Any]], kernels: Kernels, only: str) -> Iterator[str]:
    for node in nodes:
        kind, subject = next(iter(node.items()))
        when = _when(node.get("when_set", "running"))
        if kind == "apply" and only in subject:
            place = (f" on {node['on']}" if "on" in node else "") + when
            place += f", extent {list(node['extent'])}" if "extent" in node else ""
            yield from _kernel(subject, kernels[subject], place, node.get("given", {}))
        elif "body" in node and (body := _indented(_nodes(node["body"], kernels, only))):
            tiles = _in_tiles(node["tiles"]) if "tiles" in node else ""
            yield from [f"{kind} {subject or 'always'}{tiles}:", *body]
        elif kind == "transform" and not only:
            yield f"{subject} transform of {node['source']} to {node['target']}{when}"
        elif kind in ("slot", "halo", "host") and not only:
            yield f"{kind}: {subject}{when}"


def of_plan(title: str, plan: Mapping[str, Any], kernels: Kernels, only: str = "") -> str:
    """The listing of a plan: its fields, and a scheme's trial step or a component's programs."""
    lines = [f"The plan of {title}"]
    for heading, fields in (("stored", plan["fields"]), ("scratch", plan["scratch"])):
        for name, one in fields.items():
            places = ", ".join(f"{what} at {at}" for what, at, _ in one.get("quantities", ()))
            sizes = f"planes = {one['planes']}, halo = {one.get('halo', 0)}"
            lines.append(f"{heading} {name}: {sizes}" + f"; {places}" * bool(places))
    programs = plan["programs"]
    for name in ["attempt"] if "attempt" in programs else programs:
        lines += [f"{name}:", *_indented(_nodes(programs[name], kernels, only))]
    return "\n".join(lines)


def _operations(operations: Sequence[Operation], library: Library, only: str) -> Iterator[str]:
    for one in operations:
        if isinstance(one, Launch) and only in one.kernel:
            south, north, west, east = one.box
            place = f" on rows {south}:{north}, columns {west}:{east}" * (one.box != (0, 1, 0, 1))
            extent = [*one.extra_columns, *one.extra_rows]
            place += _when(one.when) + f", extent {extent}" * any(extent)
            entry = (
                {"writes": ["ghost cells"]}
                if one.kernel == "halo"
                else vars(library.kernels[one.kernel])
            )
            yield from _kernel(one.kernel, entry, place, {})
        elif isinstance(one, Sweep) and (
            body := _indented(_operations(one.launches, library, only))
        ):
            tiles = one.tiles and _in_tiles("tiles of a class" if one.tiles.near else "tiles")
            yield from [f"sweep{tiles or ''}:", *body]
        elif isinstance(one, Repeat):
            yield from [
                f"while {one.when}:",
                *_indented(_operations(one.operations, library, only)),
            ]
        elif isinstance(one, Transform) and not only:
            yield f"{one.kind} transform{_when(one.when)}"
        elif isinstance(one, Supply | HostCall) and not only:
            yield f"on the host{_when(one.when)}"


def listing(operations: Sequence[Operation], library: Library, only: str = "") -> str:
    """The listing of a case's bound operations, with all of its components."""
    return "\n".join([*_operations(operations, library, only), "", LEGEND])
