"""Series, gauge records and case files as people save them."""

import contextlib
from datetime import datetime

import numpy as np
import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

import lugen
from lugen.io.grids import read_grid
from lugen.io.series import read_records

from .helpers import ROOT, basin

START = datetime(2024, 2, 13, 23, 58)
CLEAN = "time,level\n0,0.5\n90,-1.25\n180,2\n"
SAME = {
    "bom": CLEAN.encode("utf-8-sig"),
    "utf-16": CLEAN.encode("utf-16"),
    "utf-16 unmarked": CLEAN.encode("utf-16-le"),
    "code page": "Pegel Büsum, 12° Ost\nZeit (s);Höhe (m)\n0;0,5\n90;-1,25\n180;2\n".encode(
        "cp1252"
    ),
    "crlf": CLEAN.replace("\n", "\r\n"),
    "cr": CLEAN.replace("\n", "\r"),
    "tabs": CLEAN.replace(",", "\t"),
    "spaces": "  time(s)   water level(m)\n  0   .5\n  9.0E1  -1.25D0\n 180  +2.\n",
    "no header": "0 0,5\n90 −1,25\n180 2",
    "titles and blanks": (
        "Station 12, run 3\n\n# checked\ntime,level,,\n0,0.5,,\n,,,\n\n90,-1.25,,\n180,2,,\n\n"
    ),
    "quotes": '"time","level"\n"0","0,5"\n"90","-1,25"\n"180","2"\n',
    "units": "t [min];level (cm)\n0;50\n1,5;-125\n3;200\n",
    "a row of units": "time,level\nmin,mm\n0,500\n1.5,-1250\n3,2000\n",
    "suffixes": "time_s,level_cm\n0,50\n90,-125\n180,200\n",
    "flags": "time,level,quality\n0,0.5,ok\n90,-1.25,ok\n180,2,suspect\n",
    "iso dates": (
        "date,level\n2024-02-13T23:58:00Z,0.5\n2024-02-14T00:59:30+01:00,-1.25\n2024-02-14 "
        "00:01,2\n"
    ),
    "day first": "date;time;level\n13.02.2024;23:58:00;0,5\n"
    "13.02.2024;23:59:30;-1,25\n14.02.2024;00:01:00;2\n",
    "month first": "2/13/2024 11:58 PM,0.5\n2/13/2024 11:59:30 PM,-1.25\n2/14/2024 12:01 AM,2\n",
    "clock": "0:00:00 0.5\n0:01:30 -1.25\n0:03:00 2\n",
    "month names": (
        '"Feb 13, 2024 23:58",0.5\n"13 February 2024 23:59:30",-1.25\n"Feb 14, 2024 00:01",2\n'
    ),
    "time last": "level,time\n0.5,0\n-1.25,90\n2,180\n",
    "date last": (
        "level (cm),date\n50,2024-02-13 23:58\n-125,2024-02-13 23:59:30\n200,2024-02-14 00:01\n"
    ),
    "an index": ",time,level\n0,0,0.5\n1,90,-1.25\n2,180,2\n",
    "a number for a name": "time,5\n０,０．５\n90,-1.25\n180,2\n",
    "descending": "180,2\n90,-1.25\n0,0.5\n",
    "repeated": "0,0.5\n90,-1.25\n90,-1.25\n180,2\n",
}
REFUSED = {
    "0,1\n5,2\n5,3\n": "repeated with different values",
    "01/02/2024,1\n01/03/2024,2\n": "day cannot be told",
    "0\t1,234\n1\t2,500\n": "decimals or thousands",
    "0;1.000,5\n1;2.5\n": "line 2",
    "time,level\n0,5,1,2\n1,5,2,4\n": "commas decimal",
    "time,level\n0,1\n1,2..5\n": "line 3",
    "time,level\n0,1O\n1,2\n2,3\n": "line 2",
    "time,a,b\n0,1,2\n1,2,3\n": "choose a column",
    "time,level (furlongs)\n0,1\n1,2\n": "furlongs",
    "23:59 1\n00:00 2\n00:01 3\n": "past midnight",
    "time,level\nn/a,1\n1,2\n2,3\n": "2: .n/a",
    "time,level\n0,1\n#DIV/0!,2\n2,3\n": "DIV",
    "date,level\n45335.9,1\n45336.1,2\n": "plain numbers",
    "": "empty",
    "PK\3\4\0\0\0\0\0\0\0\0\0\0sheet": "not a text file",
}


def read(tmp_path, content, start=START):
    (path := tmp_path / "series.txt").write_bytes(
        content if isinstance(content, bytes) else content.encode()
    )
    records = read_records(path, start)
    return [records.times, records.column(records.find(None), "m")]


@pytest.mark.parametrize("name", SAME)
def test_a_variant_gives_the_clean_files_result(tmp_path, name):
    np.testing.assert_allclose(read(tmp_path, SAME[name]), [[0, 90, 180], [0.5, -1.25, 2]])


@pytest.mark.parametrize("content", REFUSED, ids=REFUSED.values())
def test_what_is_ambiguous_is_refused_with_its_cause(tmp_path, content):
    with pytest.raises(lugen.InputError, match=REFUSED[content]):
        read(tmp_path, content)


def test_dates_need_a_start(tmp_path):
    with pytest.raises(lugen.InputError, match=r"run\.start"):
        read(tmp_path, SAME["iso dates"], None)


def test_a_gap_in_a_boundary_series_is_refused(tmp_path):
    (tmp_path / "gap.csv").write_text("0,0.1\n0.05,NaN\n1,0.1\n")
    with pytest.raises(lugen.InputError, match=r"t = 0\.05 s is missing"):
        lugen.run(basin(boundaries={"west": {"surface": {"file": tmp_path / "gap.csv"}}}))


def test_the_laboratorys_records(data):
    records = read_records(data / "monai/output_ch5-7-9.txt", None)
    assert records.names == ["ch5", "ch7", "ch9"] and records.column(2, "m").max() == pytest.approx(
        0.04535
    )
    island = read_records(data / "bp6_conical_island/ts2a.txt", None)
    assert island.values.shape == (1501, 8) and island.column(island.find("g22"), "m")[0] == 0.00086


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
@pytest.mark.filterwarnings("ignore:.*Windows-1252")
def test_a_case_file_in_any_encoding(tmp_path, encoding):
    text = (ROOT / "examples/water_column.toml").read_text().replace('"Water column"', '"Øresund"')
    (tmp_path / "case.toml").write_text(text, encoding, newline="\r\n")
    assert lugen.Case.from_toml(tmp_path / "case.toml").title == "Øresund"


GRID = "ncols 3\nnrows 2\nxllcorner 0\nyllcorner 0\ncellsize 1\nnodata_value -9\n1 2 3\n4 5 6\n"
POINTS = "x y z\n0 0 1\n1 0 2\n0 1 3\n1 1 4\n"
edits = st.lists(
    st.tuples(
        st.integers(0, 99),
        st.integers(0, 5),
        st.sampled_from([*'0-9,;.:"\n\t e#\0é', "", "nan", "1e999", "99999999999"]),
    ),
    max_size=4,
)


@settings(max_examples=1200, suppress_health_check=[HealthCheck.function_scoped_fixture])
@given(
    st.sampled_from(
        [GRID, GRID, POINTS, *(text for text in SAME.values() if isinstance(text, str))]
    ),
    edits,
)
@pytest.mark.filterwarnings("error")
def test_fuzzed_files_are_read_or_refused(tmp_path, text, changes):
    for place, length, new in changes:
        text = text[: place % len(text)] + new + text[place % len(text) + length :] or " "
    with contextlib.suppress(lugen.InputError):
        assert (np.diff(read(tmp_path, text)[0]) > 0).all()
    with contextlib.suppress(lugen.InputError):
        raster = read_grid(tmp_path / "series.txt")
        assert raster.load(slice(None), slice(None)).shape == (raster.y.size, raster.x.size)
