/* The velocity that a noise is drawn from.
   Written by `lugen generate`; do not edit. */
KERNEL(sw_flow)
{
  FIELD(real, flow, 0);
  FIELD(real, state, 1);
  const real dry_depth = reals[slot[0]];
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
      real state_1 = state_row0[x];
      real state_2 = state_row1[x];
      real per_depth_1 = REAL(1.0)/larger(state_1,dry_depth);
      real u_1 = per_depth_1*state_2;
      real chosen_1 = choose(state_1 > dry_depth,u_1,REAL(0.0));
      real state_3 = state_row2[x];
      real v_1 = per_depth_1*state_3;
      real chosen_2 = choose(state_1 > dry_depth,v_1,REAL(0.0));
      real new_1 = choose(state_1 > dry_depth,REAL(1.0),REAL(0.0));
      flow_row0[x] = chosen_1;
      flow_row1[x] = chosen_2;
      flow_row2[x] = new_1;
    }
  }
}
