"""A run in progress, in files that a kill at any moment cannot spoil.

For each member there are records along each time axis, which are only ever added to; a `checkpoint`
to resume from; an `anchor`, the checkpoint to extend the run from; and a `done` file with its final
values. The last three are replaced whole. Each says how many records it builds on and carries their
checksum and its own, so that what a crash lost is noticed and computed again.
"""

import os
import zlib
from collections.abc import Iterator, Mapping
from contextlib import suppress
from pathlib import Path
from typing import Any

import numpy as np

from ..files import flush_to_disk, replacing
from ..version import FORMAT_VERSION
from .layout import Layout, recast
from .sink import Sink

BATCH = 1 << 22  # bytes read at once

RESTART_SUFFIX = "anchor"  # of the checkpoint that a longer run goes on from


class Journal(Sink):
    resumable = True

    def __init__(
        self, folder: Path, layout: Layout, stops: np.ndarray, landings: np.ndarray
    ) -> None:
        """For each stop, `landings` has the time that the steps on the way to it are fitted to."""
        self.folder, self.layout, self.stops, self.landings = folder, layout, stops, landings
        self.records = {axis: layout.record(group) for axis, group in layout.sampled.items()}
        self.finals = layout.record(layout.finals)
        self.head = np.dtype(
            [("format_version", "<u4"), ("end", "<f8"), ("written", "<u4", (len(self.records), 2))]
        )
        # For each running member and time axis: the number of records, and their checksum.
        self._written: dict[int, dict[str, tuple[int, int]]] = {}

    def path(self, member: int, kind: str) -> Path:
        return self.folder / f"{member}.{kind}"

    def append(self, member: int, axis: str, index: int, values: Mapping[str, Any]) -> None:
        self._write(member, axis, index, 1, values)

    def extend(self, member: int, axis: str, first: int, series: Mapping[str, np.ndarray]) -> None:
        if count := len(next(iter(series.values()))):
            self._write(member, axis, first, count, series)

    def _write(
        self, member: int, axis: str, first: int, count: int, values: Mapping[str, Any]
    ) -> None:
        if axis not in self.records:
            return
        records = np.empty(count, self.records[axis])
        for name in self.layout.sampled[axis]:
            records[name] = values[name]
        data = records.view(np.uint8).data
        with open(os.open(self.path(member, axis), os.O_WRONLY | os.O_CREAT, 0o666), "wb") as file:
            file.seek(first * records.itemsize)
            file.write(data)
        written = self._written.setdefault(member, {})
        written[axis] = first + count, zlib.crc32(data, written[axis][1] if first else 0)

    def _seal(self, member: int, kind: str, body: np.ndarray, durable: bool = False) -> None:
        written = self._written.get(member, {})
        counts = [written.get(axis, (0, 0)) for axis in self.records]
        if durable:
            for axis in written:
                flush_to_disk(self.path(member, axis))
        self.seal_with(
            member,
            kind,
            np.array((FORMAT_VERSION, self.stops[-1], counts), self.head),
            body,
            durable,
        )

    def seal_with(
        self, member: int, kind: str, head: np.ndarray, body: np.ndarray, durable: bool
    ) -> None:
        parts = head.tobytes(), body.tobytes()
        checksum = zlib.crc32(parts[1], zlib.crc32(parts[0])).to_bytes(4, "little")
        with replacing(self.path(member, kind), durable) as temporary, temporary.open("wb") as file:
            file.writelines([*parts, checksum])

    def unseal(
        self, member: int, kind: str, dtype: np.dtype | None = None
    ) -> tuple[Any, Any] | None:
        """The head and body of a file, if it is there and whole."""
        dtype = dtype or (self.finals if kind == "done" else self.layout.checkpoint)
        try:
            data = self.path(member, kind).read_bytes()
        except FileNotFoundError:
            return None
        whole = len(data) == self.head.itemsize + dtype.itemsize + 4
        if not whole or zlib.crc32(memoryview(data)[:-4]) != int.from_bytes(data[-4:], "little"):
            return None
        (head,) = np.frombuffer(data, self.head, 1)
        (body,) = np.frombuffer(data, dtype, 1, self.head.itemsize)
        return head, body

    def batches(self, member: int, axis: str, count: int) -> Iterator[tuple[int, np.ndarray]]:
        """The first `count` records, a few at a time, with the number of the first of them."""
        dtype, size = self.records[axis], max(1, BATCH // self.records[axis].itemsize)
        if count and self.path(member, axis).exists():
            with self.path(member, axis).open("rb") as file:
                for first in range(0, count, size):
                    yield first, np.fromfile(file, dtype, min(size, count - first))

    def _intact(self, member: int, head: Any) -> bool:
        for axis, (count, expected) in zip(self.records, head["written"].tolist(), strict=True):
            checksum = 0
            for _, records in self.batches(member, axis, count):
                checksum = zlib.crc32(records.view(np.uint8).data, checksum)
            if checksum != expected:
                return False
        return True

    def save(self, member: int, checkpoint: np.ndarray, extensible: bool) -> None:
        if self.layout.extendable or not extensible:
            kind = RESTART_SUFFIX if extensible else "checkpoint"
            self._seal(member, kind, recast(checkpoint, self.layout.checkpoint), not extensible)

    def load(self, member: int) -> np.ndarray | None:
        found = filter(None, (self.unseal(member, kind) for kind in ("checkpoint", RESTART_SUFFIX)))
        for head, body in sorted(found, key=lambda pair: (-pair[1]["stop"], pair[1]["left"])):
            on_course = (
                body["stop"] < len(self.stops)
                and self.stops[body["stop"]] == body["stop_time"]
                and self.landings[body["stop"]] <= head["end"]
            )
            if on_course and self._intact(member, head):
                counts = zip(self.records, head["written"].tolist(), strict=True)
                self._written[member] = {
                    axis: (count, checksum) for axis, (count, checksum) in counts if count
                }
                return body
        self._written.pop(member, None)
        return None

    def finish(self, member: int, finals: Mapping[str, Any]) -> None:
        record = np.empty((), self.finals)
        for name in self.layout.finals:
            record[name] = finals[name]
        self._seal(member, "done", record)
        self._written.pop(member, None)
        self.path(member, "checkpoint").unlink(missing_ok=True)

    def is_done(self, member: int) -> bool:
        found = self.unseal(member, "done")
        return (
            found is not None
            and found[0]["end"] == self.stops[-1]
            and self._intact(member, found[0])
        )

    def progress(self, member: int) -> list[bytes]:
        """The checksums of a member's sealed files. They change whenever it gets further."""
        found = []
        for kind in ("checkpoint", RESTART_SUFFIX, "done"):
            with suppress(OSError), self.path(member, kind).open("rb") as file:
                file.seek(-4, os.SEEK_END)
                found.append(file.read())
        return found
