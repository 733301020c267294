/* Mix in a source's water.
   Written by `lugen generate`; do not edit. */
KERNEL(tracer_source)
{
  FIELD(real, counted, 0);
  FIELD(real, passing, 1);
  FIELD(real, rate_change, 2);
  FIELD(real, rate_first, 3);
  FIELD(real, rate_moment, 4);
  FIELD(real, running_depth, 5);
  FIELD(real, signal, 6);
  FIELD(real, tracer, 7);
  const real dt = reals[slot[0]];
  const int left = ints[slot[1]];
  const int top = ints[slot[2]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    real rate_moment_1 = rate_moment[0][0][1];
    real rate_moment_2 = rate_moment[0][0][0];
    real signal_1 = signal[0][0][0];
    real per_dt_1 = REAL(1.0)/dt;
    real reduced0 = GOING_ON ? passing[0][0][-top + y] : 0;
    ROW(tracer_row0, tracer[0][y][x_0]);
    ROW(running_depth_row0, running_depth[0][y][x_0]);
    ROW(rate_change_row0, rate_change[0][-top + y][-left + x_0]);
    ROW(rate_first_row0, rate_first[0][-top + y][-left + x_0]);
    ROW(tracer_row1, tracer[1][y][x_0]);
    ROW(counted_row0, counted[0][-top + y][-left + x_0]);
    #pragma omp simd reduction(+:reduced0)
    for (int x = x_m; x <= x_M; x += 1)
    {
      real tracer_1 = tracer_row0[x];
      real running_depth_1 = running_depth_row0[x];
      real rate_change_1 = rate_change_row0[x];
      real rate_first_1 = rate_first_row0[x];
      real rate_1 = rate_moment_2*(rate_change_1*rate_moment_1 + rate_first_1);
      real gained_1 = larger(-running_depth_1,dt*rate_1);
      real chosen_1 = choose(running_depth_1 > REAL(0.0),tracer_1,REAL(0.0));
      real chosen_2 = choose(gained_1 > REAL(0.0),signal_1,chosen_1);
      real chosen_3 = choose(gained_1 > REAL(0.0),chosen_2,-REAL(1e+30));
      real chosen_4 = choose(running_depth_1 > REAL(0.0),chosen_1,-REAL(1e+30));
      real high_1 = larger(chosen_3,chosen_4);
      real chosen_5 = choose(gained_1 > REAL(0.0),chosen_2,REAL(1e+30));
      real chosen_6 = choose(running_depth_1 > REAL(0.0),chosen_1,REAL(1e+30));
      real low_1 = smaller(chosen_5,chosen_6);
      real depth_1 = gained_1 + running_depth_1;
      real gap_1 = -chosen_1 + chosen_2;
      real tracer_2 = tracer_row1[x];
      real excess_1 = gained_1*gap_1 + tracer_2;
      real held_1 = smaller(high_1,chosen_1 + excess_1/larger(REAL(1e-20),depth_1));
      real chosen_7 = choose(high_1 >= low_1,larger(held_1,low_1),REAL(0.0));
      real chosen_8 = choose(gained_1 > REAL(0.0),chosen_7,tracer_1);
      real released_1 = -chosen_1 + chosen_7;
      real residue_1 = -depth_1*released_1 + excess_1;
      real chosen_9 = choose(gained_1 > REAL(0.0),residue_1,tracer_2);
      real counted_1 = counted_row0[x];
      real new_1 = chosen_2*counted_1*gained_1*per_dt_1;
      tracer_row0[x] = chosen_8;
      tracer_row1[x] = chosen_9;
      running_depth_row0[x] = depth_1;
      reduced0 += new_1;
    }
    passing[0][0][-top + y] = reduced0;
  }
}
