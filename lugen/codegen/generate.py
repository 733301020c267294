"""Write the kernels of the specs, with their manifest, or compare them with what was written."""

import importlib
import json
import re
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any

from ..errors import InputError
from ..precision import in_float32
from ..symbolic import Kernel
from ..version import FORMAT_VERSION
from . import c, opencl
from .formulas import formula, formulas
from .lowering import lower
from .stages import trace

PRELUDE = Path(__file__).parent / "prelude"
NOTICE = "Written by `lugen generate`; do not edit."
PRECISIONS = ("float32", "float64")
EMITTERS = {"c": (c.emit, ".c"), "opencl": (opencl.emit, ".cl")}
# The prelude's own kernels, with their fields and their integers.
BY_HAND = {
    "halo": ("values", "columns rows planes west east south north odd_x odd_y longer_x longer_y"),
}


def _prelude(language: str, precision: str) -> str:
    """The prelude in one precision.

    A line that ends in `// float32` or `// float64` is for that one.
    """
    text = "\n".join(
        (PRELUDE / name).read_text(encoding="utf-8") for name in (f"{language}.h", "shared.h")
    )
    other = "float32" if precision == "float64" else "float64"
    text = re.sub(rf".*// {other}\n", "", text)
    return f"/* {NOTICE} */\n" + re.sub(rf" *// {precision}\n", "\n", text)


def render(
    kernels: Iterable[Kernel], schemes: Mapping[str, Any], constants: Mapping[str, int], **more: Any
) -> dict[str, str]:
    """The text of each file, by its path in the generated folder."""
    files, described = {}, {}
    for precision in PRECISIONS:
        for language, (_, suffix) in EMITTERS.items():
            files[f"{language}/{precision}/prelude.h"] = _prelude(language, precision)
            for name in BY_HAND:
                text = (PRELUDE / (name + suffix)).read_text(encoding="utf-8")
                files[f"{language}/float64/{name}{suffix}"] = f"/* {NOTICE} */\n{text}"
    for kernel in kernels:
        lowered = lower(kernel)
        heading = f"/* {kernel.summary}\n   {NOTICE} */\n"
        for language, (emit, suffix) in EMITTERS.items():
            files[f"{language}/float64/{kernel.name}{suffix}"] = heading + emit(kernel)
            if kernel.in_float32:  # any other is rewritten as it is loaded
                text = in_float32(emit(kernel.in_float32), language)
                files[f"{language}/float32/{kernel.name}{suffix}"] = heading + text
        described[kernel.name] = {
            "fields": list(lowered.fields),
            "scalars": lowered.scalars,
            "planes": lowered.planes,
            "wide": lowered.wide,
        }
        if kernel.in_float32:
            described[kernel.name]["planes_in_float32"] = lower(kernel.in_float32).planes
    for name, (fields, integers) in BY_HAND.items():
        described[name] = {
            "fields": fields.split(),
            "scalars": dict.fromkeys(integers.split(), True),
            "planes": {},
            "wide": False,
        }
    manifest = {
        "format_version": FORMAT_VERSION,
        "constants": constants,
        "schemes": {
            name: {
                "order": scheme.order,
                "strong_order": scheme.strong_order,
                "calculus": scheme.calculus,
                "stages": trace(scheme.stages),
            }
            for name, scheme in schemes.items()
        },
        "kernels": described,
        **more,
    }
    files["manifest.json"] = _compact(manifest)
    return files


def _compact(manifest: Mapping[str, Any]) -> str:
    """JSON with one line for each kernel and scheme."""

    def section(value: Any) -> str:
        if not isinstance(value, Mapping):
            return json.dumps(value)
        return (
            "{\n"
            + ",\n".join(f"  {json.dumps(k)}: {json.dumps(v)}" for k, v in value.items())
            + "\n }"
        )

    return (
        "{\n"
        + ",\n".join(f' "{name}": {section(value)}' for name, value in manifest.items())
        + "\n}\n"
    )


def built_in() -> dict[str, str]:
    catalogue = importlib.import_module("lugen.specs.catalogue")
    bounds = {
        name: {key: formula(bound) for key, bound in group.items()}
        for name, group in catalogue.BOUNDS.items()
    }
    on_host = {name: formulas(value) for name, value in catalogue.FORMULAS.items()}
    return render(
        catalogue.kernels(), catalogue.SCHEMES, catalogue.CONSTANTS, bounds=bounds, formulas=on_host
    )


def drift(files: Mapping[str, str], folder: Path) -> list[str]:
    """The paths under `folder` that are missing, different or left over."""
    present = {
        path.relative_to(folder).as_posix()
        for name in EMITTERS
        for path in folder.glob(f"{name}/*/*")
    }
    changed = {
        name
        for name, text in files.items()
        if not (folder / name).is_file() or (folder / name).read_text(encoding="utf-8") != text
    }
    return sorted(changed | (present - set(files)))


def write(files: Mapping[str, str], folder: Path) -> list[str]:
    """Bring `folder` up to date and return the paths that changed."""
    stale = drift(files, folder)
    for name in stale:
        mark = b'"kernels"' if name == "manifest.json" else NOTICE.encode()
        if (folder / name).exists() and mark not in (folder / name).read_bytes():
            raise InputError(
                f"{folder / name} was not written by lugen; move it, or name another folder"
            )
    for name in stale:
        path = folder / name
        if name in files:
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_text(files[name], encoding="utf-8", newline="\n")
        else:
            path.unlink()
    return stale
