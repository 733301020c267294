"""Standard files, pictures and the report."""

import base64
import io
import json
from html.parser import HTMLParser

import numpy as np
import pytest
import xarray as xr
from matplotlib.colors import to_rgb
from PIL import Image
from typer.testing import CliRunner

import lugen
from lugen.cli import app
from lugen.examples.studies import example
from lugen.plots.canvas import LAND

from .helpers import basin
from .test_ensemble import CASES

NASTY = "<script>alert(1)</script> $\\frac{ & $"


def coast():
    return lugen.Case(
        title=NASTY,
        grid={"lon": [12.0, 12.1], "lat": [55.0, 55.05], "cells": [24, 16]},
        physics={"bed": "1000*(lon - 12.07)"},
        initial={"surface": 0},
        boundaries={
            "west": {"incoming": {"value": "sin(t/100)", "scale": {"values": [2, 3, 1e20]}}}
        },
        run={"end": 900, "members": 3},
        output={"every": 300, "gauges": {NASTY: [12.05, 55.02]}},
    )


RUNS = {
    "coast": coast,
    "channel": lambda: basin(
        (30, 1), physics={"bed": "0.1*x"}, initial={"surface": "0.1 + 0.03*(x < 0.3)"}
    ),
    "levee": lambda: example("levee", {"run.members": 2, "run.end": 480.0, "grid.crs": 32632}),
    "sqg": lambda: CASES["sqg"]().updated({"run.members": 2}),
    "qg": lambda: CASES["qg"]().updated({"run.members": 2}),
    "modes": lambda: example(
        "sqg_vortices",
        {"grid.cells": [8, 8], "run.end": 1e4, "noise": {"kind": "modes", "modes": [{"u": 1}]}},
    ),
}


@pytest.fixture(scope="module")
def outputs(tmp_path_factory):
    folder = tmp_path_factory.mktemp("outputs")
    with pytest.warns(UserWarning, match="member 2 failed"):
        for name, case in RUNS.items():
            lugen.run(
                case().updated({"run.start": "2024-03-01T06:00:00"}), folder / f"{name}.nc"
            ).close()
    (folder / "records.csv").write_text(
        "time,level (cm)\n2024-03-01 06:05,20\n2024-03-01 06:10,110\n"
    )
    return folder


def command(*arguments):
    return CliRunner().invoke(app, list(map(str, arguments)), catch_exceptions=False)


@pytest.mark.parametrize("name", RUNS)
@pytest.mark.validation
def test_the_cf_checker_finds_no_errors(outputs, name):
    from compliance_checker.runner import CheckSuite, ComplianceChecker

    CheckSuite.load_all_available_checkers()
    _, crashed = ComplianceChecker.run_checker(
        str(outputs / f"{name}.nc"),
        ["cf:1.8"],
        0,
        "normal",
        output_filename=str(outputs / "cf.json"),
        output_format="json",
    )
    found = json.loads((outputs / "cf.json").read_text())["cf:1.8"]
    assert (
        not crashed
        and [message for check in found["high_priorities"] for message in check["msgs"]] == []
    )


def test_an_output_without_a_date_does_not_claim_cf(outputs):
    assert "Conventions" not in lugen.run(basin()).attrs
    assert xr.load_dataset(outputs / "channel.nc").Conventions == "CF-1.8"


class Page(HTMLParser):
    def __init__(self, path):
        super().__init__()
        self.tags, self.text = [], ""
        self.feed(path.read_text())

    def handle_starttag(self, tag, attributes):
        self.tags.append((tag, dict(attributes)))

    def handle_data(self, data):
        self.text += data


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        (
            "coast",
            [
                NASTY,
                "member 2 failed",
                "Inundation and arrival time",
                "Gauges",
                "fair CRPS",
                "Volume budget",
                "boundaries.west",
            ],
        ),
        ("channel", ["Fields", "change of volume"]),
        ("sqg", ["Mean and spread", "Spectra", "buoyancy variance"]),
        ("qg", ["mass below interface 2"]),
    ],
)
def test_a_report_is_one_page_with_its_text_escaped(outputs, name, expected):
    command(
        "report",
        outputs / f"{name}.nc",
        "-o",
        outputs / "page.html",
        *["--against", outputs / "records.csv"] * (name == "coast"),
    )
    page = Page(outputs / "page.html")
    assert [text for text in expected if text not in page.text] == []
    assert not {"link", "a"} & {tag for tag, _ in page.tags}
    assert not any(tag == "script" and "src" in attributes for tag, attributes in page.tags)
    images = [
        attributes["src"].removeprefix("data:image/png;base64,")
        for tag, attributes in page.tags
        if tag == "img"
    ]
    assert len(images) > 1 and all(
        np.ptp(Image.open(io.BytesIO(base64.b64decode(image)))) > 200 for image in images
    )


def test_the_report_weighs_a_perturbed_grid_as_the_model_does(outputs):
    from lugen.analysis.budgets import budgets
    from lugen.analysis.results import opened

    assert (
        max(np.abs(change).max() for change in budgets(opened(outputs / "qg.nc")).values()) < 1e-7
    )


@pytest.mark.parametrize("kind", ["maps", "probability", "arrival"])
def test_maps_show_land(outputs, kind):
    command("plot", outputs / "coast.nc", "-o", outputs / "map.png", "--kind", kind)
    pixels = np.asarray(Image.open(outputs / "map.png").convert("RGB")) / 255
    assert 0.01 < (np.ptp(pixels / to_rgb(LAND), axis=2) < 0.01).mean() < 0.4  # in any light


@pytest.mark.parametrize(("name", "frames"), [("coast", 4), ("channel", 2), ("qg", 4)])
def test_an_animation_has_a_frame_for_each_output(outputs, name, frames):
    command("plot", outputs / f"{name}.nc", "-o", outputs / "film.gif")
    assert Image.open(outputs / "film.gif").n_frames == frames


@pytest.mark.parametrize(
    ("name", "more", "message"),
    [
        ("coast.nc", ["--variable", "dept"], "Did you mean 'depth'"),
        ("coast.nc", ["--member", 7], "no member 7"),
        ("sqg.nc", ["--kind", "gauges"], "no gauges"),
        ("sqg.nc", ["--kind", "probability"], "for the model shallow_water"),
        ("records.csv", [], "cannot be read as NetCDF"),
    ],
)
def test_a_picture_that_cannot_be_drawn_is_refused(outputs, name, more, message):
    with pytest.raises(lugen.InputError, match=message):
        command("plot", outputs / name, "-o", outputs / "none.png", *more)
    assert not (outputs / "none.png").exists()


@pytest.mark.parametrize("batch", [1, 20_000, 2**22])
def test_chunks_that_are_written_whole_or_in_parts_hold_the_run(batch, tmp_path, monkeypatch):
    """A chunk has 21 of the 51 times, and the journal is read in other portions."""
    monkeypatch.setattr("lugen.store.journal.BATCH", 30 * batch)
    case = basin((48, 32), members=3, end=0.05, output={"every": 0.001}, noise={"kind": "coherent"})
    expected = lugen.run(case, backend="c")
    with lugen.run(case, tmp_path / "out.nc", backend="c", threads=2) as result:
        assert result.depth.encoding["chunksizes"] == (1, 21, 32, 48)
        assert result.depth.encoding["zlib"] and result.equals(expected)
