/* A side's recent velocity.
   Written by `lugen generate`; do not edit. */
KERNEL(sw_side_slow_flow)
{
  FIELD(real, bed, 0);
  FIELD(real, next_slow_flow, 1);
  FIELD(real, section, 2);
  FIELD(int, side_cells, 3);
  FIELD(real, signal, 4);
  FIELD(real, slow_flow, 5);
  FIELD(real, state, 6);
  const real dry_depth = reals[slot[0]];
  const real dt = reals[slot[1]];
  const real gravity = reals[slot[2]];
  const real inward = reals[slot[3]];
  const int normal = ints[slot[4]];
  const real response = reals[slot[5]];
  const int signal_stride = ints[slot[6]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    real section_1 = section[0][0][0];
    real section_2 = section[0][0][1];
    real mean_inflow_1 = larger(REAL(0.0),section_2)/larger(section_1,dry_depth);
    real share_1 = smaller(REAL(1.0),REAL(0.5)*dt/response);
    ROW(side_cells_row0, side_cells[0][0][x_0]);
    ROW(side_cells_row1, side_cells[1][0][x_0]);
    ROW(state_row0, state[0][0][0]);
    ROW(slow_flow_row0, slow_flow[0][0][x_0]);
    ROW(state_row1, state[normal][0][0]);
    ROW(bed_row0, bed[0][0][0]);
    ROW(signal_row0, signal[0][0][0]);
    ROW(next_slow_flow_row0, next_slow_flow[0][0][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      int side_cells_1 = side_cells_row0[x];
      int side_cells_2 = side_cells_row1[x];
      real state_1 = state_row0[side_cells_1*(int)(state_pitch) + side_cells_2];
      real c_1 = sqrt(gravity*state_1);
      real slow_flow_1 = slow_flow_row0[x];
      real state_2 = state_row1[side_cells_1*(int)(state_pitch) + side_cells_2];
      real u_1 = inward*state_2/larger(state_1,dry_depth);
      real base_1 = larger(REAL(0.0),u_1);
      real head_1 = REAL(0.5)*larger(REAL(0.0),base_1*base_1 - (mean_inflow_1*mean_inflow_1))/gravity;
      real bed_1 = bed_row0[side_cells_1*(int)(bed_pitch) + side_cells_2];
      int first_1 = signal_stride*(x + x_0);
      real signal_1 = signal_row0[first_1];
      real given_1 = -bed_1 + signal_1;
      real depth_1 = larger(REAL(0.0),given_1 - head_1);
      real dc_1 = -c_1 + sqrt(depth_1*gravity);
      real holding_1 = REAL(2.0)*dc_1 + u_1;
      real slow_1 = share_1*(holding_1 - slow_flow_1) + slow_flow_1;
      real held_1 = smaller(c_1,slow_1);
      real new_1 = larger(held_1,-c_1);
      next_slow_flow_row0[x] = new_1;
    }
  }
}
