"""Generated kernels as a run sees them: their text, and the manifest that describes their arguments."""

import json
from dataclasses import dataclass
from functools import cache
from importlib import resources
from pathlib import Path
from typing import Any

SUFFIX = {"c": ".c", "opencl": ".cl"}


@dataclass(frozen=True)
class Signature:
    fields: list[str]
    scalars: dict[str, bool]  # name: is an integer
    planes: dict[str, int]  # how many planes of a field the kernel stores to
    wide: bool  # may take several cells at once


class Library:
    def __init__(self, folder: Path) -> None:
        self.folder = folder
        manifest = json.loads((folder / "manifest.json").read_text(encoding="utf-8"))
        self.kernels = {name: Signature(**entry) for name, entry in manifest["kernels"].items()}
        self.schemes: dict[str, dict[str, Any]] = manifest["schemes"]
        self.constants: dict[str, int] = manifest["constants"]

    def source(self, language: str, precision: str, kernel: str) -> str:
        """A kernel with its prelude, ready to compile."""
        names = ("prelude.h", kernel + SUFFIX[language])
        return "\n".join(
            (self.folder / language / precision / name).read_text(encoding="utf-8") for name in names
        )


def built_in_folder() -> Path:
    return Path(str(resources.files("lugen.generated")))


@cache
def built_in() -> Library:
    return Library(built_in_folder())
