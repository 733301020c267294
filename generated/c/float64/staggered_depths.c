/* The water on both sides of each face.
   Written by `lugen generate`; do not edit. */
KERNEL(staggered_depths)
{
  FIELD(double, depths, 0);
  FIELD(double, rest_depth, 1);
  FIELD(double, rest_level, 2);
  FIELD(double, state, 3);
  const double slack = reals[slot[0]];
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
      double rest_depth_1 = rest_depth_row0[x - 1];
      double state_1 = state_row0[x - 1];
      double h_1 = rest_depth_1 + state_1;
      double rest_level_1 = rest_level_row0[x - 1];
      double rest_level_2 = rest_level_row0[x];
      double step_1 = -rest_level_1 + rest_level_2;
      double state_2 = state_row0[x];
      double step_2 = -state_1 + state_2;
      double surface_step_1 = step_1 + step_2;
      double rest_depth_2 = rest_depth_row0[x];
      double h_2 = rest_depth_2 + state_2;
      double held_1 = smaller(h_1,h_2 - surface_step_1);
      double above_1 = larger(0.0,held_1);
      double held_2 = smaller(h_2,h_1 + surface_step_1);
      double above_2 = larger(0.0,held_2);
      double covering_1 = smaller(above_2,above_1);
      double depth_step_1 = -h_1 + h_2;
      double bed_step_1 = -depth_step_1 + surface_step_1;
      double spare_1 = -larger(above_2,above_1) + larger(h_1,h_2);
      double lowering_1 = smaller(smaller(2.0*covering_1,0.5*magnitude(bed_step_1)),0.5*spare_1 + slack);
      double new_1 = above_1 + lowering_1;
      double new_2 = above_2 + lowering_1;
      double rest_depth_3 = rest_depth_row1[x];
      double state_3 = state_row1[x];
      double h_3 = rest_depth_3 + state_3;
      double rest_level_3 = rest_level_row1[x];
      double step_3 = rest_level_2 - rest_level_3;
      double step_4 = state_2 - state_3;
      double surface_step_2 = step_3 + step_4;
      double held_3 = smaller(h_3,h_2 - surface_step_2);
      double above_3 = larger(0.0,held_3);
      double held_4 = smaller(h_2,h_3 + surface_step_2);
      double above_4 = larger(0.0,held_4);
      double covering_2 = smaller(above_3,above_4);
      double depth_step_2 = h_2 - h_3;
      double bed_step_2 = -depth_step_2 + surface_step_2;
      double spare_2 = -larger(above_3,above_4) + larger(h_3,h_2);
      double lowering_2 = smaller(smaller(2.0*covering_2,0.5*magnitude(bed_step_2)),0.5*spare_2 + slack);
      double new_3 = above_3 + lowering_2;
      double new_4 = above_4 + lowering_2;
      depths_row0[x] = new_1;
      depths_row1[x] = new_2;
      depths_row2[x] = new_3;
      depths_row3[x] = new_4;
    }
  }
}
