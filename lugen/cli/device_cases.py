"""The cases that check and time a device: each model, and each kind of work that it has."""

from collections.abc import Callable
from functools import partial
from importlib import resources
from typing import Any, NamedTuple

from ..case import Case


class Workload(NamedTuple):
    case: Callable[[int, int], Case]  # of the cells along an axis, for about so many steps
    field: str  # that is compared


def _example(name: str, cells: int, changes: dict[str, Any]) -> Case:
    case = Case.from_toml(str(resources.files("lugen.examples") / f"{name}.toml"))
    return case.updated({"grid.cells": [cells, cells], "output": {}} | changes)


def _beach(cells: int, steps: int, **tables: Any) -> Case:
    """A wave that runs up a beach, with friction."""
    return Case(
        grid={"x": [0, 100], "y": [0, 100], "cells": [cells, cells]},
        physics={"bed": "x/90 - 1", "manning": 0.02},
        initial={"surface": "0.1*exp(-((x - 60)**2 + (y - 50)**2)/200)"},
        run={"end": 15 * steps / cells},
        **tables,
    )


def _ocean(cells: int, steps: int) -> Case:
    """An ocean whose tiles are all active. The shelf in the east needs the general equations."""
    return Case(
        grid={"geometry": "sphere", "lon": [0, 20], "lat": [20, 40], "cells": [cells, cells]},
        physics={"bed": "minimum(-4000*tanh((19.5 - lon)/2), 5)", "manning": 0.025},
        initial={"surface": "0.5*sin(lon)*cos(lat)"},
        scheme={"space": "staggered", "advection": False},
        run={"end": 6000 * steps / cells},
    )


def _sqg(cells: int, steps: int) -> Case:
    return _example("sqg_vortices", cells, {"run.end": 2e5 * steps / cells})


def _qg(cells: int, steps: int) -> Case:
    eddies = {"pressure": "0.5*sin(x/3e5)*sin(y/4e5)*sin(pi*x/3840e3)*sin(pi*y/4800e3)"}
    dt = 3600 * min(1, 96 / cells)
    changes = {"physics.hyperviscosity": 5e11 * (96 / max(96, cells)) ** 4, "initial": eddies}
    return _example("qg_double_gyre", cells, changes | {"scheme.dt": dt, "run.end": dt * steps})


def _own_law(cells: int, steps: int) -> Case:
    changes = {"initial.u": "0.6 + 0.4*sin(9*x + 5*y)", "run.end": 0.3 * steps / cells}
    return _example("own_equations/burgers", cells, changes)


NOISE, STAGGERED = {"kind": "coherent"}, {"space": "staggered", "order": 1}
NEST = {"name": "shore", "x": [62.5, 87.5], "y": [37.5, 62.5], "ratio": 2}
DYE = {"dye": {"initial": "x/100"}}
WORKLOADS = {
    "finite volumes, noise": Workload(partial(_beach, noise=NOISE), "surface"),
    "staggered, noise": Workload(partial(_beach, scheme=STAGGERED, noise=NOISE), "surface"),
    "staggered, a nest, a tracer": Workload(
        partial(_beach, scheme=STAGGERED, nests=[NEST], tracers=DYE), "surface"
    ),
    "an ocean, linear tiles": Workload(_ocean, "surface"),
    "sqg, noise": Workload(_sqg, "buoyancy"),
    "qg, noise": Workload(_qg, "pressure"),
    "a user's law, noise": Workload(_own_law, "u"),
}
