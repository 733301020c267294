/* The water beyond a side of the kind `surface`.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void staggered_side_surface(CONTROL, __global real *outside, __global real *rest, __global real *rest_depth, __global real *rest_level, __global real *section, __global int *side_cells, __global real *signal, __global real *state)
#endif
{
  ENTER;
  FIELD(outside, 0);
  FIELD(rest, 1);
  FIELD(rest_depth, 2);
  FIELD(rest_level, 3);
  FIELD(section, 4);
  FIELD(side_cells, 5);
  FIELD(signal, 6);
  FIELD(state, 7);
  const real dry_depth = reals[SLOT(8, 0)];
  const real dt = reals[SLOT(8, 1)];
  const real gravity = reals[SLOT(8, 2)];
  const int inner_column = ints[SLOT(8, 3)];
  const int inner_row = ints[SLOT(8, 4)];
  const real inward = reals[SLOT(8, 5)];
  const int normal = ints[SLOT(8, 6)];
  const int outer_column = ints[SLOT(8, 7)];
  const int outer_row = ints[SLOT(8, 8)];
  const real series_end = reals[SLOT(8, 9)];
  const int signal_stride = ints[SLOT(8, 10)];
  const real stage_offset = reals[SLOT(8, 11)];
  const real time = reals[SLOT(8, 12)];
  EACH_ROW
  {
    realv section_1 = AT(section, 0, 0, 0);
    realv section_2 = AT(section, 0, 0, 1);
    realv mean_inflow_1 = larger(REAL(0.0), section_2)/larger(section_1, dry_depth);
    realv new_1 = REAL(0.0);
    ALONG_ROW
    {
      int side_cells_1 = LOAD(side_cells, 0, 0, x);
      int side_cells_2 = LOAD(side_cells, 1, 0, x);
      realv rest_depth_1 = AT(rest_depth, 0, side_cells_1, side_cells_2);
      realv state_1 = AT(state, 0, side_cells_1, side_cells_2);
      realv h_1 = rest_depth_1 + state_1;
      realv c_1 = sqrt(gravity*h_1);
      realv rest_level_1 = AT(rest_level, 0, side_cells_1, side_cells_2);
      realv eta_1 = rest_level_1 + state_1;
      realv rest_1 = LOAD(rest, 4, 0, x);
      realv outer_rise_1 = larger(-h_1, -eta_1 + rest_1);
      realv c_2 = sqrt(gravity)*sqrt(larger(REAL(0.0), h_1 + outer_rise_1));
      realv c_3 = sqrt(gravity)*sqrt(larger(REAL(0.0), h_1));
      realv chosen_1 = choose(h_1 > REAL(0.0), larger(outer_rise_1, -h_1), larger(REAL(0.0), h_1 + outer_rise_1));
      realv gain_1 = REAL(2.0)*chosen_1*gravity/larger(dry_depth, c_2 + c_3);
      realv rest_2 = LOAD(rest, 1, 0, x);
      realv rest_3 = LOAD(rest, 0, 0, x);
      realv c_4 = sqrt(gravity)*sqrt(larger(REAL(0.0), rest_3));
      realv chosen_2 = choose(rest_3 > REAL(0.0), larger(REAL(0.0), -rest_3), larger(REAL(0.0), rest_3));
      realv gain_2 = REAL(2.0)*chosen_2*gravity/larger(dry_depth, REAL(2.0)*c_4);
      realv u_wave_1 = gain_2 + rest_2;
      realv inflow_1 = gain_1 + u_wave_1;
      realv state_2 = AT(state, normal, inner_row + side_cells_1, inner_column + side_cells_2);
      realv u_1 = inward*state_2;
      realv outer_depth_1 = h_1 + outer_rise_1;
      realv c_5 = sqrt(gravity*outer_depth_1);
      realv sonic_1 = REAL(0.3333333333333333)*larger(REAL(0.0), REAL(2.0)*c_5 + u_wave_1);
      realv chosen_3 = choose(c_5 < u_wave_1, outer_depth_1, (sonic_1*sonic_1)/gravity);
      realv chosen_4 = choose(c_1 >= -u_1 && c_1 < inflow_1, chosen_3 - h_1, REAL(0.0));
      realv state_3 = AT(state, normal, outer_row + side_cells_1, outer_column + side_cells_2);
      realv u_2 = inward*state_3;
      realv base_1 = larger(REAL(0.0), u_2);
      realv head_1 = REAL(0.5)*larger(REAL(0.0), (base_1*base_1) - (mean_inflow_1*mean_inflow_1))/gravity;
      int first_1 = signal_stride*x;
      realv signal_1 = AT(signal, 0, 0, first_1 + 1);
      realv signal_2 = AT(signal, 0, 0, first_1);
      realv stage_value_1 = signal_1*(-REAL(0.5) + stage_offset) + signal_2;
      realv rise_1 = larger(-h_1, -eta_1 - head_1 + stage_value_1);
      realv chosen_5 = choose(series_end >= dt*stage_offset + time, rise_1, chosen_4);
      realv chosen_6 = choose(c_5 < u_wave_1, u_wave_1, sonic_1);
      realv chosen_7 = choose(c_1 >= -u_1 && c_1 < inflow_1, chosen_6, larger(inflow_1, -c_1));
      realv chosen_8 = choose(c_1 < -u_1, u_1, chosen_7);
      realv chosen_9 = choose(series_end >= dt*stage_offset + time, -REAL(1e+30), chosen_8);
      realv chosen_10 = choose(series_end >= dt*stage_offset + time, sqrt(gravity*(h_1 + rise_1)), chosen_8);
      realv rest_4 = LOAD(rest, 2, 0, x);
      realv chosen_11 = choose(series_end >= dt*stage_offset + time, REAL(0.0), rest_4);
      STORE(outside, 0, 0, x, chosen_5);
      STORE(outside, 1, 0, x, chosen_9);
      STORE(outside, 2, 0, x, chosen_10);
      STORE(outside, 3, 0, x, chosen_11);
      STORE(outside, 4, 0, x, new_1);
    }
  }
}
