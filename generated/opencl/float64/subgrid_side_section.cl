/* Sums along a side, for its mean velocity and level.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void subgrid_side_section(CONTROL, __global real *cell_table, __global real *hypsometry, __global real *rest_depth, __global real *rest_level, __global real *section, __global int *side_cells, __global real *state)
#endif
{
  ENTER;
  FIELD(cell_table, 0);
  FIELD(hypsometry, 1);
  FIELD(rest_depth, 2);
  FIELD(rest_level, 3);
  FIELD(section, 4);
  FIELD(side_cells, 5);
  FIELD(state, 6);
  const real inward = reals[SLOT(7, 0)];
  const int normal = ints[SLOT(7, 1)];
  const int outer_column = ints[SLOT(7, 2)];
  const int outer_row = ints[SLOT(7, 3)];
  const int table_margin = ints[SLOT(7, 4)];
  SHARE_ROW;
  EACH_ROW
  {
    realv reduced0 = 0;
    realv reduced1 = 0;
    realv reduced2 = 0;
    realv reduced3 = 0;
    ALONG_ROW
    {
      int side_cells_1 = LOAD(side_cells, 0, 0, x);
      int side_cells_2 = LOAD(side_cells, 1, 0, x);
      realv hypsometry_1 = AT(hypsometry, 2, side_cells_1, side_cells_2);
      realv hypsometry_2 = AT(hypsometry, 0, side_cells_1, side_cells_2);
      realv rest_depth_1 = AT(rest_depth, 0, side_cells_1, side_cells_2);
      realv state_1 = AT(state, 0, side_cells_1, side_cells_2);
      realv h_1 = rest_depth_1 + state_1;
      realv hypsometry_3 = AT(hypsometry, 1, side_cells_1, side_cells_2);
      realv scale_1 = REAL(256.0)/larger(REAL(1e-30), hypsometry_2);
      realv held_1 = smaller(hypsometry_2, h_1);
      realv share_1 = larger(REAL(0.0), held_1)/larger(REAL(1e-30), hypsometry_2);
      realv root_1 = REAL(16.0)*sqrt(share_1);
      int whole_1 = round_down(root_1);
      int knot_1 = ismaller(15, whole_1);
      realv cell_table_1 = AT(cell_table, 0, side_cells_1, knot_1 + 17*side_cells_2 + 17*table_margin);
      realv cell_table_2 = AT(cell_table, 0, side_cells_1, knot_1 + 17*side_cells_2 + 17*table_margin + 1);
      realv slope_1 = (-cell_table_1 + cell_table_2)/to_real(2*knot_1 + 1);
      realv wet_share_1 = REAL(1.0)/larger(REAL(1e-30), hypsometry_3*scale_1*slope_1);
      realv chosen_1 = choose(hypsometry_2 > h_1, wet_share_1, REAL(1.0)/hypsometry_1);
      realv wet_1 = larger(REAL(1e-30), chosen_1);
      realv h_2 = h_1/wet_1;
      realv state_2 = AT(state, normal, outer_row + side_cells_1, outer_column + side_cells_2);
      realv u_1 = inward*state_2;
      realv new_1 = h_2*u_1;
      realv new_2 = (h_2*h_2);
      realv rest_level_1 = AT(rest_level, 0, side_cells_1, side_cells_2);
      realv eta_1 = rest_level_1 + state_1;
      realv new_3 = eta_1*(h_2*h_2);
      ADD_SUM(reduced0, h_2);
      ADD_SUM(reduced1, new_1);
      ADD_SUM(reduced2, new_2);
      ADD_SUM(reduced3, new_3);
    }
    FINISH_SUM(reduced0, AT(section, 0, 0, 0));
    FINISH_SUM(reduced1, AT(section, 0, 0, 1));
    FINISH_SUM(reduced2, AT(section, 0, 0, 2));
    FINISH_SUM(reduced3, AT(section, 0, 0, 3));
  }
}
