/* Give and take the water.
   Written by `lugen generate`; do not edit. */
KERNEL(staggered_conduit_exchange)
{
  FIELD(real, gains, 0);
  FIELD(real, rest_depth, 1);
  FIELD(real, state, 2);
  FIELD(real, tapped_areas, 3);
  FIELD(int, tapped_cells, 4);
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    for (int x = x_m; x <= x_M; x += 1)
    {
      int tapped_cells_1 = tapped_cells[0][0][x + x_0];
      int tapped_cells_2 = tapped_cells[1][0][x + x_0];
      real rest_depth_1 = rest_depth[0][tapped_cells_1][tapped_cells_2];
      real state_1 = state[0][tapped_cells_1][tapped_cells_2];
      real tapped_areas_1 = tapped_areas[0][0][x + x_0];
      int tapped_cells_3 = tapped_cells[2][0][x + x_0];
      int tapped_cells_4 = tapped_cells[3][0][x + x_0];
      real total_of_1 = total_of(&gains[0][0][tapped_cells_3],tapped_cells_4);
      real in_cell_1 = total_of_1/tapped_areas_1;
      real total_of_2 = total_of(&gains[1][0][tapped_cells_3],tapped_cells_4);
      real in_cell_2 = total_of_2/tapped_areas_1;
      real gained_1 = -in_cell_1 + in_cell_2;
      real height_1 = larger(-rest_depth_1,gained_1 + state_1);
      state[0][tapped_cells_1][tapped_cells_2] = height_1;
    }
  }
}
