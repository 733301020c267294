/* Look for a wave.
   Written by `lugen generate`; do not edit. */
KERNEL(nest_sw_watch)
{
  FIELD(double, bed, 0);
  FIELD(double, calm, 1);
  FIELD(double, state, 2);
  FIELD(double, unrest, 3);
  const double dry_depth = reals[slot[0]];
  const double gravity = reals[slot[1]];
  const int left = ints[slot[2]];
  const double negligible = reals[slot[3]];
  const int top = ints[slot[4]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    double reduced0 = GOING_ON ? unrest[0][0][-top + y] : 0;
    ROW(state_row0, state[0][y][x_0]);
    ROW(state_row1, state[1][y][x_0]);
    ROW(state_row2, state[2][y][x_0]);
    ROW(bed_row0, bed[0][y][x_0]);
    ROW(calm_row0, calm[0][-top + y][-left + x_0]);
    #pragma omp simd reduction(max:reduced0)
    for (int x = x_m; x <= x_M; x += 1)
    {
      double state_1 = state_row0[x];
      double state_2 = state_row1[x];
      double u_1 = state_2/larger(state_1,dry_depth);
      double state_3 = state_row2[x];
      double u_2 = state_3/larger(state_1,dry_depth);
      double bed_1 = bed_row0[x];
      double eta_1 = bed_1 + state_1;
      double calm_1 = calm_row0[x];
      double new_1 = -negligible*state_1 + (magnitude(u_1) + magnitude(u_2))*sqrt(state_1/gravity) + magnitude(calm_1 - eta_1);
      reduced0 = larger(reduced0, new_1);
    }
    unrest[0][0][-top + y] = reduced0;
  }
}
