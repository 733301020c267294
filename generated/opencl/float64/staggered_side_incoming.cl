/* The water beyond a side of the kind `incoming`.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void staggered_side_incoming(CONTROL, __global real *outside, __global real *rest, __global real *rest_depth, __global real *rest_level, __global int *side_cells, __global real *signal, __global real *state)
#endif
{
  ENTER;
  FIELD(outside, 0);
  FIELD(rest, 1);
  FIELD(rest_depth, 2);
  FIELD(rest_level, 3);
  FIELD(side_cells, 4);
  FIELD(signal, 5);
  FIELD(state, 6);
  const real dry_depth = reals[SLOT(7, 0)];
  const real gravity = reals[SLOT(7, 1)];
  const int inner_column = ints[SLOT(7, 2)];
  const int inner_row = ints[SLOT(7, 3)];
  const real inward = reals[SLOT(7, 4)];
  const int normal = ints[SLOT(7, 5)];
  const real stage_offset = reals[SLOT(7, 6)];
  EACH_ROW
  {
    const realv signal_1 = AT(signal, 0, 0, 1);
    const realv signal_2 = AT(signal, 0, 0, 0);
    const realv stage_value_1 = signal_1*(-REAL(0.5) + stage_offset) + signal_2;
    const realv new_1 = REAL(0.0);
    ALONG_ROW
    {
      const int side_cells_1 = LOAD(side_cells, 0, 0, x);
      const int side_cells_2 = LOAD(side_cells, 1, 0, x);
      const realv rest_depth_1 = AT(rest_depth, 0, side_cells_1, side_cells_2);
      const realv state_1 = AT(state, 0, side_cells_1, side_cells_2);
      const realv h_1 = rest_depth_1 + state_1;
      const realv c_1 = sqrt(gravity*h_1);
      const realv rest_level_1 = AT(rest_level, 0, side_cells_1, side_cells_2);
      const realv eta_1 = rest_level_1 + state_1;
      const realv rest_1 = LOAD(rest, 4, 0, x);
      const realv outer_rise_1 = larger(-h_1, -eta_1 + rest_1 + stage_value_1);
      const realv c_2 = sqrt(gravity)*sqrt(larger(REAL(0.0), h_1 + outer_rise_1));
      const realv c_3 = sqrt(gravity)*sqrt(larger(REAL(0.0), h_1));
      const realv chosen_1 = choose(h_1 > REAL(0.0), larger(outer_rise_1, -h_1), larger(REAL(0.0), h_1 + outer_rise_1));
      const realv gain_1 = REAL(2.0)*chosen_1*gravity/larger(dry_depth, c_2 + c_3);
      const realv rest_2 = LOAD(rest, 1, 0, x);
      const realv rest_3 = LOAD(rest, 0, 0, x);
      const realv c_4 = sqrt(gravity)*sqrt(larger(REAL(0.0), rest_3 + stage_value_1));
      const realv c_5 = sqrt(gravity)*sqrt(larger(REAL(0.0), rest_3));
      const realv chosen_2 = choose(rest_3 > REAL(0.0), larger(stage_value_1, -rest_3), larger(REAL(0.0), rest_3 + stage_value_1));
      const realv gain_2 = REAL(2.0)*chosen_2*gravity/larger(dry_depth, c_4 + c_5);
      const realv u_wave_1 = gain_2 + rest_2;
      const realv inflow_1 = gain_1 + u_wave_1;
      const realv state_2 = AT(state, normal, inner_row + side_cells_1, inner_column + side_cells_2);
      const realv u_1 = inward*state_2;
      const realv outer_depth_1 = h_1 + outer_rise_1;
      const realv c_6 = sqrt(gravity*outer_depth_1);
      const realv sonic_1 = REAL(0.3333333333333333)*larger(REAL(0.0), REAL(2.0)*c_6 + u_wave_1);
      const realv chosen_3 = choose(c_6 < u_wave_1, outer_depth_1, (sonic_1*sonic_1)/gravity);
      const realv chosen_4 = choose(c_1 >= -u_1 && c_1 < inflow_1, chosen_3 - h_1, REAL(0.0));
      const realv chosen_5 = choose(c_6 < u_wave_1, u_wave_1, sonic_1);
      const realv chosen_6 = choose(c_1 >= -u_1 && c_1 < inflow_1, chosen_5, larger(inflow_1, -c_1));
      const realv chosen_7 = choose(c_1 < -u_1, u_1, chosen_6);
      const realv rest_4 = LOAD(rest, 2, 0, x);
      STORE(outside, 0, 0, x, chosen_4);
      STORE(outside, 1, 0, x, chosen_7);
      STORE(outside, 2, 0, x, chosen_7);
      STORE(outside, 3, 0, x, rest_4);
      STORE(outside, 4, 0, x, new_1);
    }
  }
}
