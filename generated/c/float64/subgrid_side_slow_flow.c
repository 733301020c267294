/* A side's recent velocity.
   Written by `lugen generate`; do not edit. */
KERNEL(subgrid_side_slow_flow)
{
  FIELD(real, cell_table, 0);
  FIELD(real, hypsometry, 1);
  FIELD(real, next_slow_flow, 2);
  FIELD(real, rest_depth, 3);
  FIELD(int, side_cells, 4);
  FIELD(real, slow_flow, 5);
  FIELD(real, state, 6);
  const real dt = reals[slot[0]];
  const real gravity = reals[slot[1]];
  const real inward = reals[slot[2]];
  const int normal = ints[slot[3]];
  const int outer_column = ints[slot[4]];
  const int outer_row = ints[slot[5]];
  const real response = reals[slot[6]];
  const int table_margin = ints[slot[7]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    real share_2 = smaller(REAL(1.0),dt/response);
    ROW(side_cells_row0, side_cells[0][0][x_0]);
    ROW(side_cells_row1, side_cells[1][0][x_0]);
    ROW(hypsometry_row0, hypsometry[2][0][0]);
    ROW(hypsometry_row1, hypsometry[0][0][0]);
    ROW(rest_depth_row0, rest_depth[0][0][0]);
    ROW(state_row0, state[0][0][0]);
    ROW(hypsometry_row2, hypsometry[1][0][0]);
    ROW(cell_table_row0, cell_table[0][0][0]);
    ROW(slow_flow_row0, slow_flow[0][0][x_0]);
    ROW(state_row1, state[normal][0][0]);
    ROW(next_slow_flow_row0, next_slow_flow[0][0][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      int side_cells_1 = side_cells_row0[x];
      int side_cells_2 = side_cells_row1[x];
      real hypsometry_1 = hypsometry_row0[side_cells_1*(int)(hypsometry_pitch) + side_cells_2];
      real hypsometry_2 = hypsometry_row1[side_cells_1*(int)(hypsometry_pitch) + side_cells_2];
      real rest_depth_1 = rest_depth_row0[side_cells_1*(int)(rest_depth_pitch) + side_cells_2];
      real state_1 = state_row0[side_cells_1*(int)(state_pitch) + side_cells_2];
      real h_1 = rest_depth_1 + state_1;
      real hypsometry_3 = hypsometry_row2[side_cells_1*(int)(hypsometry_pitch) + side_cells_2];
      real scale_1 = REAL(256.0)/larger(REAL(1e-30),hypsometry_2);
      real held_1 = smaller(hypsometry_2,h_1);
      real share_1 = larger(REAL(0.0),held_1)/larger(REAL(1e-30),hypsometry_2);
      real root_1 = REAL(16.0)*sqrt(share_1);
      int whole_1 = round_down(root_1);
      int knot_1 = ismaller(15,whole_1);
      real cell_table_1 = cell_table_row0[knot_1 + side_cells_1*(int)(cell_table_pitch) + 17*side_cells_2 + 17*table_margin];
      real cell_table_2 = cell_table_row0[knot_1 + side_cells_1*(int)(cell_table_pitch) + 17*side_cells_2 + 17*table_margin + 1];
      real slope_1 = (-cell_table_1 + cell_table_2)/to_real(2*knot_1 + 1);
      real wet_share_1 = REAL(1.0)/larger(REAL(1e-30),hypsometry_3*scale_1*slope_1);
      real chosen_1 = choose(hypsometry_2 > h_1,wet_share_1,REAL(1.0)/hypsometry_1);
      real wet_1 = larger(REAL(1e-30),chosen_1);
      real h_2 = h_1/wet_1;
      real c_1 = sqrt(gravity*h_2);
      real slow_flow_1 = slow_flow_row0[x];
      real state_2 = state_row1[outer_column + side_cells_2 + (outer_row + side_cells_1)*(int)(state_pitch)];
      real u_1 = inward*state_2;
      real slow_1 = share_2*(-slow_flow_1 + u_1) + slow_flow_1;
      real held_2 = smaller(c_1,slow_1);
      real new_1 = larger(held_2,-c_1);
      next_slow_flow_row0[x] = new_1;
    }
  }
}
