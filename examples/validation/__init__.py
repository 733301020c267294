"""lugen against exact solutions and laboratory data: `python -m lugen.examples.validation`."""

from collections.abc import Callable

from ..findings import Findings
from . import (
    assimilation,
    beaches,
    calculus,
    currents,
    dispersion,
    exact,
    floods,
    forcing,
    island,
    monai,
    multifidelity,
    nests,
    rivers,
    sphere,
    spread,
    staggered,
    structures,
    subgrid,
    surge,
    tsunamis,
)

CHECKS: dict[str, Callable[[Findings], None]] = {
    check.__name__: check
    for check in (
        exact.smooth_wave,
        exact.translation,
        calculus.double_advection,
        calculus.salt_and_lu,
        exact.dam_breaks_and_bowls,
        exact.rotation,
        exact.normal_depth,
        exact.open_side,
        beaches.analytic_beach,
        beaches.laboratory_beach,
        island.conical_island,
        monai.monai_gauges,
        monai.monai_runup,
        staggered.staggered_exact,
        staggered.staggered_monai,
        sphere.steady_flow,
        sphere.round_hump,
        tsunamis.chile,
        tsunamis.tohoku,
        currents.hilo,
        dispersion.exact_dispersion,
        dispersion.measured_dispersion,
        nests.nested_monai,
        nests.coarse_okushiri,
        forcing.exact_forcing,
        rivers.channels,
        rivers.crests,
        rivers.real_rivers,
        floods.merewether,
        floods.newcastle,
        subgrid.subgrid_channel,
        subgrid.subgrid_floods,
        subgrid.coarse_merewether,
        structures.exact_structures,
        structures.piave,
        surge.hugo,
        spread.automatic_spread,
        multifidelity.corrected_flows,
        multifidelity.past_the_horizon,
        multifidelity.corrected_harbour,
        assimilation.monai_wave,
        assimilation.tsunami_twin,
        assimilation.tohoku_inversion,
    )
}
# Too long for the tests.
BY_HAND = {
    check.__name__: check
    for check in (
        dispersion.dispersive_monai,
        nests.okushiri,
        floods.newcastle_in_volumes,
        spread.following_noise,
        multifidelity.equal_cost,
        assimilation.sqg_twin,
        assimilation.tohoku_forecast,
    )
}
