"""The manual's commands and code are run, and its tables are complete."""

import os
import re
import shutil
import subprocess
import sys
from typing import get_args

import numpy as np
import pytest
import rasterio
import xarray as xr

from lugen.case import model_tables, noise_tables
from lugen.case.values import Table

from .helpers import ROOT

PAGES = sorted(ROOT.glob("docs/*.md"))
BLOCK = re.compile(r"(?:<!-- file: (\S+) -->\n)?```(\w+)\n(.*?)```", re.DOTALL)


def runnable(page):
    return any(language in ("sh", "python") for _, language, _ in BLOCK.findall(page.read_text()))


@pytest.mark.validation
@pytest.mark.parametrize("page", list(filter(runnable, PAGES)), ids=lambda page: page.stem)
def test_a_pages_commands_and_code_run(page, tmp_path, data, device):
    shutil.copy(next(data.glob("formats/gebco*.nc")), tmp_path / "gebco.nc")
    environment = {
        **os.environ,
        "PATH": os.path.dirname(sys.executable) + os.pathsep + os.environ["PATH"],
    }
    for file, language, text in BLOCK.findall(page.read_text()):
        if file:
            (tmp_path / file).write_text(text)
            continue
        if language not in ("sh", "python"):
            continue
        command = {"sh": ["bash", "-ec"], "python": [sys.executable, "-c"]}[language]
        done = subprocess.run(
            [*command, text], cwd=tmp_path, env=environment, capture_output=True, text=True
        )
        assert done.returncode == 0, text + done.stderr
    if page.stem == "tutorial-earthquake":
        magnitudes = xr.open_dataset(tmp_path / "forecast.nc").drawn_earthquake_magnitude
        assert abs(magnitudes.mean() - 8) < 0.1 and magnitudes.std() < 0.1
    if page.stem == "tutorial-hazard":
        depth, chance = (rasterio.open(tmp_path / f"{n}.tif") for n in ("depth_2475", "chance_50"))
        assert depth.crs == "EPSG:32610" and (flooded := depth.read(1) > 0.3).sum() > 100
        assert (flooded == (chance.read(1) >= -np.expm1(-50 / 2475))).all()
    if page.stem == "tutorial":
        result = xr.open_dataset(tmp_path / "surge.nc")
        flooded = (result.max_depth > 0.3).mean("member").where(result.bed > 0)
        assert result.sizes["member"] == 16 and ((flooded > 0) & (flooded < 1)).any()
        assert "Inundation" in (tmp_path / "surge.html").read_text()


def executed(name):
    """How many pictures a notebook draws, and what it prints."""
    import nbclient
    import nbformat

    notebook = nbformat.read(ROOT / f"docs/{name}.ipynb", 4)
    nbclient.execute(notebook, timeout=300)
    outputs = [output for cell in notebook.cells for output in cell.get("outputs", ())]
    pictures = sum("image/png" in output.get("data", ()) for output in outputs)
    return pictures, "".join(output.get("text", "") for output in outputs)


@pytest.mark.validation
def test_the_notebook_of_a_spec_changes_the_shocks_speed_on_both_backends(device):
    pictures, said = executed("tutorial-spec")
    assert pictures == 1 and "KERNEL(" in said
    assert float(re.search(r"differ by (\S+)\.", said)[1]) < 1e-10
    speeds = list(map(float, re.findall(r"speed is ([\d.]+)", said)))
    assert speeds == pytest.approx([0.6, 1.24 / 3, 1.24 / 3], abs=0.002)


@pytest.mark.validation
def test_the_notebook_runs_and_its_noise_beats_the_baseline():
    pictures, said = executed("tutorial-stepping")
    assert pictures == 3
    single, gaussian, ours = map(float, re.findall(r": ([\d.]+) m", said))
    assert ours < gaussian < single


def test_the_readme_quotes_the_spec_and_the_kernel_as_they_are():
    pattern = r"<!-- from: (\S+) -->\n```text\n(.*?)```"
    quotations = re.findall(pattern, (ROOT / "README.md").read_text(), re.DOTALL)
    assert len(quotations) == 2
    assert [path for path, text in quotations if text not in (ROOT / path).read_text()] == []


@pytest.mark.validation
def test_the_listed_combinations_are_refused_in_those_words():
    from lugen.examples.manual.combinations import FEATURES, refusal

    text = (ROOT / "docs/combinations.md").read_text()
    rows = [line[2:-2].split(" | ") for line in text.splitlines() if line.startswith("| ")][2:]
    assert f"The features are {', '.join(FEATURES)}." in text and len(rows) > 10
    assert [refusal(*pair) for *pair, _ in rows] == [message for *_, message in rows]


def test_the_case_reference_has_every_key():
    text = (ROOT / "docs/case.md").read_text()
    keys = {f"noise.{key}" for noise in noise_tables.NOISES.values() for key in noise.model_fields}
    for model in model_tables.MODELS.values():
        for name, field in model.model_fields.items():
            for table in get_args(field.annotation) or [field.annotation]:
                if isinstance(table, type) and issubclass(table, Table):
                    keys |= {f"{name}.{key}" for key in table.model_fields}
    assert len(keys) > 60 and sorted(key for key in keys if f"`{key}`" not in text) == []


def test_links_lead_somewhere_and_measured_blocks_are_filled():
    for page in [ROOT / "README.md", *PAGES]:
        assert not re.search(r"-->\s*.?\s*<!-- end -->", page.read_text()), page
        for path, anchor in re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)\)", page.read_text()):
            target = page.parent / path if path else page
            assert target.exists(), (page, path)
            headings = re.findall(r"^#+ (.*)", target.read_text(), re.MULTILINE) if anchor else []
            assert not anchor or anchor in [
                heading.lower().replace(" ", "-").rstrip("?") for heading in headings
            ], (page, anchor)
