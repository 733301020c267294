/* Add a source's water, and count it.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void sw_gain(CONTROL, __global real *counted, __global real *passing, __global real *rate_change, __global real *rate_first, __global real *rate_moment, __global real *state)
#endif
{
  ENTER;
  FIELD(counted, 0);
  FIELD(passing, 1);
  FIELD(rate_change, 2);
  FIELD(rate_first, 3);
  FIELD(rate_moment, 4);
  FIELD(state, 5);
  const real dt = reals[SLOT(6, 0)];
  const int left = ints[SLOT(6, 1)];
  const int top = ints[SLOT(6, 2)];
  SHARE_ROW;
  EACH_ROW
  {
    realv rate_moment_1 = AT(rate_moment, 0, 0, 1);
    realv rate_moment_2 = AT(rate_moment, 0, 0, 0);
    realv per_dt_1 = REAL(1.0)/dt;
    realv reduced0 = 0;
    ALONG_ROW
    {
      realv state_1 = LOAD(state, 0, y, x);
      realv state_2 = LOAD(state, 3, y, x);
      realv rate_change_1 = LOAD(rate_change, 0, -top + y, -left + x);
      realv rate_first_1 = LOAD(rate_first, 0, -top + y, -left + x);
      realv rate_1 = rate_moment_2*(rate_change_1*rate_moment_1 + rate_first_1);
      realv gained_1 = larger(-state_1, dt*rate_1);
      realv change_1 = gained_1 + state_2;
      realv height_1 = larger(REAL(0.0), change_1 + state_1);
      realv added_1 = height_1 - state_1;
      realv chosen_1 = choose(height_1 > REAL(0.0), -added_1 + change_1, REAL(0.0));
      realv state_3 = LOAD(state, 1, y, x);
      realv held_1 = smaller(REAL(0.0), gained_1/larger(REAL(1e-30), state_1));
      realv kept_1 = REAL(1.0) + larger(-REAL(1.0), held_1);
      realv new_1 = kept_1*state_3;
      realv state_4 = LOAD(state, 2, y, x);
      realv new_2 = kept_1*state_4;
      realv counted_1 = LOAD(counted, 0, -top + y, -left + x);
      realv new_3 = counted_1*gained_1*per_dt_1;
      STORE(state, 0, y, x, height_1);
      STORE(state, 3, y, x, chosen_1);
      STORE(state, 1, y, x, new_1);
      STORE(state, 2, y, x, new_2);
      ADD_SUM(reduced0, new_3);
    }
    FINISH_SUM(reduced0, AT(passing, 0, 0, -top + y));
  }
}
