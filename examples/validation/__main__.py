"""Run the checks and write their figures and pictures into validation.md."""

import argparse
import sys
from pathlib import Path

from ..findings import Findings
from . import BY_HAND, CHECKS

KNOWN = CHECKS | BY_HAND

parser = argparse.ArgumentParser(description=__doc__)
parser.add_argument("checks", nargs="*", help=f"default: all of {', '.join(KNOWN)}")
parser.add_argument(
    "-o", "--output", type=Path, default=Path("docs"), help="the folder of validation.md (docs)"
)
options = parser.parse_args()
if unknown := set(options.checks) - set(KNOWN):
    parser.error(f"unknown checks: {', '.join(unknown)}")
missed = []
for name in options.checks or KNOWN:
    KNOWN[name](findings := Findings(options.output))
    findings.publish("validation.md", name)
    missed += findings.missed
sys.exit("\n".join(["Missed:", *missed]) if missed else 0)
