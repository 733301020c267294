"""The kernels of users' spec files: generated on first use, then found in the cache by content."""

import glob
import hashlib
import json
import shutil
import sys
import tempfile
import threading
import uuid
from functools import cache
from importlib import resources
from pathlib import Path

from ..backends.library import OWN_SCHEME, Library, built_in
from ..cache import cache_folder, warn_not_kept
from ..errors import InputError, about
from ..inputs.inputs import Inputs
from ..io.text import read_bytes

_generating = threading.Lock()  # neither SymPy nor Devito is thread-safe
# The folders that the cache did not take, by their spec's digest.
_not_kept: dict[str, list[Path]] = {}


@cache
def _generator() -> bytes:
    """A digest of everything in lugen that generated kernels depend on."""
    package = Path(__file__).parents[1]
    specs = Path(str(resources.files("lugen.generated"))).with_name("specs")
    paths = [
        package / "symbolic.py",
        package / "failures.py",
        package / "variants.py",
        package / "precision.py",
        *specs.glob("*.py"),
        *package.glob("codegen/*.py"),
        *package.glob("codegen/prelude/*"),
    ]
    return hashlib.sha256(b"".join(path.read_bytes() for path in sorted(paths))).digest()


def _checksum(folder: Path) -> bytes:
    paths = [folder / "manifest.json", *sorted(folder.glob("*/*/*"))]
    return hashlib.sha256(b"".join(path.read_bytes() for path in paths)).digest()


def _current(folder: Path, beside: Path) -> bool:
    """Whether a cached folder is whole, and the modules that its spec imported are unchanged."""
    try:
        neighbours = json.loads((folder / "manifest.json").read_text(encoding="utf-8"))[
            "neighbours"
        ]
        return (folder / "checksum").read_bytes() == _checksum(folder) and all(
            hashlib.sha256((beside / name).read_bytes()).hexdigest() == digest
            for name, digest in neighbours.items()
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
        (scratch / "checksum").write_bytes(_checksum(scratch))
        return scratch.rename(home / f"kernels-{scratch.name}")
    finally:
        shutil.rmtree(scratch, ignore_errors=True)


def generated_folder(path: Path) -> Path:
    name = hashlib.sha256(_generator() + read_bytes(path, most=2**22)).hexdigest()[:32]
    home = cache_folder("specs") / name
    with _generating:
        for folder in [
            *map(Path, sorted(glob.glob(f"{glob.escape(str(home))}/kernels-*"))),
            *_not_kept.get(name, []),
        ]:
            if _current(folder, path.parent):
                return folder
        from ..codegen.spec_file import SpecFile

        spec = SpecFile(path)
        if spec.kernels and sys.stderr.isatty():
            print(f"Generating the kernels of {path.name}, once", file=sys.stderr)
        files = spec.render()
        try:
            return _stored(files, home)
        except OSError as error:
            warn_not_kept(error)
        try:
            folder = _stored(files, Path(_for_this_process().name))
        except OSError as error:
            raise InputError(
                f"the kernels of {path} cannot be written anywhere: {error.strerror}"
            ) from None
        _not_kept.setdefault(name, []).append(folder)
        return folder


def library_for(model: str, scheme: str, inputs: Inputs) -> Library:
    library = built_in()
    for key, name in (("model", model), ("scheme.time", scheme)):
        if name.endswith(".py"):
            with about(key):
                path, law = inputs.path(name), library.law
                library = Library(generated_folder(path), library)
                if not (
                    library.manifest.get("law")
                    if key == "model"
                    else OWN_SCHEME in library.manifest["schemes"]
                ):
                    raise InputError(f"{path} defines no {'law' if key == 'model' else 'scheme'}")
                library.law = law or library.law
                inputs.digest(
                    key, read_bytes(path) + json.dumps(library.manifest["neighbours"]).encode()
                )
    return library
