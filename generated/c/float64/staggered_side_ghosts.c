/* The outer water, in a side's ghost cells.
   Written by `lugen generate`; do not edit. */
KERNEL(staggered_side_ghosts)
{
  FIELD(real, outside, 0);
  FIELD(real, rest_depth, 1);
  FIELD(real, state, 2);
  const int normal = ints[slot[0]];
  const int side_length = ints[slot[1]];
  const int side_start = ints[slot[2]];
  const int wraps = ints[slot[3]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    ROW(rest_depth_row0, rest_depth[0][y][x_0]);
    ROW(outside_row0, outside[0][0][0]);
    ROW(state_row0, state[0][y][x_0]);
    ROW(state_row1, state[3 - normal][y][x_0]);
    ROW(outside_row1, outside[2][0][0]);
    ROW(outside_row2, outside[3][0][0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      real rest_depth_1 = rest_depth_row0[x];
      int chosen_1 = ichoose(normal == 1,y,x + x_0);
      int place_1 = chosen_1 - side_start;
      int modulo_1 = modulo(place_1 + 8*side_length,side_length);
      int chosen_2 = ichoose(place_1 >= 0 && place_1 < side_length,place_1,modulo_1);
      real outside_1 = outside_row0[chosen_2];
      real state_1 = state_row0[x];
      real new_1 = larger(-rest_depth_1,outside_1 + state_1);
      real state_2 = state_row1[x];
      int chosen_3 = ichoose(chosen_2 > 0,chosen_2,side_length);
      real outside_2 = outside_row1[chosen_3 - 1];
      real outside_3 = outside_row2[chosen_3 - 1];
      real chosen_4 = choose(outside_2 > REAL(0.0),outside_3,state_2);
      real outside_4 = outside_row1[chosen_2];
      real outside_5 = outside_row2[chosen_2];
      real chosen_5 = choose(outside_4 > REAL(0.0),outside_5,state_2);
      real brought_1 = chosen_4 + chosen_5;
      real chosen_6 = choose(chosen_2 + wraps > 0,REAL(0.5)*brought_1,state_2);
      state_row0[x] = new_1;
      state_row1[x] = chosen_6;
    }
  }
}
