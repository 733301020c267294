"""Unlike flows, on which an automatic amplitude is judged.

They were fixed before anything was tuned. Those of `held_out` were run only at the end.
"""

from typing import Any

import lugen

from ..studies import example

PERIODIC = dict.fromkeys(("west", "east", "south", "north"), "periodic")
DAY = 86400.0


def water(
    size: tuple[float, float], cells: tuple[int, int], end: float, **tables: Any
) -> lugen.Case:
    grid = {"x": [0, size[0]], "y": [0, size[1]], "cells": list(cells)}
    return lugen.Case(grid=grid, run={"end": end}, output={"every": end / 8}, **tables)


def vortices(*each: tuple[float, ...]) -> dict[str, str]:
    """Each has a sign, a place in the unit square, and a sharpness along x and y."""
    terms = (
        f"{s}*exp({a}*(cos(2*pi*(x/1e6 - {x})) - 1) + {b}*(cos(2*pi*(y/1e6 - {y})) - 1))"
        for s, x, y, a, b in each
    )
    return {"initial.buoyancy": f"1e-3*({' + '.join(terms)})"}


def sqg(initial: dict[str, str], days: float = 12) -> lugen.Case:
    run = {"grid.cells": [32, 32], "run.end": days * DAY, "output.every": days * DAY / 4}
    return example("sqg_vortices", {**run, **initial})


def qg(pressure: str, days: float) -> lugen.Case:
    return lugen.Case(
        model="qg",
        grid={"x": [0, 1e6], "y": [0, 1e6], "cells": [32, 32]},
        physics={
            "thickness": [500.0, 3500.0],
            "reduced_gravity": [0.06],
            "coriolis": 1e-4,
            "beta": 2e-11,
            "hyperviscosity": 2e10,
        },
        initial={"pressure": [pressure, 0.0]},
        run={"end": days * DAY},
        output={"every": days * DAY / 4},
    )


def eddy(x: float, y: float, radius: float = 0.1) -> str:
    return f"exp(-((x/1e6 - {x})**2 + (y/1e6 - {y})**2)/{radius}**2)"


def tuning() -> dict[str, lugen.Case]:
    island = "-1 + 1.3*exp(-((x - 12)**2 + (y - 6)**2)/5)"
    return {
        "a square column": water(
            (1, 1),
            (40, 40),
            1,
            boundaries=PERIODIC,
            initial={"depth": "0.1 + 0.1*(x < 0.25)*(y < 0.25)"},
        ),
        "a smooth hump": water(
            (1, 1),
            (40, 40),
            1,
            initial={"depth": "0.1 + 0.03*exp(-40*((x - 0.4)**2 + (y - 0.55)**2))"},
        ),
        "a dam break past a block": water(
            (30, 15),
            (60, 30),
            8,
            physics={"bed": "3*(abs(x - 16) < 1.5)*(abs(y - 7) < 1.5)", "manning": 0.02},
            initial={"depth": "1.5*(x < 8)"},
        ),
        "a jet with rotation": water(
            (4e5, 4e5),
            (40, 40),
            2 * DAY,
            physics={"coriolis": 1e-4},
            boundaries=PERIODIC,
            initial={
                "depth": "10 + 1.3*cos(2*pi*y/4e5) + 0.3*sin(4*pi*x/4e5)*cos(4*pi*y/4e5)",
                "u": "2*sin(2*pi*y/4e5)",
            },
        ),
        "Monai Valley": example(
            "monai",
            {"grid.cells": [48, 32], "scheme": None, "run.end": 22.0, "output": {"every": 2.0}},
        ),
        "a wave round an island, staggered": water(
            (20, 12),
            (50, 30),
            6,
            physics={"bed": island, "manning": 0.02},
            initial={"surface": "0.25*exp(-(x - 3)**2)"},
            boundaries={"west": "open", "east": "open"},
            scheme={"space": "staggered"},
        ),
        "a flood through a village, staggered": example(
            "river",
            {"grid.cells": [50, 20], "forcing.inflows[0].discharge.scale": None},
        ),
        "a bay in a nest": water(
            (30e3, 20e3),
            (30, 20),
            1500,
            physics={"bed": "(x - 24e3 - 3e3*exp(-((y - 10e3)/2e3)**2))/250", "manning": 0.025},
            initial={"surface": "3*exp(-((x - 8e3)/3e3)**2)"},
            nests=[{"name": "bay", "x": [19e3, 29e3], "y": [5e3, 15e3], "ratio": 3}],
        ),
        "four vortices, sqg": sqg(
            vortices(
                (1, 0.2, 0.3, 1.6, 6),
                (-1, 0.7, 0.2, 6, 1.6),
                (1, 0.75, 0.7, 1.8, 7),
                (-1, 0.25, 0.8, 7, 1.5),
            )
        ),
        "the paper's vortices, sqg": sqg({}),
        "a dipole, qg": qg(f"5*({eddy(0.5, 0.42)} - {eddy(0.5, 0.58)})", 40),
        "a tide in an estuary, staggered": example(
            "tide",
            {
                "grid.cells": [40, 24],
                "physics.manning": 0.022,
                "run.end": 44712.0,
                "output.every": 5589.0,
            },
        ),
    }


def held_out() -> dict[str, lugen.Case]:
    return {
        "a round column between walls": water(
            (2, 1), (60, 30), 1.5, initial={"depth": "0.1 + 0.08*(hypot(x - 0.6, y - 0.45) < 0.17)"}
        ),
        "a bore up a rough beach": water(
            (60, 20),
            (60, 20),
            25,
            physics={"bed": "(x - 35)/20 + 0.15*sin(y/1.5)*cos(x/2)", "manning": 0.03},
            initial={"surface": "0.8*(x < 12)"},
        ),
        "a river over shoals": water(
            (400, 100),
            (64, 16),
            600,
            physics={"bed": "-0.002*x + 0.6*sin(x/25)*sin(y/16)", "manning": 0.03},
            initial={"depth": 0.5},
            boundaries={"west": {"discharge": 120.0}, "east": {"outflow": 0.002}},
        ),
        "a breach onto a plain, staggered": water(
            (200, 200),
            (40, 40),
            60,
            physics={"bed": "8*(abs(x - 70) < 5)*(abs(y - 90) > 20)", "manning": 0.03},
            initial={"surface": "0.3 + 3*(x < 70)"},
            scheme={"space": "staggered"},
        ),
        "three vortices, sqg": sqg(
            vortices((1, 0.3, 0.3, 5, 1.5), (-1, 0.7, 0.6, 2, 5), (1, 0.8, 0.1, 6, 3))
        ),
        "two eddies that merge, qg": qg(
            f"6*({eddy(0.4, 0.5, 0.09)} + {eddy(0.62, 0.52, 0.09)})", 50
        ),
    }


def held_out_of_correction() -> dict[str, lugen.Case]:
    """Flows that were first run after the constants of `[multifidelity]` had been fixed."""
    return {
        "a seiche in a bowl": water(
            (4000, 3000),
            (48, 36),
            900,
            physics={
                "bed": "10*(((x - 2000)/1700)**2 + ((y - 1500)/1200)**2 - 1)",
                "manning": 0.015,
            },
            initial={"surface": "(x - 2000)/1500 + (y - 1500)/3000"},
        ),
        "two bores that cross": water(
            (12, 12),
            (48, 48),
            3,
            initial={"depth": "0.4 + 0.4*(x < 3) + 0.3*(y > 9)"},
        ),
        "a wave over a reef, staggered": water(
            (3000, 1500),
            (60, 30),
            240,
            physics={"bed": "-20 + 17*exp(-((x - 1700)/350)**2 - ((y - 650)/400)**2)"},
            initial={"surface": "exp(-((x - 500)/180)**2)"},
            boundaries={"west": "open", "east": "open"},
            scheme={"space": "staggered"},
        ),
        "a flood down a winding valley, staggered": water(
            (1200, 400),
            (60, 20),
            900,
            physics={"bed": "-0.004*x + ((y - 200 - 70*sin(x/110))/90)**2", "manning": 0.04},
            initial={"depth": 0.0},
            boundaries={"west": {"discharge": "300*exp(-((t - 250)/150)**2)"}, "east": "open"},
            scheme={"space": "staggered"},
        ),
        "a pair of ellipses, sqg": sqg(vortices((1, 0.35, 0.45, 7, 2), (1, 0.7, 0.55, 2.5, 6)), 10),
        "an eddy by a wall, qg": qg(f"-7*{eddy(0.3, 0.6, 0.11)}", 60),
    }
