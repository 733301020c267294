/* No more than critical flow onto a crest.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void staggered_weir_x(CONTROL, __global real *advecting, __global real *crests, __global real *depths, __global real *rest_depth, __global real *rest_level, __global real *state)
#endif
{
  ENTER;
  FIELD(advecting, 0);
  FIELD(crests, 1);
  FIELD(depths, 2);
  FIELD(rest_depth, 3);
  FIELD(rest_level, 4);
  FIELD(state, 5);
  const real dry_depth = reals[SLOT(6, 0)];
  const real gravity = reals[SLOT(6, 1)];
  EACH_ROW
  {
    realv factor_1 = REAL(0.005)*gravity;
    ALONG_ROW
    {
      realv advecting_1 = LOAD(advecting, 0, y, x);
      realv depths_1 = LOAD(depths, 0, y, x);
      realv depths_2 = LOAD(depths, 1, y, x);
      realv face_depth_1 = depths_1 + depths_2;
      realv surplus_1 = -REAL(0.5)*face_depth_1*factor_1 + (advecting_1*advecting_1);
      realv crests_1 = LOAD(crests, 0, y, x);
      realv upward_1 = advecting_1*crests_1;
      if (!(smaller(surplus_1, upward_1) > REAL(0.0))) continue;
      realv chosen_1 = choose(crests_1 > REAL(0.0), REAL(1.0), -REAL(1.0));
      realv rest_depth_1 = LOAD(rest_depth, 0, y, x);
      realv state_1 = LOAD(state, 0, y, x);
      realv h_1 = rest_depth_1 + state_1;
      realv rest_depth_2 = LOAD(rest_depth, 0, y, x - 1);
      realv state_2 = LOAD(state, 0, y, x - 1);
      realv h_2 = rest_depth_2 + state_2;
      realv rest_level_1 = LOAD(rest_level, 0, y, x - 1);
      realv rest_level_2 = LOAD(rest_level, 0, y, x);
      realv step_1 = -rest_level_1 + rest_level_2;
      realv step_2 = state_1 - state_2;
      realv surface_step_1 = step_1 + step_2;
      realv rising_1 = REAL(0.5)*chosen_1 + REAL(0.5);
      realv falling_1 = REAL(1.0) - rising_1;
      realv sided_1 = falling_1*smaller(h_1, h_2 + surface_step_1) + rising_1*smaller(h_2, h_1 - surface_step_1);
      realv state_3 = LOAD(state, 1, y, x + 1);
      realv state_4 = LOAD(state, 1, y, x - 1);
      realv sided_2 = falling_1*state_3 + rising_1*state_4;
      realv base_1 = larger(REAL(0.0), chosen_1*sided_2);
      realv approach_1 = (base_1*base_1)/gravity;
      realv critical_depth_1 = REAL(0.3333333333333333)*larger(REAL(0.0), REAL(2.0)*sided_1 + approach_1);
      realv sided_3 = depths_1*rising_1 + depths_2*falling_1;
      realv most_1 = critical_depth_1*magnitude(crests_1)*sqrt(critical_depth_1*gravity)/larger(REAL(1e-30), sided_3);
      realv sided_4 = falling_1*h_1 + h_2*rising_1;
      realv held_1 = smaller(REAL(1.0), REAL(10.0)*sided_4/larger(sided_1, dry_depth) - REAL(10.0));
      realv ramp_1 = larger(REAL(0.0), held_1);
      realv excess_1 = ramp_1*larger(REAL(0.0), -most_1 + magnitude(advecting_1));
      realv new_1 = advecting_1 - chosen_1*excess_1;
      STORE(advecting, 0, y, x, new_1);
    }
  }
}
