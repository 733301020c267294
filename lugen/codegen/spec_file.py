"""A user's spec: a Python file that defines a law, a scheme, or both. Reading it executes it."""

import hashlib
import importlib
import sys
import traceback
import types
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cached_property
from pathlib import Path
from typing import Any

from ..backends.library import OWN_SCHEME
from ..errors import InputError
from ..io.text import read_bytes, read_text
from ..symbolic import Kernel, select
from . import generate
from .formulas import formulas
from .law_checks import CheckedLaw, spelling
from .stages import trace


def specs(name: str = "") -> Any:
    return importlib.import_module(f"lugen.specs.{name}".rstrip("."))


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
        if not (laws or schemes) or len(laws) > 1 or len(schemes) > 1:
            raise InputError(
                f"{path} defines {len(laws)} laws and {len(schemes)} schemes. "
                "A spec file has one subclass of "
                "lugen.specs.Law, or one lugen.specs.Scheme, or one of each."
            )
        with self.blamed():
            self.of_shallow_water = bool(laws) and issubclass(laws[0], specs().ShallowWater)
            self.law: Any = CheckedLaw(laws[0]()) if laws else None
            self.scheme = schemes[0] if schemes else None
            self.stages = trace(self.scheme.stages) if self.scheme else []

    @contextmanager
    def blamed(self) -> Iterator[None]:
        """Report whatever goes wrong with the spec's name and, if it happened there, its line."""
        try:
            yield
        except (Exception, SystemExit) as error:
            frames = [
                frame
                for frame in traceback.extract_tb(error.__traceback__)
                if frame.filename == str(self.path)
            ]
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
            raise InputError(f"{self.path}{f', line {line}' if line else ''}: {message}") from None

    def _executed(self) -> types.ModuleType:
        """Modules beside the spec can be imported.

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
            return specs("own_law").OwnLaw(self.law, spelling, self.of_shallow_water)

    @cached_property
    def kernels(self) -> list[Kernel]:
        found = []
        with_law = self.law and self.discretisation
        with self.blamed():
            if with_law:
                found += with_law.every_kernel()
            for bases in sorted({len(stage["blend"]) for stage in self.stages} - {0, 1}):
                found += specs("catalogue").updates(bases)
        return found

    def render(self) -> dict[str, str]:
        law, kernels, more = self.law, self.kernels, dict[str, Any](neighbours=self.neighbours)
        with self.blamed():
            if law:
                more["law"] = {
                    **{key: dict(getattr(law, key)) for key in ("fields", "parameters", "maps")},
                    "is_water": self.discretisation.is_water,
                    "tracers": self.discretisation.tracers()
                    if self.discretisation.is_water
                    else [],
                    "idle_when_empty": self.discretisation.idle_when_empty(),
                    "vectors": list(law.vectors),
                    "spelling": {name: spelling(name) for name in (*law.parameters, *law.maps)},
                    "rate": formulas(self.discretisation.rate(noisy=False)),
                    "forbidden": formulas(select(law.forbidden(self.discretisation.U), 1, 0)),
                }
            return generate.render(
                kernels, {OWN_SCHEME: self.scheme} if self.scheme else {}, {}, **more
            )
