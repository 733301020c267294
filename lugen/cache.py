"""Where compiled kernels and downloaded data are kept."""

import os
from pathlib import Path

import platformdirs

from .errors import InputError


def cache_folder(name: str) -> Path:
    folder = Path(os.environ.get("LUGEN_CACHE") or platformdirs.user_cache_dir("lugen")) / name
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise InputError(
            f"cannot create the cache {folder}: {error.strerror}. Set LUGEN_CACHE to another folder."
        ) from None
    return folder
