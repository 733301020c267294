/* The nest's mean velocity.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void nest_staggered_take_velocity_y(CONTROL, __global real *earlier, __global real *earlier_lag, __global real *nest_lag, __global real *parent_lag, __global real *rest_depth, __global real *rest_level, __global real *state, __global real *strips)
#endif
{
  ENTER;
  FIELD(earlier, 0);
  FIELD(earlier_lag, 1);
  FIELD(nest_lag, 2);
  FIELD(parent_lag, 3);
  FIELD(rest_depth, 4);
  FIELD(rest_level, 5);
  FIELD(state, 6);
  FIELD(strips, 7);
  const int count = ints[SLOT(8, 0)];
  const real dry_depth = reals[SLOT(8, 1)];
  const real dt = reals[SLOT(8, 2)];
  const int first_column = ints[SLOT(8, 3)];
  const int left = ints[SLOT(8, 4)];
  const int ratio = ints[SLOT(8, 5)];
  const real slack = reals[SLOT(8, 6)];
  const real summands = reals[SLOT(8, 7)];
  const int top = ints[SLOT(8, 8)];
  EACH_ROW
  {
    realv nest_lag_1 = AT(nest_lag, 0, 0, 0);
    realv earlier_lag_1 = AT(earlier_lag, 0, 0, 0);
    realv parent_lag_1 = AT(parent_lag, 0, 0, 0);
    realv held_3 = smaller(REAL(1.0), (-nest_lag_1 + parent_lag_1)/larger(REAL(1e-30), dt + earlier_lag_1 - nest_lag_1));
    realv share_1 = larger(-REAL(0.5), held_3);
    ALONG_ROW
    {
      realv total_of_1 = total_of(&AT(strips, 0, y, first_column + ratio*x), count);
      realv rest_depth_1 = LOAD(rest_depth, 0, top + y, left + x);
      realv state_1 = LOAD(state, 0, top + y, left + x);
      realv h_1 = rest_depth_1 + state_1;
      realv rest_depth_2 = LOAD(rest_depth, 0, top + y - 1, left + x);
      realv state_2 = LOAD(state, 0, top + y - 1, left + x);
      realv h_2 = rest_depth_2 + state_2;
      realv rest_level_1 = LOAD(rest_level, 0, top + y - 1, left + x);
      realv rest_level_2 = LOAD(rest_level, 0, top + y, left + x);
      realv step_1 = -rest_level_1 + rest_level_2;
      realv step_2 = state_1 - state_2;
      realv surface_step_1 = step_1 + step_2;
      realv held_1 = smaller(h_1, h_2 + surface_step_1);
      realv above_1 = larger(REAL(0.0), held_1);
      realv held_2 = smaller(h_2, h_1 - surface_step_1);
      realv above_2 = larger(REAL(0.0), held_2);
      realv covering_1 = smaller(above_2, above_1);
      realv depth_step_1 = h_1 - h_2;
      realv bed_step_1 = -depth_step_1 + surface_step_1;
      realv spare_1 = -larger(above_2, above_1) + larger(h_2, h_1);
      realv lowering_1 = smaller(smaller(REAL(2.0)*covering_1, REAL(0.5)*magnitude(bed_step_1)), REAL(0.5)*spare_1 + slack);
      realv depth_1 = REAL(0.5)*above_1 + REAL(0.5)*above_2 + lowering_1;
      realv mass_1 = larger(depth_1, dry_depth);
      realv over_1 = larger(above_2 + lowering_1, above_1 + lowering_1);
      realv sheet_1 = smaller(smaller(h_2, h_1), over_1);
      realv carried_1 = larger(mass_1, sheet_1);
      realv total_of_2 = total_of(&AT(strips, 1, y, first_column + ratio*x), count);
      realv mean_1 = total_of_2/larger(total_of_1, REAL(0.999999)*carried_1*summands);
      realv earlier_1 = LOAD(earlier, 2, top + y, left + x);
      realv u_1 = mean_1 + share_1*(earlier_1 - mean_1);
      STORE(state, 2, top + y, left + x, u_1);
    }
  }
}
