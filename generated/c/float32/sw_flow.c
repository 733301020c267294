/* The velocity that a noise is drawn from.
   Written by `lugen generate`; do not edit. */
KERNEL(sw_flow)
{
  FIELD(float, flow, 0);
  FIELD(float, state, 1);
  const float dry_depth = reals[slot[0]];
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
      float state_1 = state_row0[x];
      float state_2 = state_row1[x];
      float per_depth_1 = 1.0f/larger(state_1,dry_depth);
      float u_1 = per_depth_1*state_2;
      float chosen_1 = choose(state_1 > dry_depth,u_1,0.0f);
      float state_3 = state_row2[x];
      float v_1 = per_depth_1*state_3;
      float chosen_2 = choose(state_1 > dry_depth,v_1,0.0f);
      float new_1 = choose(state_1 > dry_depth,1.0f,0.0f);
      flow_row0[x] = chosen_1;
      flow_row1[x] = chosen_2;
      flow_row2[x] = new_1;
    }
  }
}
