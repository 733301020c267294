"""The one place where bytes become text."""

import codecs
from pathlib import Path

from ..errors import InputError

MOST_BYTES = 2**31  # of a text file; binary grids are read in part and may be any size

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
# Spaces and minus signs as word processors and spreadsheets write them.
_TYPOGRAPHY = {
    "\u00a0": " ",
    "\u202f": " ",
    "\u2009": " ",
    "\u3000": " ",
    "\u2212": "-",
    "\u200b": "",
}
_TYPOGRAPHY |= {chr(ord(plain) + 0xFEE0): plain for plain in "0123456789.,+-"}  # full width


def read_bytes(path: Path, first: int = -1, most: int = MOST_BYTES) -> bytes:
    """The file, or its `first` bytes."""
    try:
        if path.is_dir():
            raise InputError(f"{path} is a folder, not a file")
        if first < 0 and (size := path.stat().st_size) > most:
            raise InputError(
                f"{path} has {size / 2**20:,.0f} MiB; "
                f"the limit for such a file is {most >> 20:,} MiB"
            )
        with path.open("rb") as file:
            data = file.read(first if first >= 0 or path.is_file() else most)
    except (OSError, ValueError) as error:
        if isinstance(error, InputError):
            raise
        raise InputError(
            f"cannot read {path}: {getattr(error, 'strerror', None) or error}"
        ) from None
    return data


def _encoding(data: bytes) -> str:
    for mark, name in _MARKS:
        if data.startswith(mark):
            return name
    even, odd = data[:400:2], data[1:400:2]
    if odd.count(0) > len(odd) / 2 > even.count(0):
        return "utf-16-le"
    return "utf-16-be" if even.count(0) > len(even) / 2 > odd.count(0) else "utf-8"


def read_text(path: Path, most: int = MOST_BYTES) -> tuple[str, bool]:
    """The text with Unix line ends, and whether its code page was guessed (as Windows-1252)."""
    data, guessed = read_bytes(path, most=most), False
    encoding = _encoding(data)
    try:
        text = data.decode(encoding)
    except UnicodeDecodeError as error:
        if encoding != "utf-8":
            raise InputError(
                f"{path} starts as {encoding} but is not, at byte {error.start}"
            ) from None
        text, guessed = data.decode("cp1252", errors="replace"), True
    text = text.lstrip("\ufeff").rstrip("\x1a\0")
    if "\0" in text:
        raise InputError(
            f"{path} is not a text file. Unpack an archive first; save a workbook as CSV."
        )
    if not text or text.isspace():
        raise InputError(f"{path} is empty")
    return (text.replace("\r\n", "\n").replace("\r", "\n") if "\r" in text else text), guessed


def read_plain(path: Path, most: int = MOST_BYTES) -> str:
    """The text of a file of numbers, with ordinary spaces and minus signs."""
    text = read_text(path, most)[0]
    if not text.isascii():
        for fancy, plain in _TYPOGRAPHY.items():
            text = text.replace(fancy, plain)
    return text
