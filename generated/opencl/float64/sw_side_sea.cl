/* Ghost cells of a side of the kind `sea`.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void sw_side_sea(CONTROL, __global real *bed, __global real *signal, __global real *state)
#endif
{
  ENTER;
  FIELD(bed, 0);
  FIELD(signal, 1);
  FIELD(state, 2);
  const int columns = ints[SLOT(3, 0)];
  const real dry_depth = reals[SLOT(3, 1)];
  const real gravity = reals[SLOT(3, 2)];
  const real inward = reals[SLOT(3, 3)];
  const int normal = ints[SLOT(3, 4)];
  const int rows = ints[SLOT(3, 5)];
  const int side_start = ints[SLOT(3, 6)];
  const int signal_stride = ints[SLOT(3, 7)];
  const real stage_offset = reals[SLOT(3, 8)];
  EACH_ROW
  {
    int row_1 = ismaller(rows - 1, ilarger(0, y));
    ALONG_ROW
    {
      int column_1 = ismaller(columns - 1, ilarger(0, x));
      realv state_1 = AT(state, 0, row_1, column_1);
      realv c_1 = sqrt(gravity*state_1);
      realv bed_1 = LOAD(bed, 0, y, x);
      int chosen_1 = ichoose(normal == 1, row_1, column_1);
      int along_1 = chosen_1 - side_start;
      int first_1 = along_1*signal_stride;
      realv signal_1 = AT(signal, 0, 0, first_1 + 1);
      realv signal_2 = AT(signal, 0, 0, first_1);
      realv stage_value_1 = signal_1*(-REAL(0.5) + stage_offset) + signal_2;
      realv sea_depth_1 = larger(REAL(0.0), -bed_1 + stage_value_1);
      realv c_2 = sqrt(gravity*sea_depth_1);
      realv dc_1 = -c_1 + c_2;
      realv state_2 = AT(state, normal, row_1, column_1);
      realv u_1 = inward*state_2/larger(state_1, dry_depth);
      realv du_1 = -u_1;
      realv excess_1 = REAL(2.0)*dc_1 + du_1;
      realv gain_1 = larger(excess_1, -REAL(4.0)*c_1);
      realv chosen_2 = choose(state_1*(u_1*u_1) > REAL(0.5)*gravity*sea_depth_1*(sea_depth_1 + state_1) && c_1 < -u_1, REAL(0.0), gain_1);
      realv depth_1 = larger(REAL(0.0), REAL(0.5)*chosen_2*(REAL(0.125)*chosen_2 + c_1)/gravity + state_1);
      realv inflow_1 = REAL(0.5)*chosen_2 + u_1;
      realv sonic_1 = REAL(0.3333333333333333)*larger(REAL(0.0), REAL(2.0)*c_2);
      realv chosen_3 = choose(c_2 < REAL(0.0), sea_depth_1, (sonic_1*sonic_1)/gravity);
      realv chosen_4 = choose(inflow_1 > REAL(0.25)*chosen_2 + c_1, chosen_3, depth_1);
      realv chosen_5 = choose(c_2 < REAL(0.0), REAL(0.0), sonic_1);
      realv chosen_6 = choose(inflow_1 > REAL(0.25)*chosen_2 + c_1, chosen_5, inflow_1);
      realv new_1 = chosen_4*chosen_6*inward;
      realv state_3 = AT(state, 3 - normal, row_1, column_1);
      realv v_1 = state_3/larger(state_1, dry_depth);
      realv chosen_7 = choose(inflow_1 > REAL(0.0), REAL(0.0), v_1);
      realv chosen_8 = choose(inflow_1 > REAL(0.25)*chosen_2 + c_1, REAL(0.0), chosen_7);
      realv new_2 = chosen_4*chosen_8;
      STORE(state, 0, y, x, chosen_4);
      STORE(state, normal, y, x, new_1);
      STORE(state, 3 - normal, y, x, new_2);
    }
  }
}
