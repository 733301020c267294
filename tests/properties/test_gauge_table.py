"""Gauges' peaks and arrivals on lifted coasts, mirrored and with the members in another order."""

import numpy as np
import pytest
from scipy.ndimage import gaussian_filter

import lugen
from lugen.analysis.forecast import forecast
from lugen.analysis.gauge_peaks import at_gauges

from .cases import SPACING, both_schemes, seeds

CELLS = 20, 16
WIDTH, HEIGHT = (SPACING * count for count in CELLS)


def coast(random):
    """A bed with islands, an uplift, and places all over."""
    fields = gaussian_filter(random.normal(size=(2, *CELLS[::-1])), 2, axes=(1, 2))
    bed, uplift = fields / fields.std(axis=(1, 2), keepdims=True)
    return bed - 0.5, 0.3 * uplift, random.uniform(0, (WIDTH, HEIGHT), (12, 2))


def table(space, bed, uplift, places, scales, **tables):
    gauges = {
        f"g{n}": {"at": place.tolist(), "moves_with_bed": bool(n % 2)}
        for n, place in enumerate(places)
    }
    case = lugen.Case(
        grid={"x": [0, WIDTH], "y": [0, HEIGHT], "cells": list(CELLS)},
        physics={"bed": bed, "manning": 0.03},
        initial={"surface": 0.0},
        earthquake={"uplift": {"value": uplift, "scale": {"values": scales}}},
        scheme={"space": space, "dt": 0.2},
        run={"end": 24.0, "members": len(scales)},
        output={"gauge_every": 4.0, "arrival_threshold": 0.02, "gauges": gauges},
        **tables,
    )
    return at_gauges(forecast(lugen.run(case, backend="c")))


@both_schemes
@seeds(1, 12)
def test_a_mirrored_coast_has_the_same_table(space, seed):
    bed, uplift, places = coast(np.random.default_rng(seed))
    found = table(space, bed, uplift, places, [0.5, 1.0])
    mirrored = bed[:, ::-1], uplift[:, ::-1], (WIDTH, 0) + (-1, 1) * places
    assert np.isfinite(found["arrival"]).any()
    for name, values in table(space, *mirrored, [0.5, 1.0]).items():
        np.testing.assert_allclose(values, found[name], atol=1e-6, err_msg=name)


@pytest.mark.filterwarnings("ignore:multifidelity. in some members")
@both_schemes
@seeds(0, 8)
def test_corrected_members_keep_their_rows_in_another_order(space, seed):
    given = coast(np.random.default_rng(seed))
    scales, order = np.array([0.2, 1.0, 1.8]), [2, 0, 1]
    found = table(space, *given, scales.tolist(), multifidelity={})
    assert np.ptp(found["peak"], axis=0).max() > 0.1
    for name, values in table(space, *given, scales[order].tolist(), multifidelity={}).items():
        np.testing.assert_allclose(values, found[name][order], atol=1e-9, err_msg=name)
