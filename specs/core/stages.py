"""Read the stages of a time scheme off its spec, by running it on symbols."""

from collections.abc import Callable
from functools import cache
from typing import Any, NamedTuple

import sympy as sp

from lugen.steps import Binding, Reference, Stored
from lugen.symbolic import Expr

from .schemes import SCHEMES, Scheme

TERMS = ("euler", "ito", "drift", "milstein")


def _linear(state: Expr) -> Expr:
    state = (
        sp.expand(sp.nsimplify(state, rational=True)) if isinstance(state, sp.Expr) else sp.S.Zero
    )
    if not state.free_symbols or not state.is_polynomial() or sp.total_degree(state) != 1:
        raise ValueError("each stage of a scheme must be a weighted mean of states")
    return state


@cache
def trace(scheme: Callable[..., Expr]) -> list[dict[str, Any]]:
    """One entry for each Euler step. State 0 starts the step, and stage n writes state n + 1.

    A stage applies S to its `operand`, moved by the velocity of its `advecting`, at `time` (a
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
    for n, (result, (operand, advecting)) in enumerate(calls.items()):
        later = list(calls)[n + 1 :]
        written = next(
            (state for state in wanted if state.has(result) and not state.has(*later)), result
        )
        if operand not in states or advecting not in states:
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
                "advecting": states.index(advecting),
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


class Stage(NamedTuple):
    """An entry of `trace`, with its part in the whole step."""

    number: int
    operand: int
    advecting: int
    blend: list[tuple[int, float]]
    last: bool
    term: str = "euler"
    time: float = 0.0
    reached: float = 1.0
    flux_share: float = 1.0  # the weight of its fluxes in the whole step
    result_share: float = 1.0  # the weight of its result in the step's final state

    def state(self, name: str, number: int) -> Reference:
        """State `number` of a buffered field. Those within the step are in `intermediate`."""
        if self.last and number == self.number + 1:
            return Reference(name).next
        return Reference(f"{name}{number or ''}")

    def start(self, name: str = "state") -> Reference:
        """The state that the stage before this one has written."""
        return self.state(name, self.number)

    def result(self, name: str = "state") -> Reference:
        return self.state(name, self.number + 1)

    def bindings(self) -> dict[str, Binding]:
        """Binds the names that a stage's kernels use to its states and weights."""
        bindings: dict[str, Binding] = {
            "state": self.state("state", self.operand),
            "result": self.result(),
        }
        for j, (number, weight) in enumerate(self.blend):
            bindings |= {f"base{j}": self.state("state", number), f"weight{j}": weight}
        return bindings


def intermediate(name: str, stages: list[Stage]) -> dict[str, Stored]:
    return {f"{name}{number}": Stored(like=name) for number in range(1, len(stages))}


def stages_of(scheme: str | Scheme) -> list[Stage]:
    traced = trace((SCHEMES[scheme] if isinstance(scheme, str) else scheme).stages)
    count = len(traced)
    held = [[0.0] * count]  # for each state, the weight of each stage's fluxes in it
    for number, stage in enumerate(traced):
        stepped = [share + (k == number) for k, share in enumerate(held[stage["operand"]])]
        held.append(
            [
                own + sum(weight * (held[base][k] - own) for base, weight in stage["blend"])
                for k, own in enumerate(stepped)
            ]
        )
    left = [0.0] * count + [1.0]
    for number, stage in reversed(list(enumerate(traced))):
        of_bases = sum(weight for _, weight in stage["blend"])
        for state, weight in [(stage["operand"], 1 - of_bases), *stage["blend"]]:
            left[state] += weight * left[number + 1]
    return [
        Stage(n, last=n == count - 1, flux_share=held[-1][n], result_share=left[n + 1], **stage)
        for n, stage in enumerate(traced)
    ]
