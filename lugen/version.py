"""The version of the package and of the files it writes."""

from typing import Any

from .errors import InputError

VERSION = "0.1.0"
FORMAT_VERSION = 1


def require_known_format(version: Any, source: object) -> None:
    if str(version) != str(FORMAT_VERSION):
        raise InputError(
            f"{source} has format_version {version}, and lugen {VERSION} reads {FORMAT_VERSION}. Upgrade lugen."
        )
