"""TOML, with hints for the usual mistakes."""

import re
import tomllib
from typing import Any

from ..errors import InputError


def parse_toml(text: str) -> dict[str, Any]:
    try:
        return tomllib.loads(text)
    except RecursionError:
        raise InputError("not valid TOML: it is nested too deeply") from None
    except ValueError as error:
        match = re.search(r"at line (\d+)", str(error))
        line = text.split("\n")[int(match[1]) - 1].strip() if match else ""
        hint = ""
        if re.search("[“”‘’]", line):
            hint = ". Use straight quotes"
        elif "\\" in line:
            hint = ". Write a path with / or in 'single quotes'"
        elif re.search(r"= *-?\d+,\d+ *(#|$)", line):
            hint = ". Decimals take a point"
        raise InputError(
            f"not valid TOML: {error}{f': {line[:100]}' if line else ''}{hint}"
        ) from None
