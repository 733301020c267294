"""Statistics of the flow in space.

They read a stored result piece by piece, and leave failed members out.
"""

from collections.abc import Sequence

import numpy as np
import xarray as xr
from scipy import fft

from ..errors import InputError, suggest
from .blocks import blocks
from .forecast import forecast
from .results import Source, completed, field, grid_of, require_plane, with_xy
from .views import view_of
from .weights import member_weights

CENTRES = ("member", "ensemble")
MOMENTS = ("mean", "std", "skewness", "kurtosis")


def velocity(result: Source) -> xr.Dataset:
    """The velocity's components `u` and `v` in m/s, loaded into memory.

    Select the members and times that are needed first.
    """
    result = forecast(result)
    return view_of(result).velocity(result, lambda: grid_of(result))


def weights_of(result: xr.Dataset) -> xr.DataArray:
    """The weight of each point and layer in a mean over space. They add up to one."""
    weights = view_of(result).weights(result)
    return weights / weights.sum()


def _shares(result: xr.Dataset) -> np.ndarray:
    """The members' weights, which add up to one."""
    weights = member_weights(result)
    weights = np.ones(result.sizes["member"]) if weights is None else weights
    return weights / weights.sum()


def spatial_moments(
    result: Source,
    variable: str | None = None,
    box: Sequence[float] | None = None,
    *,
    about: str = "member",
) -> xr.Dataset:
    """Each member's `mean`, `std`, `skewness` and `kurtosis` over space, at each time.

    Layers are weighted by thickness, and a Gaussian's kurtosis is 3. The last three are `about` the
    "member"'s own mean over space, or about the "ensemble"'s mean at each point. `variable` may
    also be "u" or "v" of sqg and qg. `box` is (west, east, south, north) in metres, or in degrees
    on a sphere.
    """
    if about not in CENTRES:
        raise InputError(f"about: unknown centre {str(about)[:40]!r}. {suggest(about, CENTRES)}")
    result = with_xy(completed(forecast(result)))
    if about == "ensemble" and result.sizes["member"] < 2:
        raise InputError("moments about the ensemble's mean need at least two members")
    region = {} if box is None else {"x": slice(*box[:2]), "y": slice(*box[2:])}
    weights = weights_of(result).sel(region)
    if not weights.size:
        raise InputError(f"the box {list(box or ())} holds no point of the grid")
    weights, space = weights / weights.sum(), tuple(map(str, weights.dims))
    derived = variable in ("u", "v") and variable not in result
    data = field(result, None if derived else variable, on_grid=True)
    others = [dim for dim in data.dims if dim not in space]

    def read(block: dict[str, slice]) -> np.ndarray:
        part = velocity(result.isel(block))[str(variable)] if derived else data.isel(block)
        ordered = part.sel(region).transpose(*others, *space).values.astype(float)
        return ordered.reshape(*(part.sizes[dim] for dim in others), -1)

    def place(block: dict[str, slice]) -> tuple[slice, ...]:
        return tuple(slice(None) if dim == "member" else part for dim, part in block.items())

    if about == "ensemble":
        axis = others.index("member")
        centre = np.zeros(
            [1 if dim == "member" else data.sizes[dim] for dim in others] + [weights.size]
        )
        for block in blocks(data, space):
            part = np.tensordot(_shares(result)[block["member"]], read(block), (0, axis))
            centre[place(block)] += np.expand_dims(part, axis)
    moments = np.empty((4, *(data.sizes[dim] for dim in others)))
    for block in blocks(data, space):
        values = read(block)
        mean = values @ weights.values.ravel()
        departure = values - (centre[place(block)] if about == "ensemble" else mean[..., None])
        squared = departure**2
        second, third, fourth = (
            power @ weights.values.ravel() for power in (squared, squared * departure, squared**2)
        )
        with np.errstate(invalid="ignore", divide="ignore"):
            moments[(slice(None), *block.values())] = (
                mean,
                np.sqrt(second),
                third / second**1.5,
                fourth / second**2,
            )
    return xr.Dataset(
        {name: (others, values) for name, values in zip(MOMENTS, moments, strict=True)},
        {dim: data[dim] for dim in others},
    )


def kinetic_energy_spectra(result: Source) -> xr.Dataset:
    """Isotropic spectra over `wavenumber` (rad/m), averaged over the result's times and layers.

    `mean` is that of the ensemble's mean flow and `turbulent` that of the members' departures from
    it. Together they integrate to the mean of ½|u|². Closed axes use a cosine transform.
    """
    result = completed(forecast(result))
    require_plane(result, "spectra")
    result = result if "time" in result.dims else result.expand_dims("time")
    grid, periodic = grid_of(result), view_of(result).periodic
    sizes = zip(grid.shape[::-1], grid.spacing, periodic, strict=True)
    kx, ky = (
        2 * np.pi * np.fft.fftfreq(n, d) if wraps else np.pi * np.arange(n) / (n * d)
        for n, d, wraps in sizes
    )
    width = max(k[1] for k in (kx, ky) if k.size > 1)
    rings = np.rint(np.hypot(kx, ky[:, None]) / width).astype(int)
    layers = np.atleast_1d(weights_of(result).sum(("x", "y")).values)

    def spectrum(flow: np.ndarray) -> np.ndarray:
        for axis, wraps in zip((-1, -2), periodic, strict=True):
            flow = (
                fft.fft(flow, axis=axis, norm="ortho")
                if wraps
                else fft.dct(flow, axis=axis, norm="ortho")
            )
        energy = np.tensordot(layers, (np.abs(flow) ** 2).sum(axis=0).reshape(-1, *grid.shape), 1)
        return np.bincount(rings.ravel(), energy.ravel()) / (
            2 * rings.size * width * result.sizes["time"]
        )

    mean = turbulent = np.zeros(rings.max() + 1)
    shares = list(enumerate(_shares(result)))
    for time in range(result.sizes["time"]):

        def flow(member: int, time: int = time) -> np.ndarray:
            return (
                velocity(result.isel(member=member, time=time)).to_dataarray().values.astype(float)
            )

        average = np.asarray(sum(share * flow(member) for member, share in shares))
        mean = mean + spectrum(average)
        turbulent = turbulent + sum(
            share * spectrum(flow(member) - average) for member, share in shares
        )
    spectra = {
        name: ("wavenumber", values, {"units": "m3 s-2"})
        for name, values in (("mean", mean), ("turbulent", turbulent))
    }
    return xr.Dataset(
        spectra, {"wavenumber": ("wavenumber", width * np.arange(mean.size), {"units": "rad m-1"})}
    )
