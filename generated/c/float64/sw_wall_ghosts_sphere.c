/* Ghost cells that go on at the slope.
   Written by `lugen generate`; do not edit. */
KERNEL(sw_wall_ghosts_sphere)
{
  FIELD(real, bed, 0);
  FIELD(real, state, 1);
  const real dry_depth = reals[slot[0]];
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
      real state_1 = state_row0[x];
      real state_2 = state_row1[x];
      real state_3 = state_row2[x];
      real state_4 = state_row3[x];
      real shallowest_1 = smaller(smaller(state_2,state_3),state_4);
      real bed_1 = bed_row0[x];
      real bed_2 = bed_row1[x];
      real bed_3 = bed_row2[x];
      real inner_1 = bed_2 + state_2;
      real inner_2 = bed_1 + state_3;
      real inner_3 = bed_3 + state_4;
      real roughness_1 = magnitude(-bed_1 + bed_2) + magnitude(-bed_1 + bed_3) + magnitude(-inner_1 + inner_2) + magnitude(-inner_2 + inner_3);
      real bed_4 = bed_row3[x];
      real step_1 = inner_2 - inner_3;
      real step_2 = inner_1 - inner_2;
      real high_1 = larger(step_1,step_2);
      real least_1 = smaller(REAL(0.0),high_1);
      real low_1 = smaller(step_1,step_2);
      real most_1 = larger(REAL(0.0),low_1);
      real gentler_1 = least_1 + most_1;
      real continued_1 = gentler_1*to_real(distance_1) + inner_1;
      real new_depth_1 = -bed_4 + continued_1;
      real chosen_1 = choose(shallowest_1 > REAL(4.0)*roughness_1,new_depth_1,state_1);
      real state_5 = state_row4[x];
      real state_6 = state_row5[x];
      real inner_4 = state_6/larger(state_4,dry_depth);
      real state_7 = state_row6[x];
      real inner_5 = state_7/larger(state_3,dry_depth);
      real step_3 = -inner_4 + inner_5;
      real state_8 = state_row7[x];
      real inner_6 = state_8/larger(state_2,dry_depth);
      real step_4 = -inner_5 + inner_6;
      real high_2 = larger(step_3,step_4);
      real least_2 = smaller(REAL(0.0),high_2);
      real low_2 = smaller(step_3,step_4);
      real most_2 = larger(REAL(0.0),low_2);
      real gentler_2 = least_2 + most_2;
      real continued_2 = gentler_2*to_real(distance_1) + inner_6;
      real chosen_2 = choose(shallowest_1 > REAL(4.0)*roughness_1,continued_2*new_depth_1,state_5);
      real state_9 = state_row8[x];
      real chosen_3 = choose(shallowest_1 > REAL(4.0)*roughness_1,new_depth_1*state_9/larger(state_1,dry_depth),state_9);
      state_row0[x] = chosen_1;
      state_row4[x] = chosen_2;
      state_row8[x] = chosen_3;
    }
  }
}
