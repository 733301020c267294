"""A member with the inputs of its pair is the fine run, whatever the case mixes."""

import numpy as np

from lugen.analysis import corrected
from lugen.analysis.pairs import fine_variable

from .cases import Mixed, both_schemes, seeds


@seeds(0, 16)
@both_schemes
def test_the_central_member_becomes_the_fine_run(space, seed):
    random = np.random.default_rng(seed)
    case = Mixed.drawn(random, space)
    case = case.with_works(random) if seed % 2 else case
    raw = case.run(noise=None, multifidelity={"refine": 2 + (seed % 4 == 2)})
    found = corrected(raw)
    names = [name for name in found if f"refined_{name.split('.')[-1]}" in raw]
    assert {"depth", "silt", "max_speed", "arrival_time"} <= set(names)
    for name in (name for name in names if "fine_run" in fine_variable(raw, name).dims):
        own, fine = found[name].values, fine_variable(raw, name).values[0]
        prefix, _, plain = name.rpartition(".")
        if plain in ("u", "v", "silt"):  # a film may count as dry
            wet = found[f"{prefix}.depth".lstrip(".")].values > 1e-5
            own, fine = own[wet], fine[wet]
        np.testing.assert_allclose(own, fine, atol=1e-7, err_msg=name)
