"""The check of every member's part of the forcings that have a member axis."""

import warnings

from ..backends.library import Library
from ..case import Case
from ..errors import about
from ..inputs.inputs import Inputs
from ..models import make_model
from ..version import OF_MEMBER


def check_member_axes(case: Case, inputs: Inputs, library: Library) -> None:
    """Read each later member's forcing, to refuse a gap before the run and to note checksums.

    Member 0's has been read already.
    """
    for member in range(1, case.run.members if inputs.ensembles and not case._normals.alike else 0):
        own = inputs.for_member(case._normals.source(member))
        own.digests, own.ranges = {}, {}
        with about(f"member {member}"), warnings.catch_warnings(action="ignore"):
            make_model(case._member(member), own, library)
        for key in filter(own.digests.__contains__, inputs.ensembles):
            inputs.digests[f"{key}{OF_MEMBER}{member}"] = own.digests[key]
