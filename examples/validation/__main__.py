"""Run the checks and write their figures and pictures into validation.md."""

import argparse
import sys
from pathlib import Path

from ..findings import Findings
from . import CHECKS

parser = argparse.ArgumentParser(description=__doc__)
parser.add_argument("checks", nargs="*", help=f"default: all of {', '.join(CHECKS)}")
parser.add_argument(
    "-o", "--output", type=Path, default=Path("docs"), help="the folder of validation.md (docs)"
)
options = parser.parse_args()
if unknown := set(options.checks) - set(CHECKS):
    parser.error(f"unknown checks: {', '.join(unknown)}")
missed = []
for name in options.checks or CHECKS:
    CHECKS[name](findings := Findings(options.output))
    findings.publish("validation.md", name)
    missed += findings.missed
sys.exit("\n".join(["Missed:", *missed]) if missed else 0)
