/* Primitive variables.
   Written by `lugen generate`; do not edit. */
__kernel void sw_cells_noisy(CONTROL, __global double *bed, __global double *cells, __global double *noise, __global double *state)
{
  ENTER;
  FIELD(bed, 0);
  FIELD(cells, 1);
  FIELD(noise, 2);
  FIELD(state, 3);
  const double dry_depth = reals[SLOT(4, 0)];
  const double dt = reals[SLOT(4, 1)];
  const double gravity = reals[SLOT(4, 2)];
  const double root_step = reals[SLOT(4, 3)];
  ALONG_ROW
  {
    const realv bed_1 = LOAD(bed, 0, y, x);
    const realv state_1 = LOAD(state, 0, y, x);
    const realv eta_1 = bed_1 + state_1;
    const realv state_2 = LOAD(state, 1, y, x);
    const realv per_depth_1 = (1/larger(state_1, dry_depth));
    const realv u_1 = per_depth_1*state_2;
    const realv state_3 = LOAD(state, 2, y, x);
    const realv v_1 = per_depth_1*state_3;
    const realv c_1 = sqrt(gravity*state_1);
    const realv noise_1 = LOAD(noise, 2, y, x);
    const realv noise_2 = LOAD(noise, 0, y, x);
    const realv chosen_1 = choose(state_1 > dry_depth, dt*noise_1 + noise_2*root_step, 0.0);
    const realv noise_3 = LOAD(noise, 3, y, x);
    const realv noise_4 = LOAD(noise, 1, y, x);
    const realv chosen_2 = choose(state_1 > dry_depth, dt*noise_3 + noise_4*root_step, 0.0);
    STORE(cells, 0, y, x, eta_1);
    STORE(cells, 1, y, x, u_1);
    STORE(cells, 2, y, x, v_1);
    STORE(cells, 3, y, x, c_1);
    STORE(cells, 4, y, x, chosen_1);
    STORE(cells, 5, y, x, chosen_2);
  }
}
