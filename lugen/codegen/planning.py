"""From a step to its plan: extents, scratch, sweeps and halos, all derived from the kernels.

    1. A field that the step writes and does not declare is scratch.
    2. Going backwards, each kernel's extent is what later kernels read of the scratch it writes.
    3. Kernels on one domain join a sweep, until one needs a stored field of another block.
    4. A stored field's halo is the furthest that any kernel reads it beyond its domain.

A plan is plain data. backends/binding.py turns it into launches.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from itertools import groupby
from typing import Any

from ..references import LOOP_REGISTERS, Reference, parsed
from ..steps import (
    Apply,
    Binding,
    Domain,
    Each,
    Group,
    Halo,
    Host,
    If,
    Node,
    Slot,
    Step,
    Transform,
    Unless,
)
from ..symbolic import Kernel
from .footprints import Access, Extent, Footprint

Plan = dict[str, Any]
Needs = dict[tuple[str, int | None], Extent]  # of scratch, by field and plane


@dataclass(frozen=True)
class Described:
    """What planning needs to know of a generated kernel."""

    signature: Mapping[str, Any]  # its entry in the manifest
    footprint: Footprint


def leaves(nodes: Sequence[Node]) -> Iterator[Node]:
    for node in nodes:
        yield from leaves(node.body) if isinstance(node, Group) else [node]


def applications(step: Step) -> list[Apply]:
    every = (leaf for program in step.programs.values() for leaf in leaves(program))
    return [leaf for leaf in every if isinstance(leaf, Apply)]


def kernels_of(step: Step) -> list[Kernel]:
    return list({one.kernel.name: one.kernel for one in applications(step)}.values())


def _domain(node: Node) -> Domain | None:
    """The domain of all the node's kernels if they may be part of one sweep, or else None."""
    if isinstance(node, Each | If | Unless):
        domains = set(map(_domain, node.body))
        return domains.pop() if len(domains) == 1 else None
    return node.over if isinstance(node, Apply | Slot) else None


def _bound(node: Apply, name: str) -> Reference:
    return parsed(str(node.given.get(name, node.common.get(name, name))))


def _overlap(a: Access, b: Access) -> bool:
    return a.field == b.field and (a.plane == b.plane or None in (a.plane, b.plane))


def _spelled(given: Mapping[str, Binding]) -> dict[str, Any]:
    return {
        name: str(value) if isinstance(value, Reference) else value for name, value in given.items()
    }


class _Planner:
    def __init__(self, step: Step, kernels: Mapping[str, Described]) -> None:
        self.step, self.kernels, self.accesses = step, kernels, cache(self._accesses)
        written = {_bound(one, a.field).name for one, a in self.every("writes")}
        self.scratch_names = written - set(step.fields) - set(step.updates)
        self.scratch: dict[str, dict[str, Any]] = {}
        self.halos: dict[str, int] = {}
        self.inputs = set(step.shares)

    def every(self, kind: str) -> Iterator[tuple[Apply, Access]]:
        for node in applications(self.step):
            for access in getattr(self.kernels[node.kernel.name].footprint, kind):
                yield node, access

    def _accesses(self, node: Node, kind: str) -> list[Access]:
        """A node's "reads" or "writes", under the step's names. A field's halves count as two."""
        if not isinstance(node, Apply):
            return []
        found = []
        for one in getattr(self.kernels[node.kernel.name].footprint, kind):
            bound = _bound(node, one.field)
            if kind == "reads" and one.field in node.reach:
                x, y = node.reach[one.field]
                one = one._replace(extent=Extent(x, x, y, y), along_rows=True)
            plane = None if one.plane is None or bound.index else one.plane + bound.plane
            found.append(one._replace(field=str(Reference(bound.name, bound.half)), plane=plane))
        return found

    def extents(self, run: Sequence[Node]) -> tuple[dict[Node, Extent], dict[Node, Needs]]:
        """The extent of each kernel, and what is needed of the scratch after each slot."""
        extents: dict[Node, Extent] = {}
        offered: dict[Node, Needs] = {}
        needs: Needs = {}
        for node in reversed(list(leaves(run))):
            for name, (x, y) in node.reach.items() if isinstance(node, Slot) else ():
                needs[name, None] = needs.get((name, None), Extent()) | Extent(x, x, y, y)
            offered[node] = dict(needs)
            extent = Extent(*4 * [getattr(node, "ghosts", 0)])
            for write in self.accesses(node, "writes"):
                for (name, plane), needed in needs.items():
                    if _overlap(write, write._replace(field=name, plane=plane)):
                        extent |= needed
            extents[node] = extent
            for read in self.accesses(node, "reads"):
                reached = extent.around(read.extent)
                if read.field not in self.scratch_names:
                    name = parsed(read.field).name
                    self.halos[name] = max(self.halos.get(name, 0), *reached * read.along_rows, 0)
                elif read.along_rows:
                    key = read.field, read.plane
                    needs[key] = needs.get(key, Extent()) | reached
                else:
                    raise ValueError(f"give the `reach` with which {read.field} is read")
        return extents, offered

    def conflict(self, a: Node, b: Node, extents: Mapping[Node, Extent], domain: Domain) -> bool:
        """Whether one of them reads a stored field that the other writes in another block."""

        def local(node: Node, access: Access) -> bool:
            access = access._replace(extent=extents[node].around(access.extent))
            return access.in_own_cell if domain.blocks else access.in_own_row

        return any(
            _overlap(write, read) and not (local(writer, write) and local(reader, read))
            for writer, reader in ((a, b), (b, a))
            for write in self.accesses(writer, "writes")
            if write.field not in self.scratch_names
            for read in self.accesses(reader, "reads")
        )

    def sweeps(self, run: Sequence[Node], domain: Domain) -> list[Plan]:
        extents, offered = self.extents(run)
        groups: list[list[Node]] = [[]]
        for node in run:
            pairs = ((a, b) for a in leaves(groups[-1]) for b in leaves([node]))
            if any(self.conflict(a, b, extents, domain) for a, b in pairs):
                groups.append([])
            groups[-1].append(node)
        return [self.sweep(group, domain, extents, offered) for group in groups]

    def sweep(
        self,
        group: Sequence[Node],
        domain: Domain,
        extents: Mapping[Node, Extent],
        offered: Mapping[Node, Needs],
    ) -> Plan:
        written: set[str] = set()
        for node in leaves(group):
            self.add_scratch(node, domain, extents[node], written)

        def planned(node: Node) -> Plan:
            if isinstance(node, Group):
                return self.group(node, list(map(planned, node.body)))
            if isinstance(node, Slot):
                offers = {name: Extent() for name, _ in offered[node] if name in written}
                for (name, _), extent in offered[node].items():
                    offers |= {name: offers[name] | extent} if name in offers else {}
                return self.leaf(node) | {"offers": dict(sorted(offers.items()))}
            assert isinstance(node, Apply)
            scratch = all(one.field in self.scratch_names for one in self.accesses(node, "writes"))
            wider = {"extent": extents[node]} if any(extents[node]) else {}
            return self.leaf(node) | wider | ({"scratch": True} if scratch else {})

        self.note(vars(domain))
        options = {
            "tiles": domain.tiles,
            "vectors": domain.vectors,
            "block_rows": domain.block_rows,
            "blocks": domain.blocks and self.fits_in_blocks(list(leaves(group))),
        }
        chosen = {name: value for name, value in options.items() if value}
        return {"sweep": domain.box, **chosen, "body": list(map(planned, group))}

    def add_scratch(self, node: Node, domain: Domain, extent: Extent, written: set[str]) -> None:
        for write in self.accesses(node, "writes"):
            if write.field in self.scratch_names:
                assert isinstance(node, Apply) and write.plane is not None
                written.add(write.field)
                entry = self.scratch.setdefault(write.field, {"on": domain.box, "planes": 0})
                entry["planes"] = max(entry["planes"], write.plane + 1)
                entry["halo"] = max(entry.get("halo", 0), *extent)
                integers = self.kernels[node.kernel.name].signature.get("integers", ())
                if write.field in (_bound(node, name).name for name in integers):
                    entry["integral"] = True
        for read in self.accesses(node, "reads"):
            if read.field in self.scratch_names - written:
                raise ValueError(f"{read.field} is read outside the sweep that writes it; store it")

    def fits_in_blocks(self, nodes: Sequence[Node]) -> bool:
        """Whether scratch is read at constant offsets, and only the last kernel has a maximum."""
        reductions = [
            self.kernels[node.kernel.name].footprint.reductions if isinstance(node, Apply) else []
            for node in nodes
        ]
        reads = (read for node in nodes for read in self.accesses(node, "reads"))
        constant = all(one.along_columns for one in reads if one.field in self.scratch_names)
        return constant and not any(reductions[:-1]) and reductions[-1] in ([], ["max"])

    def group(self, node: Group, body: list[Plan]) -> Plan:
        self.inputs |= {node.name} if isinstance(node, Each | If | Unless) and node.name else set()
        return {type(node).__name__.lower(): node.name, "body": body}

    def note(self, given: Mapping[str, Binding]) -> None:
        names = (value for value in given.values() if isinstance(value, str | Reference))
        for reference in (parsed(str(name)) for name in names):
            self.inputs |= {reference.name, reference.index or reference.name}

    def leaf(self, node: Node) -> Plan:
        when = getattr(node, "when", "running")
        plan: Plan = {} if when == "running" else {"when_set": when}
        if isinstance(node, Slot):
            self.note(node.given)
            return {"slot": node.name, **({"given": _spelled(node.given)} if node.given else {})}
        if isinstance(node, Halo):
            self.note({"target": node.target, "rules": node.rules, "cells": "cells"})
            return {"halo": str(node.target), "rules": node.rules} | plan
        if isinstance(node, Transform):
            self.note({"source": node.source, "target": node.target})
            return {"transform": node.kind, "source": node.source, "target": node.target} | plan
        if isinstance(node, Host):
            self.inputs.add(node.name)
            return {"host": node.name} | plan
        assert isinstance(node, Apply)
        described = self.kernels[node.kernel.name]
        names = [*described.signature["fields"], *described.signature["scalars"]]
        if stray := set(node.given) - set(names):
            raise ValueError(f"the kernel {node.kernel.name} has no {min(stray)}")
        bindings = {**node.common, **node.given}
        given = {name: bindings[name] for name in names if bindings.get(name, name) != name}
        given = {name: value for name, value in _spelled(given).items() if value != name}
        self.note({**{name: name for name in names}, **given})
        self.note({"on": node.on})
        stored = {_bound(node, name).name for name in described.footprint.registers}
        if unknown := stored - set(self.step.registers) - LOOP_REGISTERS - set(self.step.updates):
            raise ValueError(f"{node.kernel.name} stores to the undeclared register {min(unknown)}")
        options = {
            "on": node.on,
            "ghosts": node.ghosts,
            "in_order": node.in_order,
            "given": given,
        }
        chosen = {name: value for name, value in options.items() if value}
        return {"apply": node.kernel.name} | chosen | plan

    def program(self, nodes: Sequence[Node]) -> list[Plan]:
        plans: list[Plan] = []
        for domain, grouped in groupby(nodes, _domain):
            run = list(grouped)
            if domain:
                plans += self.sweeps(run, domain)
                continue
            for node in run:
                if isinstance(node, Group):
                    plans.append(self.group(node, self.program(node.body)))
                    continue
                if any(one.field in self.scratch_names for one in self.accesses(node, "writes")):
                    raise ValueError(f"{vars(node)['kernel'].name} writes an undeclared field")
                self.extents([node])
                plans.append(self.leaf(node))
        return plans

    def planes(self, family: Sequence[str], key: str) -> int:
        """The most planes that any kernel writes in a family of fields."""
        counts = [1]
        for node in applications(self.step):
            signature = self.kernels[node.kernel.name].signature
            for name, count in (signature.get(key) or signature.get("planes", {})).items():
                if _bound(node, name).name in family:
                    counts.append(_bound(node, name).plane + count)
        return max(counts)

    def stored(self, name: str) -> Plan:
        fields, own = self.step.fields, self.step.fields[name]
        first = own.like or name
        family = [other for other, one in fields.items() if (one.like or other) == first]
        declared = fields[first]
        double, single = (
            declared.planes or max(len(declared.quantities), self.planes(family, key))
            for key in ("planes", "planes_in_float32")
        )
        self.note({"on": declared.on, "planes": declared.planes})
        # Components set the ghost cells of a state, as deep as those of any field.
        read = self.halos if declared.lifetime == "buffered" and declared.quantities else family
        halo = max((self.halos.get(one, 0) for one in read), default=0)
        options = {
            "planes_in_float32": single != double and single,
            # A transform takes whole arrays.
            "halo": 0 if declared.transformed else halo,
            "lifetime": own.lifetime != "attempt" and own.lifetime,
            "transformed": declared.transformed,
            "quantities": [[one.name, one.at.value, one.along] for one in declared.quantities],
        }
        chosen = {key: value for key, value in options.items() if value}
        return {"on": declared.on, "planes": double} | chosen

    def plan(self) -> Plan:
        step = self.step
        programs = {name: self.program(nodes) for name, nodes in step.programs.items()}
        fields = {name: self.stored(name) for name in step.fields}
        own = {*fields, *self.scratch, *step.registers, *LOOP_REGISTERS}
        return {
            "programs": programs,
            "fields": fields,
            "scratch": dict(sorted(self.scratch.items())),
            "halo": max(self.halos.values(), default=0),
            "inputs": sorted(self.inputs - own),
            "registers": dict(step.registers),
            "facts": dict(step.facts),
        }


def plan(step: Step, kernels: Mapping[str, Described]) -> Plan:
    return _Planner(step, kernels).plan()
