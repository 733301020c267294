"""A nest's variables: a group of their own in a file, and NEST.variable in a Dataset."""

import json
from collections.abc import Callable, Iterator
from typing import Any

import numpy as np

from ..errors import InputError
from .layout import GROUP, Layout, Variable, in_group

# The group with each member's checkpoint, from which a finished run can be extended.
RESTART = "restart"
FINE_RUN = "fine_run"  # the axis of the pairs of runs that correct the members
SHARED = ("member", "time", FINE_RUN)  # coordinates that each group repeats, so that it opens alone


def nest_names(attributes: Any) -> list[str]:
    listed = attributes.get("nests", "[]") if "lugen_version" in attributes else "[]"
    return [nest["name"] for nest in json.loads(listed)]


def require_free_names(layout: Layout) -> None:
    taken = {name.lower() for name in (RESTART, *layout.constants, *layout.results)}
    for name in nest_names(layout.attributes):
        if name.lower() in taken:
            raise InputError(f"nests: the output has a {name!r} of its own; choose another name")


def variables_of(layout: Layout, group: str) -> Iterator[tuple[str, Variable, np.ndarray | None]]:
    """A group's variables, with their names there, and their values unless members fill them."""
    results = {name: (variable, None) for name, variable in layout.results.items()}
    for name, (variable, values) in (*layout.constants.items(), *results.items()):
        if name in SHARED or in_group(name)[0] == group:
            yield in_group(name)[1], variable, values


def dims_of(variable: Variable) -> tuple[str, ...]:
    return tuple(in_group(dim)[1] for dim in variable.dims)


def joined(root: Any, open_group: Callable[[str], Any]) -> Any:
    """The Dataset of a file's root, with those of its nests. Closing it closes all."""
    groups = {name: open_group(name) for name in nest_names(root.attrs)}
    whole = root
    for name, group in groups.items():
        own = group.drop_vars(SHARED, errors="ignore")
        names = {*map(str, own.variables), *map(str, own.dims)} - set(SHARED)
        own = own.rename({old: name + GROUP + old for old in names})
        whole = whole.assign_coords(own.coords).assign(own.data_vars)

    def close() -> None:
        for dataset in (root, *groups.values()):
            dataset.close()

    if groups:
        whole.set_close(close)
    return whole
