"""Compile C once for each machine, into the user's cache."""

import ctypes
import hashlib
import os
import platform
import shlex
import shutil
import subprocess
import tempfile
from functools import cache, cached_property
from pathlib import Path

from ..cache import cache_folder
from ..errors import UnavailableError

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
WISHES = ("-march=native", "-mprefer-vector-width=512", "-fopenmp-simd", "-fschedule-insns", "-fsched-pressure")
ADVICE = (
    "Install one (Debian and Ubuntu: `apt install gcc`; macOS: `xcode-select --install`; Windows: use WSL), "
    "or name it in the variable CC."
)


def _processor() -> str:
    try:
        first = Path("/proc/cpuinfo").read_text().split("\n\n")[0].splitlines()
    except OSError:
        return platform.machine() + platform.processor()
    return "".join(line for line in first if line.startswith(("model", "flags", "Features", "CPU part")))


class Compiler:
    def __init__(self, command: str) -> None:
        self.command = shlex.split(command)
        try:
            answer = subprocess.run([*self.command, "--version"], capture_output=True, text=True, check=True)
        except (OSError, subprocess.CalledProcessError):
            raise UnavailableError(f"the C compiler `{command}` does not run. {ADVICE}") from None
        self.version = answer.stdout.partition("\n")[0]
        self._identity = "\n".join([command, self.version, _processor()])

    def _cached(self, *parts: str) -> Path:
        return cache_folder("kernels") / hashlib.sha256("\n".join([self._identity, *parts]).encode()).hexdigest()[:32]

    def _compile(self, source: str, flags: tuple[str, ...], target: Path) -> str | None:
        """Returns the compiler's complaint, if any. Other processes never see a half-written target."""
        with tempfile.TemporaryDirectory(dir=target.parent) as scratch:
            code, built = Path(scratch, "kernel.c"), Path(scratch, "kernel.so")
            code.write_text(source, encoding="utf-8")
            command = [*self.command, *flags, str(code), "-o", str(built), "-lm"]
            answer = subprocess.run(command, capture_output=True, text=True, errors="replace")
            if answer.returncode or not built.exists():
                return answer.stderr.strip() or "no output"
            built.replace(target)
        return None

    def accepts(self, flag: str) -> bool:
        source = "#include <omp.h>\n" * (flag == "-fopenmp") + "int probe;\n"
        yes = self._cached("probe", flag)
        no = yes.with_suffix(".no")
        if not yes.exists() and not no.exists() and self._compile(source, (*FLAGS, "-Werror", flag), yes):
            no.touch()
        return yes.exists()

    @cached_property
    def flags(self) -> tuple[str, ...]:
        # GCC's tuning for AMD's processors spills more registers than its generic one, which costs up to a tenth.
        tuning = ("-mtune=generic",) * ("AMD" in _processor())
        return FLAGS + tuple(filter(self.accepts, WISHES + tuning))

    def load(self, source: str, *more_flags: str) -> ctypes.CDLL:
        flags = self.flags + more_flags
        target = self._cached(source, *flags).with_suffix(".so")
        if target.exists():
            try:
                return ctypes.CDLL(str(target))
            except OSError:
                pass  # a damaged cache entry is built again
        if complaint := self._compile(source, flags, target):
            raise UnavailableError(f"`{shlex.join(self.command)}` cannot compile lugen's kernels: {complaint[:800]}")
        return ctypes.CDLL(str(target))


_compiler = cache(Compiler)


def find_compiler() -> Compiler:
    command = os.environ.get("CC") or next(filter(shutil.which, ("cc", "gcc", "clang")), None)
    if command is None:
        raise UnavailableError(f"no C compiler was found. {ADVICE}")
    return _compiler(command)
