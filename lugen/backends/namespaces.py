"""Registers under a prefix, so that one program can hold several clocks and spacings."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

from .library import Library
from .program import Launch, Operation, Repeat, Supply, Sweep, View


def prefixed(
    operations: Sequence[Operation],
    prefix: str,
    library: Library,
    outside: Mapping[str, str] | None = None,
) -> list[Operation]:
    """The same operations, with every register that they use named `prefix` + its name.

    `outside` gives the full names of those that belong to another.
    """

    def argument(value: Any) -> Any:
        if isinstance(value, View) and value.turn:
            return replace(value, turn=prefix + value.turn)
        return (outside or {}).get(value, prefix + value) if isinstance(value, str) else value

    def renamed(operation: Any) -> Any:
        match operation:
            case Sweep(launches=launches, tiles=tiles):
                tiles = tiles and replace(tiles, flags=argument(tiles.flags))
                return replace(operation, launches=list(map(renamed, launches)), tiles=tiles)
            case Repeat(body, when):
                return Repeat(list(map(renamed, body)), prefix + when)
            case Supply(name, running=running):
                operation = replace(operation, name=prefix + name, running=prefix + running)
            case Launch(kernel, arguments=arguments):
                implied = {name: name for name in library.kernels[kernel].scalars}
                spelled = {
                    name: argument(value) for name, value in {**implied, **arguments}.items()
                }
                operation = replace(operation, arguments=spelled)
        return replace(operation, when=argument(operation.when))

    return list(map(renamed, operations))
