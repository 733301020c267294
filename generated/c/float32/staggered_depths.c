/* The water on both sides of each face.
   Written by `lugen generate`; do not edit. */
KERNEL(staggered_depths)
{
  FIELD(float, depths, 0);
  FIELD(float, rest_depth, 1);
  FIELD(float, rest_level, 2);
  FIELD(float, state, 3);
  const float slack = reals[slot[0]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    ROW(rest_depth_row0, rest_depth[0][y][x_0]);
    ROW(state_row0, state[0][y][x_0]);
    ROW(rest_level_row0, rest_level[0][y][x_0]);
    ROW(rest_depth_row1, rest_depth[0][y - 1][x_0]);
    ROW(state_row1, state[0][y - 1][x_0]);
    ROW(rest_level_row1, rest_level[0][y - 1][x_0]);
    ROW(depths_row0, depths[0][y][x_0]);
    ROW(depths_row1, depths[1][y][x_0]);
    ROW(depths_row2, depths[2][y][x_0]);
    ROW(depths_row3, depths[3][y][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      float rest_depth_1 = rest_depth_row0[x - 1];
      float state_1 = state_row0[x - 1];
      float h_1 = rest_depth_1 + state_1;
      float rest_level_1 = rest_level_row0[x - 1];
      float rest_level_2 = rest_level_row0[x];
      float step_1 = -rest_level_1 + rest_level_2;
      float state_2 = state_row0[x];
      float step_2 = -state_1 + state_2;
      float surface_step_1 = step_1 + step_2;
      float rest_depth_2 = rest_depth_row0[x];
      float h_2 = rest_depth_2 + state_2;
      float held_1 = smaller(h_1,h_2 - surface_step_1);
      float above_1 = larger(0.0f,held_1);
      float held_2 = smaller(h_2,h_1 + surface_step_1);
      float above_2 = larger(0.0f,held_2);
      float covering_1 = smaller(above_2,above_1);
      float depth_step_1 = -h_1 + h_2;
      float bed_step_1 = -depth_step_1 + surface_step_1;
      float spare_1 = -larger(above_2,above_1) + larger(h_1,h_2);
      float lowering_1 = smaller(smaller(2.0f*covering_1,0.5f*magnitude(bed_step_1)),0.5f*spare_1 + slack);
      float new_1 = above_1 + lowering_1;
      float new_2 = above_2 + lowering_1;
      float rest_depth_3 = rest_depth_row1[x];
      float state_3 = state_row1[x];
      float h_3 = rest_depth_3 + state_3;
      float rest_level_3 = rest_level_row1[x];
      float step_3 = rest_level_2 - rest_level_3;
      float step_4 = state_2 - state_3;
      float surface_step_2 = step_3 + step_4;
      float held_3 = smaller(h_3,h_2 - surface_step_2);
      float above_3 = larger(0.0f,held_3);
      float held_4 = smaller(h_2,h_3 + surface_step_2);
      float above_4 = larger(0.0f,held_4);
      float covering_2 = smaller(above_3,above_4);
      float depth_step_2 = h_2 - h_3;
      float bed_step_2 = -depth_step_2 + surface_step_2;
      float spare_2 = -larger(above_3,above_4) + larger(h_3,h_2);
      float lowering_2 = smaller(smaller(2.0f*covering_2,0.5f*magnitude(bed_step_2)),0.5f*spare_2 + slack);
      float new_3 = above_3 + lowering_2;
      float new_4 = above_4 + lowering_2;
      depths_row0[x] = new_1;
      depths_row1[x] = new_2;
      depths_row2[x] = new_3;
      depths_row3[x] = new_4;
    }
  }
}
