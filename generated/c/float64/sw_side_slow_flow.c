/* A side's recent velocity.
   Written by `lugen generate`; do not edit. */
KERNEL(sw_side_slow_flow)
{
  FIELD(double, bed, 0);
  FIELD(double, next_slow_flow, 1);
  FIELD(double, section, 2);
  FIELD(int, side_cells, 3);
  FIELD(double, signal, 4);
  FIELD(double, slow_flow, 5);
  FIELD(double, state, 6);
  const double dry_depth = reals[slot[0]];
  const double dt = reals[slot[1]];
  const double gravity = reals[slot[2]];
  const double inward = reals[slot[3]];
  const int normal = ints[slot[4]];
  const double response = reals[slot[5]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    double section_1 = section[0][0][0];
    double section_2 = section[0][0][1];
    double mean_inflow_1 = larger(0.0,section_2)/larger(section_1,dry_depth);
    double signal_1 = signal[0][0][0];
    double share_1 = smaller(1.0,0.5*dt/response);
    ROW(side_cells_row0, side_cells[0][0][x_0]);
    ROW(side_cells_row1, side_cells[1][0][x_0]);
    ROW(slow_flow_row0, slow_flow[0][0][x_0]);
    ROW(next_slow_flow_row0, next_slow_flow[0][0][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      int side_cells_1 = side_cells_row0[x];
      int side_cells_2 = side_cells_row1[x];
      double state_1 = state[0][side_cells_1][side_cells_2];
      double c_1 = sqrt(gravity*state_1);
      double slow_flow_1 = slow_flow_row0[x];
      double state_2 = state[normal][side_cells_1][side_cells_2];
      double u_1 = inward*state_2/larger(state_1,dry_depth);
      double base_1 = larger(0.0,u_1);
      double head_1 = 0.5*larger(0.0,base_1*base_1 - (mean_inflow_1*mean_inflow_1))/gravity;
      double bed_1 = bed[0][side_cells_1][side_cells_2];
      double given_1 = -bed_1 + signal_1;
      double depth_1 = larger(0.0,given_1 - head_1);
      double dc_1 = -c_1 + sqrt(depth_1*gravity);
      double holding_1 = 2.0*dc_1 + u_1;
      double slow_1 = share_1*(holding_1 - slow_flow_1) + slow_flow_1;
      double held_1 = smaller(c_1,slow_1);
      double new_1 = larger(held_1,-c_1);
      next_slow_flow_row0[x] = new_1;
    }
  }
}
