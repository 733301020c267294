"""The peers, through their public interfaces.

This file runs in their own environment, without lugen.

Each driver is a generator: its first item says that it is set up, and each further one is the time
of a turn.
"""

import os
import re
import shutil
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import numpy as np

TURNS = 100  # that Monai's 25 s are run in


def monai_inputs(path: str) -> tuple[Any, Any]:
    from scipy.interpolate import RectBivariateSpline

    given = np.load(path)
    bed = RectBivariateSpline(given["x"], given["y"], given["bed"].T, kx=1, ky=1)
    times, levels = given["times"], given["levels"]
    return bed.ev, lambda t: float(np.interp(t, times, levels, right=0))


def anuga_monai(inputs: str) -> Iterator[float]:
    """Four triangles in each of 120 x 80 rectangles are as many cells as 240 x 160."""
    import anuga

    bed, level = monai_inputs(inputs)
    domain = anuga.rectangular_cross_domain(120, 80, 5.488, 3.402)
    domain.set_store(False)
    heights = bed(*domain.centroid_coordinates.T)
    for name, values in (("elevation", heights), ("stage", heights.clip(0)), ("friction", 0.0025)):
        domain.set_quantity(name, values, location="centroids")
    sides = dict.fromkeys(("right", "top", "bottom"), anuga.Reflective_boundary(domain))
    domain.set_boundary(
        {
            **sides,
            "left": anuga.Transmissive_n_momentum_zero_t_momentum_set_stage_boundary(domain, level),
        }
    )
    yield 0.0
    began = time.perf_counter()
    for n, _ in enumerate(domain.evolve(0.05, finaltime=25.0)):
        if n and n % (500 // TURNS) == 0:
            yield time.perf_counter() - began
            began = time.perf_counter()


def claw(
    riemann_solver: str, order: int, size: tuple[float, float], cells: tuple[int, int], aux: int = 0
) -> tuple[Any, Any]:
    from clawpack import pyclaw, riemann

    solver = pyclaw.ClawSolver2D(getattr(riemann, riemann_solver))
    solver.order, solver.limiters, solver.dt = order, pyclaw.limiters.tvd.MC, 1e-3
    domain = pyclaw.Domain([0.0, 0.0], list(size), list(cells))
    solution = pyclaw.Solution(pyclaw.State(domain, 3, aux), domain)
    solution.state.problem_data["grav"] = 9.81
    solution.q[...] = 0
    return solver, solution


def pyclaw_column(cells: str) -> Iterator[float]:
    from clawpack.pyclaw import BC

    solver, solution = claw("shallow_roe_with_efix_2D", 1, (1, 1), (int(cells), int(cells)))
    solver.all_bcs = BC.periodic
    solution.q[0] = 0.1 + 0.1 * (np.maximum(*solution.state.grid.p_centers) < 0.25)
    solver.setup(solution)
    yield 0.0
    while True:
        began = time.perf_counter()
        for _ in range(4):
            solver.evolve_to_time(solution)
        yield (time.perf_counter() - began) / 4


def pyclaw_monai(inputs: str) -> Iterator[float]:
    from clawpack.pyclaw import BC

    bed, level = monai_inputs(inputs)
    solver, solution = claw("sw_aug_2D", 2, (5.488, 3.402), (240, 160), aux=1)

    def west(
        state: Any, dimension: Any, t: float, q: np.ndarray, aux: np.ndarray, width: int
    ) -> None:
        q[:, :width] = np.array([level(t) - aux[0, width], q[1, width], 0 * q[2, width]])[:, None]

    def friction(solver: Any, state: Any, dt: float) -> None:
        h = state.q[0] = state.q[0].clip(0)
        state.q[1:] *= (h > 1e-4) / (
            1 + dt * 9.81 * 0.0025**2 * np.hypot(*state.q[1:]) * h.clip(1e-4) ** (-7 / 3)
        )

    solver.num_eqn, solver.num_waves, solver.fwave, solver.dimensional_split = 3, 3, True, False
    solver.user_bc_lower, solver.step_source = west, friction
    solver.bc_lower, solver.aux_bc_lower = [BC.custom, BC.wall], [BC.extrap, BC.wall]
    solver.bc_upper = solver.aux_bc_upper = [BC.wall, BC.wall]
    solution.aux[0] = bed(*solution.state.grid.p_centers)
    solution.q[0] = (-solution.aux[0]).clip(0)
    solver.setup(solution)
    yield 0.0
    for outputs in np.split(0.05 * np.arange(1, 501), TURNS):
        began = time.perf_counter()
        for t in outputs:
            solver.evolve_to_time(solution, t)
        assert np.isfinite(solution.q).all()
        yield time.perf_counter() - began


def geoclaw(example: str) -> Iterator[float]:
    """A turn is a whole run of the program, with its reading and writing."""
    for settings in Path(example).glob("*.data"):
        shutil.copy(settings, ".")
    yield 0.0
    while True:
        began = time.perf_counter()
        subprocess.run([Path(example, "xgeoclaw")], stdout=subprocess.DEVNULL, check=True)
        yield time.perf_counter() - began


def easywave(program: str, *options: str) -> Iterator[float]:
    """A turn is a run without outputs. The program reports the time of its main loop."""
    command = [program, *options, "-propagation", "0"]
    yield 0.0
    while True:
        report = subprocess.run(command, capture_output=True, text=True, check=True).stdout
        yield float(re.findall(r"elapsed: (\d+) msec", report)[-1]) / 1000


def sfincs(program: str, inputs: str, output: str) -> Iterator[float]:
    """A turn is a run, whose own log has its time without the reading and the writing.

    HydroMT-SFINCS makes its tables. The peak levels are saved in `output`.
    """
    import xarray as xr
    from hydromt_sfincs import SfincsModel

    given = np.load(inputs)
    n, size, manning, end = int(given["n"]), float(given["size"]), given["manning"], given["end"]
    heights = np.pad(given["terrain"], 2 * n, "edge")
    y, x = ((np.arange(count) + 0.5 - 2 * n) * size / n for count in heights.shape)
    terrain = xr.DataArray(heights, {"y": y, "x": x}, name="elevtn")[::-1]
    model, (rows, columns) = SfincsModel(root=".", mode="w+"), given["held"].shape
    terrain.raster.set_crs(32631)
    terrain.raster.set_nodata(np.nan)
    model.setup_grid(0, 0, size, size, rows, columns, 0, 32631)
    model.setup_dep([{"da": terrain}])
    model.setup_mask_active()
    model.set_grid(model.mask.copy(data=(1 + given["held"]).astype("uint8")), "msk")
    friction = {"manning_land": float(manning), "manning_sea": float(manning)}
    model.setup_subgrid([{"da": terrain}], nr_subgrid_pixels=n, nlevels=10, **friction)
    stop = time.strftime("%Y%m%d %H%M%S", time.gmtime(86400 + int(end)))
    model.setup_config(tref="19700102 000000", tstart="19700102 000000", tstop=stop, tspinup=0)
    model.setup_config(zsini=float(given["start"]), dtout=int(end), dtmaxout=int(end))
    model.setup_config(advection=1, alpha=0.5, huthresh=0.01, h73table=1)
    model.write()
    del model  # while it can still close its log
    files = {"bnd": [[columns * size, size]], "bzs": given["level"]}
    files |= {"src": [given["inflow"]], "dis": given["discharge"]} if "inflow" in given else {}
    with Path("sfincs.inp").open("a") as settings:
        for name, table in files.items():
            np.savetxt(f"sfincs.{name}", table, "%.4f")
            print(f"{name}file = sfincs.{name}", file=settings)

    def run() -> float:
        subprocess.run([program], stdout=subprocess.DEVNULL, check=True)
        log = Path("sfincs.log").read_text()
        loop, writing = (
            float(re.findall(rf"{what} *: *([\d.]+)", log)[-1])
            for what in ("Total simulation time", "Time in output")
        )
        return loop - writing

    run()
    with xr.open_dataset("sfincs_map.nc", decode_times=False) as maps:
        np.save(output, maps.zsmax.max("timemax").values)
    yield 0.0
    while True:
        yield run()


def pyqg_jax_vortices(start: str, end: str, dt: str, output: str) -> Iterator[float]:
    """A turn is a whole run, already compiled. The last buoyancy is saved in `output`."""
    import jax
    import pyqg_jax

    jax.config.update("jax_enable_x64", True)
    buoyancy, double = np.load(start), pyqg_jax.state.Precision.DOUBLE
    physics = pyqg_jax.sqg_model.SQGModel(
        nx=len(buoyancy), L=1e6, rek=0, Nb=3.08535e-4, f_0=1, precision=double
    )
    model = pyqg_jax.steppers.SteppedModel(physics, pyqg_jax.steppers.AB3Stepper(float(dt)))
    state = physics.create_initial_state(jax.random.key(0)).update(q=jax.numpy.asarray([buoyancy]))
    first, count = model.initialize_stepper_state(state), round(float(end) / float(dt))
    advance = jax.jit(
        lambda start: jax.lax.scan(lambda s, _: (model.step_model(s), None), start, length=count)[0]
    )
    np.save(output, advance(first).state.q[0])
    yield 0.0
    while True:
        began = time.perf_counter()
        jax.block_until_ready(advance(first))
        yield time.perf_counter() - began


if __name__ == "__main__":
    if hasattr(os, "sched_setaffinity"):
        os.sched_setaffinity(0, [max(os.sched_getaffinity(0))])
    with tempfile.TemporaryDirectory() as scratch:
        os.chdir(scratch)  # PyClaw writes a log where it starts
        try:
            for seconds in globals()[sys.argv[1]](*sys.argv[2:]):
                print("\nseconds", seconds, flush=True)
                if not sys.stdin.readline():
                    break
        except ImportError as error:
            sys.exit(f"{error.name} is not installed")
