/* A tracer's decay.
   Written by `lugen generate`; do not edit. */
KERNEL(staggered_tracer_decay)
{
  FIELD(real, counted, 0);
  FIELD(real, inside, 1);
  FIELD(real, passing, 2);
  FIELD(real, rest_depth, 3);
  FIELD(real, state, 4);
  FIELD(real, tracer, 5);
  const real decay = reals[slot[0]];
  const real dt = reals[slot[1]];
  const int left = ints[slot[2]];
  const int top = ints[slot[3]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    real half_1 = tanh(REAL(0.5)*decay*dt);
    real share_1 = REAL(2.0)*half_1/(REAL(1.0) + half_1);
    real per_dt_1 = REAL(1.0)/dt;
    real reduced0 = GOING_ON ? passing[0][0][-top + y] : 0;
    ROW(tracer_row0, tracer[0][y][x_0]);
    ROW(rest_depth_row0, rest_depth[0][y][x_0]);
    ROW(state_row0, state[0][y][x_0]);
    ROW(inside_row0, inside[0][y][x_0]);
    ROW(tracer_row1, tracer[1][y][x_0]);
    ROW(counted_row0, counted[0][-top + y][-left + x_0]);
    #pragma omp simd reduction(+:reduced0)
    for (int x = x_m; x <= x_M; x += 1)
    {
      real tracer_1 = tracer_row0[x];
      real rest_depth_1 = rest_depth_row0[x];
      real state_1 = state_row0[x];
      real h_1 = rest_depth_1 + state_1;
      real high_1 = larger(REAL(0.0),tracer_1);
      real low_1 = smaller(REAL(0.0),tracer_1);
      real inside_1 = inside_row0[x];
      real lost_1 = h_1*inside_1*share_1*tracer_1;
      real tracer_2 = tracer_row1[x];
      real excess_1 = -lost_1 + tracer_2;
      real held_1 = smaller(high_1,excess_1/larger(REAL(1e-20),h_1) + tracer_1);
      real chosen_1 = choose(high_1 >= low_1,larger(held_1,low_1),REAL(0.0));
      real chosen_2 = choose(h_1 > REAL(0.0),chosen_1,tracer_1);
      real released_1 = chosen_1 - tracer_1;
      real residue_1 = excess_1 - h_1*released_1;
      real chosen_3 = choose(h_1 > REAL(0.0),residue_1,tracer_2);
      real counted_1 = counted_row0[x];
      real new_1 = -counted_1*lost_1*per_dt_1;
      tracer_row0[x] = chosen_2;
      tracer_row1[x] = chosen_3;
      reduced0 += new_1;
    }
    passing[0][0][-top + y] = reduced0;
  }
}
