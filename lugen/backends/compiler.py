"""Compile C once for each machine, into the user's cache."""

import ctypes
import hashlib
import os
import platform
import re
import shlex
import shutil
import subprocess
import tempfile
import warnings
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from functools import cache, cached_property
from pathlib import Path

from ..cache import cache_folder, warn_not_kept
from ..errors import UnavailableError
from ..files import replacing

# Not -ffast-math: reordered sums would break the exact balance of a lake at rest.
FLAGS: tuple[str, ...] = (
    "-O3",
    "-std=gnu11",
    "-shared",
    "-fPIC",
    "-fno-math-errno",
    "-ffinite-math-only",
    "-fno-signed-zeros",
)
FLAGS += ("-fno-trapping-math", "-ffp-contract=fast")
OPTIONAL_FLAGS = (
    "-march=native",
    "-mprefer-vector-width=512",
    "-fopenmp-simd",
    "-fschedule-insns",
    "-fsched-pressure",
)
ADVICE = (
    "Install one (Debian and Ubuntu: `apt install gcc`; macOS: `xcode-select --install`; Windows: "
    "use WSL), "
    "or name it in the variable CC."
)


def _processor() -> str:
    try:
        first = Path("/proc/cpuinfo").read_text().split("\n\n")[0].splitlines()
    except OSError:
        return platform.machine() + platform.processor()
    return "".join(
        line for line in first if line.startswith(("model", "flags", "Features", "CPU part"))
    )


def _keep(files: dict[Path, bytes]) -> bool:
    """Write files to the cache atomically, and return whether that worked."""
    try:
        for path, data in files.items():
            path.parent.mkdir(parents=True, exist_ok=True)
            with replacing(path) as temporary:
                temporary.write_bytes(data)
    except OSError as error:
        warn_not_kept(error)
        return False
    return True


class _CompileError(Exception):
    """The compiler failed. The message is its output."""


class Compiler:
    def __init__(self, command: str) -> None:
        self.command = shlex.split(command)
        try:
            answer = subprocess.run(
                [*self.command, "--version"], capture_output=True, text=True, check=True
            )
        except (OSError, subprocess.CalledProcessError):
            raise UnavailableError(f"the C compiler `{command}` does not run. {ADVICE}") from None
        self.version = answer.stdout.partition("\n")[0]
        self._identity = "\n".join([command, self.version, _processor()])

    def _cached(self, *parts: str) -> Path:
        return (
            cache_folder("kernels")
            / hashlib.sha256("\n".join([self._identity, *parts]).encode()).hexdigest()[:32]
        )

    @contextmanager
    def _compiled(self, source: str, flags: tuple[str, ...]) -> Iterator[Path]:
        """Compile a source, and yield the path of its library in a temporary folder."""
        with tempfile.TemporaryDirectory(prefix="lugen-") as scratch:
            code, built = Path(scratch, "kernel.c"), Path(scratch, "kernel.so")
            code.write_text(source, encoding="utf-8")
            command = [*self.command, *flags, str(code), "-o", str(built), "-lm"]
            answer = subprocess.run(command, capture_output=True, text=True, errors="replace")
            if answer.returncode or not built.exists():
                raise _CompileError(answer.stderr.strip() or "no output")
            yield built

    def accepts(self, flag: str) -> bool:
        """Whether the compiler takes a flag.

        A refusal is cached only if it is about the flag, and not about a full disk.
        """
        remembered = self._cached("verdict on", flag)
        with suppress(OSError):
            if (verdict := remembered.read_bytes()) in (b"yes", b"no"):
                return verdict == b"yes"
        source = "#include <omp.h>\nint probe;\n" if flag == "-fopenmp" else "int probe;\n"
        try:
            with self._compiled(source, (*FLAGS, "-Werror", flag)):
                verdict = b"yes"
        except (_CompileError, OSError) as error:
            words = (
                r"openmp|omp\.h|l(ib)?g?omp"
                if flag == "-fopenmp"
                else re.escape(flag.strip("-").split("=")[0])
            )
            if not re.search(words, str(error)) or re.search(
                "No space|quota|too large", str(error)
            ):
                warnings.warn(
                    f"{flag} could not be tried, so this run may be slow: {str(error)[:200]}",
                    stacklevel=1,
                )
                return False
            verdict = b"no"
        _keep({remembered: verdict})
        return verdict == b"yes"

    @cached_property
    def flags(self) -> tuple[str, ...]:
        # GCC's tuning for AMD's processors spills more registers than its generic one, which costs
        # up to a tenth.
        tuning = ("-mtune=generic",) if "AMD" in _processor() else ()
        return FLAGS + tuple(filter(self.accepts, OPTIONAL_FLAGS + tuning))

    def load(self, source: str, *more_flags: str) -> ctypes.CDLL:
        flags = self.flags + more_flags
        target = self._cached(source, *flags).with_suffix(".so")
        checksum = target.with_suffix(".sha256")
        with suppress(OSError):  # the loader would crash on a library that is cut short
            if hashlib.sha256(target.read_bytes()).digest() == checksum.read_bytes():
                return ctypes.CDLL(str(target))
        try:
            with self._compiled(source, flags) as built:
                library = built.read_bytes()
                if _keep({target: library, checksum: hashlib.sha256(library).digest()}):
                    with suppress(OSError):  # where nothing in the cache may be run
                        return ctypes.CDLL(str(target))
                return ctypes.CDLL(str(built))
        except (_CompileError, OSError) as error:
            name = shlex.join(self.command)
            raise UnavailableError(
                f"`{name}` cannot build lugen's kernels: {str(error)[:800]}"
            ) from None


_compiler = cache(Compiler)


def find_compiler() -> Compiler:
    # Debian's packages bring no plain name.
    numbered = (f"clang-{version}" for version in range(30, 10, -1))
    command = os.environ.get("CC") or next(
        filter(shutil.which, ("cc", "gcc", "clang", *numbered)), None
    )
    if command is None:
        raise UnavailableError(f"no C compiler was found. {ADVICE}")
    return _compiler(command)
