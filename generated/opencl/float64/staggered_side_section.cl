/* Sums along a side, for its mean velocity and level.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void staggered_side_section(CONTROL, __global real *rest_depth, __global real *rest_level, __global real *section, __global int *side_cells, __global real *state)
#endif
{
  ENTER;
  FIELD(rest_depth, 0);
  FIELD(rest_level, 1);
  FIELD(section, 2);
  FIELD(side_cells, 3);
  FIELD(state, 4);
  const real inward = reals[SLOT(5, 0)];
  const int normal = ints[SLOT(5, 1)];
  const int outer_column = ints[SLOT(5, 2)];
  const int outer_row = ints[SLOT(5, 3)];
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
      realv rest_depth_1 = AT(rest_depth, 0, side_cells_1, side_cells_2);
      realv state_1 = AT(state, 0, side_cells_1, side_cells_2);
      realv h_1 = rest_depth_1 + state_1;
      realv state_2 = AT(state, normal, outer_row + side_cells_1, outer_column + side_cells_2);
      realv u_1 = inward*state_2;
      realv new_1 = h_1*u_1;
      realv new_2 = (h_1*h_1);
      realv rest_level_1 = AT(rest_level, 0, side_cells_1, side_cells_2);
      realv eta_1 = rest_level_1 + state_1;
      realv new_3 = eta_1*(h_1*h_1);
      ADD_SUM(reduced0, h_1);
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
