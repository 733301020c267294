"""Laboratory data, which lugen does not ship: from the folder in LUGEN_DATA, or downloaded once."""

import os
from functools import cache
from pathlib import Path

from ..cache import cache_folder
from ..errors import InputError

PREFIX = "benchmark:"


@cache
def registry() -> dict[str, tuple[str, str]]:
    """Each file's SHA-256 and address.

    An address that ends in #NAME is that member of an archive.
    """
    lines = Path(__file__).with_name("benchmarks.txt").read_text(encoding="utf-8").splitlines()
    return {name: (digest, url) for name, digest, url in map(str.split, lines)}


def _download(name: str, target: Path) -> None:
    import pooch

    digest, address = registry()[name]
    url, _, member = address.partition("#")
    pooch.get_logger().setLevel("WARNING")
    options = {"path": target.parent, "downloader": pooch.HTTPDownloader(timeout=20)}
    if not member:
        pooch.retrieve(url, digest, target.name, **options)
        return
    unpacked = pooch.retrieve(url, None, processor=pooch.Untar(), **options)
    found = [
        path for path in unpacked if Path(path).name == member and pooch.file_hash(path) == digest
    ]
    if not found:
        raise ValueError(f"the archive holds no {member} with the expected checksum")
    os.replace(found[0], target)


def benchmark_file(name: str) -> Path:
    if name not in registry():
        raise InputError(f"there is no benchmark file {name!r}. There are: {', '.join(registry())}")
    folder = os.environ.get("LUGEN_DATA")
    if folder and Path(folder, name).is_file():
        return Path(folder, name)
    target = cache_folder("data") / name
    if not os.path.isfile(target):
        try:
            _download(name, target)
        except (OSError, ValueError) as error:
            cause = (
                "the checksum differs"
                if "hash" in str(error) or "checksum" in str(error)
                else "no download"
            )
            wanted = [other for other in registry() if Path(other).parent == Path(name).parent]
            raise InputError(
                f"{name} is not in LUGEN_DATA ({folder or 'not set'}) "
                f"and could not be fetched ({cause}: "
                f"{type(error).__name__}). "
                "Put these files in a folder, under these names, and set LUGEN_DATA to it:\n"
                + "\n".join(f"  {other}  from  {registry()[other][1]}" for other in wanted)
            ) from None
    return target


def locate(file: str, folder: Path) -> Path:
    """The path of a case's `file`: a benchmark's, or one relative to the case's folder."""
    if file.startswith(PREFIX):
        return benchmark_file(file.removeprefix(PREFIX))
    return folder / os.path.expanduser(file)
