/* A side's recent velocity.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void subgrid_side_slow_flow(CONTROL, __global real *cell_table, __global real *hypsometry, __global real *next_slow_flow, __global real *rest_depth, __global int *side_cells, __global real *slow_flow, __global real *state)
#endif
{
  ENTER;
  FIELD(cell_table, 0);
  FIELD(hypsometry, 1);
  FIELD(next_slow_flow, 2);
  FIELD(rest_depth, 3);
  FIELD(side_cells, 4);
  FIELD(slow_flow, 5);
  FIELD(state, 6);
  const real dt = reals[SLOT(7, 0)];
  const real gravity = reals[SLOT(7, 1)];
  const real inward = reals[SLOT(7, 2)];
  const int normal = ints[SLOT(7, 3)];
  const int outer_column = ints[SLOT(7, 4)];
  const int outer_row = ints[SLOT(7, 5)];
  const real response = reals[SLOT(7, 6)];
  const int table_margin = ints[SLOT(7, 7)];
  EACH_ROW
  {
    realv share_2 = smaller(REAL(1.0), dt/response);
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
      realv c_1 = sqrt(gravity*h_2);
      realv slow_flow_1 = LOAD(slow_flow, 0, 0, x);
      realv state_2 = AT(state, normal, outer_row + side_cells_1, outer_column + side_cells_2);
      realv u_1 = inward*state_2;
      realv slow_1 = share_2*(-slow_flow_1 + u_1) + slow_flow_1;
      realv held_2 = smaller(c_1, slow_1);
      realv new_1 = larger(held_2, -c_1);
      STORE(next_slow_flow, 0, 0, x, new_1);
    }
  }
}
