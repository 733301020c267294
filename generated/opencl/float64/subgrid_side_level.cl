/* The water beyond a side of the kind `level`.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void subgrid_side_level(CONTROL, __global real *cell_table, __global real *hypsometry, __global real *next_slow_flow, __global real *outside, __global real *rest_depth, __global real *rest_level, __global real *section, __global int *side_cells, __global real *signal, __global real *state)
#endif
{
  ENTER;
  FIELD(cell_table, 0);
  FIELD(hypsometry, 1);
  FIELD(next_slow_flow, 2);
  FIELD(outside, 3);
  FIELD(rest_depth, 4);
  FIELD(rest_level, 5);
  FIELD(section, 6);
  FIELD(side_cells, 7);
  FIELD(signal, 8);
  FIELD(state, 9);
  const real dry_depth = reals[SLOT(10, 0)];
  const real gravity = reals[SLOT(10, 1)];
  const int inner_column = ints[SLOT(10, 2)];
  const int inner_row = ints[SLOT(10, 3)];
  const real inward = reals[SLOT(10, 4)];
  const int normal = ints[SLOT(10, 5)];
  const int outer_column = ints[SLOT(10, 6)];
  const int outer_row = ints[SLOT(10, 7)];
  const int signal_stride = ints[SLOT(10, 8)];
  const real stage_offset = reals[SLOT(10, 9)];
  const int table_margin = ints[SLOT(10, 10)];
  EACH_ROW
  {
    realv section_1 = AT(section, 0, 0, 0);
    realv section_2 = AT(section, 0, 0, 1);
    realv mean_inflow_1 = larger(REAL(0.0), section_2)/larger(section_1, dry_depth);
    realv new_1 = REAL(0.0);
    realv new_2 = REAL(0.0);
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
      realv next_slow_flow_1 = LOAD(next_slow_flow, 0, 0, x);
      realv rest_level_1 = AT(rest_level, 0, side_cells_1, side_cells_2);
      realv eta_1 = rest_level_1 + state_1;
      realv state_2 = AT(state, normal, outer_row + side_cells_1, outer_column + side_cells_2);
      realv u_1 = inward*state_2;
      realv base_1 = larger(REAL(0.0), u_1);
      realv head_1 = REAL(0.5)*larger(REAL(0.0), (base_1*base_1) - (mean_inflow_1*mean_inflow_1))/gravity;
      int first_1 = signal_stride*x;
      realv signal_1 = AT(signal, 0, 0, first_1 + 1);
      realv signal_2 = AT(signal, 0, 0, first_1);
      realv stage_value_1 = signal_1*(-REAL(0.5) + stage_offset) + signal_2;
      realv given_1 = -head_1 + stage_value_1;
      realv outer_rise_1 = larger(-h_2, -eta_1 + given_1);
      realv c_2 = sqrt(gravity)*sqrt(larger(REAL(0.0), h_2 + outer_rise_1));
      realv c_3 = sqrt(gravity)*sqrt(larger(REAL(0.0), h_2));
      realv chosen_2 = choose(h_2 > REAL(0.0), larger(outer_rise_1, -h_2), larger(REAL(0.0), h_2 + outer_rise_1));
      realv gain_1 = REAL(2.0)*chosen_2*gravity/larger(dry_depth, c_2 + c_3);
      realv inflow_1 = gain_1 + next_slow_flow_1;
      realv state_3 = AT(state, normal, inner_row + side_cells_1, inner_column + side_cells_2);
      realv u_2 = inward*state_3;
      realv sea_depth_1 = larger(REAL(0.0), -eta_1 + given_1 + h_2);
      realv outer_depth_1 = h_2 + outer_rise_1;
      realv c_4 = sqrt(gravity*outer_depth_1);
      realv sonic_1 = REAL(0.3333333333333333)*larger(REAL(0.0), REAL(2.0)*c_4 + next_slow_flow_1);
      realv chosen_3 = choose(next_slow_flow_1 > c_4, outer_depth_1, (sonic_1*sonic_1)/gravity);
      realv chosen_4 = choose(!(h_2*(u_2*u_2) > REAL(0.5)*gravity*sea_depth_1*(h_2 + sea_depth_1) && c_1 < -u_2) && c_1 < inflow_1, chosen_3 - h_2, REAL(0.0));
      realv chosen_5 = choose(next_slow_flow_1 > c_4, next_slow_flow_1, sonic_1);
      realv chosen_6 = choose(!(h_2*(u_2*u_2) > REAL(0.5)*gravity*sea_depth_1*(h_2 + sea_depth_1) && c_1 < -u_2) && c_1 < inflow_1, chosen_5, larger(inflow_1, -c_1));
      realv chosen_7 = choose(h_2*(u_2*u_2) > REAL(0.5)*gravity*sea_depth_1*(h_2 + sea_depth_1) && c_1 < -u_2, u_2, chosen_6);
      STORE(outside, 0, 0, x, chosen_4);
      STORE(outside, 1, 0, x, chosen_7);
      STORE(outside, 2, 0, x, chosen_7);
      STORE(outside, 3, 0, x, new_1);
      STORE(outside, 4, 0, x, new_2);
    }
  }
}
