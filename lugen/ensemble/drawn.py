"""Each member's uncertain inputs, as the output holds them."""

import re

import numpy as np

from ..case import Case
from ..inputs.inputs import Inputs
from ..models.base import MAP
from ..store.layout import Variable
from .places import Constants


def drawn_name(key: str) -> str:
    return "drawn_" + re.sub(r"\W+", "_", key).rstrip("_")


def drawn_number(key: str, values: np.ndarray) -> Constants:
    variable = Variable(("member",), None, f"each member's {key}", dtype="float64")
    return {drawn_name(key): (variable, values)}


def drawn_inputs(case: Case, inputs: Inputs) -> Constants:
    members, found = range(case.run.members), dict[str, tuple[Variable, np.ndarray]]()
    draws = list(map(case._draws, members)) if case._draws(0) else [{}]
    for key in draws[0]:
        found |= drawn_number(key, np.array([own[key] for own in draws]))
    for key, pattern in inputs.patterns.items():
        name, dims = drawn_name(key), tuple[str, ...](MAP)
        if pattern.axis is not None:
            dims = (name + ("_time" if pattern.in_time else "_number"),)
            units, meaning = ("s", "time since the start") if pattern.in_time else ("1", "subfault")
            found[dims[0]] = Variable(dims, units, meaning, dtype="float64"), pattern.axis
        variable = Variable(("member", *dims), pattern.units or None, f"each member's {key}")
        values = [inputs.for_member(case._normals.source(n)).drawn(key, pattern) for n in members]
        found[name] = variable, np.array(values)
    return found
