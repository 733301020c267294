"""The report in headless Chromium."""

import re
import shutil

import pytest

import lugen
from lugen.examples.studies import example
from lugen.examples.validation.flows import eddy, qg

from .conftest import require
from .test_outputs import command

pytestmark = pytest.mark.validation
MARKUP = "</script><script>document.title = 'taken'</script><img src=x onerror=alert(1)> $$\\x$$"


@pytest.fixture(scope="module")
def browser():
    from selenium import webdriver

    require(driver := shutil.which("chromedriver"), "chromedriver")
    options = webdriver.ChromeOptions()
    for argument in ("--headless=new", "--no-sandbox", "--window-size=1200,1200"):
        options.add_argument(argument)
    options.set_capability("goog:loggingPrefs", {"browser": "WARNING"})
    with webdriver.Chrome(options, webdriver.ChromeService(driver)) as opened:
        yield opened


def report_of(case, folder):
    lugen.run(case, folder / "out.nc").close()
    command("report", folder / "out.nc", "-o", folder / "out.html")
    return folder / "out.html"


@pytest.fixture(scope="module")
def flood(tmp_path_factory):
    """A hundred members with a nest."""
    changes = {
        "title": MARKUP,
        "noise.amplitude": 0.6,
        "multifidelity": None,
        "run.members": 100,
        "nests": [{"name": "town", "x": [2300, 2900], "y": [800, 1400], "ratio": 2}],
        "output.gauges": {MARKUP: [2600.0, 1100.0]},
    }
    return report_of(example("harbour", changes), tmp_path_factory.mktemp("flood"))


class Map:
    def __init__(self, browser, page):
        self.browser = browser
        browser.get(page.as_uri())
        self.chart = browser.find_element("id", "chart")
        self.wait(lambda: self.shown)

    @property
    def shown(self):
        return self.chart.get_attribute("data-shown")

    @property
    def x_range(self):
        return self.browser.execute_script(
            "const {start, end} = Bokeh.documents[0].get_model_by_name('map').x_range;"
            "return [start, end];"
        )

    def wait(self, condition):
        from selenium.webdriver.support.wait import WebDriverWait

        WebDriverWait(self.browser, 20).until(lambda _: condition())

    def actions(self):
        from selenium.webdriver import ActionChains

        return ActionChains(self.browser)

    def choose(self, control, text):
        from selenium.webdriver.support.select import Select

        Select(self.browser.find_element("id", control)).select_by_visible_text(text)

    def pointed_at(self):
        self.actions().move_to_element(self.chart).move_by_offset(3, 3).pause(0.3).perform()
        return self.browser.find_element("id", "pointer").text


def test_it_opens_on_the_flood_and_shows_the_value_under_the_pointer(browser, flood):
    chart = Map(browser, flood)
    assert chart.shown == "Flood depth median" and flood.stat().st_size < 15e6
    assert browser.title == MARKUP == browser.find_element("tag name", "h1").text
    assert "in the nest town." in browser.find_element("class name", "answer").text
    assert chart.x_range == pytest.approx([2300, 2900], abs=5)
    depth, x, y = map(float, re.findall(r" (\d[\d.]*)", chart.pointed_at()))
    town = lugen.analysis.nest(flood.with_suffix(".nc"), "town")
    assert depth == pytest.approx(
        float(town.max_depth.sel(x=x, y=y, method="nearest").median()), 0.01
    )
    assert browser.get_log("browser") == []


def test_it_switches_layers_thresholds_and_times_and_zooms_and_pans(browser, flood):
    from selenium.webdriver.common.actions.wheel_input import ScrollOrigin

    chart = Map(browser, flood)
    for layer, variant in (("Probability of flooding", "1 m"), ("Spread of surface", "t = 5 min")):
        chart.choose("layer", layer)
        chart.choose("variant", variant)
        chart.wait(lambda wanted=f"{layer} {variant}": chart.shown == wanted)
    west, east = chart.x_range
    chart.actions().scroll_from_origin(ScrollOrigin.from_element(chart.chart), 0, -400).perform()
    chart.wait(lambda: chart.x_range[1] - chart.x_range[0] < 0.9 * (east - west))
    before = chart.x_range[0]
    chart.actions().click_and_hold(chart.chart).move_by_offset(30, 0).move_by_offset(
        60, 0
    ).release().perform()
    chart.wait(lambda: chart.x_range[0] < before)
    assert browser.get_log("browser") == []


def highest_level(browser, folder, bed, initial, end):
    """The map of a square basin, with that layer shown."""
    grid = {"x": [0, 1000], "y": [0, 1000], "cells": [50, 50]}
    case = lugen.Case(grid=grid, physics={"bed": bed}, initial=initial, run={"end": end})
    chart = Map(browser, report_of(case, folder))
    chart.choose("layer", "Highest level")
    chart.wait(lambda: chart.shown.startswith("Highest level"))
    return chart


def test_the_legend_has_ticks_and_tells_of_values_beyond_its_colours(browser, tmp_path):
    depth = "1 + x/1000 + 7*(abs(x - 510) < 5)*(abs(y - 510) < 5)"
    highest_level(browser, tmp_path, 0.0, {"depth": depth}, 1.0)
    bar, ticks = (
        browser.find_element("id", "colours"),
        browser.find_elements("css selector", "#ticks *"),
    )
    assert "above" in bar.get_attribute("class") and len(ticks) > 3
    assert browser.find_element("id", "ends").text == "The values run from 1.01 to 8.51 m."
    low, high = browser.execute_script(
        "const {low, high} = Bokeh.documents[0].get_model_by_name('colours'); return [low, high];"
    )
    for tick in ticks:
        share = (tick.rect["x"] + tick.rect["width"] / 2 - bar.rect["x"]) / bar.rect["width"]
        assert low + share * (high - low) == pytest.approx(float(tick.text), abs=0.01)


def test_the_legend_of_a_mountain_lake_keeps_its_digits(browser, tmp_path):
    chart = highest_level(browser, tmp_path, 3800.0, {"surface": "3810 + 0.03*x/1000"}, 0.01)
    ticks = [float(one.text) for one in browser.find_elements("css selector", "#ticks *")]
    assert len(set(ticks)) == len(ticks) > 2 and " 3810.01" in chart.pointed_at()


def test_it_fits_a_phone(browser, flood):
    phone = {"width": 375, "height": 700, "deviceScaleFactor": 2, "mobile": True}
    browser.execute_cdp_cmd("Emulation.setDeviceMetricsOverride", phone)
    try:
        (chart := Map(browser, flood)).choose("view", "the whole grid")
        chart.wait(lambda: chart.x_range[1] - chart.x_range[0] < 3600)
        west, east = chart.x_range
        assert browser.execute_script("return document.documentElement.scrollWidth") <= 375
        assert west < 1 and 2999 < east < 3600 and browser.get_log("browser") == []
    finally:
        browser.execute_cdp_cmd("Emulation.clearDeviceMetricsOverride", {})


def test_an_ocean_fills_its_frame_with_hemispheres_and_labels_that_do_not_overprint(
    browser, tmp_path
):
    gauges = {"pier": [-155.0, 20.0], "slip": [-155.02, 20.01], "buoy": [178.0, 30.0]}
    case = lugen.Case(
        grid={"geometry": "sphere", "lon": [170, 210], "lat": [-10, 40], "cells": [40, 50]},
        initial={"depth": "4000 + exp(-(lat - 10)**2/9)"},
        run={"end": 600},
        output={"gauges": gauges},
    )
    chart = Map(browser, report_of(case, tmp_path))
    assert chart.x_range == pytest.approx([170, 210], abs=0.3)
    assert re.search(r"at 17[01][\d.]*° W, 1[45][\d.]*° N", chart.pointed_at())
    named = "Bokeh.documents[0].get_model_by_name"
    ticks = f"['below', 'left'].map(side => {named}('map')[side][0].formatter.doFormat([-5])[0])"
    assert browser.execute_script(f"return {ticks}") == ["5° W", "5° S"]
    assert browser.execute_script(f"return {named}('labels').data.text") == ["pier", "", "buoy"]
    assert browser.get_log("browser") == []


def test_eddies_open_on_their_field_and_spectra(browser, tmp_path):
    case = qg(f"5*{eddy(0.5, 0.5)}", 10).updated({"noise": {"kind": "coherent"}, "run.members": 3})
    chart = Map(browser, report_of(case, tmp_path))
    assert chart.shown == "Mean pressure in layer 0 t = 10 days" and "m²/s²" in chart.pointed_at()
    headings = [heading.text for heading in browser.find_elements("tag name", "h2")]
    assert headings[:2] == ["Mean and spread", "Spectra"] and browser.get_log("browser") == []
