/* Sums along a side, for its mean velocity and level.
   Written by `lugen generate`; do not edit. */
KERNEL(sw_side_section)
{
  FIELD(real, bed, 0);
  FIELD(real, section, 1);
  FIELD(int, side_cells, 2);
  FIELD(real, state, 3);
  const real dry_depth = reals[slot[0]];
  const real inward = reals[slot[1]];
  const int normal = ints[slot[2]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    real reduced0 = GOING_ON ? section[0][0][0] : 0;
    real reduced1 = GOING_ON ? section[0][0][1] : 0;
    real reduced2 = GOING_ON ? section[0][0][2] : 0;
    real reduced3 = GOING_ON ? section[0][0][3] : 0;
    ROW(side_cells_row0, side_cells[0][0][x_0]);
    ROW(side_cells_row1, side_cells[1][0][x_0]);
    ROW(state_row0, state[0][0][0]);
    ROW(state_row1, state[normal][0][0]);
    ROW(bed_row0, bed[0][0][0]);
    #pragma omp simd reduction(+:reduced0) reduction(+:reduced1) reduction(+:reduced2) reduction(+:reduced3)
    for (int x = x_m; x <= x_M; x += 1)
    {
      int side_cells_1 = side_cells_row0[x];
      int side_cells_2 = side_cells_row1[x];
      real state_1 = state_row0[side_cells_1*(int)(state_pitch) + side_cells_2];
      real state_2 = state_row1[side_cells_1*(int)(state_pitch) + side_cells_2];
      real u_1 = inward*state_2/larger(state_1,dry_depth);
      real new_1 = state_1*u_1;
      real new_2 = state_1*state_1;
      real bed_1 = bed_row0[side_cells_1*(int)(bed_pitch) + side_cells_2];
      real new_3 = (state_1*state_1)*(bed_1 + state_1);
      reduced0 += state_1;
      reduced1 += new_1;
      reduced2 += new_2;
      reduced3 += new_3;
    }
    section[0][0][0] = reduced0;
    section[0][0][1] = reduced1;
    section[0][0][2] = reduced2;
    section[0][0][3] = reduced3;
  }
}
