/* The water at the ends.
   Written by `lugen generate`; do not edit. */
KERNEL(staggered_conduit_survey)
{
  FIELD(real, rest_depth, 0);
  FIELD(real, rest_level, 1);
  FIELD(real, state, 2);
  FIELD(real, tap_ground, 3);
  FIELD(int, tap_places, 4);
  FIELD(real, taps, 5);
  const real dry_depth = reals[slot[0]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    ROW(tap_ground_row0, tap_ground[0][0][x_0]);
    ROW(tap_places_row0, tap_places[0][0][x_0]);
    ROW(tap_places_row1, tap_places[1][0][x_0]);
    ROW(rest_depth_row0, rest_depth[0][0][0]);
    ROW(state_row0, state[0][0][0]);
    ROW(tap_places_row2, tap_places[3][0][x_0]);
    ROW(rest_level_row0, rest_level[0][0][0]);
    ROW(tap_ground_row1, tap_ground[1][0][x_0]);
    ROW(taps_row0, taps[0][0][0]);
    ROW(taps_row1, taps[1][0][0]);
    ROW(taps_row2, taps[2][0][0]);
    ROW(taps_row3, taps[3][0][0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      real tap_ground_1 = tap_ground_row0[x];
      int tap_places_1 = tap_places_row0[x];
      int tap_places_2 = tap_places_row1[x];
      real rest_depth_1 = rest_depth_row0[tap_places_1*(int)(rest_depth_pitch) + tap_places_2];
      real state_1 = state_row0[tap_places_1*(int)(state_pitch) + tap_places_2];
      real h_1 = rest_depth_1 + state_1;
      real volume_1 = tap_ground_1*larger(h_1,dry_depth);
      int tap_places_3 = tap_places_row2[x];
      real rest_level_1 = rest_level_row0[tap_places_1*(int)(rest_level_pitch) + tap_places_2];
      real eta_1 = rest_level_1 + state_1;
      real new_1 = eta_1*volume_1;
      real tap_ground_2 = tap_ground_row1[x];
      real held_1 = smaller(h_1,eta_1 - tap_ground_2);
      real chosen_1 = choose(h_1 > dry_depth,tap_ground_1*larger(REAL(0.0),held_1),REAL(0.0));
      taps_row0[tap_places_3] = volume_1;
      taps_row1[tap_places_3] = new_1;
      taps_row2[tap_places_3] = tap_ground_1;
      taps_row3[tap_places_3] = chosen_1;
    }
  }
}
