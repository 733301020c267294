"""A forcing with a member axis, as weather ensembles have. Each of its members drives one."""

from typing import Any

from ..errors import InputError
from .inputs import Inputs
from .members import require_members

NAMES = "member", "members", "number", "realization", "ens", "ensemble", "ensemble_member"


def _member_axes(data: Any) -> list[str]:
    def is_one(dim: Any) -> bool:
        said = data.coords[dim].attrs if dim in data.coords else {}
        return (
            str(dim).lower().rstrip("0123456789") in NAMES
            or said.get("standard_name") == "realization"
            or said.get("_CoordinateAxisType") == "Ensemble"
        )

    return [dim for dim in data.dims if data.sizes[dim] > 1 and is_one(dim)]


def of_member(inputs: Inputs, key: str, data: Any, source: str) -> Any:
    """The slice of a DataArray for the member that is being read, if it has a member axis."""
    if not (axes := _member_axes(data)):
        return data
    if len(axes) > 1:
        raise InputError(f"{source} has two member axes, {axes[0]} and {axes[1]}")
    require_members(stored := data.sizes[axes[0]], inputs.members, source)
    used = "all" if stored == inputs.members else f"the first {inputs.members}"
    inputs.of_members[key] = None
    inputs.ensembles[key] = (
        f"{used} of the {stored} members along `{axes[0]}` drive one member each"
    )
    return data.isel({axes[0]: inputs.member}, drop=True)
