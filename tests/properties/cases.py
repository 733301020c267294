"""Small cases of shallow water that mix the features at random.

A new feature joins the suite by being drawn here, and by saying in `Mixed.turned` how it turns.
"""

from dataclasses import dataclass, field, replace

import numpy as np
import pytest
import xarray as xr
from scipy.ndimage import gaussian_filter

import lugen

SPACING, FINE = 10.0, 6  # m; and the terrain's points along a cell, which every ratio divides
SIDES = ("west", "east", "south", "north")
STAGGERED = {"space": "staggered"}
SCHEMES = {
    "finite_volume": [{}, {}, {"order": 1}, {"flux": "hllc"}, {"time": "ssprk3"}],
    "staggered": [STAGGERED, STAGGERED | {"order": 1}, STAGGERED | {"advection": False}],
}
AWAKE = {"kind": "modes", "modes": [{"u": 0}]}  # it moves nothing, and lets no nest sleep
both_schemes = pytest.mark.parametrize("space", SCHEMES)


def seeds(quick, in_all):
    long = (pytest.param(seed, marks=pytest.mark.validation) for seed in range(quick, in_all))
    return pytest.mark.parametrize("seed", [*range(quick), *long])


def pick(random, options):
    return options[random.integers(len(options))]


def scheme_of(random, space):
    return {"space": space} | pick(random, SCHEMES[space])


def nest_of(random, cells, clear=1):
    """Anywhere that is so many cells `clear` of the sides, with any scheme."""
    ranges = {}
    for name, count in zip("xy", cells):
        first = random.integers(clear, count - clear - 4)
        ranges[name] = [SPACING * first, SPACING * random.integers(first + 4, count - clear + 1)]
    scheme = scheme_of(random, pick(random, list(SCHEMES)))
    return {"name": "town", **ranges, "ratio": pick(random, [2, 3, 6]), "scheme": scheme}


def terrain(values):
    """On points that are FINE times as close as the cells."""
    y, x = ((np.arange(count) + 0.5) * SPACING / FINE for count in values.shape)
    return xr.DataArray(values, {"y": y, "x": x})


def run(cells, end, backend="c", **tables):
    grid = {"x": [0, SPACING * cells[0]], "y": [0, SPACING * cells[1]], "cells": list(cells)}
    grid |= {key: one for key in ("mask", "subgrid") if (one := tables.pop(key, None)) is not None}
    result = lugen.run(
        lugen.Case(grid=grid, run={"end": end, "seed": 3}, **tables), backend=backend
    )
    assert result.status == 0
    return result.isel(member=0)


@dataclass(frozen=True)
class Mixed:
    """Fields are on the cells, as (y, x). Vectors are pairs of them."""

    scalars: dict
    vectors: dict
    sides: dict
    scheme: dict
    nest: dict | None
    inflow: tuple | None
    coriolis: float
    wet: str
    every: int = 1  # steps between two transports by the noise
    subgrid: int = 1
    works: dict = field(default_factory=dict)  # the points of a levee, conduits and a section
    edge: dict | None = None  # the kind of the mask's edge, where the scalar "opened" is set
    dispersion: bool = False
    further: dict = field(default_factory=dict)  # keys of [physics] and [output]

    @classmethod
    def drawn(cls, random, space):
        shape = tuple(random.integers(10, 15, 2))

        def smooth(size, count=None):
            values = gaussian_filter(random.normal(size=(count or 1, *shape)), 1.5, axes=(1, 2))
            return size * (values if count else values[0]) / values.std()

        def maybe(value, chance=0.4):
            return value if random.random() < chance else None

        bed = smooth(0.8) + pick(random, [0.02, 0.3]) * random.normal(size=shape) - 1
        bed[random.integers(3, shape[0] - 3), :] += pick(random, [0, 1.1])  # a levee
        scalars = {
            "bed": bed,
            "surface": smooth(0.2),
            "manning": maybe(0.03 + smooth(0.005), 0.7),
            "rain": maybe(1e-3 * random.random(shape)),
            "infiltration": maybe(1e-3 * random.random(shape), 0.2),
            "pressure": maybe(101300 + smooth(500), 0.2),
            "uplift": maybe(smooth(0.05), 0.2),
            "mask": maybe(
                1.0 * (smooth(1) < 1.3)
                + np.pad(np.zeros(np.subtract(shape, 2)), 1, constant_values=1)
            ),
        }
        vectors = {"flow": smooth(0.2, 2), "wind": maybe(smooth(15, 2), 0.3)}
        vectors["mode"] = maybe(smooth(0.1, 2), 0.3)
        ramp = [[0, 0.0], [10, 0.3], [99, 0.3]]
        kinds = ["wall", "wall", "open", *({kind: ramp} for kind in ("level", "sea", "incoming"))]
        kinds += [{"surface": ramp}, {"discharge": 5.0}]
        place = tuple(SPACING * (random.integers(2, count - 2) + 0.5) for count in shape[::-1])
        drawn = cls(
            {name: values for name, values in scalars.items() if values is not None},
            {name: values for name, values in vectors.items() if values is not None},
            {side: pick(random, kinds) for side in SIDES},
            scheme_of(random, space),
            maybe(nest_of(random, shape[::-1], clear=2)),
            maybe(place),
            pick(random, [0.0, 1e-3]),
            pick(random, ["all", "connected"]),
        )
        drawn.scalars["silt"] = 0.2 + 0.6 * (smooth(1) > 0)
        # A nest's modes follow its parent's path in every step.
        can_wait = space == "staggered" and not drawn.nest
        return replace(drawn, every=pick(random, [1, 3, 8]) if can_wait else 1)

    def with_works(self, random):
        """Subgrid tables, structures, a section, an open edge and a soil."""
        shape, scalars = self.cells[::-1], dict(self.scalars)
        size = SPACING * np.array(self.cells)

        def points(count, reach):
            return size * (0.5 + reach * random.uniform(-0.5, 0.5, (count, 2)))

        works = {"levee": points(3, 1.2), "section": points(2, 0.4) + np.outer([-0.3, 0.3], size)}
        ends = np.array([[0.1, 0.3], [0.8, 0.6]])
        works |= {kind: size * (ends + 0.1 * random.random((2, 2))) for kind in ("culvert", "pump")}
        works["pump"] = works["pump"][::-1] * (1, -1) + (0, size[1])
        works = {name: line for name, line in works.items() if random.random() < 0.7}
        tabled = self.scheme["space"] == "staggered" and random.random() < 0.7
        nest, edge = self.nest, None
        if tabled:
            scalars["relief"] = pick(random, [0.05, 0.4]) * random.normal(
                size=np.multiply(shape, 6)
            )
            nest = nest and nest | {"scheme": scheme_of(random, "staggered")}
        scalars.pop("mask", None)
        if not nest and random.random() < 0.6:
            rows, columns = np.indices(shape)
            scalars["mask"] = 1.0 * (rows + random.uniform(0.4, 1) * columns > 2.5)
            scalars["opened"] = 1.0 * (columns < 4)
            ramp = [[0, 0.0], [10, 0.3], [99, 0.3]]
            kinds = [{kind: ramp} for kind in ("level", "sea", "incoming", "surface")]
            edge = pick(random, [*kinds, {"discharge": 3.0}, {"open": True}])
        if "rain" in scalars and random.random() < 0.7:
            scalars[pick(random, ["curve_number", "suction"])] = random.uniform(0.6, 1, shape)
        subgrid = pick(random, [2, 3, 6]) if tabled else 1
        return replace(self, scalars=scalars, nest=nest, subgrid=subgrid, works=works, edge=edge)

    def structures(self):
        breach = {"along": 20.0, "width": 17.0, "start": 3.1, "duration": 4.0}
        settings = {
            "levee": {"crest": 0.1, "breach": breach},
            "culvert": {"diameter": 1.5},
            "pump": {"discharge": 2.0},
        }
        return [
            {"kind": kind, **settings[kind]}
            | (
                {"line": line.tolist()}
                if kind == "levee"
                else dict(zip(("from", "to"), line.tolist()))
            )
            for kind, line in self.works.items()
            if kind in settings
        ]

    @property
    def cells(self):
        return self.scalars["bed"].shape[::-1]

    def turned(self, how):
        """Mirrored along "x" or "y", or "transposed". Rotation changes its sense."""
        width, height = (SPACING * count for count in self.cells)

        def point(x, y):
            return {"x": (width - x, y), "y": (x, height - y), "transposed": (y, x)}[how]

        order = {"x": (1, 0, 2, 3), "y": (0, 1, 3, 2), "transposed": (2, 3, 0, 1)}[how]
        nest = self.nest
        if nest:
            x, y = zip(*map(point, nest["x"], nest["y"]))
            nest = nest | {"x": sorted(x), "y": sorted(y)}
        return replace(
            self,
            scalars={name: turned(values, how) for name, values in self.scalars.items()},
            vectors={name: turned_vector(*values, how) for name, values in self.vectors.items()},
            sides={side: self.sides[SIDES[n]] for side, n in zip(SIDES, order)},
            nest=nest,
            inflow=self.inflow and point(*self.inflow),
            coriolis=-self.coriolis,
            works={name: np.array([point(*p) for p in line]) for name, line in self.works.items()},
        )

    def run(self, end=12.0, **changes):
        scalars, vectors = (
            self.scalars,
            {name: dict(zip("uv", v)) for name, v in self.vectors.items()},
        )
        forcing = {
            name: scalars[name] for name in ("rain", "infiltration", "pressure") if name in scalars
        }
        forcing |= {"wind": vectors["wind"]} if "wind" in vectors else {}
        if "slide" in scalars:
            frames = np.array([0, 1, 0.5])[:, None, None] * scalars["slide"]
            y, x = (SPACING * (np.arange(count) + 0.5) for count in frames.shape[1:])
            forcing["bed_motion"] = xr.DataArray(frames, {"time": [0, 5, end], "y": y, "x": x})
        inflow = {"discharge": 3.0, "tracers": {"silt": 0.5}}
        forcing |= {"inflows": [{"at": list(self.inflow), **inflow}]} if self.inflow else {}
        if "curve_number" in scalars:
            forcing["infiltration"] = {"curve_number": 100 * scalars["curve_number"] ** 0.1}
        if "suction" in scalars:
            soil = {"conductivity": 1e-5, "suction": scalars["suction"], "deficit": 0.3}
            forcing["infiltration"] = soil
        uplift, mode, bed = scalars.get("uplift"), vectors.get("mode"), scalars["bed"]
        if "relief" in scalars:
            bed = terrain(bed.repeat(FINE, 0).repeat(FINE, 1) + scalars["relief"])
        edge = {"mask": [{"where": scalars["opened"], **self.edge}]} if self.edge else {}
        sections = {"across": self.works["section"].tolist()} if "section" in self.works else None
        tables = {
            "mask": scalars.get("mask"),
            "subgrid": self.subgrid,
            "structures": self.structures() or None,
            "physics": {
                "bed": bed,
                "manning": scalars.get("manning", 0.0),
                "coriolis": self.coriolis,
                "dispersion": self.dispersion,
                **self.further.get("physics", {}),
            },
            "initial": {"surface": scalars["surface"], "wet": self.wet, **vectors["flow"]},
            "boundaries": self.sides | edge,
            "forcing": forcing or None,
            "earthquake": None if uplift is None else {"uplift": uplift, "delay": 3.3},
            "noise": {"kind": "modes", "modes": [mode], "every": self.every} if mode else None,
            "tracers": {"silt": {"initial": scalars["silt"]}} if "silt" in scalars else None,
            "scheme": self.scheme,
            "nests": self.nest and [self.nest],
            "output": {"every": end / 3, "sections": sections, **self.further.get("output", {})},
        }
        return run(self.cells, end, **tables | changes)


def turned(values, how):
    values = np.asarray(values)
    return {
        "x": values[..., ::-1],
        "y": values[..., ::-1, :],
        "transposed": values.swapaxes(-1, -2),
    }[how]


def turned_vector(u, v, how):
    u, v = turned(u, how), turned(v, how)
    return {"x": (-u, v), "y": (u, -v), "transposed": (v, u)}[how]
