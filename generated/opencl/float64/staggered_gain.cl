/* Add a source's water, and count it.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void staggered_gain(CONTROL, __global real *counted, __global real *passing, __global real *rate_change, __global real *rate_first, __global real *rate_moment, __global real *rest_depth, __global real *state, __global real *still_unadded, __global real *unadded)
#endif
{
  ENTER;
  FIELD(counted, 0);
  FIELD(passing, 1);
  FIELD(rate_change, 2);
  FIELD(rate_first, 3);
  FIELD(rate_moment, 4);
  FIELD(rest_depth, 5);
  FIELD(state, 6);
  FIELD(still_unadded, 7);
  FIELD(unadded, 8);
  const real dt = reals[SLOT(9, 0)];
  const int left = ints[SLOT(9, 1)];
  const int top = ints[SLOT(9, 2)];
  SHARE_ROW;
  EACH_ROW
  {
    realv rate_moment_1 = AT(rate_moment, 0, 0, 1);
    realv rate_moment_2 = AT(rate_moment, 0, 0, 0);
    realv per_dt_1 = REAL(1.0)/dt;
    realv reduced0 = 0;
    ALONG_ROW
    {
      realv rest_depth_1 = LOAD(rest_depth, 0, y, x);
      realv state_1 = LOAD(state, 0, y, x);
      realv unadded_1 = LOAD(unadded, 0, -top + y, -left + x);
      realv h_1 = rest_depth_1 + state_1;
      realv rate_change_1 = LOAD(rate_change, 0, -top + y, -left + x);
      realv rate_first_1 = LOAD(rate_first, 0, -top + y, -left + x);
      realv rate_1 = rate_moment_2*(rate_change_1*rate_moment_1 + rate_first_1);
      realv gained_1 = larger(-h_1, dt*rate_1);
      realv change_1 = gained_1 + unadded_1;
      realv height_1 = larger(-rest_depth_1, change_1 + state_1);
      realv added_1 = height_1 - state_1;
      realv chosen_1 = choose(rest_depth_1 > -height_1, -added_1 + change_1, REAL(0.0));
      realv counted_1 = LOAD(counted, 0, -top + y, -left + x);
      realv new_1 = counted_1*gained_1*per_dt_1;
      STORE(state, 0, y, x, height_1);
      STORE(still_unadded, 0, -top + y, -left + x, chosen_1);
      ADD_SUM(reduced0, new_1);
    }
    FINISH_SUM(reduced0, AT(passing, 0, 0, -top + y));
  }
}
