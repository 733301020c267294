/* The nest's mean velocity.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void nest_sw_take_velocity_x(CONTROL, __global real *earlier, __global real *earlier_lag, __global real *holdings, __global real *nest_lag, __global real *parent_lag, __global real *state, __global real *strips)
#endif
{
  ENTER;
  FIELD(earlier, 0);
  FIELD(earlier_lag, 1);
  FIELD(holdings, 2);
  FIELD(nest_lag, 3);
  FIELD(parent_lag, 4);
  FIELD(state, 5);
  FIELD(strips, 6);
  const int count = ints[SLOT(7, 0)];
  const real dry_depth = reals[SLOT(7, 1)];
  const real dt = reals[SLOT(7, 2)];
  const int first_column = ints[SLOT(7, 3)];
  const int left = ints[SLOT(7, 4)];
  const int ratio = ints[SLOT(7, 5)];
  const real summands = reals[SLOT(7, 6)];
  const int top = ints[SLOT(7, 7)];
  EACH_ROW
  {
    realv nest_lag_1 = AT(nest_lag, 0, 0, 0);
    realv earlier_lag_1 = AT(earlier_lag, 0, 0, 0);
    realv parent_lag_1 = AT(parent_lag, 0, 0, 0);
    realv held_1 = smaller(REAL(1.0), (-nest_lag_1 + parent_lag_1)/larger(REAL(1e-30), dt + earlier_lag_1 - nest_lag_1));
    realv share_1 = larger(-REAL(0.5), held_1);
    ALONG_ROW
    {
      realv state_1 = LOAD(state, 0, top + y, left + x);
      realv total_of_1 = total_of(&AT(strips, 0, y, first_column + ratio*x), count);
      realv holdings_1 = LOAD(holdings, 0, y, x);
      realv total_of_2 = total_of(&AT(strips, 1, y, first_column + ratio*x), count);
      realv mean_1 = total_of_2/larger(total_of_1, REAL(0.999999)*holdings_1*summands);
      realv earlier_1 = LOAD(earlier, 0, top + y, left + x);
      realv earlier_2 = LOAD(earlier, 1, top + y, left + x);
      realv u_1 = earlier_2/larger(earlier_1, dry_depth);
      realv u_2 = mean_1 + share_1*(-mean_1 + u_1);
      realv new_1 = u_2*larger(state_1, dry_depth);
      STORE(state, 1, top + y, left + x, new_1);
    }
  }
}
