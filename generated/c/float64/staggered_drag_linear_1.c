/* The bed's friction.
   Written by `lugen generate`; do not edit. */
KERNEL(staggered_drag_linear_1)
{
  FIELD(real, drag, 0);
  FIELD(real, lag, 1);
  FIELD(real, state, 2);
  FIELD(real, still_drag, 3);
  const real ahead = reals[slot[0]];
  const real dt = reals[slot[1]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    real lag_1 = lag[0][0][0];
    real tau_1 = ahead*dt + lag_1;
    ROW(state_row0, state[1][y][x_0]);
    ROW(state_row1, state[2][y][x_0]);
    ROW(state_row2, state[2][y + 1][x_0]);
    ROW(still_drag_row0, still_drag[0][y][x_0]);
    ROW(drag_row0, drag[1][y][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      real state_1 = state_row0[x];
      real state_2 = state_row0[x + 1];
      real both_1 = state_1 + state_2;
      real state_3 = state_row1[x];
      real state_4 = state_row2[x];
      real both_2 = state_3 + state_4;
      real still_drag_1 = still_drag_row0[x];
      real new_1 = REAL(0.5)*still_drag_1*tau_1*sqrt(both_1*both_1 + both_2*both_2) + REAL(1.0);
      drag_row0[x] = new_1;
    }
  }
}
