"""The ground and the first water of a case with nests, and what a run says of them."""

import warnings

import netCDF4
import numpy as np
import pytest

import lugen
from lugen.analysis.nests import grids
from lugen.ensemble.experiment import Experiment

from .helpers import basin
from .nests import nest

TOWN = nest("town", (60, 140), (30, 90), 5)


def coast(bed, surface, **tables):
    tables = {"physics": {"bed": bed}, "initial": {"surface": surface}, "nests": [TOWN]} | tables
    return basin((20, 12), (200, 120), 5, **tables)


def notes(case):
    return " ".join(Experiment(case).model.adds.notes)


def test_a_dike_that_the_parent_misses_is_placed():
    """It lies between the parent's centres, so only the nest has it."""
    bed = "-2 + 5*(abs(x - 101) < 2.5)"
    with pytest.warns(
        UserWarning, match=r"'town': .* edge at x = (95|105), y = (35|85), .*pass round"
    ):
        Experiment(coast(bed, "where(x < 100, 0, -9)"))
    with warnings.catch_warnings(action="error"):
        assert "pass round it" in notes(coast(bed, -9, forcing={"rain": 1e-5}))
        assert "dike" not in notes(coast("-2 + 5*(abs(x - 105) < 2.5)", "where(x < 105, 0, -9)"))


def test_a_channel_that_the_rim_closes_is_placed():
    """A canal and its two dikes lie within one cell of the parent."""
    bed = "-2 + 5*(abs(abs(x - 105) - 4) < 1)"
    with pytest.warns(UserWarning, match="only by closing a channel beside it"):
        Experiment(coast(bed, "where(abs(x - 105) < 4, 0, -9)"))


def test_houses_in_the_rim_make_no_wall():
    houses = "3*((abs(sin(pi*x/20)) < 0.3) & (abs(sin(pi*y/20)) > 0.9))"
    assert lugen.run(coast(houses, 0.5))["town.bed"][:5].max() < 1


@pytest.mark.parametrize(
    "surface",
    [
        {"values": [-1.0, 0.2, 1.0]},
        {"value": "exp(-((x - 70)/30)**2)", "scale": {"normal": [0.5, 0.3]}},
        {"deviation": 0.4, "correlation_length": 50},
    ],
    ids=["tides", "a wave", "a random field"],
)
def test_all_members_have_the_stored_bed(surface):
    result = lugen.run(coast("(x - 110)/15 + 0.5*sin(y/3)", surface, members=3))
    for grid in grids(result):
        assert np.abs(grid.surface - grid.depth - grid.bed).max() < 1e-12


POLDER = "where(x < 80, -5, where(x < 100, 3, 0.5))"


@pytest.mark.parametrize("nests", [None, [TOWN]], ids=["alone", "nested"])
def test_a_polder_is_noted_or_starts_dry(nests):
    case = coast(POLDER, 1.0, nests=nests, boundaries={"west": "open"})
    assert "0.012 km² lie below the surface but are cut off" in notes(case)
    assert "cut off" not in notes(case.updated({"initial.wet": "all"}))
    for grid in grids(lugen.run(case.updated({"initial.wet": "connected"}))):
        assert (grid.max_depth[0] == 6 * (grid.x < 80)).all() and grid.max_speed.max() < 1e-12


def test_an_outflow_is_no_sea():
    sides = {"west": "open", "east": {"outflow": 0.01}}
    case = coast(POLDER, 1.0, nests=None, boundaries=sides)
    result = lugen.run(case.updated({"initial.wet": "connected", "physics.manning": 0.03}))
    assert (result.max_depth[0] == 6 * (result.x < 80)).all()


def test_without_an_open_side_the_largest_body_stays():
    result = lugen.run(coast(POLDER, 1.0, nests=None).updated({"initial.wet": "connected"}))
    assert (result.max_depth[0] == 0.5 * (result.x > 100)).all()


def test_a_lagoon_stays_that_only_a_nest_joins_to_the_sea():
    bed = f"where(abs(y - 61) < 1.5, -1, {POLDER})"
    case = coast(bed, 1.0, boundaries={"west": "open"}).updated({"initial.wet": "connected"})
    assert lugen.run(case).depth[0, 0, :, -1].min() == 0.5
    assert not lugen.run(case.updated({"nests": None})).depth[0, 0, :, -1].any()


def test_the_volume_counts_what_a_nest_owes(tmp_path):
    """A dry nest is given a debt, which it pays when the flood comes."""
    tables = {"initial": {"depth": "2*(x < 10)"}, "output": {"every": 2}, "nests": [TOWN]}
    case, out = basin((20, 12), (200, 120), 2, **tables), tmp_path / "out.nc"
    lugen.run(case, out).close()
    with netCDF4.Dataset(out, "r+") as file:
        file["restart"]["town.owed"][..., 0] = -1.0
    with lugen.run(case.updated({"run.end": 60}), out, resume=True) as result:
        assert not result["town.depth"][0, 2].any()
        np.testing.assert_allclose(result.volume[0, 2:], 2400 - 1, rtol=1e-12)
        assert float(result.depth[0, -1].sum()) * 100 == pytest.approx(2400 - 1, abs=0.2)


def test_deep_nests_are_placed_or_refused_for_the_true_cause():
    def nested(levels):
        """Each ends exactly where its parent does."""
        boxes = [(0.3, 0.3 + 0.4 / 5**n) for n in range(levels)]
        parents = [{"parent": f"n{n - 1}"} if n else {} for n in range(levels)]
        nests = [nest(f"n{n}", box, box, 5, **parents[n]) for n, box in enumerate(boxes)]
        return basin((10, 10), (1, 1), nests=nests)

    assert len(Experiment(nested(15)).model.nests) == 15
    with pytest.raises(lugen.InputError, match="times finer than the grid's"):
        Experiment(nested(18))
