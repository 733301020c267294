/* K ∇d.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void staggered_diffusion_linear(CONTROL, __global real *diffusion, __global real *divergence, __global real *latitudes, __global real *still)
#endif
{
  ENTER;
  FIELD(diffusion, 0);
  FIELD(divergence, 1);
  FIELD(latitudes, 2);
  FIELD(still, 3);
  const real dry_depth = reals[SLOT(4, 0)];
  const real dt = reals[SLOT(4, 1)];
  const int east = ints[SLOT(4, 2)];
  const real gravity = reals[SLOT(4, 3)];
  const int north = ints[SLOT(4, 4)];
  const real per_dy = reals[SLOT(4, 5)];
  const int south = ints[SLOT(4, 6)];
  const real strength = reals[SLOT(4, 7)];
  const int west = ints[SLOT(4, 8)];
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
      realv still_1 = LOAD(still, 0, y, x);
      realv still_2 = LOAD(still, 0, y, x - 1);
      realv still_3 = LOAD(still, 1, y, x);
      realv chosen_1 = choose(south <= y && west <= x - 1 && east > x - 1 && north > y, REAL(1.0), REAL(0.0));
      realv chosen_2 = choose(south <= y && west <= x && east > x && north > y, REAL(1.0), REAL(0.0));
      realv K_1 = chosen_1*chosen_2*factor_2*strength*smaller(REAL(1.0), REAL(2.0)*sqrt(factor_1*still_3))/larger(larger(still_1, still_2), dry_depth);
      realv divergence_1 = LOAD(divergence, 0, y, x - 1);
      realv divergence_2 = LOAD(divergence, 0, y, x);
      realv step_1 = -divergence_1 + divergence_2;
      realv new_1 = K_1*length_1*step_1;
      realv still_4 = LOAD(still, 0, y - 1, x);
      realv still_5 = LOAD(still, 2, y, x);
      realv chosen_3 = choose(south <= y - 1 && west <= x && east > x && north > y - 1, REAL(1.0), REAL(0.0));
      realv K_2 = chosen_2*chosen_3*factor_2*strength*smaller(REAL(1.0), REAL(2.0)*sqrt(factor_1*still_5))/larger(larger(still_4, still_1), dry_depth);
      realv divergence_3 = LOAD(divergence, 0, y - 1, x);
      realv step_2 = divergence_2 - divergence_3;
      realv new_2 = K_2*length_2*step_2;
      STORE(diffusion, 0, y, x, new_1);
      STORE(diffusion, 1, y, x, new_2);
    }
  }
}
