"""Signs and factors that the Python between a case and its kernels could get wrong."""

import numpy as np
import pytest
import xarray as xr

import lugen
from lugen import analysis

from .helpers import PERIODIC, basin

SIZE, THICKNESS = 1e6, 1000.0


def test_a_mode_files_drift_carries_the_flow(tmp_path):
    """A shear layer that the drift alone moves, by a third of the domain."""
    grid = {"y": (np.arange(4) + 0.5) / 4, "x": (np.arange(96) + 0.5) / 64}
    zero = xr.DataArray(np.zeros((4, 96)), grid)
    mode = zero.expand_dims("mode")
    modes = xr.Dataset(
        {"u": mode, "v": mode, "drift_u": zero + 0.5, "drift_v": zero}, attrs={"format_version": 1}
    )
    modes.to_netcdf(path := tmp_path / "modes.nc")
    tables = {"initial": {"depth": 1e-3, "v": "0.01*sin(2*pi*x/1.5)"}, "boundaries": PERIODIC}
    v = lugen.run(basin((96, 4), end=1, noise={"kind": "modes", "file": path}, **tables)).v[0]
    before, after = np.fft.rfft(v[:, 0])[:, 1]
    assert np.angle(before / after) == pytest.approx(2 * np.pi / 3, rel=0.01)


def test_rescale_sets_the_share_of_the_variance_that_the_modes_hold():
    fine = lugen.run(basin((32, 32), end=1, output={"every": 0.05}))
    coarse = basin((8, 8))

    def variance(count, **options):
        modes = analysis.eof_modes(fine, coarse, count, decorrelation_time=2.0, **options)
        return float((modes.u**2 + modes.v**2).sum("mode").mean()), modes.attrs["variance_kept"]

    (everything, _), (few, kept) = variance(50), variance(2)
    assert kept < 0.8 and few == pytest.approx(kept * everything)
    assert variance(2, rescale=0.9)[0] == pytest.approx(0.9 * everything)


def one_layer(end, initial=0.0, **physics):
    tables = {"physics": {"thickness": [THICKNESS], **physics}, "initial": {"pressure": initial}}
    return lugen.run(basin((32, 32), (SIZE, SIZE), end, model="qg", **tables)).isel(
        member=0, layer=0
    )


@pytest.mark.parametrize(
    ("stress", "curl"), [({"y": "1e-10*x"}, 1e-10), ({"x": "1e-10*y"}, -1e-10)]
)
def test_the_wind_adds_its_curl(stress, curl):
    q = one_layer(3600, coriolis=1e-4, wind_stress=stress).potential_vorticity
    assert float(q[-1, 16, 16]) == pytest.approx(curl / THICKNESS * 3600, rel=1e-6, abs=0)


@pytest.mark.parametrize("coriolis", [1e-4, -1e-4])
def test_the_ekman_layer_spins_a_gyre_down_in_either_hemisphere(coriolis):
    gyre = f"1e-3*sin(pi*x/{SIZE})*sin(pi*y/{SIZE})"
    p = one_layer(1e6, gyre, coriolis=coriolis, ekman_depth=20.0).pressure[:, 16, 16]
    assert float(p[-1] / p[0]) == pytest.approx(
        np.exp(-abs(coriolis) * 20 / (2 * THICKNESS) * 1e6), rel=1e-3
    )


def test_a_run_says_that_a_mode_files_drift_acts_at_any_amplitude(tmp_path, capsys):
    zero = xr.DataArray(np.zeros((2, 2)), {"y": [0, 1], "x": [0, 1.5]})
    mode = zero.expand_dims("mode")
    modes = xr.Dataset({"u": mode, "v": mode, "drift_u": zero + 0.03, "drift_v": zero + 0.04})
    modes.to_netcdf(tmp_path / "modes.nc")
    case = basin(noise={"kind": "modes", "file": tmp_path / "modes.nc"})
    said = "drift, of up to 0.05 m/s, acts even at amplitude 0"
    lugen.run(case, progress=True)
    assert said in capsys.readouterr().err
    with pytest.warns(UserWarning, match=said):
        lugen.run(case.updated({"noise.amplitude": 0}))
    lugen.run(case.updated({"noise.drift": {"u": 0, "v": 0}}), progress=True)
    assert "drift" not in capsys.readouterr().err
