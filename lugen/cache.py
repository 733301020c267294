"""Where compiled kernels and downloaded data are kept.

Kernels can do without it, so it may be full or read-only.
"""

import os
import warnings
from pathlib import Path

import platformdirs


def cache_folder(name: str) -> Path:
    """The path of a folder in the user's cache. It may not exist yet."""
    return Path(os.environ.get("LUGEN_CACHE") or platformdirs.user_cache_dir("lugen")) / name


def warn_not_kept(error: OSError) -> None:
    warnings.warn(
        f"cannot write to the cache {cache_folder('')} ({error.strerror}), "
        "so kernels are built anew in every run. "
        "Set LUGEN_CACHE to another folder.",
        stacklevel=1,
    )
