/* Add a row of the nest.
   Written by `lugen generate`; do not edit. */
KERNEL(nest_staggered_sum_momenta_x)
{
  FIELD(float, rest_depth, 0);
  FIELD(float, rest_level, 1);
  FIELD(float, state, 2);
  FIELD(float, strips, 3);
  const int ahead = ints[slot[0]];
  const int behind = ints[slot[1]];
  const float dry_depth = reals[slot[2]];
  const int first_row = ints[slot[3]];
  const float keep = reals[slot[4]];
  const int ratio = ints[slot[5]];
  const float slack = reals[slot[6]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    int nest_row_1 = y*ratio + first_row;
    ROW(strips_row0, strips[0][y][x_0]);
    ROW(rest_depth_row0, rest_depth[0][nest_row_1][ahead + x_0]);
    ROW(state_row0, state[0][nest_row_1][ahead + x_0]);
    ROW(rest_level_row0, rest_level[0][nest_row_1][ahead + x_0]);
    ROW(rest_depth_row1, rest_depth[0][nest_row_1][behind + x_0]);
    ROW(state_row1, state[0][nest_row_1][behind + x_0]);
    ROW(rest_level_row1, rest_level[0][nest_row_1][behind + x_0]);
    ROW(state_row2, state[1][nest_row_1][ahead + x_0]);
    ROW(state_row3, state[1][nest_row_1][behind + x_0]);
    ROW(strips_row1, strips[1][y][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      float strips_1 = strips_row0[x];
      float chosen_1 = choose(keep > 0.0f,strips_1,0.0f);
      float rest_depth_1 = rest_depth_row0[x];
      float state_1 = state_row0[x];
      float h_1 = rest_depth_1 + state_1;
      float rest_depth_2 = rest_depth_row0[x - 1];
      float state_2 = state_row0[x - 1];
      float h_2 = rest_depth_2 + state_2;
      float rest_level_1 = rest_level_row0[x - 1];
      float rest_level_2 = rest_level_row0[x];
      float step_1 = -rest_level_1 + rest_level_2;
      float step_2 = state_1 - state_2;
      float surface_step_1 = step_1 + step_2;
      float held_1 = smaller(h_1,h_2 + surface_step_1);
      float above_1 = larger(0.0f,held_1);
      float held_2 = smaller(h_2,h_1 - surface_step_1);
      float above_2 = larger(0.0f,held_2);
      float covering_1 = smaller(above_1,above_2);
      float depth_step_1 = h_1 - h_2;
      float bed_step_1 = -depth_step_1 + surface_step_1;
      float spare_1 = -larger(above_1,above_2) + larger(h_2,h_1);
      float lowering_1 = smaller(smaller(2.0f*covering_1,0.5f*magnitude(bed_step_1)),0.5f*spare_1 + slack);
      float depth_1 = 0.5f*above_1 + 0.5f*above_2 + lowering_1;
      float mass_1 = larger(depth_1,dry_depth);
      float rest_depth_3 = rest_depth_row1[x];
      float state_3 = state_row1[x];
      float h_3 = rest_depth_3 + state_3;
      float rest_depth_4 = rest_depth_row1[x - 1];
      float state_4 = state_row1[x - 1];
      float h_4 = rest_depth_4 + state_4;
      float rest_level_3 = rest_level_row1[x - 1];
      float rest_level_4 = rest_level_row1[x];
      float step_3 = -rest_level_3 + rest_level_4;
      float step_4 = state_3 - state_4;
      float surface_step_2 = step_3 + step_4;
      float held_3 = smaller(h_3,h_4 + surface_step_2);
      float above_3 = larger(0.0f,held_3);
      float held_4 = smaller(h_4,h_3 - surface_step_2);
      float above_4 = larger(0.0f,held_4);
      float covering_2 = smaller(above_4,above_3);
      float depth_step_2 = h_3 - h_4;
      float bed_step_2 = -depth_step_2 + surface_step_2;
      float spare_2 = -larger(above_4,above_3) + larger(h_3,h_4);
      float lowering_2 = smaller(smaller(2.0f*covering_2,0.5f*magnitude(bed_step_2)),0.5f*spare_2 + slack);
      float depth_2 = 0.5f*above_3 + 0.5f*above_4 + lowering_2;
      float mass_2 = larger(depth_2,dry_depth);
      float new_1 = chosen_1 + mass_1 + mass_2;
      float state_5 = state_row2[x];
      float state_6 = state_row3[x];
      float strips_2 = strips_row1[x];
      float chosen_2 = choose(keep > 0.0f,strips_2,0.0f);
      float new_2 = chosen_2 + mass_1*state_5 + mass_2*state_6;
      strips_row0[x] = new_1;
      strips_row1[x] = new_2;
    }
  }
}
