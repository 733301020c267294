"""An output's name: claimed by one run, worked on in NAME.partial, and published when whole."""

import errno
import fcntl
import json
import os
import shutil
import uuid
import warnings
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import Any

import numpy as np

from ..errors import InputError
from ..files import flush_to_disk
from ..version import FORMAT_VERSION
from . import formats, migration
from .journal import Journal
from .layout import Layout
from .notes import describes_a_run, read_notes, write_notes
from .same_case import require_same_case


class Output:
    """Holds the name, against other runs, for the length of a `with` block."""

    def __init__(
        self, path: Path, overwrite: bool, resume: bool, new_format: int = FORMAT_VERSION
    ) -> None:
        """A new run reads its inputs as `new_format` did."""
        if overwrite and resume:
            raise InputError("choose either --overwrite or --resume")
        if not path.name or path.name == "..":
            raise InputError(f"{path} is a folder; name the output file")
        self.path = path.resolve() if path.is_symlink() else path
        self.overwrite = overwrite
        self.resume, self.new_format = resume, new_format
        self.folder = self.path.absolute().with_name(self.path.name + ".partial")
        self.notes = self.folder / "run.json"
        self.spare_notes = self.folder / "run.copy.json"  # in case the first is damaged
        # The attributes of a run that is to replace a finished one, until it has its notes.
        self.intent = self.folder / "replacing.json"
        # What `overwrite` discards waits here, and is put back if the new run is refused.
        self.discarded = self.folder / "discarded"
        # For the runs that come before this one's members, and the filter's checkpoint.
        self.stages = self.folder / "stages"
        self.earlier_seconds = 0.0
        self._announced = self._starts_over = self._set_aside = False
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
            if self.overwrite and self._is_unfinished():
                shutil.rmtree(self.discarded, ignore_errors=True)
                self.discarded.mkdir()
                self._set_aside = True
                self._move(self.folder, self.discarded)
        except BaseException as error:
            self.__exit__(type(error))
            raise
        return self

    def __exit__(self, kind: type[BaseException] | None = None, *_: object) -> None:
        """Only a run that has finished, or has nothing to go on from, removes the folder."""
        try:
            refused = kind is not None and issubclass(kind, InputError)
            if self._set_aside and kind and (refused or not self._is_unfinished()):
                self._remove(keeping=(self.discarded,))
                self._move(self.discarded, self.folder)
            if self._set_aside:
                shutil.rmtree(self.discarded, ignore_errors=True)
            if not (self._is_unfinished() if kind else self.notes.exists()):
                self._remove(keeping=())
                (self.folder / "lock").unlink(missing_ok=True)
                with suppress(OSError):  # the next run has already moved in
                    self.folder.rmdir()
        finally:
            os.close(self._descriptor)

    def _is_unfinished(self) -> bool:
        return self.notes.exists() or (self.stages.is_dir() and any(self.stages.iterdir()))

    def _move(self, source: Path, target: Path) -> None:
        """Move all of a run's files.

        The notes leave first and return last, so that what a kill leaves behind is not used.
        """
        entries = sorted(source.iterdir(), key=lambda entry: entry.name != self.notes.name)
        for entry in entries if source == self.folder else reversed(entries):
            if entry.name not in ("lock", self.discarded.name):
                entry.rename(target / entry.name)

    def _lock(self) -> None:
        lock = self.folder / "lock"
        while True:
            self.folder.mkdir(exist_ok=True)
            try:
                names = set(os.listdir(self.folder))
                known = lock.name in names or self.notes.name in names
                if names and not (known or any(self.stages.glob("*.nc.crc32"))):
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
            if self._is_unfinished():
                raise InputError(
                    f"{self.folder} holds an unfinished run. "
                    "Finish it with --resume, or discard it with --overwrite."
                )
            if path.exists():
                raise InputError(
                    f"{path} exists. Replace it with --overwrite, or extend it with --resume."
                )

    def _remove(self, keeping: tuple[Path, ...]) -> None:
        self.notes.unlink(missing_ok=True)
        for entry in self.folder.iterdir():
            if entry in keeping:
                continue
            if entry.is_dir():
                shutil.rmtree(entry, ignore_errors=True)
            elif entry.name != "lock":
                entry.unlink(missing_ok=True)

    def _stored(self) -> dict[str, Any] | None:
        """The attributes of the unfinished run, or else of the finished one."""
        if not self.resume:
            return None
        if self.notes.exists():
            if found := read_notes(self.notes) or read_notes(self.spare_notes):
                return found
            raise InputError(
                f"cannot resume: {self.notes} is damaged, or is not lugen's, so the case of that "
                "run is unknown. Start anew with --overwrite."
            )
        if not self.path.exists() or self.intent.exists():
            return None
        with suppress(OSError, ValueError, KeyError, RuntimeError):
            with formats.opened(self.path, "r") as (attributes, _, _):
                found = dict(attributes)
            if describes_a_run(found, self.path):
                return found
        raise InputError(f"cannot resume: {self.path} is damaged, or is not lugen's")

    def earlier(self) -> dict[str, Any] | None:
        """The attributes of the run to resume."""
        return None if self._starts_over else self._stored()

    def first_format(self) -> int:
        """The format that the run was begun in."""
        earlier = self._stored() or {"format_version": self.new_format}
        return int(earlier.get("first_format_version", earlier["format_version"]))

    def announce(self, attributes: dict[str, Any]) -> None:
        """Note a run's intent before its preliminary runs.

        A resume then does not take the old output for this run's.
        """
        if self.overwrite and self.path.exists():
            write_notes(self.intent, attributes)
        self._require_as_intended(attributes)
        self._announced = True

    def _require_as_intended(self, attributes: dict[str, Any]) -> None:
        if self.resume and not self.notes.exists() and (meant := read_notes(self.intent)):
            require_same_case(meant, attributes, self.path)

    def start_over(self) -> None:
        """Resume the run without any of its stored members."""
        self._starts_over = True

    def begin(self, layout: Layout, stops: np.ndarray, landings: np.ndarray) -> Journal | None:
        """The journal to work in, or None if the output is already what the case asks for."""
        earlier, attributes = self.earlier(), layout.attributes
        if not self._announced:
            self._require_as_intended(attributes)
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
            if needed > free:
                shutil.rmtree(self.discarded, ignore_errors=True)
                self._set_aside = False
            self._remove(keeping=(self.stages, self.intent, self.discarded))
        members.mkdir(exist_ok=True)
        if reopening:
            formats.reopen_members(journal, self.path, same_end=old["end"] == new["end"])
        if earlier is not None and int(earlier["format_version"]) == 1:
            migration.require_same_bed(journal, self.path)
            if not reopening:
                migration.convert_checkpoints(journal, earlier["records"]["checkpoint"])
        if earlier is not None:
            migration.tell_of_new_schemes(earlier, journal, self.path)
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
        for path in (self.spare_notes, self.notes):
            write_notes(path, notes)

    def publish(self, journal: Journal, extendable: bool, copy: Callable[[Path], None]) -> None:
        """Create the output, fill it with the members by `copy`, and give it its name."""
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
        self.intent.unlink(missing_ok=True)
        self.notes.unlink()
