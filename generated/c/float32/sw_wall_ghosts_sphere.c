/* Ghost cells that go on at the slope.
   Written by `lugen generate`; do not edit. */
KERNEL(sw_wall_ghosts_sphere)
{
  FIELD(float, bed, 0);
  FIELD(float, state, 1);
  const float dry_depth = reals[slot[0]];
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
      float state_1 = state_row0[x];
      float state_2 = state_row1[x];
      float state_3 = state_row2[x];
      float state_4 = state_row3[x];
      float shallowest_1 = smaller(smaller(state_2,state_3),state_4);
      float bed_1 = bed_row0[x];
      float bed_2 = bed_row1[x];
      float bed_3 = bed_row2[x];
      float inner_1 = bed_2 + state_2;
      float inner_2 = bed_1 + state_3;
      float inner_3 = bed_3 + state_4;
      float roughness_1 = magnitude(-bed_1 + bed_2) + magnitude(-bed_1 + bed_3) + magnitude(-inner_1 + inner_2) + magnitude(-inner_2 + inner_3);
      float bed_4 = bed_row3[x];
      float step_1 = inner_2 - inner_3;
      float step_2 = inner_1 - inner_2;
      float high_1 = larger(step_1,step_2);
      float least_1 = smaller(0.0f,high_1);
      float low_1 = smaller(step_1,step_2);
      float most_1 = larger(0.0f,low_1);
      float gentler_1 = least_1 + most_1;
      float continued_1 = gentler_1*to_real(distance_1) + inner_1;
      float new_depth_1 = -bed_4 + continued_1;
      float chosen_1 = choose(shallowest_1 > 4.0f*roughness_1,new_depth_1,state_1);
      float state_5 = state_row4[x];
      float state_6 = state_row5[x];
      float inner_4 = state_6/larger(state_4,dry_depth);
      float state_7 = state_row6[x];
      float inner_5 = state_7/larger(state_3,dry_depth);
      float step_3 = -inner_4 + inner_5;
      float state_8 = state_row7[x];
      float inner_6 = state_8/larger(state_2,dry_depth);
      float step_4 = -inner_5 + inner_6;
      float high_2 = larger(step_3,step_4);
      float least_2 = smaller(0.0f,high_2);
      float low_2 = smaller(step_3,step_4);
      float most_2 = larger(0.0f,low_2);
      float gentler_2 = least_2 + most_2;
      float continued_2 = gentler_2*to_real(distance_1) + inner_6;
      float chosen_2 = choose(shallowest_1 > 4.0f*roughness_1,continued_2*new_depth_1,state_5);
      float state_9 = state_row8[x];
      float chosen_3 = choose(shallowest_1 > 4.0f*roughness_1,new_depth_1*state_9/larger(state_1,dry_depth),state_9);
      state_row0[x] = chosen_1;
      state_row4[x] = chosen_2;
      state_row8[x] = chosen_3;
    }
  }
}
