"""A variant of a step that generated/ does not hold, with the kernels that only it needs."""

from collections.abc import Collection, Mapping
from contextlib import ExitStack
from typing import Any

from ..backends.library import OWN
from ..references import plan_key
from .generate import Folder, specs
from .spec_file import SpecFile

# The key of the case that names the file for an option, and what the option takes from it.
_TAKEN = {
    "flux": ("scheme.flux", "flux"),
    **dict.fromkeys(("law", "scheme", "parent", "nest"), ("model", "discretisation")),
    "limiter": ("scheme.limiter", "limiter"),
    "time": ("scheme.time", "scheme"),
}


def render(
    step: str, options: dict[str, Any], files: Mapping[str, SpecFile], known: Collection[str]
) -> dict[str, str]:
    """The files of one variant, by their paths. `files` are the case's spec files, by key."""
    own = {name: taken for name, taken in _TAKEN.items() if options.get(name) == OWN}
    given = {name: getattr(files[key], part) for name, (key, part) in own.items()}
    folder = Folder()
    with ExitStack() as stack:
        if suspects := [files[key] for key, _ in own.values()]:
            stack.enter_context(suspects[0].blamed(suspects))
        variant = specs("catalogue").FAMILIES[step].step(**options | given)
        folder.add({step: {plan_key(options): variant}}, known=known)
    return folder.finished()
