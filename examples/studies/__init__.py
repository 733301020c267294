"""The three papers' experiments.

Each runs as `python -m lugen.examples.studies.NAME` and fills docs/studies.md.
"""

import argparse
from collections.abc import Mapping
from pathlib import Path
from typing import Any

import lugen
from lugen.case.case import WITHOUT_NOISE

EXAMPLES = Path(__file__).parents[1]
CALM = {**WITHOUT_NOISE, "run.members": 1}


def example(name: str, changes: Mapping[str, Any] | None = None) -> lugen.Case:
    return lugen.Case.from_toml(EXAMPLES / f"{name}.toml").updated(changes or {})


def options(description: str | None, name: str, *settings: str) -> argparse.ArgumentParser:
    """The first setting is the default."""
    parser = argparse.ArgumentParser(
        description=description, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument(
        "-o", "--output", type=Path, default=Path("docs"), help="the folder of the manual (docs)"
    )
    parser.add_argument("--setting", choices=settings, default=settings[0])
    parser.add_argument(
        "--work",
        type=Path,
        default=Path(f"{name}_study"),
        help=f"the folder for the runs, from which a stopped study goes on ({name}_study)",
    )
    parser.add_argument("--threads", type=int)
    return parser
