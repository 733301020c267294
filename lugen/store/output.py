"""The life of an output name: claimed by one run, worked on in NAME.partial, and given its file
when whole.
"""

import errno
import fcntl
import json
import os
import shutil
import uuid
import warnings
from collections.abc import Callable
from pathlib import Path
from typing import Any

import numpy as np

from ..errors import InputError
from ..files import flush_to_disk, replacing
from ..version import FORMAT_VERSION, require_known_format
from . import formats, migration
from .journal import Journal
from .layout import Layout
from .same_case import require_same_case


class Output:
    """Holds the name, against other runs, for the length of a `with` block."""

    def __init__(self, path: Path, overwrite: bool, resume: bool) -> None:
        if overwrite and resume:
            raise InputError("choose either --overwrite or --resume")
        if not path.name or path.name == "..":
            raise InputError(f"{path} is a folder; name the output file")
        self.path = path.resolve() if path.is_symlink() else path
        self.overwrite = overwrite
        self.resume = resume
        self.refused = False  # while it holds stages, which must stay
        self.folder = self.path.absolute().with_name(self.path.name + ".partial")
        self.notes = self.folder / "run.json"
        # For the runs that come before this one's members, and the filter's checkpoint.
        self.stages = self.folder / "stages"
        self.earlier_seconds = 0.0
        if formats.is_zarr(path):
            formats.zarr_module()

    def __enter__(self) -> "Output":
        try:
            self._lock()
        except OSError as error:
            raise InputError(
                f"cannot write {self.path}: {error.strerror} ({error.filename})"
            ) from None
        try:
            self._check()
        except BaseException:
            self.refused = self.stages.exists()
            self.__exit__()
            raise
        if self.overwrite:
            shutil.rmtree(self.stages, ignore_errors=True)
        return self

    def __exit__(self, kind: type[BaseException] | None = None, *_: object) -> None:
        unfinished = kind is not None and kind is not InputError and self.stages.exists()
        if not (self.notes.exists() or unfinished or self.refused):
            shutil.rmtree(self.stages, ignore_errors=True)
            self._clear()
            (self.folder / "lock").unlink(missing_ok=True)
            try:  # noqa: SIM105
                self.folder.rmdir()
            except OSError:
                pass  # the next run has already moved in
        os.close(self._descriptor)

    def _lock(self) -> None:
        lock = self.folder / "lock"
        while True:
            self.folder.mkdir(exist_ok=True)
            try:
                if (names := os.listdir(self.folder)) and not {lock.name, self.notes.name} & set(
                    names
                ):
                    raise InputError(f"{self.folder} is in the way, and is not lugen's")
                self._descriptor = os.open(lock, os.O_RDWR | os.O_CREAT, 0o666)
            except FileNotFoundError:
                continue  # the run before is just leaving
            try:
                fcntl.flock(self._descriptor, fcntl.LOCK_EX | fcntl.LOCK_NB)
            except OSError as error:
                if error.errno in (errno.EAGAIN, errno.EACCES):
                    os.close(self._descriptor)
                    raise InputError(f"another run is writing {self.path}") from None
                warnings.warn(
                    f"{self.folder} cannot be locked; do not aim another run at it", stacklevel=1
                )
            if os.fstat(self._descriptor).st_nlink:
                return
            os.close(self._descriptor)

    def _check(self) -> None:
        path = self.path
        if path.is_dir() and not (
            formats.is_zarr(path) and any((path / n).exists() for n in (".zgroup", "zarr.json"))
        ):
            raise InputError(f"{path} is a folder that lugen did not write; name another output")
        if path.exists() and not (path.is_dir() or path.is_file()):
            raise InputError(f"{path} is not an ordinary file; name another output")
        if not self.overwrite and not self.resume:
            if self.notes.exists() or self.stages.exists():
                raise InputError(
                    f"{self.folder} holds an unfinished run. "
                    "Finish it with --resume, or discard it with --overwrite."
                )
            if path.exists():
                raise InputError(
                    f"{path} exists. Replace it with --overwrite, or extend it with --resume."
                )

    def _clear(self) -> None:
        self.notes.unlink(missing_ok=True)
        for entry in self.folder.iterdir():
            if entry == self.stages:
                continue
            if entry.is_dir():
                shutil.rmtree(entry, ignore_errors=True)
            elif entry.name != "lock":
                entry.unlink(missing_ok=True)

    def earlier(self) -> dict[str, Any] | None:
        """The attributes of the run to resume."""
        source = self.notes if self.notes.exists() else self.path
        if not self.resume or not source.exists():
            return None
        try:
            if source == self.notes:
                found = json.loads(source.read_text(encoding="utf-8"))
            else:
                with formats.opened(source, "r") as (attributes, _, _):
                    found = dict(attributes)
            json.loads(found["case"])
        except (OSError, ValueError, KeyError, TypeError):
            raise InputError(f"cannot resume: {source} is damaged, or is not lugen's") from None
        return found

    def first_format(self) -> int:
        """The format that the run was begun in."""
        earlier = self.earlier() or {"format_version": FORMAT_VERSION}
        require_known_format(earlier.get("format_version"), self.path)
        return int(earlier.get("first_format_version", earlier["format_version"]))

    def begin(self, layout: Layout, stops: np.ndarray, landings: np.ndarray) -> Journal | None:
        """The journal to work in, or None if the output is already what the case asks for."""
        earlier, attributes = self.earlier(), layout.attributes
        # A fresh run gets a folder of a new name, which stragglers of an older one cannot write to.
        members = self.folder / (earlier or {}).get("journal", f"members-{uuid.uuid4().hex[:8]}")
        journal = Journal(members, layout, stops, landings)
        reopening = earlier is not None and "journal" not in earlier
        if earlier is not None:
            require_same_case(earlier, attributes, self.path)
            self.earlier_seconds = float(earlier.get("stepping_seconds", 0))
            old, new = (json.loads(given["case"])["run"] for given in (earlier, attributes))
            if reopening and (old["end"], old["members"]) == (new["end"], new["members"]):
                return None
        if earlier is None or reopening:
            needed, free = 2 * layout.nbytes(), shutil.disk_usage(self.folder).free
            if needed > free + sum(f.stat().st_size for f in self.folder.rglob("*")):
                raise InputError(
                    f"{self.path} needs {needed / 2**30:,.2f} GiB of disk while it is written and "
                    f"{free / 2**30:,.2f} GiB is free. "
                    "Use a longer output.every, fewer members, or float32."
                )
            self._clear()
        members.mkdir(exist_ok=True)
        if reopening:
            formats.reopen_members(journal, self.path, same_end=old["end"] == new["end"])
        if earlier is not None and int(earlier["format_version"]) == 1:
            migration.require_same_bed(journal, self.path)
            if not reopening:
                migration.convert_checkpoints(journal, earlier["records"]["checkpoint"])
        self.note(journal, 0.0)
        return journal

    def note(self, journal: Journal, seconds: float) -> None:
        records = {
            **journal.records,
            "head": journal.head,
            "done": journal.finals,
            "checkpoint": journal.layout.checkpoint,
        }
        notes = {
            **journal.layout.attributes,
            "format_version": FORMAT_VERSION,
            "stepping_seconds": self.earlier_seconds + seconds,
            "journal": journal.folder.name,
            "records": {name: dtype.descr for name, dtype in records.items()},
        }
        with replacing(self.notes, durable=True) as temporary:
            temporary.write_text(json.dumps(notes), encoding="utf-8")

    def publish(self, journal: Journal, extendable: bool, copy: Callable[[Path], None]) -> None:
        """`copy` fills the new output with the members."""
        for left_over in self.folder.glob("output-*"):
            shutil.rmtree(left_over, ignore_errors=True)
        stage = self.folder / f"output-{uuid.uuid4().hex[:8]}"
        stage.mkdir()
        new = stage / ("new.zarr" if formats.is_zarr(self.path) else "new.nc")
        try:
            formats.create(new, journal.layout, extendable)
            copy(new)
            flush_to_disk(new)
        except BaseException:
            shutil.rmtree(stage, ignore_errors=True)
            raise
        if new.is_dir() and self.path.exists():
            self.path.rename(stage / "old")
        new.replace(self.path)
        self.notes.unlink()
