"""The version of the package and of the files it writes."""

from typing import Any

from .errors import InputError

VERSION = "0.3.0"
FORMAT_VERSION = 3
UNITS_OF = " (its unit and sign)"  # ends the name of a checksum that format 1 lacks
OF_MEMBER = " of member "  # in the name of a checksum that more members add


def require_known_format(version: Any, source: object) -> None:
    if str(version) not in map(str, range(1, FORMAT_VERSION + 1)):
        raise InputError(
            f"{source} has format_version {version}, "
            f"and lugen {VERSION} reads 1 to {FORMAT_VERSION}. Upgrade lugen."
        )
