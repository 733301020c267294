"""What a kernel costs for each cell."""

from collections import Counter

import sympy as sp
from sympy.core.function import AppliedUndef

from ..symbolic import Kernel, X
from .lowering import load, lower
from .row_buffers import BUFFER, sharing

KINDS = ("add", "multiply", "compare", "divide, root", "other")
_CALLS = {
    **dict.fromkeys(("larger", "smaller", "magnitude", "choose", "broken"), "compare"),
    "sqrt": "divide, root",
}


def operation_counts(kernel: Kernel) -> Counter[str]:
    """A kernel's floating-point operations for each cell on a CPU, by kind.

    It also counts the planes that are `read` and `written`, and the values that are `gathered`.
    """
    shared = sharing(kernel)
    parts = (
        [lower(kernel)]
        if not shared
        else [shared.rest]
        if shared.axis
        else [shared.fill, shared.rest]
    )
    counts: Counter[str] = Counter()
    read, written = set(), set()
    for part in parts:
        varying = dict(part.temporaries[part.steady :])
        values = [value for symbol, value in varying.items() if not symbol.is_integer]
        for node in {node for value in values for node in sp.preorder_traversal(value)}:
            if isinstance(node, AppliedUndef):
                counts[_CALLS.get(node.name, "other")] += node.name not in (
                    "load",
                    "place",
                    "to_real",
                )
            elif not isinstance(node, sp.Expr) or node.is_integer:
                continue
            elif node.is_Add or node.is_Mul:
                operands = sum(arg != -1 and not (arg.is_Pow and arg.exp < 0) for arg in node.args)
                counts["add" if node.is_Add else "multiply"] += operands - 1
            elif node.is_Pow:
                counts["multiply"] += abs(int(node.exp)) - 1
                counts["divide, root"] += bool(node.exp < 0)
        courant = [
            one for value in varying.values() for one in value.atoms(load) if one.args[2] != 0
        ]
        counts["gathered"] += sum(not one.args[3].has(X) for one in courant)
        read |= {one.args[:2] for one in courant}
        written |= {
            target.args[:2] for target, _ in part.stores if target.args[0].name != BUFFER.name
        }
    counts["read"], counts["written"] = len(read), len(written)
    return +counts
