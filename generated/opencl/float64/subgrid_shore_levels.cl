/* The levels of cells that are partly wet.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void subgrid_shore_levels(CONTROL, __global real *cell_table, __global real *first_level, __global real *hypsometry, __global real *rest_depth, __global real *state, __global real *unloaded, __global real *unmoved_level, __global real *unshifted)
#endif
{
  ENTER;
  FIELD(cell_table, 0);
  FIELD(first_level, 1);
  FIELD(hypsometry, 2);
  FIELD(rest_depth, 3);
  FIELD(state, 4);
  FIELD(unloaded, 5);
  FIELD(unmoved_level, 6);
  FIELD(unshifted, 7);
  const int table_margin = ints[SLOT(8, 0)];
  EACH_ROW
  {
    ALONG_ROW
    {
      realv rest_depth_1 = LOAD(rest_depth, 0, y, x);
      realv state_1 = LOAD(state, 0, y, x);
      realv h_1 = rest_depth_1 + state_1;
      realv hypsometry_1 = LOAD(hypsometry, 0, y, x);
      if (!(smaller(h_1, -h_1 + hypsometry_1) > REAL(0.0))) continue;
      realv unshifted_1 = LOAD(unshifted, 0, y, x);
      realv hypsometry_2 = LOAD(hypsometry, 3, y, x);
      realv held_1 = smaller(REAL(1.0), h_1/larger(REAL(1e-30), hypsometry_1));
      realv squared_1 = REAL(256.0)*larger(REAL(0.0), held_1);
      realv root_1 = sqrt(squared_1);
      int whole_1 = round_down(root_1);
      int knot_1 = ismaller(15, whole_1);
      realv cell_table_1 = LOAD(cell_table, 0, y, knot_1 + 17*table_margin + 17*x);
      realv hypsometry_3 = LOAD(hypsometry, 1, y, x);
      realv share_1 = (squared_1 + to_real(-(knot_1*knot_1)))/to_real(2*knot_1 + 1);
      realv cell_table_2 = LOAD(cell_table, 0, y, knot_1 + 17*table_margin + 17*x + 1);
      realv step_1 = hypsometry_3*(-cell_table_1 + cell_table_2);
      realv stage_1 = cell_table_1*hypsometry_3 + share_1*step_1;
      realv excess_1 = -h_1 + stage_1;
      realv chosen_1 = choose(magnitude(state_1) > REAL(0.0), excess_1 - hypsometry_2, REAL(0.0));
      realv new_1 = chosen_1 + unshifted_1;
      realv first_level_1 = LOAD(first_level, 0, y, x);
      realv new_2 = chosen_1 + first_level_1;
      STORE(unloaded, 0, y, x, new_1);
      STORE(unmoved_level, 0, y, x, new_2);
    }
  }
}
