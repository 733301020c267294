"""A kernel's texts and its entry in the manifest. They are kept if its form has not changed."""

from __future__ import annotations

import multiprocessing
import os
import signal
import sys
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, fields
from functools import cache
from importlib import import_module
from pathlib import Path
from typing import Any

import sympy as sp

from ..backends.library import SUFFIX
from ..provenance import digest, of_emitters
from ..symbolic import Expr, Kernel, Opaque
from .footprints import footprint
from .lowering import lower
from .opencl import for_fusion
from .planning import Described

NOTICE = "Written by `lugen generate`; do not edit."


@cache
def _structure(expr: Expr) -> str:
    parts = expr.parts if isinstance(expr, Opaque) else expr.args
    own = f"{expr} {expr.is_integer}" if expr.is_Atom else ""
    return digest(type(expr).__name__, own, *map(_structure, parts))


def _form(value: Any) -> str:
    if isinstance(value, Kernel):
        return digest(*(_form(getattr(value, one.name)) for one in fields(value)))
    if isinstance(value, Mapping):
        return digest(*(_structure(sp.sympify(part)) for pair in value.items() for part in pair))
    return _structure(value) if isinstance(value, sp.Basic) else str(value)


def emit(kernel: Kernel, language: str) -> str:
    """A kernel's text in a language. Devito is imported only when some C is needed."""
    return import_module(f"{__package__}.{language}").emit(kernel)


def described(kernel: Kernel) -> Described:
    lowered = lower(kernel)
    accesses, single = footprint(lowered), kernel.in_float32 and lower(kernel.in_float32)
    optional = {
        "planes": lowered.planes,
        "integers": [name for name, integral in lowered.fields.items() if integral],
        "wide": lowered.wide,
    }
    signature = {
        "fields": list(lowered.fields),
        "scalars": lowered.scalars,
        **accesses.described(),
        **{name: value for name, value in optional.items() if value},
        **({"planes_in_float32": single.planes} if single else {}),
        **for_fusion(lowered),
    }
    return Described(signature, accesses)


def paths_of(name: str, entry: Mapping[str, Any]) -> list[str]:
    precisions = ("float64", "float32") if "planes_in_float32" in entry else ("float64",)
    return [
        f"{language}/{precision}/{name}{suffix}"
        for precision in precisions
        for language, suffix in SUFFIX.items()
    ]


@dataclass(frozen=True)
class Earlier:
    """What a folder holds already."""

    folder: Path | None = None
    manifest: Mapping[str, Any] | None = None

    def section(self, name: str) -> Mapping[str, Any]:
        return (self.manifest or {}).get(name, {})

    def text(self, path: str) -> str:
        file = self.folder and self.folder / path
        return file.read_text(encoding="utf-8") if file and file.is_file() else ""

    def texts(self, name: str, form: str | None = None) -> dict[str, str] | None:
        """A kernel's stored texts if they are intact and were made from this form, or else None."""
        entry = self.section("kernels").get(name, {})
        own_form, checksum = entry.get("digests", (None, None))
        texts = {path: self.text(path) for path in paths_of(name, entry)}
        return texts if form in (None, own_form) and checksum == digest(*texts.values()) else None


@dataclass(frozen=True)
class Built:
    name: str
    described: Described
    entry: dict[str, Any]
    texts: dict[str, str]  # by their paths


def build(kernel: Kernel, earlier: Earlier) -> Built:
    form, known = digest(of_emitters(), _form(kernel)), described(kernel)
    if not (texts := earlier.texts(kernel.name, form)):
        texts, heading = {}, f"/* {kernel.summary}\n   {NOTICE} */\n"
        for path in paths_of(kernel.name, known.signature):
            language, precision, _ = path.split("/")
            variant = kernel.in_float32 if precision == "float32" else None
            texts[path] = heading + emit(variant or kernel, language)
    entry = {**known.signature, "digests": [form, digest(*texts.values())]}
    return Built(kernel.name, known, entry, texts)


_inherited: list[tuple[Kernel, Earlier]] = []  # by the workers, since kernels do not pickle


def _build_inherited(number: int) -> Built:
    return build(*_inherited[number])


def _leave_signals_to_the_parent() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    signal.signal(signal.SIGTERM, signal.SIG_DFL)


def build_all(kernels: Sequence[Kernel], earlier: Earlier, on_all_cores: bool) -> Iterator[Built]:
    """Build the kernels, in any order.

    Only a process without other threads may use all cores, since it forks.
    """
    if not (on_all_cores and sys.platform == "linux"):
        yield from (build(kernel, earlier) for kernel in kernels)
        return
    from rich.console import Console
    from rich.progress import track

    _inherited[:] = [(kernel, earlier) for kernel in kernels]
    console, cores = Console(stderr=True), len(os.sched_getaffinity(0))
    with multiprocessing.get_context("fork").Pool(cores, _leave_signals_to_the_parent) as pool:
        results = pool.imap_unordered(_build_inherited, range(len(kernels)))
        hidden = not console.is_terminal
        yield from track(
            results, "Kernels", len(kernels), console=console, transient=True, disable=hidden
        )
