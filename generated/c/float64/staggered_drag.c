/* The bed's friction.
   Written by `lugen generate`; do not edit. */
KERNEL(staggered_drag)
{
  FIELD(real, drag, 0);
  FIELD(real, lag, 1);
  FIELD(real, manning, 2);
  FIELD(real, rest_depth, 3);
  FIELD(real, state, 4);
  const real ahead = reals[slot[0]];
  const real dry_depth = reals[slot[1]];
  const real dt = reals[slot[2]];
  const real gravity = reals[slot[3]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    real lag_1 = lag[0][0][0];
    real tau_1 = ahead*dt + lag_1;
    ROW(manning_row0, manning[0][y][x_0]);
    ROW(rest_depth_row0, rest_depth[0][y][x_0]);
    ROW(state_row0, state[0][y][x_0]);
    ROW(state_row1, state[1][y][x_0]);
    ROW(state_row2, state[2][y][x_0]);
    ROW(state_row3, state[2][y + 1][x_0]);
    ROW(drag_row0, drag[0][y][x_0]);
    ROW(drag_row1, drag[1][y][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      real manning_1 = manning_row0[x];
      real rest_depth_1 = rest_depth_row0[x];
      real state_1 = state_row0[x];
      real h_1 = rest_depth_1 + state_1;
      real inverse_cbrt_1 = inverse_cbrt(larger(h_1,dry_depth));
      real per_depth_1 = gravity*(manning_1*manning_1)*(inverse_cbrt_1*inverse_cbrt_1*inverse_cbrt_1*inverse_cbrt_1);
      real k_1 = per_depth_1*tau_1;
      real state_2 = state_row1[x];
      real state_3 = state_row1[x + 1];
      real both_1 = state_2 + state_3;
      real state_4 = state_row2[x];
      real state_5 = state_row3[x];
      real both_2 = state_4 + state_5;
      real new_1 = REAL(0.5)*k_1*sqrt(both_1*both_1 + both_2*both_2) + REAL(1.0);
      drag_row0[x] = k_1;
      drag_row1[x] = new_1;
    }
  }
}
