/* The levels of cells that are partly wet.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void subgrid_shore_levels(CONTROL, __global real *cell_table, __global real *first_level, __global real *hypsometry, __global real *partly_wet_cells, __global real *rest_depth, __global real *state, __global real *unloaded, __global real *unmoved_level, __global real *unshifted)
#endif
{
  ENTER;
  FIELD(cell_table, 0);
  FIELD(first_level, 1);
  FIELD(hypsometry, 2);
  FIELD(partly_wet_cells, 3);
  FIELD(rest_depth, 4);
  FIELD(state, 5);
  FIELD(unloaded, 6);
  FIELD(unmoved_level, 7);
  FIELD(unshifted, 8);
  const int table_margin = ints[SLOT(9, 0)];
  EACH_ROW
  {
    ALONG_ROW
    {
      realv partly_wet_cells_1 = LOAD(partly_wet_cells, 0, y, x);
      if (!(partly_wet_cells_1 > REAL(0.0))) continue;
      realv unshifted_1 = LOAD(unshifted, 0, y, x);
      realv state_1 = LOAD(state, 0, y, x);
      realv hypsometry_1 = LOAD(hypsometry, 3, y, x);
      realv rest_depth_1 = LOAD(rest_depth, 0, y, x);
      realv h_1 = rest_depth_1 + state_1;
      realv hypsometry_2 = LOAD(hypsometry, 1, y, x);
      int whole_1 = round_down(partly_wet_cells_1);
      int knot_1 = ismaller(15, whole_1);
      realv beyond_1 = (partly_wet_cells_1*partly_wet_cells_1) + to_real(-(knot_1*knot_1));
      realv cell_table_1 = LOAD(cell_table, 0, y, knot_1 + 17*table_margin + 17*x);
      realv cell_table_2 = LOAD(cell_table, 0, y, knot_1 + 17*table_margin + 17*x + 1);
      realv slope_1 = (-cell_table_1 + cell_table_2)/to_real(2*knot_1 + 1);
      realv entry_1 = beyond_1*slope_1 + cell_table_1;
      realv stage_1 = entry_1*hypsometry_2;
      realv excess_1 = -h_1 + stage_1;
      realv chosen_1 = choose(magnitude(state_1) > REAL(0.0), excess_1 - hypsometry_1, REAL(0.0));
      realv new_1 = chosen_1 + unshifted_1;
      realv first_level_1 = LOAD(first_level, 0, y, x);
      realv new_2 = chosen_1 + first_level_1;
      STORE(unloaded, 0, y, x, new_1);
      STORE(unmoved_level, 0, y, x, new_2);
    }
  }
}
