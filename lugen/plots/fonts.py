"""Fonts for the scripts of users' titles and names."""

import warnings
from collections.abc import Iterator
from contextlib import suppress

from matplotlib import font_manager

DEFAULT = "DejaVu Sans"


def _installed() -> Iterator[str]:
    """Matplotlib's own list of fonts may be older than the last one that was installed."""
    return iter(
        sorted(
            font_manager.findSystemFonts(),
            key=lambda path: ("regular" not in path.lower(), len(path), path),
        )
    )


def _lacking(path: str, characters: set[str]) -> set[str]:
    font = font_manager.get_font(path)
    return {character for character in characters if not font.get_char_index(ord(character))}


def families_for(text: str) -> list[str]:
    """The default font, and then installed ones for the characters that it lacks."""
    families = [DEFAULT]
    lacking = _lacking(font_manager.findfont(DEFAULT), {c for c in text if c.isprintable()})
    for path in _installed() if lacking else ():
        # A font that Matplotlib cannot read.
        with suppress(OSError, RuntimeError, ValueError, NotImplementedError):
            name = font_manager.get_font(path).family_name
            if "last resort" not in name.lower() and (still := _lacking(path, lacking)) != lacking:
                font_manager.fontManager.addfont(path)
                families.append(name)
                lacking = still
        if not lacking:
            break
    if lacking:
        warnings.warn(
            f"no installed font has {' '.join(sorted(lacking)[:12])}, "
            "so pictures show boxes in their place. "
            "Install one that does (Debian and Ubuntu: "
            "`apt install fonts-noto-core fonts-noto-cjk`).",
            stacklevel=1,
        )
    return families
