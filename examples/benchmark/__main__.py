"""Measure lugen's speed and memory, and write the figures into performance.md."""

import argparse
import sys
from pathlib import Path

from ..findings import Findings
from . import (
    coasts,
    drifters,
    ensembles,
    floods,
    gpu,
    machine,
    nests,
    ocean,
    optimiser,
    release,
    simplifications,
    spectral,
    steps,
)
from .timing import Peers

PARTS = {
    part.__name__: part
    for part in (
        machine.roofline,
        optimiser.devito_optimiser,
        steps.shallow_water_steps,
        spectral.sqg_run,
        spectral.sqg_steps,
        spectral.qg_steps,
        steps.own_law,
        steps.dry_land,
        steps.devices,
        gpu.gpu_steps,
        gpu.gpu_registers,
        ocean.ocean_step,
        ocean.wave_physics,
        drifters.drifters,
        simplifications.linear_tiles,
        simplifications.seldom_noise,
        release.over_the_release,
        ensembles.monai,
        coasts.staggered_monai,
        coasts.chile,
        coasts.hugo,
        coasts.hundred_members,
        coasts.random_slip,
        floods.subgrid_floods,
        floods.subgrid_tables,
        nests.nested_monai,
        nests.okushiri,
        ensembles.scaling,
    )
}

parser = argparse.ArgumentParser(description=__doc__)
parser.add_argument("parts", nargs="*", help=f"default: all of {', '.join(PARTS)}")
parser.add_argument(
    "-o",
    "--output",
    type=Path,
    help="the folder of performance.md; by default figures are only printed",
)
parser.add_argument(
    "--peers",
    default=sys.executable,
    metavar="PYTHON",
    help="the Python that has anuga, clawpack, hydromt_sfincs or pyqg-jax",
)
parser.add_argument(
    "--geoclaw",
    type=Path,
    metavar="FOLDER",
    help="GeoClaw's example chile2010, with its program xgeoclaw and its .data files made",
)
parser.add_argument("--easywave", type=Path, metavar="PROGRAM", help="easyWave, built for a CPU")
parser.add_argument("--sfincs", type=Path, metavar="PROGRAM", help="SFINCS")
parser.add_argument(
    "--release", type=Path, metavar="CHECKOUT", help="of an earlier lugen, to compare with"
)
options = parser.parse_args()
if unknown := set(options.parts) - set(PARTS):
    parser.error(f"unknown parts: {', '.join(unknown)}")
for name in options.parts or PARTS:
    programs = options.geoclaw, options.easywave, options.release, options.sfincs
    with Peers(options.peers, *programs) as peers:
        PARTS[name](findings := Findings(options.output), peers)
    findings.publish("performance.md", name)
