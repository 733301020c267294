/* Look for a wave.
   Written by `lugen generate`; do not edit. */
KERNEL(nest_sw_watch)
{
  FIELD(real, bed, 0);
  FIELD(real, calm, 1);
  FIELD(real, state, 2);
  FIELD(real, unrest, 3);
  const real dry_depth = reals[slot[0]];
  const real gravity = reals[slot[1]];
  const int left = ints[slot[2]];
  const real negligible = reals[slot[3]];
  const int top = ints[slot[4]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    real reduced0 = GOING_ON ? unrest[0][0][-top + y] : 0;
    ROW(state_row0, state[0][y][x_0]);
    ROW(state_row1, state[1][y][x_0]);
    ROW(state_row2, state[2][y][x_0]);
    ROW(bed_row0, bed[0][y][x_0]);
    ROW(calm_row0, calm[0][-top + y][-left + x_0]);
    #pragma omp simd reduction(max:reduced0)
    for (int x = x_m; x <= x_M; x += 1)
    {
      real state_1 = state_row0[x];
      real state_2 = state_row1[x];
      real u_1 = state_2/larger(state_1,dry_depth);
      real state_3 = state_row2[x];
      real u_2 = state_3/larger(state_1,dry_depth);
      real bed_1 = bed_row0[x];
      real eta_1 = bed_1 + state_1;
      real calm_1 = calm_row0[x];
      real new_1 = -negligible*state_1 + (magnitude(u_1) + magnitude(u_2))*sqrt(state_1/gravity) + magnitude(calm_1 - eta_1);
      reduced0 = larger(reduced0, new_1);
    }
    unrest[0][0][-top + y] = reduced0;
  }
}
