"""Whole runs of the staggered scheme, beside ANUGA and GeoClaw."""

import tempfile
from functools import partial
from pathlib import Path

import lugen
from lugen.backends.c import CWorkspace
from lugen.ensemble.experiment import Experiment

from ..findings import Findings
from ..studies import example
from ..validation.monai import second_order
from ..validation.surge import hugo_case
from .ensembles import monai_in_turns
from .timing import Peers, Steps, on_the_peers_core, race, timed

LORITO = "benchmark:chile2010/s2010MAULEC02LORI.fsp"  # 200 subfaults
MEMBERS = 100
GEOCLAW_UPDATES = {"Chile": 2.05e7, "Hugo": 9.6e7}  # of cells, as its own logs count them


def staggered_monai(found: Findings, peers: Peers) -> None:
    case = second_order().updated({"scheme.space": "staggered", "scheme.order": 1})
    seconds = monai_in_turns(case, peers, "ANUGA")
    found.add(f"order 1 at 240 x 160, to 25 s: {', '.join(seconds)}", list(seconds.values()), "s")
    if "ANUGA" in seconds:
        found.add("speed over ANUGA", seconds["ANUGA"] / seconds["lugen"], low=80)


def to_a_file(case: lugen.Case) -> float:
    with tempfile.TemporaryDirectory() as folder:
        return timed(lambda: lugen.run(case, Path(folder, "out.nc"), backend="c", threads=1))


def bytes_a_cell(case: lugen.Case) -> float:
    """A member's own arrays, and those that members share."""
    steps = Steps(case)
    assert isinstance(steps.workspace, CWorkspace)
    arrays = [*steps.workspace.held.values(), *steps.workspace.backend.shared.values()]
    return sum(stored.nbytes for stored in arrays) / steps.cells


def all_sources(case: lugen.Case) -> None:
    experiment = Experiment(case)
    for member in range(case.run.members):
        experiment.model_of(member)


def chile(found: Findings, peers: Peers) -> None:
    case = example("chile2010", {"output.every": 1800.0})  # as often as GeoClaw's example
    found.add("memory", bytes_a_cell(case), "bytes a cell", high=100)
    geoclaw = peers.start("geoclaw", peers.geoclaw) if peers.geoclaw else None
    with on_the_peers_core():
        seconds = race({"lugen": lambda: to_a_file(case), "GeoClaw": geoclaw}, 2)
    found.add(f"nine hours: {', '.join(seconds)}", list(seconds.values()), "s")
    if geoclaw:
        found.add("speed over GeoClaw", seconds["GeoClaw"] / seconds["lugen"], low=20)

    one = case.updated({"earthquake": {"file": LORITO, "random_slip": {"variation": 0.75}}})
    with on_the_peers_core():
        sources = timed(lambda: all_sources(one.updated({"run.members": MEMBERS})))
        waves = lugen.run(one, backend="c", threads=1).stepping_seconds
    found.add(f"setting up {MEMBERS} members with random slip on 200 subfaults", sources, "s")
    found.add("the same over the time of their waves", sources / (MEMBERS * waves), high=1)


def hugo(found: Findings, peers: Peers) -> None:
    """GeoClaw's time is estimated, from its count of updates and their cost in Chile's run."""
    case, staggered = hugo_case(), {"scheme.space": "staggered", "scheme.order": 1}
    cases = {"finite volumes": case, "staggered": case.updated(staggered)}
    with on_the_peers_core():
        seconds = race({name: partial(to_a_file, one) for name, one in cases.items()}, 2)
        if peers.geoclaw:
            chile_seconds = race({"GeoClaw": peers.start("geoclaw", peers.geoclaw)}, 1)["GeoClaw"]
            estimate = chile_seconds * GEOCLAW_UPDATES["Hugo"] / GEOCLAW_UPDATES["Chile"]
            found.add("GeoClaw, estimated", estimate, "s")
    for name, own in seconds.items():
        found.add(name, own, "s")
        if peers.geoclaw:
            found.add(f"{name}: speed over GeoClaw", estimate / own, low=20)
