/* Ghost cells that go on at the slope.
   Written by `lugen generate`; do not edit. */
KERNEL(sw_wall_ghosts_sphere)
{
  FIELD(double, bed, 0);
  FIELD(double, state, 1);
  const double dry_depth = reals[slot[0]];
  const int first_row = ints[slot[1]];
  const int inward = ints[slot[2]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    int distance_1 = inward*(-y + first_row);
    ROW(state_row0, state[0][y][x_0]);
    ROW(state_row1, state[0][first_row][x_0]);
    ROW(state_row2, state[0][first_row + inward][x_0]);
    ROW(state_row3, state[0][first_row + 2*inward][x_0]);
    ROW(bed_row0, bed[0][first_row + inward][x_0]);
    ROW(bed_row1, bed[0][first_row][x_0]);
    ROW(bed_row2, bed[0][first_row + 2*inward][x_0]);
    ROW(bed_row3, bed[0][y][x_0]);
    ROW(state_row4, state[1][y][x_0]);
    ROW(state_row5, state[1][first_row + 2*inward][x_0]);
    ROW(state_row6, state[1][first_row + inward][x_0]);
    ROW(state_row7, state[1][first_row][x_0]);
    ROW(state_row8, state[2][y][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      double state_1 = state_row0[x];
      double state_2 = state_row1[x];
      double state_3 = state_row2[x];
      double state_4 = state_row3[x];
      double shallowest_1 = smaller(smaller(state_2,state_3),state_4);
      double bed_1 = bed_row0[x];
      double bed_2 = bed_row1[x];
      double bed_3 = bed_row2[x];
      double inner_1 = bed_2 + state_2;
      double inner_2 = bed_1 + state_3;
      double inner_3 = bed_3 + state_4;
      double roughness_1 = magnitude(-bed_1 + bed_2) + magnitude(-bed_1 + bed_3) + magnitude(-inner_1 + inner_2) + magnitude(-inner_2 + inner_3);
      double bed_4 = bed_row3[x];
      double step_1 = inner_2 - inner_3;
      double step_2 = inner_1 - inner_2;
      double high_1 = larger(step_1,step_2);
      double least_1 = smaller(0.0,high_1);
      double low_1 = smaller(step_1,step_2);
      double most_1 = larger(0.0,low_1);
      double gentler_1 = least_1 + most_1;
      double continued_1 = gentler_1*to_real(distance_1) + inner_1;
      double new_depth_1 = -bed_4 + continued_1;
      double chosen_1 = choose(shallowest_1 > 4.0*roughness_1,new_depth_1,state_1);
      double state_5 = state_row4[x];
      double state_6 = state_row5[x];
      double inner_4 = state_6/larger(state_4,dry_depth);
      double state_7 = state_row6[x];
      double inner_5 = state_7/larger(state_3,dry_depth);
      double step_3 = -inner_4 + inner_5;
      double state_8 = state_row7[x];
      double inner_6 = state_8/larger(state_2,dry_depth);
      double step_4 = -inner_5 + inner_6;
      double high_2 = larger(step_3,step_4);
      double least_2 = smaller(0.0,high_2);
      double low_2 = smaller(step_3,step_4);
      double most_2 = larger(0.0,low_2);
      double gentler_2 = least_2 + most_2;
      double continued_2 = gentler_2*to_real(distance_1) + inner_6;
      double chosen_2 = choose(shallowest_1 > 4.0*roughness_1,continued_2*new_depth_1,state_5);
      double state_9 = state_row8[x];
      double chosen_3 = choose(shallowest_1 > 4.0*roughness_1,new_depth_1*state_9/larger(state_1,dry_depth),state_9);
      state_row0[x] = chosen_1;
      state_row4[x] = chosen_2;
      state_row8[x] = chosen_3;
    }
  }
}
