"""Measured figures and pictures, and the blocks of the manual that they fill."""

import os
import re
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from lugen import InputError


def data_file(name: str) -> Path:
    """One that has no public address, and so must lie in the data folder."""
    path = Path(os.environ.get("LUGEN_DATA", "."), name).absolute()
    if not path.is_file():
        raise InputError(f"{name} is not in LUGEN_DATA. docs/validation.md says how it is made.")
    return path


class Figure(NamedTuple):
    what: str
    values: list[str]
    unit: str = ""
    low: float | None = None
    high: float | None = None


@dataclass
class Findings:
    """The results of one experiment. Pictures are drawn only if there is a folder for them."""

    folder: Path | None = None
    rows: list[Figure] = field(default_factory=list)
    blocks: list[str] = field(default_factory=list)
    details: list[str] = field(default_factory=list)  # tables that are only printed
    missed: list[str] = field(default_factory=list)

    def add(
        self,
        what: str,
        values: Any,
        unit: str = "",
        low: float | None = None,
        high: float | None = None,
    ) -> None:
        """A figure, or several, with the bounds that all of them must keep."""
        values = np.atleast_1d(np.asarray(values, float))
        self.rows.append(Figure(what, [f"{value:.3g}" for value in values], unit, low, high))
        least, most = -np.inf if low is None else low, np.inf if high is None else high
        if (low, high) != (None, None) and not ((least <= values) & (values <= most)).all():
            self.missed.append(f"{what}: {values} {unit}, wanted {least:g} to {most:g}")

    def note(self, what: str, text: str) -> None:
        self.rows.append(Figure(what, [text]))

    def table(self, header: list[str], rows: list[list[Any]], is_detail: bool = False) -> None:
        cells = [
            [f"{cell:.3g}" if isinstance(cell, float) else str(cell) for cell in row]
            for row in rows
        ]
        (self.details if is_detail else self.blocks).append(
            "\n".join(f"| {' | '.join(row)} |" for row in [header, ["---"] * len(header), *cells])
        )

    @contextmanager
    def picture(
        self, name: str, rows: int, columns: int, size: tuple[float, float], **options: Any
    ) -> Iterator[Any]:
        import matplotlib.figure
        from PIL import Image

        figure = matplotlib.figure.Figure(figsize=size, layout="constrained")
        yield figure.subplots(rows, columns, **options)
        if self.folder:
            path = self.folder / "pictures" / f"{name}.png"
            path.parent.mkdir(parents=True, exist_ok=True)
            figure.savefig(path, dpi=80)
            Image.open(path).convert("RGB").save(path, optimize=True)
            self.blocks.append(f"![{name.replace('_', ' ')}](pictures/{name}.png)")

    def markdown(self, in_full: bool = True) -> str:
        """The manual has neither the bounds nor the details."""
        listed, heading = Findings(), ["figure", "measured", "unit", "at least", "at most"]
        rows = [
            [
                row.what,
                ", ".join(row.values),
                row.unit,
                *(f"{end:g}" if in_full and end is not None else "" for end in row[3:]),
            ]
            for row in self.rows
        ]
        if filled := [n for n in range(len(heading)) if any(row[n] for row in rows)]:
            listed.table([heading[n] for n in filled], [[row[n] for n in filled] for row in rows])
        return "\n\n".join(listed.blocks + self.blocks + self.details * in_full)

    def publish(self, page: str, name: str) -> None:
        """Print the findings, and put them in their block of a page in the folder, which is added
        if missing.
        """
        print(f"\n{name}\n\n{self.markdown()}", *self.missed, sep="\n", flush=True)
        if self.folder and (shown := self.markdown(in_full=False)):
            path = self.folder / page
            block = f"<!-- {name} -->\n\n{shown}\n\n<!-- end -->"
            path.parent.mkdir(parents=True, exist_ok=True)
            text = path.read_text(encoding="utf-8") if path.exists() else ""
            text, count = re.subn(
                rf"<!-- {name} -->.*?<!-- end -->", lambda _: block, text, flags=re.DOTALL
            )
            path.write_text(text if count else f"{text}\n{block}\n", encoding="utf-8")


def rms(values: Any, axis: Any = None) -> Any:
    return np.sqrt(np.nanmean(np.square(np.asarray(values, float)), axis=axis))


def orders(errors: Any) -> np.ndarray:
    """Between successive halvings."""
    return np.log2(np.asarray(errors)[:-1] / np.asarray(errors)[1:])
