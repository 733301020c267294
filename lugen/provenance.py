"""Digests of the sources that generated/ is made from."""

import hashlib
from collections.abc import Iterable
from functools import cache
from pathlib import Path

PACKAGE = Path(__file__).parent
# In a checkout they lie beside the package, and in a wheel inside it.
IN_CHECKOUT = not (PACKAGE / "specs").is_dir()
SPECS = (PACKAGE.parent if IN_CHECKOUT else PACKAGE) / "specs"
GROUPS = ("core", "noise", "shallow_water", "sqg", "qg")  # the folders of specs/


def digest(*parts: str | bytes) -> str:
    found = hashlib.sha256()
    for part in parts:
        found.update(hashlib.sha256(part.encode() if isinstance(part, str) else part).digest())
    return found.hexdigest()[:16]


def _of_files(paths: Iterable[Path]) -> str:
    return digest(*(path.read_bytes().replace(b"\r\n", b"\n") for path in sorted(paths)))


@cache
def of_emitters() -> str:
    """The digest of the modules that turn a kernel into text."""
    names = "c", "opencl", "lowering", "precision", "row_buffers"
    return _of_files(PACKAGE / "codegen" / f"{name}.py" for name in names)


@cache
def of_group(group: str) -> str:
    """The digest of all that the kernels and plans of one folder of specs/ depend on."""
    vocabulary = (
        PACKAGE / f"{name}.py" for name in ("symbolic", "steps", "references", "failures")
    )
    generator = (*PACKAGE.glob("codegen/*.py"), *PACKAGE.glob("codegen/prelude/*"))
    specs = (path for name in {"", "core", "noise", group} for path in (SPECS / name).glob("*.py"))
    return _of_files({*vocabulary, *generator, *specs})


def of_everything() -> str:
    return digest(*map(of_group, GROUPS))
