"""Records as agencies and loggers publish them: the right column, unit and zone, or the key that
settles it.
"""

import warnings
from datetime import datetime

import numpy as np
import pytest

import lugen
from lugen import analysis
from lugen.ensemble.experiment import Experiment

from .helpers import basin, cli
from .test_outputs import command

START, FOOT = "2023-07-04T12:00:00Z", 0.3048


def case_with(tmp_path, text, kind="surface", end=3600, start=START, **keys):
    (path := tmp_path / "record.txt").write_text(text)
    case = basin(
        (4, 1),
        (4e4, 1e3),
        end,
        initial={"depth": 9},
        boundaries={"west": {kind: {"file": path, **keys}}},
    )
    return case.updated({"run.start": start})


def series(tmp_path, text, **keys):
    found = Experiment(case_with(tmp_path, text, **keys)).model.sides[0].series
    return [found.times, found.values]


def rows(heading, first, second):
    return f"{heading}\n{first}\n{second}\n"


def dated(heading, hour=12, form="2023-07-04 {}:00,{}"):
    return rows(heading, form.format(hour, 1), form.format(hour + 1, 2))


RDB = (
    "# comments\n#    TS_ID   Parameter Description\n#    77   00065   Gage height, {unit}\n"
    "agency_cd\tsite_no\tdatetime\ttz_cd\t77_00065\t77_00065_cd\n5s\t15s\t20d\t6s\t14n\t10s\n"
    "USGS\t0123\t2023-07-04 06:00\tCST\t1\tP\nUSGS\t0123\t2023-07-04 08:00\tCDT\t2\tP:e\n"
    "USGS\t0123\t2023-07-05 08:00\tCDT\tEqp\tP\n"
)
BODC = (
    "Port:      P001\nLatitude:  50.1\n  Cycle    Date      Time    ASLVTD02   Residual\n"
    " Number yyyy mm dd hh mi ssf         f          f\n"
    "     1) 2023/07/04 12:00:00     1.000{0}     0.3\n     2) "
    "2023/07/04 13:00:00     2.000{0}     0.3\n"
    "     3) 2023/07/04 14:00:00   -99.000N   -99.0N\n"
)
DART = (
    "#YY  MM DD hh mm ss T   HEIGHT\n#yr  mo dy hr mn  s -     "
    "   m\n2023 07 04 14 00 00 1 9999.000\n"
    "2023 07 04 13 00 00 1 4002.001\n2023 07 04 13 00 00 2 "
    "4002.000\n2023 07 04 12 00 00 1 4001.000\n"
)
NDBC = (
    "#YY  MM DD hh mm WSPD TIDE\n#yr  mo dy hr mn  m/s   ft\n2023 "
    "07 04 12 00 MM 1\n2023 07 04 13 00 4.0 2\n"
)
PREDICTIONS = (
    "StationName: Somewhere\nUnits: Feet\nTime Zone: {}\n\nDate \t\tDay\tTime\tPred\n"
    "2023/07/04\tTue\t12:00 PM\t1\n2023/07/04\tTue\t01:00 PM\t2\n"
)
COOPS = '"Date","Time ({})","Predicted (m)","Preliminary (m)","Verified (m)"'
COOPS_ROW = '"2023/07/04","{:02}:00","7","-","{}"'
LEVEL = {"variable": "level"}
# Each holds 1 and 2 of a unit, at 0 and 3600 s: the text, the keys, and that unit in metres.
READ = {
    "an empty cell after a date": (
        dated("when,sigma,level", form="2023-07-04 {}:00,,{}"),
        LEVEL,
        1,
    ),
    "an empty cell between tabs": (rows("t\ta\tlevel", "0\t\t1", "3600\t5\t2"), LEVEL, 1),
    "a station before the date": (
        dated("id,obs_time,level,sigma", form="84,2023-07-04 {}:00,{},9"),
        LEVEL,
        1,
    ),
    "a name before the date": (
        dated("site;level;date", form="Cape 2;{1};04.07.2023 {0}:00"),
        {},
        1,
    ),
    "a number counts the file's columns": (
        dated("Date,Time,a,b", form="2023-07-04,{}:00,7,{}"),
        {"variable": 4},
        1,
    ),
    "2 is the first after the time": (
        dated("Date,Time,a,b", form="2023-07-04,{}:00,{},7"),
        {"variable": 2},
        1,
    ),
    "one heading for date and time": (
        dated("time level sigma", form="2023-07-04 {}:00 {} 9"),
        LEVEL,
        1,
    ),
    "two headings for one cell": (
        dated("Date,Time,level,sigma", form="2023-07-04 {}:00,{},9"),
        LEVEL,
        1,
    ),
    "a date in parts": (dated("year,month,day,hour,level", form="2023,7,4,{},{}"), {}, 1),
    "a date and an hour": (dated("Date,Hour,level", form="2023-07-04,{},{}"), {}, 1),
    "a zone in a title": (dated("Hourly sea level (JST)\ndate,level", 21), {}, 1),
    "a title with no zone": (dated("Time series of West pier, Eastern Scheldt\ndate,level"), {}, 1),
    "a compact date": (dated("date,level", form="20230704{}00,{}"), {}, 1),
    "an order of day and month": (
        dated("Date (dd/mm/yyyy),level", form="04/07/2023 {}:00,{}"),
        {},
        1,
    ),
    "CO-OPS": (dated(COOPS.format("GMT"), form=COOPS_ROW), {"variable": "Verified"}, 1),
    "CO-OPS, local": (
        dated(COOPS.format("LST/LDT"), 8, COOPS_ROW),
        {"variable": 5, "timezone": "America/New_York"},
        1,
    ),
    "CO-OPS predictions": (PREDICTIONS.format("GMT"), {}, FOOT),
    "RDB": (RDB.format(unit="feet"), {}, FOOT),
    "RDB in metres": (RDB.format(unit="meters"), {"variable": "77_00065"}, 1),
    "BODC": (BODC.format(" "), {}, 1),
    "BODC, interpolated": (BODC.format("T"), {"variable": "ASLVTD02"}, 1),
    "DART": (DART, {"offset": -4000}, 1),
    "NDBC": (NDBC, {"variable": "TIDE"}, FOOT),
    "an offset in the heading": (dated("Time (UTC+9),level", 21), {}, 1),
    "an abbreviation in the heading": (dated("time_jst,level", 21), {}, 1),
    "a zone above the table": (
        dated("# All times are in local time (GMT-3)\ndate,level", 9),
        {},
        1,
    ),
    "a zone in the cells": (dated("date,level", 5, "2023-07-04 {}:00 PDT,{}"), {}, 1),
    "a column of zones": (dated("date,tz,level", 14, "2023-07-04 {}:00,CEST,{}"), {}, 1),
    "a given offset": (dated("date,level", 21), {"timezone": "+09:00"}, 1),
    **{
        f"times as {heading}": (rows(f"{heading},level", "0,1", "1,2"), {}, 1)
        for heading in (
            "hours",
            "Time hrs",
            "time in hours",
            "elapsed_hours",
            "t [h]",
            "TimeHours",
            "Time_H",
        )
    },
    "times in given units": (rows("t,level", "0,1", "60,2"), {"time_units": "min"}, 1),
    "times since a date": (rows("hours since 2023-07-04 10:00,level", "2,1", "3,2"), {}, 1),
    "times since 1970": (
        rows("unix,level", "1688472000,1", "1688475600,2"),
        {"time_units": "s since 1970-01-01"},
        1,
    ),
    **{
        f"values as {heading}": (rows(f'time,"{heading}"', "0,1", "3600,2"), {}, unit)
        for unit, headings in (
            (
                FOOT,
                [
                    "Level (ft) MLLW",
                    "level_ft_navd88",
                    "Level ft NAVD88",
                    "feet",
                    "Stage, feet",
                    "LevelFt",
                ],
            ),
            (
                FOOT,
                [
                    "WL (ft, MLLW)",
                    "level (MLLW) [ft]",
                    "height in feet above datum",
                    "level/ft",
                    "WL_FT",
                    "水位（ft）",
                    "Stage-ft",
                ],
            ),
            (1, ["Level (mAOD)", "level mOD", "Level (m MSL)", "level (NAVD88)", "Buoy H"]),
        )
        for heading in headings
    },
    "a comment under the headings": ("t (min),level (ft)\n# checked, twice\n0,1\n60,2\n", {}, FOOT),
    "a title with numbers": (
        "Tank 2, 14 May\n30 min from 5 to 35 min\n\nTime  Level\n0  1\n3600  2\n",
        {},
        1,
    ),
    "padding": ("time,level\n0,1\n3600,2\nNaN,NaN\n,\nnan,\n", {}, 1),
    "gaps and markers outside the run": (
        "time,level\n-9,\n0,1\n3600,2\n9e5,NaN\n9.1e5,-999\n",
        {},
        1,
    ),
    "a declared marker, bridged": (
        "0,1\n9,-7\n20,bad\n3600,2\n",
        {"missing": [-7, "bad"], "fill": "linear"},
        1,
    ),
}
REFUSED = {
    "a gap after a date": (
        dated("date,level,sigma", form="2023-07-04 {}:00,,{}") + "2023-07-04 14:00,1,1",
        LEVEL,
        "fill",
    ),
    "a declared marker in the run": ("0,1\n9,-7\n3600,2\n", {"missing": -7}, "t = 9 s is missing"),
    "local time": (dated(COOPS.format("LST/LDT"), form=COOPS_ROW), {"variable": 5}, "`timezone`"),
    "local time above the table": (PREDICTIONS.format("LST_LDT"), {}, "`timezone`"),
    "local time in words": (dated("Local time,level"), {}, "`timezone`"),
    "an abbreviation with two meanings": (
        dated("date,level", form="2023-07-04 {}:00 BST,{}"),
        {},
        "`timezone`",
    ),
    "an unknown abbreviation": (dated("time (NPT),level"), {}, "`timezone`"),
    "an unknown zone": (
        dated("date,level"),
        {"timezone": "Mars/Olympus"},
        "timezone: must be a zone",
    ),
    "a zone for plain numbers": ("0,1\n3600,2\n", {"timezone": "UTC"}, "is for dates"),
    "a time that clocks skipped": (
        "2023-03-12 02:30,1\n2023-08-01 00:00,2\n",
        {"timezone": "America/Denver"},
        "skipped",
    ),
    "an unknown unit of time": (rows("time (frames),level", "0,1", "3600,2"), {}, "`time_units`"),
    "a day of the year": (rows("doy,level", "0,1", "3600,2"), {}, "`time_units`"),
    "a unit of time above the table": (
        rows("Times are in minutes\nt,level", "0,1", "60,2"),
        {},
        "`time_units`",
    ),
    "a unit out of place": (rows("time,ft_level_raw", "0,1", "3600,2"), {}, "`units`"),
    "a unit above the table": (rows("Heights in feet\ntime,level", "0,1", "3600,2"), {}, "`units`"),
    "weeks": (rows("weeks,level", "0,1", "3600,2"), {}, "`time_units`"),
    "a unit joined to its name": (rows("time,levelft", "0,1", "3600,2"), {}, "`units`"),
    "an unknown discharge": (
        rows("time,flow ML/d", "0,1", "3600,2"),
        {"kind": "discharge"},
        "`units`",
    ),
    "a pressure": (rows("time,pressure_dbar", "0,1", "3600,2"), {}, "`units`"),
    "a discharge for a level": (rows("time,flow_cfs", "0,1", "3600,2"), {}, "`units`"),
    "flags on every value": (
        rows("time,level,residual", "0,1M,3", "3600,2M,3"),
        {},
        "choose a column|line 2",
    ),
    "a column of the time": (
        dated("id,Date,Time,a", form="1,2023-07-04,{}:00,{}"),
        {"variable": 3},
        "no column 3",
    ),
    **{
        f"the marker {marker}": (f"0,0.1\n900,{marker}\n3600,0.3\n", {}, "line 2: .*`missing = ")
        for marker in ("-99.000", "-999", "-9999", "9999", "99.99", "-32768", "1e20")
    },
}


@pytest.mark.parametrize("name", READ)
def test_a_record_is_read_as_it_was_meant(tmp_path, name):
    text, keys, unit = READ[name]
    np.testing.assert_allclose(series(tmp_path, text, **keys), [[0, 3600], [unit, 2 * unit]])


@pytest.mark.parametrize("name", REFUSED)
def test_a_record_that_cannot_be_settled_names_its_key(tmp_path, name):
    text, keys, message = REFUSED[name]
    with pytest.raises(lugen.InputError, match=message):
        series(tmp_path, text, **keys)


@pytest.mark.parametrize(
    ("values", "keys"),
    [
        ((97, 99, 98), {}),
        ((9990, 9999, 9995), {}),
        ((10, 999, 400), {}),
        ((1, 99, 2), {"missing": []}),
    ],
)
def test_a_true_value_of_nines_is_kept(tmp_path, values, keys):
    text = "".join(f"{1800 * n},{value}\n" for n, value in enumerate(values))
    assert tuple(series(tmp_path, text, kind="discharge", **keys)[1]) == values


def test_the_hour_that_comes_twice_is_told_by_the_order_of_the_rows(tmp_path):
    text = "".join(
        f"2023-11-05 {clock},{n}\n"
        for n, clock in enumerate(["0:30", "1:00", "1:30", "1:00", "1:30", "2:00"])
    )
    keys = {"start": "2023-11-05T04:30:00Z", "timezone": "America/New_York"}
    np.testing.assert_allclose(series(tmp_path, text, **keys), [1800 * np.arange(6), np.arange(6)])


def test_values_that_bodc_doubts_are_read_with_a_warning(tmp_path):
    with pytest.warns(UserWarning, match="flags 2 of the values that are used as improbable"):
        np.testing.assert_allclose(series(tmp_path, BODC.format("M"))[1], [1, 2])


def test_a_real_dart_record(data):
    from lugen.io.series import read_records

    records = read_records(
        data / "tohoku2011/dart/21418_raw_ndbc.txt", datetime(2011, 3, 11, 5, 46, 24)
    )
    height = records.column(records.find(None), "m")
    assert 1900 < records.times[np.nanargmax(height * (records.times > 900))] < 2100
    assert 5660 < np.nanmin(height) < np.nanmax(height) < 5665


def test_a_run_says_how_it_read_each_series(tmp_path, capsys):
    lugen.run(case_with(tmp_path, dated("Time (UTC+9),level (ft)", 21)), progress=True)
    assert (
        "column 'level (ft)' of record.txt in ft; dates in UTC+9; from t = 0 to 3600 s"
        in capsys.readouterr().err
    )


def lake(names):
    gauges = {name: [0.1 + 0.2 * n, 0.5] for n, name in enumerate(names)}
    return basin(end=1, initial={"depth": 1}, output={"gauges": gauges}).updated(
        {"run.start": START}
    )


def test_gauges_whose_names_end_like_units_are_matched_and_the_rest_are_named(tmp_path):
    names = ["Quay (east)", "Mast S", "Buoy_H", "Ft Myers", "Km 12", "Weir"]
    (path := tmp_path / "seen.csv").write_text(
        f"t,{','.join(names[:5])},Weir (cm),Stray\n0,1,1,1,1,1,100,7\n1,1,,1,1,1,100,7\n"
    )
    with pytest.warns(UserWarning) as caught:
        scores = analysis.score(lugen.run(lake([*names, "Absent"])), path)
    assert list(scores["gauges"]) == names and scores["rmse"] < 1e-12 and scores["samples"] == 11
    assert [str(warning.message).rpartition(": ")[2] for warning in caught] == [
        "'Absent'",
        "'Stray'",
    ]


def test_a_lone_column_of_another_name_is_scored_with_a_warning(tmp_path):
    (path := tmp_path / "seen.csv").write_text("t,Harwich\n0,1\n1,1\n")
    with pytest.warns(UserWarning, match="takes column 'Harwich' as 'Hoek'"):
        assert analysis.score(lugen.run(lake(["Hoek"])), path)["samples"] == 2


def test_records_to_score_against_take_a_files_keys(tmp_path):
    (path := tmp_path / "seen.csv").write_text("t,a,b\n0,5,50\n0.5,5,-999\n1,5,50\n")
    lugen.run(lake(["Hoek"]), out := tmp_path / "out.nc").close()
    with pytest.raises(lugen.InputError, match=r"line 3: -999 .*`missing = -999`"):
        analysis.score(out, {"file": path, "variable": "b"})
    table = f'{{ file = "{path}", variable = "b", missing = -999, units = "cm", offset = 0.5 }}'
    with warnings.catch_warnings(action="error", category=UserWarning):
        printed = command("score", out, "--against", table).stdout
    assert "2 samples" in printed and "Hoek: column 'b' of seen.csv in cm" in printed
    assert [line.split()[-1] for line in printed.splitlines() if line.startswith("RMSE")] == ["0"]


def test_escape_codes_never_reach_the_terminal(tmp_path):
    (tmp_path / "case.toml").write_text(
        'title = "a\\u001b[31m"\ngrid = { x = [0, 1], y = [0, 1], cells = [2, '
        "2] }\ninitial = { depth = 1 }\n"
        'run = { end = 1 }\noutput.gauges = { "b\\u001b[2J\\u009b" = [0.5, 0.5] }\n'
    )
    (tmp_path / "seen.csv").write_text("t,c\x1b[1m\n0,1\n1,1\n")
    commands = [
        "run case.toml -o out.nc",
        "score out.nc --against seen.csv",
        "run case.toml -o no.nc --set grid.x=[0,0.1]",
    ]
    for done in (cli(*words.split(), cwd=tmp_path) for words in commands):
        assert "\\x1b[2J" in done.stdout + done.stderr and not {"\x1b", "\x9b"} & set(
            done.stdout + done.stderr
        )
