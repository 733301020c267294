"""Generated kernels as a run sees them: their text, and the manifest that describes their
arguments.
"""

import json
from dataclasses import dataclass
from functools import cache
from importlib import resources
from pathlib import Path
from typing import Any

from ..precision import in_float32

OWN_SCHEME = "spec file"  # the name of a user's scheme in its manifest
SUFFIX = {"c": ".c", "opencl": ".cl"}


@dataclass(frozen=True)
class Signature:
    fields: list[str]
    scalars: dict[str, bool]  # name: is an integer
    planes: dict[str, int]  # how many planes of a field the kernel stores to
    wide: bool  # may take several cells at once
    planes_in_float32: dict[str, int] | None = None  # where they differ

    def stored_planes(self, field: str, precision: str) -> int:
        differing = self.planes_in_float32 if precision == "float32" else None
        return (differing or self.planes)[field]


class Library:
    """One generated folder, on top of a `base` library whose kernels and schemes it adds to."""

    def __init__(self, folder: Path, base: "Library | None" = None) -> None:
        self.folder = folder
        manifest = json.loads((folder / "manifest.json").read_text(encoding="utf-8"))
        self.manifest = manifest
        own = {name: Signature(**entry) for name, entry in manifest["kernels"].items()}
        self.kernels: dict[str, Signature] = own | (base.kernels if base else {})
        self.folders: dict[str, Path] = dict.fromkeys(own, folder) | (base.folders if base else {})
        inherited = base.schemes if base else {}
        self.schemes: dict[str, dict[str, Any]] = inherited | manifest["schemes"]
        self.constants: dict[str, int] = base.constants if base else manifest["constants"]
        self.bounds: dict[str, dict[str, str]] = base.bounds if base else manifest["bounds"]
        # Each is assignments in order, the last to `result`.
        self.formulas: dict[str, list[list[str]]] = base.formulas if base else manifest["formulas"]
        self.law: dict[str, Any] = manifest.get("law") or (base.law if base else {})

    def prelude(self, language: str, precision: str) -> str:
        folder = self.folders["halo"]  # lugen's own
        return (folder / language / precision / "prelude.h").read_text(encoding="utf-8")

    def text(self, language: str, precision: str, kernel: str) -> str:
        folder, name = self.folders[kernel] / language, kernel + SUFFIX[language]
        if precision == "float64" or self.kernels[kernel].planes_in_float32 is not None:
            return (folder / precision / name).read_text(encoding="utf-8")
        return in_float32((folder / "float64" / name).read_text(encoding="utf-8"), language)

    def source(self, language: str, precision: str, kernel: str) -> str:
        """A kernel with its prelude, ready to compile."""
        return f"{self.prelude(language, precision)}\n{self.text(language, precision, kernel)}"


def built_in_folder() -> Path:
    return Path(str(resources.files("lugen.generated")))


@cache
def built_in() -> Library:
    return Library(built_in_folder())
