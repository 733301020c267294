"""Generated kernels and plans as a run sees them."""

from __future__ import annotations

import copy
import json
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache
from importlib import resources
from pathlib import Path
from typing import Any

from ..references import plan_key

OWN = "own"  # stands for what a user's spec file defines: a law, a scheme, a limiter or a flux
SUFFIX = {"c": ".c", "opencl": ".cl"}


@dataclass(frozen=True)
class Signature:
    fields: list[str]
    scalars: dict[str, bool]  # name: is an integer
    planes: dict[str, int] = field(default_factory=dict)  # of a field, that the kernel stores to
    planes_in_float32: dict[str, int] | None = None  # if that precision has a text of its own
    # West, east, south and north of the cell, or None where that is worked out at run time.
    reads: dict[str, list[int] | None] = field(default_factory=dict)
    writes: Sequence[str] = ()
    scatters: Sequence[str] = ()  # the fields that it writes in other rows than the cell's
    registers: Sequence[str] = ()  # the scalars that it stores to
    integers: Sequence[str] = ()  # the fields that hold integers
    wide: bool = False  # may take several cells at once
    reduces: bool = False
    searches_tables: bool = False
    maximum: dict[str, str] | None = None  # where its only reduction is stored, in OpenCL
    digests: Sequence[str] = ()  # of its form and of its texts, for `lugen generate`


@dataclass(frozen=True)
class Plan:
    """One variant of a step, as codegen/planning.py derives it."""

    name: str
    library: Library
    programs: Mapping[str, Sequence[Mapping[str, Any]]]
    fields: Mapping[str, Mapping[str, Any]]
    scratch: Mapping[str, Mapping[str, Any]]
    halo: int  # the furthest that it reads any field beyond its domain
    inputs: frozenset[str]
    registers: Mapping[str, float]
    facts: Mapping[str, Any]

    def wanted(self, values: Mapping[str, Any]) -> dict[str, Any]:
        """The values that the plan reads. A user's law may declare more than it uses."""
        return {name: value for name, value in values.items() if name in self.inputs}


@cache
def _stored_plans(path: Path) -> dict[str, Any]:
    return json.loads(path.read_text(encoding="utf-8"))


@cache
def _expanded(path: Path, name: str) -> Any:
    """A part of a file of plans, with the parts that it refers to filled in.

    The file holds each part once, under a name that begins with #.
    """

    def whole(value: Any) -> Any:
        if isinstance(value, str) and value.startswith("#"):
            return _expanded(path, value)
        if isinstance(value, dict):
            return {key: whole(part) for key, part in value.items()}
        return list(map(whole, value)) if isinstance(value, list) else value

    return whole(_stored_plans(path)["parts"][name])


class Library:
    """One generated folder, and any that are added to it."""

    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self.kernels: dict[str, Signature] = {}
        self.folders: dict[str, Path] = {}  # of the kernels
        self.plan_files: dict[str, list[Path]] = {}  # by the step's name
        self.schemes: dict[str, dict[str, Any]] = {}
        self.law: dict[str, Any] = {}
        # Makes a folder for a variant of a step that none of these has.
        self.generator: Callable[[str, dict[str, Any]], Path] | None = None
        self.manifest = self.add(folder)
        self.constants: dict[str, int] = self.manifest.get("constants", {})
        self.bounds: dict[str, dict[str, str]] = self.manifest.get("bounds", {})
        # Each is assignments in order, the last to `result`.
        self.formulas: dict[str, list[list[str]]] = self.manifest.get("formulas", {})

    def add(self, folder: Path) -> dict[str, Any]:
        """Add a generated folder, and return its manifest.

        Nothing is changed in place, so copies of the library stay as they were.
        """
        manifest = json.loads((folder / "manifest.json").read_text(encoding="utf-8"))
        own = {name: Signature(**entry) for name, entry in manifest["kernels"].items()}
        self.kernels, self.folders = own | self.kernels, dict.fromkeys(own, folder) | self.folders
        self.plan_files = self.plan_files | {
            name: [*self.plan_files.get(name, ()), folder / "plans" / f"{name}.json"]
            for name in manifest["plans"]
        }
        self.schemes = self.schemes | manifest.get("schemes", {})
        return manifest

    def copy(self) -> Library:
        return copy.copy(self)

    def plan(self, step: str, **options: Any) -> Plan:
        key = plan_key(options)
        for path in self.plan_files.get(step, ()):
            if name := _stored_plans(path)["variants"].get(key):
                plan = _expanded(path, name)
                inputs = frozenset(plan["inputs"])
                return Plan(f"{step} {key}".strip(), self, **{**plan, "inputs": inputs})
        if self.generator is None:
            raise KeyError(f"{self.folder} has no plan of {step} with {key!r}")
        self.add(self.generator(step, options))
        return self.plan(step, **options)

    def prelude(self, language: str, precision: str) -> str:
        folder = self.folders["halo"]  # lugen's own
        return (folder / language / precision / "prelude.h").read_text(encoding="utf-8")

    def text(self, language: str, precision: str, kernel: str) -> str:
        """A kernel's text. Most have one for both precisions, which lies under float64."""
        own = precision if self.kernels[kernel].planes_in_float32 is not None else "float64"
        path = self.folders[kernel] / language / own / (kernel + SUFFIX[language])
        return path.read_text(encoding="utf-8")

    def source(self, language: str, precision: str, kernel: str) -> str:
        """A kernel with its prelude, ready to compile."""
        return f"{self.prelude(language, precision)}\n{self.text(language, precision, kernel)}"


def built_in_folder() -> Path:
    return Path(str(resources.files("lugen.generated")))


@cache
def built_in() -> Library:
    return Library(built_in_folder())
