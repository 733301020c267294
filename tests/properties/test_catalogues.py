"""A catalogue's maps follow from its events, and not from how its rows list them."""

import numpy as np
import pytest

import lugen
from lugen.analysis import hazard, nests, statistics

from .cases import SPACING, both_schemes, nest_of, scheme_of, seeds

pytestmark = pytest.mark.filterwarnings("ignore::UserWarning")
CELLS = 24, 12


def products(result):
    for grid in nests.grids(result):
        for kind in ("depth", "level", "speed"):
            for rank in (0.3, 0.9, hazard.ReturnPeriod(100)):
                yield hazard.hazard_map(grid, kind, rank=rank)
        yield from (hazard.hazard_map(grid, "probability", years=years) for years in (None, 50))
        yield hazard.hazard_map(grid, "arrival")
        yield from (one.values for one in statistics(grid, "max_depth").values())


@both_schemes
@seeds(1, 6)
def test_another_order_a_split_row_or_an_idle_column_changes_no_map(space, seed, tmp_path):
    random = np.random.default_rng(seed)
    case = lugen.Case(
        grid={"x": [0, SPACING * CELLS[0]], "y": [0, SPACING * CELLS[1]], "cells": list(CELLS)},
        physics={"bed": f"(x - 140 + {random.uniform(5, 30):.3f}*sin(y/20))/60", "manning": 0.02},
        initial={"surface": 0.0},
        boundaries={"west": {"sea": 0.5}},
        scheme=scheme_of(random, space),
        nests=[nest_of(random, CELLS, clear=2)] if seed % 2 == 0 else None,
        run={"end": 60.0},
    )
    rows = random.uniform([0.003, -0.3, 0.4], [0.02, 0.3, 1.2], (4, 3))
    relisted = np.vstack([rows, rows[:1]])
    relisted[[0, -1], 0] /= 2

    def maps_of(name, rows, heading="", cell=""):
        lines = [",".join(map(repr, row)) + cell for row in rows.tolist()]
        path = tmp_path / f"{name}.csv"
        path.write_text("\n".join([f"rate,initial.surface,boundaries.west.sea{heading}", *lines]))
        return list(products(lugen.run(case.updated({"scenarios.file": str(path)}))))

    first, second = maps_of("a", rows), maps_of("b", random.permutation(relisted), ",Mw", ",9")
    assert np.nanmax(first[2]) > 0.1
    for one, other in zip(first, second, strict=True):
        np.testing.assert_allclose(other, one, atol=1e-9)
