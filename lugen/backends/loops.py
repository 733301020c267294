"""Loops on a GPU, without a wait for the host after each iteration (specs/core/loops.py).

A nest takes about as many steps in each step of its parent. So the host sends as many iterations,
or turns, as any member needed since the last synchronisation. Those not needed do nothing.
"""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from itertools import count

import numpy as np

from .binding import BoundStep
from .interface import Program, Workspace
from .launch_tables import HELD
from .library import Library
from .program import Operation, Repeat

ASIDE = -1  # in the register HELD: at no loop, so that the member waits for the others


@dataclass(frozen=True)
class Loop(Repeat):
    """A Repeat that counts its turns, in the registers of its number."""

    number: int = 0


def register(name: str, number: int) -> str:
    return f"{name} of loop {number}"


def gated(
    operations: Sequence[Operation], library: Library, numbers: Iterator[int] | None = None
) -> list[Operation]:
    """The operations, with each Repeat as a Loop between its entry and exit kernels."""
    found, numbers = list[Operation](), numbers or count(1)
    for operation in operations:
        if not isinstance(operation, Repeat):
            found.append(operation)
            continue
        number = next(numbers)
        counts = {name: register(name, number) for name in ("turns", "most")}
        values = {"held": HELD, "number": number, "wanted": operation.when, **counts}
        gates = BoundStep(library.plan("loop"), values)
        body = [*gated(operation.operations, library, numbers), *gates.program("turn")]
        loop = Loop(body, operation.when, number)
        found += [*gates.program("entry"), loop, *gates.program("exit")]
    return found


def sent_ahead(workspace: Workspace, turns: dict[int, int], send: Program) -> Program:
    """A program that calls `send` until no member is held at a loop.

    `send` gives each loop its `turns`, which are revised here.
    """
    names = {number: register("most", number) for number in turns}

    def revise(choose: Callable[[int, int], int]) -> None:
        for number, name in names.items():
            turns[number] = choose(turns[number], max(workspace.listed(name)))

    def program(repeats: int) -> None:
        workspace.set(dict.fromkeys(names.values(), 0))
        stepping = any(workspace.listed("running"))
        send(repeats)
        while (unfinished := workspace.get(HELD) > 0).any():
            revise(max)
            workspace.set({HELD: np.where(unfinished, workspace.get(HELD), ASIDE)})
            send(1)
        workspace.set({HELD: 0})
        if stepping:
            revise(lambda _, needed: needed)

    return program
