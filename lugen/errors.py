"""What lugen raises when it refuses an input or cannot finish a run."""

import importlib
import re
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from difflib import get_close_matches
from typing import Any

_CONTROLS = re.compile("[\\x00-\\x08\\x0b-\\x1f\\x7f-\\x9f\\u202a-\\u202e\\u2066-\\u2069]")


def printable(text: object, lines: bool = True) -> str:
    """The text with any control characters escaped, so that they cannot steer a terminal."""
    text = _CONTROLS.sub(lambda match: ascii(match[0])[1:-1], str(text))
    return text if lines else text.replace("\n", " ")


class InputError(ValueError):
    """A case, a file or an option was refused. The message names it and gives the cause."""

    def __str__(self) -> str:
        return printable(super().__str__())


class UnavailableError(InputError):
    """The machine lacks the compiler or device that was asked for."""


class RunError(RuntimeError):
    """A run had started and could not go on."""


@contextmanager
def about(subject: str) -> Iterator[None]:
    """Put the name of a key or file before any refusal."""
    try:
        yield
    except InputError as error:
        raise type(error)(f"{subject}: {error}") from None


def counted(count: int, noun: str) -> str:
    return f"{count} {noun}" if count == 1 else f"{count} {noun}s"


def aligned(rows: Sequence[Sequence[str]]) -> list[str]:
    """The lines of a table, for a terminal."""
    rows = [[printable(cell, lines=False) for cell in row] for row in rows]
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    return ["  ".join(map(str.ljust, row, widths)).rstrip() for row in rows]


def suggest(word: object, known: Iterable[str], cutoff: float = 0.6) -> str:
    """A sentence that offers the known name nearest to an unknown one, or else lists them all."""
    known = list(known)
    nearest = get_close_matches(str(word)[:100].lower(), known, n=1, cutoff=cutoff)
    return f"Did you mean {nearest[0]!r}?" if nearest else f"Known: {', '.join(known) or 'none'}."


def optional(module: str, extra: str, purpose: str) -> Any:
    """Import a package that only one of lugen's extras installs."""
    try:
        return importlib.import_module(module)
    except ImportError:
        raise UnavailableError(
            f'{purpose} needs {module}: pip install ".[{extra}]" in lugen\'s folder'
        ) from None
