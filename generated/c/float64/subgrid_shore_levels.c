/* The levels of cells that are partly wet.
   Written by `lugen generate`; do not edit. */
KERNEL(subgrid_shore_levels)
{
  FIELD(real, cell_table, 0);
  FIELD(real, first_level, 1);
  FIELD(real, hypsometry, 2);
  FIELD(real, partly_wet_cells, 3);
  FIELD(real, rest_depth, 4);
  FIELD(real, state, 5);
  FIELD(real, unloaded, 6);
  FIELD(real, unmoved_level, 7);
  FIELD(real, unshifted, 8);
  const int table_margin = ints[slot[0]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    for (int x = x_m; x <= x_M; x += 1)
    {
      real partly_wet_cells_1 = partly_wet_cells[0][y][x + x_0];
      if (partly_wet_cells_1 > REAL(0.0))
      {
        real unshifted_1 = unshifted[0][y][x + x_0];
        real state_1 = state[0][y][x + x_0];
        real hypsometry_1 = hypsometry[3][y][x + x_0];
        real rest_depth_1 = rest_depth[0][y][x + x_0];
        real h_1 = rest_depth_1 + state_1;
        real hypsometry_2 = hypsometry[1][y][x + x_0];
        int whole_1 = round_down(partly_wet_cells_1);
        int knot_1 = ismaller(15,whole_1);
        real beyond_1 = partly_wet_cells_1*partly_wet_cells_1 + to_real(-(knot_1*knot_1));
        real cell_table_1 = cell_table[0][y][17*x + knot_1 + 17*table_margin + 17*x_0];
        real cell_table_2 = cell_table[0][y][17*x + knot_1 + 17*table_margin + 17*x_0 + 1];
        real slope_1 = (-cell_table_1 + cell_table_2)/to_real(2*knot_1 + 1);
        real entry_1 = beyond_1*slope_1 + cell_table_1;
        real stage_1 = entry_1*hypsometry_2;
        real excess_1 = -h_1 + stage_1;
        real chosen_1 = choose(magnitude(state_1) > REAL(0.0),excess_1 - hypsometry_1,REAL(0.0));
        real new_1 = chosen_1 + unshifted_1;
        real first_level_1 = first_level[0][y][x + x_0];
        real new_2 = chosen_1 + first_level_1;
        unloaded[0][y][x + x_0] = new_1;
        unmoved_level[0][y][x + x_0] = new_2;
      }
    }
  }
}
