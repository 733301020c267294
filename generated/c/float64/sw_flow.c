/* The velocity that a noise is drawn from.
   Written by `lugen generate`; do not edit. */
KERNEL(sw_flow)
{
  FIELD(double, flow, 0);
  FIELD(double, state, 1);
  const double dry_depth = reals[slot[0]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    ROW(state_row0, state[0][y][x_0]);
    ROW(state_row1, state[1][y][x_0]);
    ROW(state_row2, state[2][y][x_0]);
    ROW(flow_row0, flow[0][y][x_0]);
    ROW(flow_row1, flow[1][y][x_0]);
    ROW(flow_row2, flow[2][y][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      double state_1 = state_row0[x];
      double state_2 = state_row1[x];
      double per_depth_1 = 1.0/larger(state_1,dry_depth);
      double u_1 = per_depth_1*state_2;
      double chosen_1 = choose(state_1 > dry_depth,u_1,0.0);
      double state_3 = state_row2[x];
      double v_1 = per_depth_1*state_3;
      double chosen_2 = choose(state_1 > dry_depth,v_1,0.0);
      double new_1 = choose(state_1 > dry_depth,1.0,0.0);
      flow_row0[x] = chosen_1;
      flow_row1[x] = chosen_2;
      flow_row2[x] = new_1;
    }
  }
}
