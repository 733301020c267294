/* Slow the water that an inflow has joined.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void staggered_dilution(CONTROL, __global real *rate_change, __global real *rate_first, __global real *rate_moment, __global real *rest_depth, __global real *state)
#endif
{
  ENTER;
  FIELD(rate_change, 0);
  FIELD(rate_first, 1);
  FIELD(rate_moment, 2);
  FIELD(rest_depth, 3);
  FIELD(state, 4);
  const real dt = reals[SLOT(5, 0)];
  const int left = ints[SLOT(5, 1)];
  const int top = ints[SLOT(5, 2)];
  EACH_ROW
  {
    realv rate_moment_1 = AT(rate_moment, 0, 0, 1);
    realv rate_moment_2 = AT(rate_moment, 0, 0, 0);
    ALONG_ROW
    {
      realv rate_change_1 = LOAD(rate_change, 0, -top + y, -left + x);
      realv rate_first_1 = LOAD(rate_first, 0, -top + y, -left + x);
      realv rate_1 = rate_moment_2*(rate_change_1*rate_moment_1 + rate_first_1);
      realv gained_1 = larger(REAL(0.0), dt*rate_1);
      realv rate_change_2 = LOAD(rate_change, 0, -top + y, -left + x - 1);
      realv rate_first_2 = LOAD(rate_first, 0, -top + y, -left + x - 1);
      realv rate_2 = rate_moment_2*(rate_change_2*rate_moment_1 + rate_first_2);
      realv gained_2 = larger(REAL(0.0), dt*rate_2);
      realv both_1 = gained_1 + gained_2;
      realv rest_depth_1 = LOAD(rest_depth, 0, y, x);
      realv state_1 = LOAD(state, 0, y, x);
      realv h_1 = rest_depth_1 + state_1;
      realv rest_depth_2 = LOAD(rest_depth, 0, y, x - 1);
      realv state_2 = LOAD(state, 0, y, x - 1);
      realv h_2 = rest_depth_2 + state_2;
      realv both_2 = h_1 + h_2;
      realv state_3 = LOAD(state, 1, y, x);
      realv new_1 = state_3*(REAL(1.0) - both_1/larger(larger(REAL(1e-30), both_1), both_2));
      realv rate_change_3 = LOAD(rate_change, 0, -top + y - 1, -left + x);
      realv rate_first_3 = LOAD(rate_first, 0, -top + y - 1, -left + x);
      realv rate_3 = rate_moment_2*(rate_change_3*rate_moment_1 + rate_first_3);
      realv gained_3 = larger(REAL(0.0), dt*rate_3);
      realv both_3 = gained_1 + gained_3;
      realv rest_depth_3 = LOAD(rest_depth, 0, y - 1, x);
      realv state_4 = LOAD(state, 0, y - 1, x);
      realv h_3 = rest_depth_3 + state_4;
      realv both_4 = h_1 + h_3;
      realv state_5 = LOAD(state, 2, y, x);
      realv new_2 = state_5*(REAL(1.0) - both_3/larger(larger(REAL(1e-30), both_3), both_4));
      STORE(state, 1, y, x, new_1);
      STORE(state, 2, y, x, new_2);
    }
  }
}
