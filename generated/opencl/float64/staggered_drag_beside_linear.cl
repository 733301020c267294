/* The bed's friction.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void staggered_drag_beside_linear(CONTROL, __global real *drag, __global real *lag, __global real *manning, __global real *rest_depth, __global real *state, __global real *still, __global real *still_drag)
#endif
{
  ENTER;
  FIELD(drag, 0);
  FIELD(lag, 1);
  FIELD(manning, 2);
  FIELD(rest_depth, 3);
  FIELD(state, 4);
  FIELD(still, 5);
  FIELD(still_drag, 6);
  const real ahead = reals[SLOT(7, 0)];
  const real dry_depth = reals[SLOT(7, 1)];
  const real dt = reals[SLOT(7, 2)];
  const real gravity = reals[SLOT(7, 3)];
  EACH_ROW
  {
    realv lag_1 = AT(lag, 0, 0, 0);
    realv tau_1 = ahead*dt + lag_1;
    ALONG_ROW
    {
      realv manning_1 = LOAD(manning, 0, y, x);
      realv rest_depth_1 = LOAD(rest_depth, 0, y, x);
      realv state_1 = LOAD(state, 0, y, x);
      realv h_1 = rest_depth_1 + state_1;
      realv inverse_cbrt_1 = inverse_cbrt(larger(h_1, dry_depth));
      realv per_depth_1 = gravity*(inverse_cbrt_1*inverse_cbrt_1*inverse_cbrt_1*inverse_cbrt_1)*(manning_1*manning_1);
      realv k_1 = per_depth_1*tau_1;
      realv still_1 = LOAD(still, 0, y, x);
      realv chosen_1 = choose(still_1 >= REAL(0.0), REAL(0.0), k_1);
      realv state_2 = LOAD(state, 1, y, x);
      realv state_3 = LOAD(state, 1, y, x + 1);
      realv both_1 = state_2 + state_3;
      realv state_4 = LOAD(state, 2, y, x);
      realv state_5 = LOAD(state, 2, y + 1, x);
      realv both_2 = state_4 + state_5;
      realv still_drag_1 = LOAD(still_drag, 0, y, x);
      realv chosen_2 = choose(still_1 >= REAL(0.0), REAL(0.5)*still_drag_1*tau_1*sqrt((both_1*both_1) + (both_2*both_2)) + REAL(1.0), REAL(0.5)*k_1*sqrt((both_1*both_1) + (both_2*both_2)) + REAL(1.0));
      STORE(drag, 0, y, x, chosen_1);
      STORE(drag, 1, y, x, chosen_2);
    }
  }
}
