"""A case as TOML, for display."""

import json
import os
import re
from collections.abc import Iterator, Mapping
from typing import Any

from .values import plain

WIDTH = 100
MOST_ITEMS = 12  # of a list or a table of gauges


def _key(name: Any) -> str:
    return str(name) if re.fullmatch(r"[\w-]+", str(name), re.ASCII) else json.dumps(str(name))


def _value(value: Any) -> str:
    if isinstance(value, Mapping):
        items = [f"{_key(key)} = {_value(item)}" for key, item in value.items() if item is not None]
    elif isinstance(value, list | tuple):
        items = list(map(_value, value))
    else:
        value = os.fspath(value) if isinstance(value, os.PathLike) else value
        return json.dumps(plain(value), ensure_ascii=False)
    text = ", ".join(items[:MOST_ITEMS] + ["…"] * (len(items) > MOST_ITEMS))
    return f"{{ {text} }}" if isinstance(value, Mapping) else f"[{text}]"


def _lines(table: Mapping[str, Any], path: str) -> Iterator[str]:
    """A table's lines. Top-level tables get a heading, as do those too long for one line."""

    def has_heading(value: Any) -> bool:
        tables = value if isinstance(value, list | tuple) else [value]
        all_tables = bool(tables) and all(isinstance(one, Mapping) for one in tables)
        return all_tables and (not path or len(_value(value)) > WIDTH)

    for key, value in table.items():
        if value is not None and not has_heading(value):
            yield f"{_key(key)} = {_value(value)}"
    for key, value in table.items():
        name = f"{path}.{_key(key)}".lstrip(".")
        if has_heading(value) and isinstance(value, Mapping):
            yield from (f"\n[{name}]", *_lines(value, name))
        elif has_heading(value):
            for item in value:
                yield from (f"\n[[{name}]]", *_lines(item, name))


def as_toml(tables: Mapping[str, Any]) -> str:
    """TOML for display: arrays and functions are only named, and long lists are cut short."""
    return "\n".join(_lines(tables, "")).lstrip()
