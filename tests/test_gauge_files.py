"""Markers, flags, thousands separators and quoted remarks in records, and records in NetCDF."""

from datetime import datetime

import numpy as np
import pytest
import xarray as xr

import lugen
from lugen.analysis.references import paired
from lugen.ensemble.experiment import Experiment
from lugen.io.series import read_records

from .helpers import basin
from .test_records import START, case_with, series

pytestmark = pytest.mark.filterwarnings("error:boundaries:UserWarning")
NAN, NOON = np.nan, datetime(2023, 7, 4, 12)


def read(tmp_path, text, **keys):
    (path := tmp_path / "record.txt").write_text(text)
    records = read_records(path, NOON, **keys)
    return records.times, records.column(records.find(None), "m")


def gesla(middle, null="-99.9999", hours=0):
    header = f"FORMAT VERSION 5.0\nSITE NAME Nowhere\nTIME ZONE HOURS {hours}\nNULL VALUE {null}\n"
    header += "COLUMN 1 Date yyyy/mm/dd\nCOLUMN 2 Time hh:mm:ss\nCOLUMN 3 Observed sea level (m)\n"
    header += "COLUMN 4 Observed sea level QC flag\nCOLUMN 5 Use-in-analysis flag"
    rows = ("12:00:00 1.0000 1 1", f"12:30:00 {middle}", "13:00:00 2.0000 0 1")
    return "".join(f"# {line}\n" for line in header.split("\n")) + "".join(
        f"2023/07/04 {row}\n" for row in rows
    )


@pytest.mark.parametrize(
    "text",
    [
        gesla("-99.9999 5 0"),
        gesla("301.0001 1 1", null="301.0001"),
        gesla("4.5000 4 0"),
        gesla("4.5000 1 0"),
        "# Missing values are given as -7.77\ntime,level\n0,1\n1800,-7.77\n3600,2\n",
        "nodata: 88.8\ntime,level\n0,1\n1800,88.8\n3600,2\n",
    ],
)
def test_what_a_file_marks_or_flags_is_a_gap(tmp_path, text):
    with pytest.raises(lugen.InputError, match=r"t = 1800 s is missing.*fill"):
        series(tmp_path, text)
    np.testing.assert_allclose(series(tmp_path, text, fill="linear"), [[0, 3600], [1, 2]])


def test_an_interpolated_level_counts_and_the_zone_is_the_headers(tmp_path):
    found = read(tmp_path, gesla("1.7000 2 1", hours=9.5))
    np.testing.assert_allclose(found, [np.array([0, 1800, 3600]) - 9.5 * 3600, [1, 1.7, 2]])


def test_a_count_of_gaps_is_no_marker_and_an_undeclared_marker_is_refused(tmp_path):
    assert read(tmp_path, "Missing values: 12\ntime,level\n0,11\n1,12\n")[1].tolist() == [11, 12]
    with pytest.raises(lugen.InputError, match="usual marker"):
        read(tmp_path, "0,1\n1,-99.9999\n2,2\n")


def test_a_run_of_format_2_keeps_the_flagged_levels(tmp_path):
    case = case_with(tmp_path, gesla("4.5000 4 0"), variable=3)
    assert Experiment(case, 2).model.sides[0].series.values.tolist() == [1, 4.5, 2]


def test_a_word_that_flags_a_level_gives_a_warning(tmp_path):
    with pytest.warns(UserWarning, match="flags 1 of the values"):
        series(tmp_path, "time,level,quality\n0,1,Good\n1800,5,Suspect\n3600,2,Good\n")


@pytest.mark.parametrize(
    ("delimiter", "cells", "decimal"),
    [
        (",", ["950", '"1,020"', '"12,480"'], None),
        (",", ["950.0", '"1,020.0"', '"12,480"'], None),
        ("\t", ["950", "1,020", "12,480"], None),
        ("\t", ["950", "1 020", "12 480"], None),
        (" ", ["950.0", "1,020.0", "12,480.0"], None),
        (";", ["950,0", "1.020,0", "12.480"], None),
        (";", ["950", "1\u202f020", "12\u00a0480,0"], None),
        (";", ["950", "1'020", "12'480.0"], None),
        (";", ["950", "1.020", "12.480"], ","),
        (";", ["950", "1,020", "12,480"], "."),
    ],
)
def test_thousands_separators_are_read(tmp_path, delimiter, cells, decimal):
    text = "".join(
        f"{a}{delimiter}{b}\n" for a, b in zip(["time", *"012"], ["q", *cells], strict=True)
    )
    assert read(tmp_path, text, decimal=decimal)[1].tolist() == [950, 1020, 12480]
    if decimal:
        with pytest.raises(lugen.InputError, match=r"line 3.*decimals or thousands.*`decimal"):
            read(tmp_path, text)


def test_a_decimal_comma_is_not_taken_for_thousands(tmp_path):
    assert read(tmp_path, "0,5 100,25\n1,5 200,125\n")[1].tolist() == [100.25, 200.125]
    assert read(tmp_path, "0;100\n1;99,875\n")[1].tolist() == [100, 99.875]
    with pytest.raises(lugen.InputError, match="decimals or thousands"):
        read(tmp_path, 'time,level\n0,0.5\n1,"1,234"\n2,0.7\n')


@pytest.mark.parametrize(
    "remark", ['"gauge\ncleaned"', '"a ""b"",\r\n\r\n# c"', '"was\n7, or 8"', '"', '5" of ice']
)
def test_a_quoted_remark_may_hold_line_breaks(tmp_path, remark):
    text = f'time,"level\n(cm)",remark\n0,100,{remark}\n1,200,{remark}\n2,300,\n'
    np.testing.assert_allclose(read(tmp_path, text), [[0, 1, 2], [1, 2, 3]])
    with pytest.raises(lugen.InputError, match=f"line {text.count(chr(10))}: '3OO'"):
        read(tmp_path, text.replace("300", "3OO"))


def stations(path, names=("west", "east"), **encoding):
    """Levels in mm, with a gap and a bad value at the first station."""
    levels = np.array([[100, 200, NAN, 9000, 500], [0, 10, 20, 30, 40]])[: len(names)]
    flags = {"flag_values": np.int8([1, 4]), "flag_meanings": "good_data bad_data"}
    level = {"units": "millimeters", "standard_name": "sea_surface_height_above_reference_datum"}
    days = {"units": "days since 1800-01-01"}
    first = (NOON - datetime(1800, 1, 1)).total_seconds() / 86400
    xr.Dataset(
        {
            "temperature": (("id", "time"), 0 * levels + 15, {"units": "degC"}),
            "h": (("id", "time"), levels, level | {"ancillary_variables": "verdict"}),
            "verdict": (("id", "time"), np.where(levels > 1000, 4, 1).astype("int8"), flags),
            "station_name": ("id", np.array(names, "S")),
        },
        {"time": ("time", first + np.arange(5) / 96, days)},
    ).to_netcdf(path, encoding={"h": {"dtype": "int16", "_FillValue": -32767, **encoding}})
    return path


def sea(west=0.0):
    tables = {"boundaries": {"west": {"surface": west}}, "physics": {"bed": -9}}
    gauges = {"east": [3e4, 500], "west": [1e4, 500]}
    case = basin((4, 1), (4e4, 1e3), 3600, 2, initial={"surface": 0}, **tables)
    return case.updated({"run.start": START, "output.gauges": gauges})


@pytest.mark.parametrize(("names", "keys"), [(["a"], {}), (["a", "b"], {"variable": "a"})])
def test_a_level_in_netcdf_is_a_series(tmp_path, names, keys):
    file = {"file": stations(tmp_path / "a.nc", names, scale_factor=0.5), **keys}
    found = Experiment(sea(file | {"fill": "linear"})).model.sides[0].series
    np.testing.assert_allclose([found.times, found.values], [[0, 900, 3600], [0.1, 0.2, 0.5]])
    with pytest.raises(lugen.InputError, match="t = 1800 s is missing"):
        Experiment(sea(file))


def test_netcdf_that_leaves_a_choice_or_has_no_series_is_refused(tmp_path):
    with pytest.raises(lugen.InputError, match=r"set `variable`.*'h at west'"):
        Experiment(sea({"file": stations(tmp_path / "a.nc")}))
    xr.Dataset({"z": (("time", "y", "x"), np.ones((2, 2, 2)))}, {"time": [0, 1]}).to_netcdf(
        tmp_path / "b.nc"
    )
    with pytest.raises(lugen.InputError, match="covers t = 0 to 1 s"):
        Experiment(sea({"file": tmp_path / "b.nc"}))
    counts = "station", [1, 1], {"sample_dimension": "time"}
    xr.Dataset({"z": ("time", [1.0, 2]), "n": counts}, {"time": [0, 1]}).to_netcdf(
        tmp_path / "c.nc"
    )
    with pytest.raises(lugen.InputError, match="ragged"):
        Experiment(sea({"file": tmp_path / "c.nc"}))


@pytest.mark.parametrize("keys", [None, {"variable": "h"}])
def test_levels_in_netcdf_are_observations_by_their_stations_names(tmp_path, keys):
    path, result = stations(tmp_path / "a.nc"), lugen.run(sea())
    _, pairs, _ = paired(result, keys | {"file": path} if keys else path, None, None)
    found = {gauge: truth.tolist() for gauge, _, truth, _ in pairs}
    assert found == {"east": [0, 0.01, 0.02, 0.03, 0.04], "west": [0.1, 0.2, 0.5]}


def test_levels_in_netcdf_are_assimilated(tmp_path):
    from lugen.assimilation.observations import Records

    record = {"file": stations(tmp_path / "a.nc"), "error": 0.01}
    case = sea({"normal": [0, 0.1]}).updated(
        {"assimilation": {"method": "smoother", "observations": [record]}}
    )
    assert sorted(Records(Experiment(case)).all.value) == [0.01, 0.02, 0.03, 0.04, 0.2, 0.5]


def test_a_gauge_of_an_earlier_run_is_a_series(tmp_path):
    with lugen.run(sea(0.5).updated({"run.members": 1}), tmp_path / "a.nc") as earlier:
        expected = earlier.gauge_surface[0].sel(gauge="west").values
    side = Experiment(sea({"file": tmp_path / "a.nc", "variable": "west"})).model.sides[0]
    assert side.series.times[-1] == 3600 and side.series.values.tolist() == expected.tolist()
