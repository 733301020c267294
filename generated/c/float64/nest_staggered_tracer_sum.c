/* Add a row of the nest.
   Written by `lugen generate`; do not edit. */
KERNEL(nest_staggered_tracer_sum)
{
  FIELD(real, area_shares, 0);
  FIELD(real, rest_depth, 1);
  FIELD(real, state, 2);
  FIELD(real, strips, 3);
  FIELD(real, tracer, 4);
  const int first_row = ints[slot[0]];
  const real keep = reals[slot[1]];
  const int ratio = ints[slot[2]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    int nest_row_1 = y*ratio + first_row;
    real area_shares_1 = area_shares[0][0][nest_row_1];
    ROW(strips_row0, strips[0][y][x_0]);
    ROW(rest_depth_row0, rest_depth[0][nest_row_1][x_0]);
    ROW(state_row0, state[0][nest_row_1][x_0]);
    ROW(tracer_row0, tracer[0][nest_row_1][x_0]);
    ROW(strips_row1, strips[1][y][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      real strips_1 = strips_row0[x];
      real chosen_1 = choose(keep > REAL(0.0),strips_1,REAL(0.0));
      real rest_depth_1 = rest_depth_row0[x];
      real state_1 = state_row0[x];
      real h_1 = rest_depth_1 + state_1;
      real water_1 = area_shares_1*h_1;
      real volume_1 = chosen_1 + water_1;
      real tracer_1 = tracer_row0[x];
      real strips_2 = strips_row1[x];
      real chosen_2 = choose(keep > REAL(0.0),strips_2,REAL(0.0));
      real high_1 = larger(tracer_1,chosen_2);
      real gap_1 = -chosen_2 + tracer_1;
      real part_1 = water_1/larger(REAL(1e-20),volume_1);
      real held_1 = smaller(high_1,chosen_2 + gap_1*part_1);
      real low_1 = smaller(tracer_1,chosen_2);
      real chosen_3 = choose(chosen_1 > REAL(0.0),larger(held_1,low_1),tracer_1);
      strips_row0[x] = volume_1;
      strips_row1[x] = chosen_3;
    }
  }
}
