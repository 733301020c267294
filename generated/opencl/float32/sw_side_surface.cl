/* Ghost cells of a side of the kind `surface`.
   Written by `lugen generate`; do not edit. */
__kernel void sw_side_surface(CONTROL, __global float *bed, __global float *edge, __global float *series, __global float *state)
{
  ENTER;
  FIELD(bed, 0);
  FIELD(edge, 1);
  FIELD(series, 2);
  FIELD(state, 3);
  const int columns = ints[SLOT(4, 0)];
  const float dry_depth = reals[SLOT(4, 1)];
  const float dt = reals[SLOT(4, 2)];
  const float gravity = reals[SLOT(4, 3)];
  const float inward = reals[SLOT(4, 4)];
  const int normal = ints[SLOT(4, 5)];
  const int rows = ints[SLOT(4, 6)];
  const int samples = ints[SLOT(4, 7)];
  const float series_end = reals[SLOT(4, 8)];
  const float stage_offset = reals[SLOT(4, 9)];
  const float time = reals[SLOT(4, 10)];
  EACH_ROW
  {
    const int row_1 = ismaller(rows - 1, ilarger(0, y));
    const realv stage_time_1 = dt*stage_offset + time;
    const realv interpolate_1 = interpolate(&AT(series, 0, 0, 0), &AT(series, 1, 0, 0), samples, stage_time_1);
    ALONG_ROW
    {
      const int column_1 = ismaller(columns - 1, ilarger(0, x));
      const realv state_1 = AT(state, 0, row_1, column_1);
      const realv c_1 = sqrt(gravity*state_1);
      const int chosen_1 = ichoose(normal == 1, row_1, column_1);
      const realv edge_1 = AT(edge, 0, 0, chosen_1);
      const realv c0_1 = sqrt(edge_1*gravity);
      const realv dc_1 = c0_1 - c_1;
      const realv c_wave_1 = sqrt(gravity)*sqrt(larger(0.0f, edge_1));
      const realv lift_1 = -c0_1 + c_wave_1;
      const realv state_2 = AT(state, normal, row_1, column_1);
      const realv u_1 = inward*state_2/larger(state_1, dry_depth);
      const realv edge_2 = AT(edge, 1, 0, chosen_1);
      const realv du_1 = edge_2 - u_1;
      const realv excess_1 = 2.0f*dc_1 + 4.0f*lift_1 + du_1;
      const realv gain_1 = larger(excess_1, -4.0f*c_1);
      const realv chosen_2 = choose(c_1 < -u_1, 0.0f, gain_1);
      const realv depth_1 = larger(0.0f, 0.5f*chosen_2*(0.125f*chosen_2 + c_1)/gravity + state_1);
      const realv u_wave_1 = 2.0f*lift_1 + edge_2;
      const realv inflow_1 = 0.5f*chosen_2 + u_1;
      const realv chosen_3 = choose(inflow_1 > 0.25f*chosen_2 + c_1 && c_wave_1 < u_wave_1, larger(0.0f, edge_1), depth_1);
      const realv bed_1 = LOAD(bed, 0, y, x);
      const realv depth_2 = larger(0.0f, -bed_1 + interpolate_1);
      const realv chosen_4 = choose(stage_time_1 <= series_end, depth_2, chosen_3);
      const realv chosen_5 = choose(inflow_1 > 0.25f*chosen_2 + c_1 && c_wave_1 < u_wave_1, u_wave_1, inflow_1);
      const realv chosen_6 = choose(stage_time_1 <= series_end, smaller(u_1, sqrt(depth_2*gravity)), chosen_5);
      const realv new_1 = chosen_4*chosen_6*inward;
      const realv state_3 = AT(state, 3 - normal, row_1, column_1);
      const realv v_1 = state_3/larger(state_1, dry_depth);
      const realv edge_3 = AT(edge, 2, 0, chosen_1);
      const realv chosen_7 = choose(inflow_1 > 0.0f, edge_3, v_1);
      const realv chosen_8 = choose(stage_time_1 <= series_end, 0.0f, chosen_7);
      const realv new_2 = chosen_4*chosen_8;
      STORE(state, 0, y, x, chosen_4);
      STORE(state, normal, y, x, new_1);
      STORE(state, 3 - normal, y, x, new_2);
    }
  }
}
