/* K ∇d.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void staggered_diffusion(CONTROL, __global real *depths, __global real *diffusion, __global real *divergence, __global real *latitudes, __global real *rest_depth, __global real *state)
#endif
{
  ENTER;
  FIELD(depths, 0);
  FIELD(diffusion, 1);
  FIELD(divergence, 2);
  FIELD(latitudes, 3);
  FIELD(rest_depth, 4);
  FIELD(state, 5);
  const real dry_depth = reals[SLOT(6, 0)];
  const real dt = reals[SLOT(6, 1)];
  const int east = ints[SLOT(6, 2)];
  const real gravity = reals[SLOT(6, 3)];
  const int north = ints[SLOT(6, 4)];
  const real per_dy = reals[SLOT(6, 5)];
  const int south = ints[SLOT(6, 6)];
  const real strength = reals[SLOT(6, 7)];
  const int west = ints[SLOT(6, 8)];
  EACH_ROW
  {
    realv latitudes_1 = AT(latitudes, 0, y, 0);
    realv per_area_1 = (latitudes_1*latitudes_1) + (per_dy*per_dy);
    realv factor_1 = (dt*dt)*gravity*per_area_1;
    realv factor_2 = REAL(0.0625)/per_area_1;
    realv length_1 = REAL(1.0)/larger(REAL(1e-09), latitudes_1);
    realv length_2 = REAL(1.0)/larger(REAL(1e-09), per_dy);
    ALONG_ROW
    {
      realv rest_depth_1 = LOAD(rest_depth, 0, y, x - 1);
      realv state_1 = LOAD(state, 0, y, x - 1);
      realv h_1 = rest_depth_1 + state_1;
      realv rest_depth_2 = LOAD(rest_depth, 0, y, x);
      realv state_2 = LOAD(state, 0, y, x);
      realv h_2 = rest_depth_2 + state_2;
      realv depths_1 = LOAD(depths, 1, y, x);
      realv depths_2 = LOAD(depths, 0, y, x);
      realv chosen_1 = choose(south <= y && west <= x - 1 && east > x - 1 && north > y, REAL(1.0), REAL(0.0));
      realv chosen_2 = choose(south <= y && west <= x && east > x && north > y, REAL(1.0), REAL(0.0));
      realv divergence_1 = LOAD(divergence, 0, y, x - 1);
      realv divergence_2 = LOAD(divergence, 0, y, x);
      realv change_1 = dt*larger(magnitude(divergence_1), magnitude(divergence_2));
      realv held_1 = smaller(REAL(1.0), REAL(1.4285714285714286) - REAL(14.285714285714286)*change_1/larger(REAL(1e-30), smaller(depths_1, depths_2)*sqrt(factor_1*smaller(depths_1, depths_2))));
      realv ramp_1 = larger(REAL(0.0), held_1);
      realv K_1 = chosen_1*chosen_2*factor_2*ramp_1*strength*smaller(REAL(1.0), REAL(2.0)*sqrt(factor_1*smaller(depths_1, depths_2)))/larger(larger(h_1, h_2), dry_depth);
      realv step_1 = -divergence_1 + divergence_2;
      realv new_1 = K_1*length_1*step_1;
      realv rest_depth_3 = LOAD(rest_depth, 0, y - 1, x);
      realv state_3 = LOAD(state, 0, y - 1, x);
      realv h_3 = rest_depth_3 + state_3;
      realv depths_3 = LOAD(depths, 3, y, x);
      realv depths_4 = LOAD(depths, 2, y, x);
      realv chosen_3 = choose(south <= y - 1 && west <= x && east > x && north > y - 1, REAL(1.0), REAL(0.0));
      realv divergence_3 = LOAD(divergence, 0, y - 1, x);
      realv change_2 = dt*larger(magnitude(divergence_3), magnitude(divergence_2));
      realv held_2 = smaller(REAL(1.0), REAL(1.4285714285714286) - REAL(14.285714285714286)*change_2/larger(REAL(1e-30), smaller(depths_3, depths_4)*sqrt(factor_1*smaller(depths_3, depths_4))));
      realv ramp_2 = larger(REAL(0.0), held_2);
      realv K_2 = chosen_2*chosen_3*factor_2*ramp_2*strength*smaller(REAL(1.0), REAL(2.0)*sqrt(factor_1*smaller(depths_3, depths_4)))/larger(larger(h_3, h_2), dry_depth);
      realv step_2 = divergence_2 - divergence_3;
      realv new_2 = K_2*length_2*step_2;
      STORE(diffusion, 0, y, x, new_1);
      STORE(diffusion, 1, y, x, new_2);
    }
  }
}
