/* The levels of cells that are dry, or wholly under water.
   Written by `lugen generate`; do not edit. */
KERNEL(subgrid_levels)
{
  FIELD(real, first_level, 0);
  FIELD(real, hypsometry, 1);
  FIELD(real, partly_wet_cells, 2);
  FIELD(real, rest_depth, 3);
  FIELD(real, state, 4);
  FIELD(real, unloaded, 5);
  FIELD(real, unmoved_level, 6);
  FIELD(real, unshifted, 7);
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    ROW(unshifted_row0, unshifted[0][y][x_0]);
    ROW(state_row0, state[0][y][x_0]);
    ROW(hypsometry_row0, hypsometry[3][y][x_0]);
    ROW(hypsometry_row1, hypsometry[2][y][x_0]);
    ROW(hypsometry_row2, hypsometry[0][y][x_0]);
    ROW(rest_depth_row0, rest_depth[0][y][x_0]);
    ROW(hypsometry_row3, hypsometry[1][y][x_0]);
    ROW(first_level_row0, first_level[0][y][x_0]);
    ROW(unloaded_row0, unloaded[0][y][x_0]);
    ROW(unmoved_level_row0, unmoved_level[0][y][x_0]);
    ROW(partly_wet_cells_row0, partly_wet_cells[0][y][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      real unshifted_1 = unshifted_row0[x];
      real state_1 = state_row0[x];
      real hypsometry_1 = hypsometry_row0[x];
      real hypsometry_2 = hypsometry_row1[x];
      real hypsometry_3 = hypsometry_row2[x];
      real rest_depth_1 = rest_depth_row0[x];
      real h_1 = rest_depth_1 + state_1;
      real hypsometry_4 = hypsometry_row3[x];
      real mean_height_1 = -hypsometry_3 + hypsometry_4;
      real excess_1 = mean_height_1 + (-REAL(1.0) + hypsometry_2)*(h_1 - hypsometry_3);
      real chosen_1 = choose(hypsometry_3 > h_1,REAL(0.0),excess_1);
      real chosen_2 = choose(magnitude(state_1) > REAL(0.0),chosen_1 - hypsometry_1,REAL(0.0));
      real new_1 = chosen_2 + unshifted_1;
      real first_level_1 = first_level_row0[x];
      real new_2 = chosen_2 + first_level_1;
      real held_1 = smaller(hypsometry_3,h_1);
      real share_1 = larger(REAL(0.0),held_1)/larger(REAL(1e-30),hypsometry_3);
      real root_1 = REAL(16.0)*sqrt(share_1);
      real chosen_3 = choose(hypsometry_3 > h_1,root_1,REAL(0.0));
      unloaded_row0[x] = new_1;
      unmoved_level_row0[x] = new_2;
      partly_wet_cells_row0[x] = chosen_3;
    }
  }
}
