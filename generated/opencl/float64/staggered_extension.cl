/* The velocity, also beside the water.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void staggered_extension(CONTROL, __global real *advecting, __global real *carried, __global real *depths, __global real *rest_depth, __global real *rest_level, __global real *state)
#endif
{
  ENTER;
  FIELD(advecting, 0);
  FIELD(carried, 1);
  FIELD(depths, 2);
  FIELD(rest_depth, 3);
  FIELD(rest_level, 4);
  FIELD(state, 5);
  const real dry_depth = reals[SLOT(6, 0)];
  const real film_depth = reals[SLOT(6, 1)];
  EACH_ROW
  {
    ALONG_ROW
    {
      realv depths_1 = LOAD(depths, 0, y, x + 1);
      realv depths_2 = LOAD(depths, 1, y, x + 1);
      realv face_depth_1 = depths_1 + depths_2;
      realv chosen_1 = choose(dry_depth < REAL(0.5)*face_depth_1, REAL(0.5)*face_depth_1, REAL(0.0));
      realv depths_3 = LOAD(depths, 0, y, x - 1);
      realv depths_4 = LOAD(depths, 1, y, x - 1);
      realv face_depth_2 = depths_3 + depths_4;
      realv chosen_2 = choose(dry_depth < REAL(0.5)*face_depth_2, REAL(0.5)*face_depth_2, REAL(0.0));
      realv depths_5 = LOAD(depths, 0, y + 1, x);
      realv depths_6 = LOAD(depths, 1, y + 1, x);
      realv face_depth_3 = depths_5 + depths_6;
      realv chosen_3 = choose(dry_depth < REAL(0.5)*face_depth_3, REAL(0.5)*face_depth_3, REAL(0.0));
      realv depths_7 = LOAD(depths, 0, y - 1, x);
      realv depths_8 = LOAD(depths, 1, y - 1, x);
      realv face_depth_4 = depths_7 + depths_8;
      realv chosen_4 = choose(dry_depth < REAL(0.5)*face_depth_4, REAL(0.5)*face_depth_4, REAL(0.0));
      realv mass_1 = chosen_1 + chosen_2 + chosen_3 + chosen_4;
      realv advecting_1 = LOAD(advecting, 0, y, x + 1);
      realv advecting_2 = LOAD(advecting, 0, y, x - 1);
      realv advecting_3 = LOAD(advecting, 0, y + 1, x);
      realv advecting_4 = LOAD(advecting, 0, y - 1, x);
      realv momentum_1 = advecting_1*chosen_1 + advecting_2*chosen_2 + advecting_3*chosen_3 + advecting_4*chosen_4;
      realv depths_9 = LOAD(depths, 0, y, x);
      realv depths_10 = LOAD(depths, 1, y, x);
      realv face_depth_5 = depths_10 + depths_9;
      realv rest_depth_1 = LOAD(rest_depth, 0, y, x - 1);
      realv state_1 = LOAD(state, 0, y, x - 1);
      realv h_1 = rest_depth_1 + state_1;
      realv rest_depth_2 = LOAD(rest_depth, 0, y, x);
      realv state_2 = LOAD(state, 0, y, x);
      realv h_2 = rest_depth_2 + state_2;
      realv depth_step_1 = -h_1 + h_2;
      realv rest_level_1 = LOAD(rest_level, 0, y, x - 1);
      realv rest_level_2 = LOAD(rest_level, 0, y, x);
      realv step_1 = -rest_level_1 + rest_level_2;
      realv step_2 = -state_1 + state_2;
      realv surface_step_1 = step_1 + step_2;
      realv bed_step_1 = -depth_step_1 + surface_step_1;
      realv film_1 = smaller(film_depth, REAL(0.03333333333333333)*magnitude(bed_step_1));
      realv advecting_5 = LOAD(advecting, 0, y, x);
      realv chosen_5 = choose(face_depth_5 > REAL(2.0)*larger(film_1, dry_depth), advecting_5, momentum_1/larger(mass_1, dry_depth));
      realv depths_11 = LOAD(depths, 2, y, x + 1);
      realv depths_12 = LOAD(depths, 3, y, x + 1);
      realv face_depth_6 = depths_11 + depths_12;
      realv chosen_6 = choose(dry_depth < REAL(0.5)*face_depth_6, REAL(0.5)*face_depth_6, REAL(0.0));
      realv depths_13 = LOAD(depths, 2, y, x - 1);
      realv depths_14 = LOAD(depths, 3, y, x - 1);
      realv face_depth_7 = depths_13 + depths_14;
      realv chosen_7 = choose(dry_depth < REAL(0.5)*face_depth_7, REAL(0.5)*face_depth_7, REAL(0.0));
      realv depths_15 = LOAD(depths, 2, y + 1, x);
      realv depths_16 = LOAD(depths, 3, y + 1, x);
      realv face_depth_8 = depths_15 + depths_16;
      realv chosen_8 = choose(dry_depth < REAL(0.5)*face_depth_8, REAL(0.5)*face_depth_8, REAL(0.0));
      realv depths_17 = LOAD(depths, 2, y - 1, x);
      realv depths_18 = LOAD(depths, 3, y - 1, x);
      realv face_depth_9 = depths_17 + depths_18;
      realv chosen_9 = choose(dry_depth < REAL(0.5)*face_depth_9, REAL(0.5)*face_depth_9, REAL(0.0));
      realv mass_2 = chosen_6 + chosen_7 + chosen_8 + chosen_9;
      realv advecting_6 = LOAD(advecting, 1, y, x + 1);
      realv advecting_7 = LOAD(advecting, 1, y, x - 1);
      realv advecting_8 = LOAD(advecting, 1, y + 1, x);
      realv advecting_9 = LOAD(advecting, 1, y - 1, x);
      realv momentum_2 = advecting_6*chosen_6 + advecting_7*chosen_7 + advecting_8*chosen_8 + advecting_9*chosen_9;
      realv depths_19 = LOAD(depths, 2, y, x);
      realv depths_20 = LOAD(depths, 3, y, x);
      realv face_depth_10 = depths_19 + depths_20;
      realv rest_depth_3 = LOAD(rest_depth, 0, y - 1, x);
      realv state_3 = LOAD(state, 0, y - 1, x);
      realv h_3 = rest_depth_3 + state_3;
      realv depth_step_2 = h_2 - h_3;
      realv rest_level_3 = LOAD(rest_level, 0, y - 1, x);
      realv step_3 = rest_level_2 - rest_level_3;
      realv step_4 = state_2 - state_3;
      realv surface_step_2 = step_3 + step_4;
      realv bed_step_2 = -depth_step_2 + surface_step_2;
      realv film_2 = smaller(film_depth, REAL(0.03333333333333333)*magnitude(bed_step_2));
      realv advecting_10 = LOAD(advecting, 1, y, x);
      realv chosen_10 = choose(face_depth_10 > REAL(2.0)*larger(film_2, dry_depth), advecting_10, momentum_2/larger(mass_2, dry_depth));
      STORE(carried, 0, y, x, chosen_5);
      STORE(carried, 1, y, x, chosen_10);
    }
  }
}
