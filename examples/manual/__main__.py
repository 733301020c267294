"""Write the schema of case files, and the pictures of the README and the tutorial."""

import os
import re
import shutil
import tempfile
from pathlib import Path
from typing import Any

import numpy as np
from matplotlib.figure import Figure
from PIL import Image

import lugen
from lugen.ensemble.experiment import Experiment
from lugen.plots.set_up import set_up

from ..studies import example
from .schema import schema_text

DOCS = Path("docs")


def save(figures: list[Figure], name: str) -> None:
    """Side by side."""
    images = []
    for figure in figures:
        figure.savefig(DOCS / "pictures" / name, dpi=100)
        images.append(np.asarray(Image.open(DOCS / "pictures" / name).convert("RGB")))
    gaps = [max(map(len, images)) - len(one) for one in images]
    images = [
        np.pad(one, ((0, gap), (0, 0), (0, 0)), constant_values=255)
        for one, gap in zip(images, gaps, strict=True)
    ]
    Image.fromarray(np.hstack(images)).save(DOCS / "pictures" / name, optimize=True)


def run_of(page: str, case: str, gebco: Path | None = None) -> Any:
    text = (DOCS / page).read_text(encoding="utf-8")
    with tempfile.TemporaryDirectory() as folder:
        if gebco:
            shutil.copy(gebco, Path(folder, "gebco.nc"))
        for name, content in re.findall(r"<!-- file: (\S+) -->\n```\w+\n(.*?)```", text, re.DOTALL):
            Path(folder, name).write_text(content, encoding="utf-8")
        return lugen.run(Path(folder, case))


Path("lugen/case/schema.json").write_text(schema_text(DOCS / "case.md"), encoding="utf-8")
harbour = lugen.run(example("harbour"))
save(
    [lugen.plot(harbour, "depth"), lugen.plot(harbour, "probability", threshold=1.0)], "harbour.png"
)
levee = example("levee")
probability = lugen.plot(lugen.run(levee), "probability", threshold=0.1)
save([set_up(Experiment(levee), backend="c", device=None, threads=1), probability], "levee.png")
for terrain in Path(os.environ.get("LUGEN_DATA", ".")).glob("formats/gebco*.nc"):
    save(
        [lugen.plot(run_of("tutorial.md", "surge.toml", terrain), variable="max_surface")],
        "surge.png",
    )
save([lugen.plot(run_of("drifters.md", "spill.toml"), "drifters")], "drifters.png")
bay = run_of("tutorial-hazard.md", "bay.toml")
save(
    [lugen.plot(bay, "depth", return_period=2475, nest="town"), lugen.plot(bay, "hazard")],
    "hazard.png",
)
