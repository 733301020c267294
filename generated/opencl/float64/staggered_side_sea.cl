/* The water beyond a side of the kind `sea`.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void staggered_side_sea(CONTROL, __global real *outside, __global real *rest_depth, __global real *rest_level, __global int *side_cells, __global real *signal, __global real *state)
#endif
{
  ENTER;
  FIELD(outside, 0);
  FIELD(rest_depth, 1);
  FIELD(rest_level, 2);
  FIELD(side_cells, 3);
  FIELD(signal, 4);
  FIELD(state, 5);
  const real dry_depth = reals[SLOT(6, 0)];
  const real gravity = reals[SLOT(6, 1)];
  const int inner_column = ints[SLOT(6, 2)];
  const int inner_row = ints[SLOT(6, 3)];
  const real inward = reals[SLOT(6, 4)];
  const int normal = ints[SLOT(6, 5)];
  const int signal_stride = ints[SLOT(6, 6)];
  const real stage_offset = reals[SLOT(6, 7)];
  EACH_ROW
  {
    realv new_1 = REAL(0.0);
    realv new_2 = REAL(0.0);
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
      int first_1 = signal_stride*x;
      realv signal_1 = AT(signal, 0, 0, first_1 + 1);
      realv signal_2 = AT(signal, 0, 0, first_1);
      realv stage_value_1 = signal_1*(-REAL(0.5) + stage_offset) + signal_2;
      realv outer_rise_1 = larger(-h_1, -eta_1 + stage_value_1);
      realv c_2 = sqrt(gravity)*sqrt(larger(REAL(0.0), h_1 + outer_rise_1));
      realv c_3 = sqrt(gravity)*sqrt(larger(REAL(0.0), h_1));
      realv chosen_1 = choose(h_1 > REAL(0.0), larger(outer_rise_1, -h_1), larger(REAL(0.0), h_1 + outer_rise_1));
      realv gain_1 = REAL(2.0)*chosen_1*gravity/larger(dry_depth, c_2 + c_3);
      realv state_2 = AT(state, normal, inner_row + side_cells_1, inner_column + side_cells_2);
      realv u_1 = inward*state_2;
      realv sea_depth_1 = larger(REAL(0.0), -eta_1 + h_1 + stage_value_1);
      realv outer_depth_1 = h_1 + outer_rise_1;
      realv c_4 = sqrt(gravity*outer_depth_1);
      realv sonic_1 = REAL(0.3333333333333333)*larger(REAL(0.0), REAL(2.0)*c_4);
      realv chosen_2 = choose(c_4 < REAL(0.0), outer_depth_1, (sonic_1*sonic_1)/gravity);
      realv chosen_3 = choose(!(h_1*(u_1*u_1) > REAL(0.5)*gravity*sea_depth_1*(h_1 + sea_depth_1) && c_1 < -u_1) && c_1 < gain_1, chosen_2 - h_1, REAL(0.0));
      realv chosen_4 = choose(c_4 < REAL(0.0), REAL(0.0), sonic_1);
      realv chosen_5 = choose(!(h_1*(u_1*u_1) > REAL(0.5)*gravity*sea_depth_1*(h_1 + sea_depth_1) && c_1 < -u_1) && c_1 < gain_1, chosen_4, larger(gain_1, -c_1));
      realv chosen_6 = choose(h_1*(u_1*u_1) > REAL(0.5)*gravity*sea_depth_1*(h_1 + sea_depth_1) && c_1 < -u_1, u_1, chosen_5);
      STORE(outside, 0, 0, x, chosen_3);
      STORE(outside, 1, 0, x, chosen_6);
      STORE(outside, 2, 0, x, chosen_6);
      STORE(outside, 3, 0, x, new_1);
      STORE(outside, 4, 0, x, new_2);
    }
  }
}
