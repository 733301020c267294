"""What `lugen show` prints."""

from contextlib import suppress
from pathlib import Path
from typing import Any

import sympy as sp

from ..backends.library import SUFFIX
from ..backends.listing import LEGEND, of_plan
from ..errors import InputError, suggest
from ..references import plan_key
from ..steps import Step
from ..symbolic import Equations, Expr, Kernel, X, Y, abbreviated
from .generate import kernels_in, specs
from .kernels import described, emit
from .lowering import Lowered, load, lower
from .operation_counts import KINDS, operation_counts
from .planning import kernels_of, plan
from .spec_file import SpecFile

# Other words by which `--kernel` finds kernels.
SYNONYMS = {
    "survey": "step_limit",
    "qg_gusts": "qg_displacement",
    "gusts": "noise_velocity",
    "stir": "advect",
}
_VOLUMES = {"finite_volume": {"time": "two_step", "order": 2, "friction": True}}
_STAGGERED = {"staggered": {"order": 2, "damped": True, "friction": True}}
# The steps whose plans are shown for a name, with their options.
USUAL: dict[str, dict[str, dict[str, Any]]] = {
    "shallow_water": _VOLUMES | _STAGGERED,
    "finite_volume": _VOLUMES,
    "staggered": _STAGGERED,
    "sqg": {"sqg": {"time": "ssprk3", "noisy": True, "factor": False, "levy": False}},
    "qg": {"qg": {"time": "ssprk3", "method": "explicit"}},
}


def _stencil(kernel: Lowered) -> list[str]:
    offsets: dict[str, set[tuple[Any, Any]]] = {}
    for read in (read for _, value in kernel.temporaries for read in value.atoms(load)):
        if read.args[2] != 0:
            offsets.setdefault(str(read.args[0]), set()).add((read.args[2] - Y, read.args[3] - X))
    lines = [kernel.name]
    for name, cells in sorted(offsets.items()):
        if not all(dy.is_Integer and dx.is_Integer for dy, dx in cells):
            lines.append(f"  {name}: cells that are computed")
            continue
        up, right = (max(abs(cell[n]) for cell in cells) for n in (0, 1))
        for dy in range(up, -up - 1, -1):
            row = " ".join(
                "o" if (dy, dx) == (0, 0) and (0, 0) in cells else "x" if (dy, dx) in cells else "."
                for dx in range(-right, right + 1)
            )
            lines.append(f"  {name + ':' if dy == 0 else '':16}{row}")
    return lines


class Shown:
    def __init__(self, spec: str, only: str) -> None:
        catalogue, self.only, self.name = specs("catalogue"), only, spec
        for synonym, word in SYNONYMS.items():
            self.only = self.only.replace(synonym, word)
        self.file = SpecFile(Path(spec)) if spec.endswith(".py") else None
        self.families = {
            name: one for group in catalogue.GROUPS.values() for name, one in group.items()
        }
        known = [*dict.fromkeys([*USUAL, *self.families]), *catalogue.SCHEMES]
        if not self.file and spec not in known:
            raise InputError(f"there is no built-in spec {spec!r}. {suggest(spec, known)}")
        self.law: Any = (
            self.file.law
            if self.file
            else specs().ShallowWater()
            if spec == "shallow_water"
            else None
        )
        self.scheme: Any = self.file.scheme if self.file else catalogue.SCHEMES.get(spec)

    def kernels(self) -> list[Kernel]:
        own = specs("catalogue").GROUPS.get(self.name) or {self.name: self.families.get(self.name)}
        every = self.file.kernels if self.file else [] if self.scheme else kernels_in(own)
        if not (chosen := [kernel for kernel in every if self.only in kernel.name]):
            raise InputError(
                f"{self.name} has no kernel named like {self.only!r}"
                if every
                else f"{self.name} needs no kernels of its own"
            )
        return chosen

    def equations(self, latex: bool) -> str:
        sections = {
            heading: [
                (sp.Symbol(left), abbreviated(right, {})) for left, right in equations.items()
            ]
            for heading, equations in self._sections().items()
        }
        if self.scheme:
            calculus = self.scheme.calculus
            order = self.scheme.order
            strong = self.scheme.strong_order
            heading = (
                f"{calculus.capitalize()} form; "
                f"order {order} without noise, {strong:g} along a path"
            )
            sections[heading] = self._scheme_rows()
        if latex:
            rows = (
                f"  {sp.latex(left)} &= {sp.latex(right)}"
                for rows in sections.values()
                for left, right in rows
            )
            return "\\begin{aligned}\n" + " \\\\\n".join(rows) + "\n\\end{aligned}"
        blocks = [
            "\n".join([heading, *(f"{left} = {right}" for left, right in rows)])
            for heading, rows in sections.items()
        ]
        if self.law:
            blocks.append(
                "units: "
                + ", ".join(f"{name} in {units}" for name, units in self.law.fields.items())
            )
        return "\n\n".join(blocks)

    def _sections(self) -> dict[str, Equations]:
        if not self.file:
            if self.law:
                return specs("core.law_equations").sections(self.law, with_hllc=True)
            return specs(f"{self.name}.equations").equations() if self.name in ("sqg", "qg") else {}
        self.file.kernels  # noqa: B018  (reports the spec's mistakes)
        if not self.law:
            return self._numerics()
        with self.file.blamed():
            return specs("core.law_equations").sections(
                self.law, self.file.facts["law"]["is_water"]
            )

    def _numerics(self) -> dict[str, Equations]:
        """A file's limiter, and its flux for one field."""
        assert self.file
        found: dict[str, Equations] = {}
        if limiter := self.file.functions.get("limiter"):
            found["The limiter"] = {"phi": sp.sympify(limiter(sp.Symbol("r", real=True)))}
        if flux := self.file.functions.get("flux"):
            sides = []
            for side in "LR":
                U, F, u, c = (sp.Symbol(f"{name}_{side}", real=True) for name in "UFuc")
                sides.append(
                    specs("core.own_flux").State(sp.Matrix([U]), sp.Matrix([F]), u, c, None, 0)
                )
            with suppress(AttributeError, IndexError, sp.ShapeError):  # it is for a certain law
                found["The flux"] = {"flux": flux(*sides)[0]}
        return found

    def _scheme_rows(self) -> list[tuple[Expr, Expr]]:
        stages, rows = specs("core.stages").trace(self.scheme.stages), []
        U = sp.symbols(f"U_:{len(stages) + 1}")
        for n, stage in enumerate(stages):
            arguments = [U[k] for k in dict.fromkeys((stage["operand"], stage["advecting"]))]
            stepped = sp.Function("S" if stage["term"] == "euler" else f"S_{stage['term']}")(
                *arguments
            )
            weights = {U[k]: sp.nsimplify(weight) for k, weight in stage["blend"]}
            rows.append(
                (
                    U[n + 1],
                    (1 - sum(weights.values())) * stepped
                    + sum(w * state for state, w in weights.items()),
                )
            )
        return rows

    def steps(self) -> dict[str, Step]:
        """The usual variant of each step that the spec has, by its title."""
        if self.file:
            name, variants = next(iter(self.file.steps.items()))
            return {f"{name} {key}": step for key, step in list(variants.items())[:1]}
        if self.name in self.families and self.name not in USUAL:
            usual = {self.name: self.families[self.name].variants[0]}
        elif self.scheme:
            in_volumes = {
                stage["term"] for stage in specs("core.stages").trace(self.scheme.stages)
            } == {"euler"}
            name = "finite_volume" if in_volumes else "sqg"
            usual = {name: USUAL.get(name, USUAL["shallow_water"])[name] | {"time": self.name}}
        else:
            usual = USUAL[self.name]
        return {
            f"{n} {plan_key(one)}".strip(): self.families[n].step(**one) for n, one in usual.items()
        }

    def plans(self) -> str:
        texts = []
        for title, step in self.steps().items():
            kernels = {kernel.name: described(kernel) for kernel in kernels_of(step)}
            entries = {name: one.signature for name, one in kernels.items()}
            texts.append(of_plan(title, plan(step, kernels), entries, self.only))
        return "\n\n".join([*texts, LEGEND])

    def stencils(self) -> str:
        return "\n".join(line for kernel in self.kernels() for line in _stencil(lower(kernel)))

    def counts(self) -> str:
        columns = (*KINDS, "read", "written")
        lines = [f"{'for each cell':32}" + "".join(f"{name:>13}" for name in (*columns, "bytes"))]
        for kernel in self.kernels():
            counts = operation_counts(kernel)
            cells = (*(counts[name] for name in columns), 8 * (counts["read"] + counts["written"]))
            lines.append(f"{kernel.name:32}" + "".join(f"{cell:13}" for cell in cells))
        return "\n".join(
            [*lines, "Read and written are planes; bytes are in float64, with neighbours in cache."]
        )

    def source(self, language: str) -> str:
        if language not in SUFFIX:
            raise InputError(f"--source: {language!r} is not c or opencl")
        return "\n".join(emit(kernel, language) for kernel in self.kernels())
