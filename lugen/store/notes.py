"""The notes of an unfinished run: its output's attributes as JSON, with a checksum."""

import json
import re
import zlib
from pathlib import Path
from typing import Any

from ..errors import InputError
from ..files import replacing
from ..version import require_known_format


def describes_a_run(attributes: Any, path: Path) -> bool:
    """Whether attributes are those of a run. A later format is refused."""
    try:
        run = json.loads(attributes["case"])["run"]
        require_known_format(attributes["format_version"], path)
        return (
            min(run["end"], run["members"]) > 0
            and isinstance(json.loads(attributes["input_checksums"]), dict)
            and "backend" in attributes
            and re.fullmatch(r"members-\w+", attributes.get("journal", "members-0")) is not None
        )
    except InputError:
        raise
    except (ValueError, KeyError, TypeError):
        return False


def _checksum(notes: dict[str, Any]) -> int:
    return zlib.crc32(json.dumps(notes).encode())


def read_notes(path: Path) -> dict[str, Any] | None:
    """The notes in a file, or None if they are missing or damaged."""
    try:
        found = json.loads(path.read_text(encoding="utf-8"))
    except (OSError, ValueError):
        return None
    if not describes_a_run(found, path):
        return None
    stored = found.pop("checksum", None)  # format 2 has none
    if stored is None and found["format_version"] < 3:
        return found
    return found if stored == _checksum(found) else None


def write_notes(path: Path, notes: dict[str, Any]) -> None:
    with replacing(path, durable=True) as temporary:
        temporary.write_text(json.dumps(notes | {"checksum": _checksum(notes)}), encoding="utf-8")
