"""A user's spec: a Python file that defines a law, a scheme, a limiter or a flux.

Reading it executes it.
"""

import hashlib
import importlib
import sys
import traceback
import types
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from functools import cached_property
from pathlib import Path
from typing import Any

from ..backends.library import OWN, built_in
from ..errors import InputError
from ..io.text import read_bytes, read_text
from ..references import plan_key
from ..steps import Step, combinations
from ..symbolic import Kernel
from .formulas import formulas
from .generate import Folder, described_schemes, specs
from .law_checks import CheckedLaw, spelling
from .numerics_checks import checked_flux, checked_limiter
from .planning import kernels_of


class SpecFile:
    def __init__(self, path: Path) -> None:
        self.path, self.neighbours = path, dict[str, str]()
        module = self._executed()
        found = list(vars(module).values())
        laws = [
            v
            for v in found
            if isinstance(v, type)
            and issubclass(v, specs().Law)
            and v.__module__ == module.__name__
        ]
        laws = [
            law
            for law in dict.fromkeys(laws)
            if not any(other is not law and issubclass(other, law) for other in laws)
        ]
        schemes = list(dict.fromkeys(v for v in found if isinstance(v, specs().Scheme)))
        # Beside a law, either may be a helper of its own, so they are checked only when used.
        self.functions = {
            name: function
            for name in ("limiter", "flux")
            if callable(function := getattr(module, name, None))
        }
        if not (laws or schemes or self.functions) or len(laws) > 1 or len(schemes) > 1:
            raise InputError(
                f"{path} defines {len(laws)} laws and {len(schemes)} schemes. "
                "A spec file has at most one subclass of lugen.specs.Law and one "
                "lugen.specs.Scheme, or a function `limiter(r)` or `flux(left, right)`."
            )
        with self.blamed():
            self.law: Any = CheckedLaw(laws[0]()) if laws else None
            self.scheme = schemes[0] if schemes else None
            self.schemes = described_schemes({OWN: self.scheme} if self.scheme else {})

    @contextmanager
    def blamed(self, others: Sequence["SpecFile"] = ()) -> Iterator[None]:
        """Report whatever goes wrong with the spec's name and, if it happened there, its line.

        That may be in one of the `others`.
        """
        try:
            yield
        except (Exception, SystemExit) as error:
            frames = [
                frame
                for frame in traceback.extract_tb(error.__traceback__)
                if frame.filename in (str(one.path) for one in (self, *others))
            ]
            path = frames[-1].filename if frames else self.path
            line = frames[-1].lineno if frames else getattr(error, "lineno", None)
            message = error.msg if isinstance(error, SyntaxError) else str(error)
            if "truth value" in message:
                message = (
                    "`if`, `max` and `min` cannot decide on symbols. "
                    "Use select or Piecewise, Max and Min."
                )
            elif "convert expression to float" in message or "ufunc" in message:
                message = "functions of symbols must be SymPy's, not those of math or NumPy"
            elif not isinstance(error, ValueError | AttributeError):
                message = f"{type(error).__name__}: {message}"
            raise InputError(f"{path}{f', line {line}' if line else ''}: {message}") from None

    def _executed(self) -> types.ModuleType:
        """The spec, executed as a module. Modules beside it can be imported.

        They are noted, since the kernels depend on them too.
        """
        text, folder = read_text(self.path, 2**22)[0], self.path.absolute().parent
        module = sys.modules["lugen_spec"] = types.ModuleType("lugen_spec")
        module.__file__ = str(self.path)
        before = set(sys.modules)
        bytecode = sys.dont_write_bytecode
        sys.path.append(str(folder))
        sys.dont_write_bytecode = True
        importlib.invalidate_caches()
        try:
            with self.blamed():
                exec(compile(text, str(self.path), "exec"), vars(module))
        finally:
            sys.path.remove(str(folder))
            sys.dont_write_bytecode = bytecode
            for name in set(sys.modules) - before:
                file = Path(getattr(sys.modules[name], "__file__", None) or "/")
                top = name.partition(".")[0]
                if top != "lugen" and (
                    file == folder / f"{top}.py" or file.is_relative_to(folder / top)
                ):
                    self.neighbours[file.relative_to(folder).as_posix()] = hashlib.sha256(
                        read_bytes(file)
                    ).hexdigest()
                    del sys.modules[name]
        return module

    @cached_property
    def discretisation(self) -> Any:
        with self.blamed():
            return specs("own_law").discretised(self.law, spelling)

    @cached_property
    def limiter(self) -> Any:
        with self.blamed():
            return checked_limiter(self.functions["limiter"])

    @cached_property
    def flux(self) -> Any:
        with self.blamed():
            return checked_flux(self.functions["flux"])

    @cached_property
    def facts(self) -> dict[str, Any]:
        """What a run must know of the file, before it asks for any step."""
        found = {
            "neighbours": self.neighbours,
            "schemes": self.schemes,
            "functions": list(self.functions),
        }
        if not self.law:
            return found
        own, module = self.discretisation, specs("own_law")
        with self.blamed():
            law = {
                **module.facts(own),
                "spelling": {name: spelling(name) for name in (*own.parameters, *own.maps)},
                **{name: formulas(value) for name, value in module.on_the_host(own).items()},
            }
        return found | {"law": law}

    @cached_property
    def steps(self) -> dict[str, dict[str, Step]]:
        """The usual variants of what it defines, for `lugen show`, `generate` and `check_spec`."""
        is_water = not self.law or self.facts["law"]["is_water"]
        own: dict[str, Any] = {"time": self.scheme, "law": self.law and self.discretisation}
        own |= {} if self.law else {name: getattr(self, name) for name in self.functions}
        own = {name: value for name, value in own.items() if value}
        choices: dict[str, Any] = {"time": ["two_step"], "order": (2, 1), "noisy": (False, True)}
        if self.law:
            choices |= {
                "time": ("two_step", "delayed"),
                **({"friction": [True]} if is_water else {}),
            }
        variants = combinations(**choices | {name: [OWN] for name in own})
        if self.law and is_water:
            variants += [one | {"flux": "hllc"} for one in variants if one["time"] == "two_step"]
        name, families = "finite_volume" if is_water else "law", specs("catalogue").FAMILIES
        with self.blamed():
            steps = {name: {plan_key(one): families[name].step(**one | own) for one in variants}}
            if self.law:
                steps["law_gauges"] = {f"law={OWN}": families["law_gauges"].step(own["law"])}
        return steps

    @cached_property
    def kernels(self) -> list[Kernel]:
        """The kernels of its `steps` that lugen does not have."""
        every = (step for variants in self.steps.values() for step in variants.values())
        found = {kernel.name: kernel for step in every for kernel in kernels_of(step)}
        return [kernel for name, kernel in found.items() if name not in built_in().kernels]

    def render(self, on_all_cores: bool = False) -> dict[str, str]:
        folder, steps = Folder(), self.steps
        folder.add_prelude()
        with self.blamed():
            folder.add(steps, known=built_in().kernels, on_all_cores=on_all_cores)
        return folder.finished(**self.facts)
