/* The water on both sides of each face.
   Written by `lugen generate`; do not edit. */
KERNEL(staggered_depths_beside_linear)
{
  FIELD(real, depths, 0);
  FIELD(real, rest_depth, 1);
  FIELD(real, rest_level, 2);
  FIELD(real, state, 3);
  FIELD(real, still, 4);
  const real slack = reals[slot[0]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    ROW(rest_depth_row0, rest_depth[0][y][x_0]);
    ROW(state_row0, state[0][y][x_0]);
    ROW(rest_level_row0, rest_level[0][y][x_0]);
    ROW(still_row0, still[1][y][x_0]);
    ROW(rest_depth_row1, rest_depth[0][y - 1][x_0]);
    ROW(state_row1, state[0][y - 1][x_0]);
    ROW(rest_level_row1, rest_level[0][y - 1][x_0]);
    ROW(still_row1, still[2][y][x_0]);
    ROW(depths_row0, depths[0][y][x_0]);
    ROW(depths_row1, depths[1][y][x_0]);
    ROW(depths_row2, depths[2][y][x_0]);
    ROW(depths_row3, depths[3][y][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      real rest_depth_1 = rest_depth_row0[x - 1];
      real state_1 = state_row0[x - 1];
      real h_1 = rest_depth_1 + state_1;
      real rest_level_1 = rest_level_row0[x - 1];
      real rest_level_2 = rest_level_row0[x];
      real step_1 = -rest_level_1 + rest_level_2;
      real state_2 = state_row0[x];
      real step_2 = -state_1 + state_2;
      real surface_step_1 = step_1 + step_2;
      real rest_depth_2 = rest_depth_row0[x];
      real h_2 = rest_depth_2 + state_2;
      real held_1 = smaller(h_1,h_2 - surface_step_1);
      real above_1 = larger(REAL(0.0),held_1);
      real held_2 = smaller(h_2,h_1 + surface_step_1);
      real above_2 = larger(REAL(0.0),held_2);
      real covering_1 = smaller(above_2,above_1);
      real depth_step_1 = -h_1 + h_2;
      real bed_step_1 = -depth_step_1 + surface_step_1;
      real spare_1 = -larger(above_2,above_1) + larger(h_1,h_2);
      real lowering_1 = smaller(smaller(REAL(2.0)*covering_1,REAL(0.5)*magnitude(bed_step_1)),REAL(0.5)*spare_1 + slack);
      real still_1 = still_row0[x];
      real chosen_1 = choose(still_1 >= REAL(0.0),still_1,above_1 + lowering_1);
      real chosen_2 = choose(still_1 >= REAL(0.0),still_1,above_2 + lowering_1);
      real rest_depth_3 = rest_depth_row1[x];
      real state_3 = state_row1[x];
      real h_3 = rest_depth_3 + state_3;
      real rest_level_3 = rest_level_row1[x];
      real step_3 = rest_level_2 - rest_level_3;
      real step_4 = state_2 - state_3;
      real surface_step_2 = step_3 + step_4;
      real held_3 = smaller(h_3,h_2 - surface_step_2);
      real above_3 = larger(REAL(0.0),held_3);
      real held_4 = smaller(h_2,h_3 + surface_step_2);
      real above_4 = larger(REAL(0.0),held_4);
      real covering_2 = smaller(above_3,above_4);
      real depth_step_2 = h_2 - h_3;
      real bed_step_2 = -depth_step_2 + surface_step_2;
      real spare_2 = -larger(above_3,above_4) + larger(h_3,h_2);
      real lowering_2 = smaller(smaller(REAL(2.0)*covering_2,REAL(0.5)*magnitude(bed_step_2)),REAL(0.5)*spare_2 + slack);
      real still_2 = still_row1[x];
      real chosen_3 = choose(still_2 >= REAL(0.0),still_2,above_3 + lowering_2);
      real chosen_4 = choose(still_2 >= REAL(0.0),still_2,above_4 + lowering_2);
      depths_row0[x] = chosen_1;
      depths_row1[x] = chosen_2;
      depths_row2[x] = chosen_3;
      depths_row3[x] = chosen_4;
    }
  }
}
