"""Read the stages of a time scheme off its spec, by running it on symbols."""

from collections.abc import Callable
from typing import Any

import sympy as sp

from ..symbolic import Expr

TERMS = ("euler", "ito", "drift", "milstein")


def _linear(state: Expr) -> Expr:
    state = (
        sp.expand(sp.nsimplify(state, rational=True)) if isinstance(state, sp.Expr) else sp.S.Zero
    )
    if not state.free_symbols or not state.is_polynomial() or sp.total_degree(state) != 1:
        raise ValueError("each stage of a scheme must be a weighted mean of states")
    return state


def trace(scheme: Callable[..., Expr]) -> list[dict[str, Any]]:
    """One entry for each Euler step. State 0 starts the step, and stage n writes state n + 1.

    A stage applies S to its `operand`, moved by the velocity of its `carrier`, at `time` (a
    fraction of the step), then mixes in the earlier states of `blend` with their weights. The
    result stands for the time `reached`.
    """
    start, terms = sp.Symbol("U"), []
    calls: dict[Expr, tuple[Expr, Expr]] = {}

    def euler_step(U: Expr, by: Expr = None, term: str = "euler") -> Expr:
        if term not in TERMS:
            raise ValueError(f"term must be one of {', '.join(TERMS)}")
        terms.append(term)
        result = sp.Symbol(f"S{len(calls)}")
        calls[result] = (_linear(U), _linear(U if by is None else by))
        return result

    end = _linear(scheme(start, euler_step))
    wanted = [*(state for pair in calls.values() for state in pair), end]
    states, times, stages = [start], [sp.S.Zero], []
    for n, (result, (operand, carrier)) in enumerate(calls.items()):
        later = list(calls)[n + 1 :]
        written = next(
            (state for state in wanted if state.has(result) and not state.has(*later)), result
        )
        if operand not in states or carrier not in states:
            raise ValueError(
                "each Euler step of a scheme can go into one combination with earlier states"
            )
        own, weights = written.coeff(result), sp.symbols(f"w:{len(states)}")
        rest = sp.expand(
            written - own * result - sum(w * s for w, s in zip(weights, states, strict=True))
        )
        solved = sp.solve(sp.Poly(rest, start, *calls).coeffs(), weights, dict=True)
        if not solved or abs(own + sum(solved[0].values()) - 1) > 1e-12:
            raise ValueError("each stage of a scheme must be a weighted mean of states")
        blend = {k: solved[0][w] for k, w in enumerate(weights) if solved[0][w] != 0}
        time = times[states.index(operand)]
        times.append(own * (time + 1) + sum(weight * times[k] for k, weight in blend.items()))
        stages.append(
            {
                "operand": states.index(operand),
                "carrier": states.index(carrier),
                "term": terms[n],
                "time": float(time),
                "reached": float(times[-1]),
                "blend": [[k, float(weight)] for k, weight in blend.items()],
            }
        )
        states.append(written)
    if not stages or states[-1] != end:
        raise ValueError("a scheme must end with its last Euler step")
    return stages
