/* The bed's friction.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void staggered_drag_linear_1(CONTROL, __global real *drag, __global real *lag, __global real *state, __global real *still_drag)
#endif
{
  ENTER;
  FIELD(drag, 0);
  FIELD(lag, 1);
  FIELD(state, 2);
  FIELD(still_drag, 3);
  const real ahead = reals[SLOT(4, 0)];
  const real dt = reals[SLOT(4, 1)];
  EACH_ROW
  {
    realv lag_1 = AT(lag, 0, 0, 0);
    realv tau_1 = ahead*dt + lag_1;
    ALONG_ROW
    {
      realv state_1 = LOAD(state, 1, y, x);
      realv state_2 = LOAD(state, 1, y, x + 1);
      realv both_1 = state_1 + state_2;
      realv state_3 = LOAD(state, 2, y, x);
      realv state_4 = LOAD(state, 2, y + 1, x);
      realv both_2 = state_3 + state_4;
      realv still_drag_1 = LOAD(still_drag, 0, y, x);
      realv new_1 = REAL(0.5)*still_drag_1*tau_1*sqrt((both_1*both_1) + (both_2*both_2)) + REAL(1.0);
      STORE(drag, 1, y, x, new_1);
    }
  }
}
