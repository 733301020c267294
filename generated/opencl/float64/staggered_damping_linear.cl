/* The velocity without its shortest waves.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void staggered_damping_linear(CONTROL, __global real *damped, __global real *diffusion, __global real *latitudes, __global real *state, __global real *still)
#endif
{
  ENTER;
  FIELD(damped, 0);
  FIELD(diffusion, 1);
  FIELD(latitudes, 2);
  FIELD(state, 3);
  FIELD(still, 4);
  const real dry_depth = reals[SLOT(5, 0)];
  const real per_dy = reals[SLOT(5, 1)];
  EACH_ROW
  {
    realv latitudes_1 = AT(latitudes, 0, y, 0);
    realv latitudes_2 = AT(latitudes, 2, y, 0);
    realv latitudes_3 = AT(latitudes, 1, y, 0);
    realv latitudes_4 = AT(latitudes, 2, y - 1, 0);
    realv latitudes_5 = AT(latitudes, 1, y - 1, 0);
    realv latitudes_6 = AT(latitudes, 0, y - 1, 0);
    ALONG_ROW
    {
      realv state_1 = LOAD(state, 1, y, x);
      realv still_1 = LOAD(still, 1, y, x);
      realv diffusion_1 = LOAD(diffusion, 1, y + 1, x);
      realv diffusion_2 = LOAD(diffusion, 1, y, x);
      realv net_1 = diffusion_1*latitudes_2 - diffusion_2*latitudes_3;
      realv diffusion_3 = LOAD(diffusion, 0, y, x);
      realv diffusion_4 = LOAD(diffusion, 0, y, x + 1);
      realv net_2 = -diffusion_3 + diffusion_4;
      realv div_1 = latitudes_1*net_2 + net_1*per_dy;
      realv diffusion_5 = LOAD(diffusion, 1, y + 1, x - 1);
      realv diffusion_6 = LOAD(diffusion, 1, y, x - 1);
      realv net_3 = diffusion_5*latitudes_2 - diffusion_6*latitudes_3;
      realv diffusion_7 = LOAD(diffusion, 0, y, x - 1);
      realv net_4 = diffusion_3 - diffusion_7;
      realv div_2 = latitudes_1*net_4 + net_3*per_dy;
      realv push_1 = -div_1 + div_2;
      realv chosen_1 = choose(still_1 > dry_depth, latitudes_1*push_1, REAL(0.0));
      realv new_1 = chosen_1 + state_1;
      realv state_2 = LOAD(state, 2, y, x);
      realv still_2 = LOAD(still, 2, y, x);
      realv diffusion_8 = LOAD(diffusion, 1, y - 1, x);
      realv net_5 = diffusion_2*latitudes_4 - diffusion_8*latitudes_5;
      realv diffusion_9 = LOAD(diffusion, 0, y - 1, x);
      realv diffusion_10 = LOAD(diffusion, 0, y - 1, x + 1);
      realv net_6 = diffusion_10 - diffusion_9;
      realv div_3 = latitudes_6*net_6 + net_5*per_dy;
      realv push_2 = -div_1 + div_3;
      realv chosen_2 = choose(still_2 > dry_depth, per_dy*push_2, REAL(0.0));
      realv new_2 = chosen_2 + state_2;
      STORE(damped, 0, y, x, new_1);
      STORE(damped, 1, y, x, new_2);
    }
  }
}
