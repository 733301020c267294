/* Add a source's water, and count it.
   Written by `lugen generate`; do not edit. */
KERNEL(sw_gain)
{
  FIELD(float, counted, 0);
  FIELD(float, passing, 1);
  FIELD(float, rate_change, 2);
  FIELD(float, rate_first, 3);
  FIELD(float, rate_moment, 4);
  FIELD(float, state, 5);
  const float dt = reals[slot[0]];
  const int left = ints[slot[1]];
  const int top = ints[slot[2]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    float rate_moment_1 = rate_moment[0][0][1];
    float rate_moment_2 = rate_moment[0][0][0];
    float per_dt_1 = 1.0f/dt;
    float reduced0 = GOING_ON ? passing[0][0][-top + y] : 0;
    ROW(state_row0, state[0][y][x_0]);
    ROW(state_row1, state[3][y][x_0]);
    ROW(rate_change_row0, rate_change[0][-top + y][-left + x_0]);
    ROW(rate_first_row0, rate_first[0][-top + y][-left + x_0]);
    ROW(state_row2, state[1][y][x_0]);
    ROW(state_row3, state[2][y][x_0]);
    ROW(counted_row0, counted[0][-top + y][-left + x_0]);
    #pragma omp simd reduction(+:reduced0)
    for (int x = x_m; x <= x_M; x += 1)
    {
      float state_1 = state_row0[x];
      float state_2 = state_row1[x];
      float rate_change_1 = rate_change_row0[x];
      float rate_first_1 = rate_first_row0[x];
      float rate_1 = rate_moment_2*(rate_change_1*rate_moment_1 + rate_first_1);
      float gained_1 = larger(-state_1,dt*rate_1);
      float change_1 = gained_1 + state_2;
      float height_1 = larger(0.0f,change_1 + state_1);
      float added_1 = height_1 - state_1;
      float chosen_1 = choose(height_1 > 0.0f,-added_1 + change_1,0.0f);
      float state_3 = state_row2[x];
      float held_1 = smaller(0.0f,gained_1/larger(1e-30f,state_1));
      float kept_1 = 1.0f + larger(-1.0f,held_1);
      float new_1 = kept_1*state_3;
      float state_4 = state_row3[x];
      float new_2 = kept_1*state_4;
      float counted_1 = counted_row0[x];
      float new_3 = counted_1*gained_1*per_dt_1;
      state_row0[x] = height_1;
      state_row1[x] = chosen_1;
      state_row2[x] = new_1;
      state_row3[x] = new_2;
      reduced0 += new_3;
    }
    passing[0][0][-top + y] = reduced0;
  }
}
