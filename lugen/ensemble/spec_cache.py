"""Steps that generated/ does not hold: made on first use, and found again by their content."""

import hashlib
import json
import os
import shutil
import sys
import tempfile
import threading
import uuid
import warnings
from collections.abc import Callable, Mapping
from functools import cache
from pathlib import Path
from typing import Any

from .. import provenance
from ..backends.library import OWN, Library, built_in
from ..cache import cache_folder, warn_not_kept
from ..errors import InputError, about
from ..inputs.inputs import Inputs
from ..io.text import read_bytes
from ..provenance import digest
from ..references import plan_key

_generating = threading.RLock()  # neither SymPy nor Devito is thread-safe
# The folders that the cache did not take, by their digests.
_not_kept: dict[str, list[Path]] = {}
# What the file of each key must define.
DEFINED = {
    "model": "law",
    "scheme.time": "scheme",
    "scheme.limiter": "limiter",
    "scheme.flux": "flux",
}


def _checksum(folder: Path) -> str:
    paths = [folder / "manifest.json", *sorted([*folder.glob("*/*/*"), *folder.glob("plans/*")])]
    return digest(*(path.read_bytes() for path in paths))


def _manifest(folder: Path) -> dict[str, Any]:
    return json.loads((folder / "manifest.json").read_text(encoding="utf-8"))


def _current(folder: Path, beside: Path) -> bool:
    """Whether a cached folder is whole, and the modules that its spec imported are unchanged."""
    try:
        return (folder / "checksum").read_text() == _checksum(folder) and all(
            hashlib.sha256((beside / name).read_bytes()).hexdigest() == expected
            for name, expected in _manifest(folder).get("neighbours", {}).items()
        )
    except (OSError, ValueError, KeyError):
        return False


@cache
def _for_this_process() -> tempfile.TemporaryDirectory[str]:
    """Stands in for a cache that cannot be written to."""
    return tempfile.TemporaryDirectory(prefix="lugen-")


def _stored(files: dict[str, str], home: Path) -> Path:
    from ..codegen import generate

    home.mkdir(parents=True, exist_ok=True)
    scratch = home / uuid.uuid4().hex[:8]
    try:
        generate.write(files, scratch)
        (scratch / "checksum").write_text(_checksum(scratch))
        return scratch.rename(home / f"kernels-{scratch.name}")
    finally:
        shutil.rmtree(scratch, ignore_errors=True)


def cached(content: str, render: Callable[[], dict[str, str]], beside: Path = Path()) -> Path:
    """The folder with the files that `render` gives. They follow from `content` and from lugen."""
    name = digest(provenance.of_everything(), json.dumps(built_in().manifest["sources"]), content)
    home = cache_folder("specs") / name
    with _generating:
        found = sorted(home.glob("kernels-*")) if os.path.isdir(home) else []
        for folder in [*found, *_not_kept.get(name, [])]:
            if _current(folder, beside):
                return folder
        files = render()
        try:
            return _stored(files, home)
        except OSError as error:
            warn_not_kept(error)
        try:
            folder = _stored(files, Path(_for_this_process().name))
        except OSError as error:
            raise InputError(f"kernels cannot be written anywhere: {error.strerror}") from None
        _not_kept.setdefault(name, []).append(folder)
        return folder


class _Generator:
    """Generates the missing steps of one case.

    Its spec files are executed only if something is not in the cache.
    """

    def __init__(self) -> None:
        self.paths: dict[str, Path] = {}  # by their keys
        self.contents: dict[str, bytes] = {}
        self.executed: dict[Path, Any] = {}

    def spec(self, path: Path) -> Any:
        from ..codegen.spec_file import SpecFile

        if path not in self.executed:
            self.executed[path] = SpecFile(path)
        return self.executed[path]

    def read(self, key: str, path: Path) -> Path:
        """Returns a folder without kernels, whose manifest describes the file."""

        def render() -> dict[str, str]:
            from ..codegen.generate import Folder

            return Folder().finished(**self.spec(path).facts)

        text = read_bytes(path, most=2**22)
        folder = cached(digest(text), render, path.parent)
        neighbours = json.dumps(_manifest(folder)["neighbours"]).encode()
        self.paths[key], self.contents[key] = path, text + neighbours
        return folder

    def __call__(self, step: str, options: dict[str, Any]) -> Path:
        def render() -> dict[str, str]:
            from ..codegen import on_demand

            if sys.stderr.isatty():
                print(
                    f"Generating the kernels of {step} ({plan_key(options)}), once", file=sys.stderr
                )
            files = {key: self.spec(path) for key, path in self.paths.items()} if own else {}
            return on_demand.render(step, options, files, built_in().kernels)

        own = [digest(*pair) for pair in self.contents.items()] if OWN in options.values() else []
        return cached(digest(step, plan_key(options), *own), render)


@cache
def _stale_groups() -> list[str]:
    sources = built_in().manifest["sources"]
    return [group for group in sources if sources[group] != provenance.of_group(group)]


def library_for(names: Mapping[str, str | None], inputs: Inputs) -> Library:
    """The kernels and plans of a case. `names` are its values that may name a spec file."""
    if provenance.IN_CHECKOUT and (stale := _stale_groups()):
        warnings.warn(
            f"generated/ is older than specs/ ({', '.join(stale)}), so a change to a kernel "
            "that it holds has no effect yet. Run `lugen generate`.",
            stacklevel=1,
        )
    library, generator = built_in().copy(), _Generator()
    library.generator = generator
    for key, name in names.items():
        if name and name.endswith(".py"):
            with about(key):
                path = inputs.path(name)
                folder = generator.read(key, path)
                manifest = library.add(folder) if key == "scheme.time" else _manifest(folder)
                defined = {*manifest["functions"], *manifest.keys() & {"law"}}
                if DEFINED[key] not in defined | ({"scheme"} if manifest["schemes"] else set()):
                    raise InputError(f"{path} defines no {DEFINED[key]}")
                library.law = manifest["law"] if key == "model" else library.law
                inputs.digest(key, generator.contents[key])
    return library
