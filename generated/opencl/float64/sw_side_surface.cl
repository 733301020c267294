/* Ghost cells of a side of the kind `surface`.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void sw_side_surface(CONTROL, __global real *bed, __global real *rest, __global real *section, __global real *signal, __global real *state)
#endif
{
  ENTER;
  FIELD(bed, 0);
  FIELD(rest, 1);
  FIELD(section, 2);
  FIELD(signal, 3);
  FIELD(state, 4);
  const int columns = ints[SLOT(5, 0)];
  const real dry_depth = reals[SLOT(5, 1)];
  const real dt = reals[SLOT(5, 2)];
  const real gravity = reals[SLOT(5, 3)];
  const real inward = reals[SLOT(5, 4)];
  const int normal = ints[SLOT(5, 5)];
  const int rows = ints[SLOT(5, 6)];
  const real series_end = reals[SLOT(5, 7)];
  const int side_start = ints[SLOT(5, 8)];
  const int signal_stride = ints[SLOT(5, 9)];
  const real stage_offset = reals[SLOT(5, 10)];
  const real time = reals[SLOT(5, 11)];
  EACH_ROW
  {
    int row_1 = ismaller(rows - 1, ilarger(0, y));
    realv section_1 = AT(section, 0, 0, 0);
    realv section_2 = AT(section, 0, 0, 1);
    realv mean_inflow_1 = larger(REAL(0.0), section_2)/larger(section_1, dry_depth);
    ALONG_ROW
    {
      int column_1 = ismaller(columns - 1, ilarger(0, x));
      realv state_1 = AT(state, 0, row_1, column_1);
      realv c_1 = sqrt(gravity*state_1);
      int chosen_1 = ichoose(normal == 1, row_1, column_1);
      int along_1 = chosen_1 - side_start;
      realv rest_1 = AT(rest, 3, 0, along_1);
      realv bed_1 = AT(bed, 0, row_1, column_1);
      realv uplift_1 = bed_1 - rest_1;
      realv rest_2 = AT(rest, 0, 0, along_1);
      realv rest_depth_1 = rest_2 - uplift_1;
      realv wave_depth_1 = larger(REAL(0.0), rest_depth_1);
      realv c_2 = sqrt(gravity*wave_depth_1);
      realv dc_1 = -c_1 + c_2;
      realv state_2 = AT(state, normal, row_1, column_1);
      realv u_1 = inward*state_2/larger(state_1, dry_depth);
      realv c_3 = sqrt(gravity)*sqrt(larger(REAL(0.0), rest_depth_1));
      realv lift_1 = c_2 - c_3;
      realv rest_3 = AT(rest, 1, 0, along_1);
      realv u_wave_1 = REAL(2.0)*lift_1 + rest_3;
      realv du_1 = -u_1 + u_wave_1;
      realv excess_1 = REAL(2.0)*dc_1 + du_1;
      realv gain_1 = larger(excess_1, -REAL(4.0)*c_1);
      realv chosen_2 = choose(c_1 < -u_1, REAL(0.0), gain_1);
      realv depth_1 = larger(REAL(0.0), REAL(0.5)*chosen_2*(REAL(0.125)*chosen_2 + c_1)/gravity + state_1);
      realv inflow_1 = REAL(0.5)*chosen_2 + u_1;
      realv sonic_1 = REAL(0.3333333333333333)*larger(REAL(0.0), REAL(2.0)*c_2 + u_wave_1);
      realv chosen_3 = choose(c_2 < u_wave_1, wave_depth_1, (sonic_1*sonic_1)/gravity);
      realv chosen_4 = choose(inflow_1 > REAL(0.25)*chosen_2 + c_1, chosen_3, depth_1);
      realv base_1 = larger(REAL(0.0), u_1);
      realv head_1 = REAL(0.5)*larger(REAL(0.0), (base_1*base_1) - (mean_inflow_1*mean_inflow_1))/gravity;
      realv bed_2 = LOAD(bed, 0, y, x);
      int first_1 = along_1*signal_stride;
      realv signal_1 = AT(signal, 0, 0, first_1 + 1);
      realv signal_2 = AT(signal, 0, 0, first_1);
      realv stage_value_1 = signal_1*(-REAL(0.5) + stage_offset) + signal_2;
      realv given_1 = -bed_2 + stage_value_1;
      realv depth_2 = larger(REAL(0.0), given_1 - head_1);
      realv chosen_5 = choose(series_end >= dt*stage_offset + time, depth_2, chosen_4);
      realv chosen_6 = choose(c_2 < u_wave_1, u_wave_1, sonic_1);
      realv chosen_7 = choose(inflow_1 > REAL(0.25)*chosen_2 + c_1, chosen_6, inflow_1);
      realv chosen_8 = choose(series_end >= dt*stage_offset + time, smaller(u_1, sqrt(depth_2*gravity)), chosen_7);
      realv new_1 = chosen_5*chosen_8*inward;
      realv state_3 = AT(state, 3 - normal, row_1, column_1);
      realv v_1 = state_3/larger(state_1, dry_depth);
      realv rest_4 = AT(rest, 2, 0, along_1);
      realv chosen_9 = choose(inflow_1 > REAL(0.0), rest_4, v_1);
      realv chosen_10 = choose(inflow_1 > REAL(0.25)*chosen_2 + c_1, rest_4, chosen_9);
      realv chosen_11 = choose(series_end >= dt*stage_offset + time, REAL(0.0), chosen_10);
      realv new_2 = chosen_11*chosen_5;
      STORE(state, 0, y, x, chosen_5);
      STORE(state, normal, y, x, new_1);
      STORE(state, 3 - normal, y, x, new_2);
    }
  }
}
