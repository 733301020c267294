"""On any coast with an uplift, arrivals and peaks are those that every step's output shows."""

import numpy as np
from scipy.ndimage import gaussian_filter

from lugen.analysis import gauge_peaks

from .cases import SPACING, both_schemes, run, scheme_of, seeds

CELLS, DT, END, THRESHOLD = (20, 16), 0.2, 24.0, 0.02


@both_schemes
@seeds(2, 30)
def test_the_maps_and_the_gauges_agree_with_the_output_of_every_step(space, seed):
    random = np.random.default_rng(seed)

    def smooth(size):
        values = gaussian_filter(random.normal(size=CELLS[::-1]), 2)
        return size * values / values.std()

    bed, uplift = smooth(1.0) - 1.5, smooth(0.1)
    places = random.uniform(0, SPACING * np.array(CELLS), (6, 2))
    gauges = {f"g{n}": place.tolist() for n, place in enumerate(places)}
    result = run(
        CELLS,
        END,
        physics={"bed": bed},
        initial={"surface": 0.0},
        earthquake={"uplift": uplift},
        scheme=scheme_of(random, space) | {"dt": DT},
        output={"every": DT, "arrival_threshold": THRESHOLD, "gauges": gauges},
    )
    change = (result.depth - result.depth[0]).values
    arrived = (change > THRESHOLD) | ((uplift > THRESHOLD) & (change < -THRESHOLD))
    expected = np.where(arrived.any(axis=0), result.time.values[arrived.argmax(axis=0)], np.nan)
    assert (np.isfinite(expected) & (change.max(axis=0) < THRESHOLD)).any()  # by a fall alone
    np.testing.assert_allclose(result.arrival_time, expected, atol=1e-9)

    # Without any reading but the first and the last, no peak is lower than the highest of them all.
    first = result.expand_dims("member").isel(gauge_time=[0, -1])
    peaks = gauge_peaks.at_gauges(first)["peak"][0]
    always_wet = (result.depth.min("time") > 0).astype(float)
    x, y = (result[f"gauge_{axis}"] for axis in "xy")
    at_sea = always_wet.interp(x=x, y=y).values > 1 - 1e-9
    assert (peaks >= result.gauge_surface.max("gauge_time") - 1e-9)[at_sea].all() and at_sea.any()
