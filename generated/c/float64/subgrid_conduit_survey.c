/* The water at the ends.
   Written by `lugen generate`; do not edit. */
KERNEL(subgrid_conduit_survey)
{
  FIELD(real, cell_table, 0);
  FIELD(real, hypsometry, 1);
  FIELD(real, rest_depth, 2);
  FIELD(real, state, 3);
  FIELD(real, tap_ground, 4);
  FIELD(int, tap_places, 5);
  FIELD(real, taps, 6);
  FIELD(real, unshifted, 7);
  const real dry_depth = reals[slot[0]];
  const int table_margin = ints[slot[1]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    ROW(tap_ground_row0, tap_ground[0][0][x_0]);
    ROW(tap_places_row0, tap_places[0][0][x_0]);
    ROW(tap_places_row1, tap_places[1][0][x_0]);
    ROW(rest_depth_row0, rest_depth[0][0][0]);
    ROW(state_row0, state[0][0][0]);
    ROW(tap_places_row2, tap_places[3][0][x_0]);
    ROW(unshifted_row0, unshifted[0][0][0]);
    ROW(hypsometry_row0, hypsometry[3][0][0]);
    ROW(hypsometry_row1, hypsometry[2][0][0]);
    ROW(hypsometry_row2, hypsometry[0][0][0]);
    ROW(hypsometry_row3, hypsometry[1][0][0]);
    ROW(cell_table_row0, cell_table[0][0][0]);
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
      real unshifted_1 = unshifted_row0[tap_places_1*(int)(unshifted_pitch) + tap_places_2];
      real hypsometry_1 = hypsometry_row0[tap_places_1*(int)(hypsometry_pitch) + tap_places_2];
      real hypsometry_2 = hypsometry_row1[tap_places_1*(int)(hypsometry_pitch) + tap_places_2];
      real hypsometry_3 = hypsometry_row2[tap_places_1*(int)(hypsometry_pitch) + tap_places_2];
      real hypsometry_4 = hypsometry_row3[tap_places_1*(int)(hypsometry_pitch) + tap_places_2];
      real mean_height_1 = -hypsometry_3 + hypsometry_4;
      real excess_1 = mean_height_1 + (-REAL(1.0) + hypsometry_2)*(h_1 - hypsometry_3);
      real held_1 = smaller(hypsometry_3,h_1);
      real share_1 = larger(REAL(0.0),held_1)/larger(REAL(1e-30),hypsometry_3);
      real root_1 = REAL(16.0)*sqrt(share_1);
      int whole_1 = round_down(root_1);
      int knot_1 = ismaller(15,whole_1);
      real beyond_1 = root_1*root_1 + to_real(-(knot_1*knot_1));
      real cell_table_1 = cell_table_row0[knot_1 + 17*table_margin + tap_places_1*(int)(cell_table_pitch) + 17*tap_places_2];
      real cell_table_2 = cell_table_row0[knot_1 + 17*table_margin + tap_places_1*(int)(cell_table_pitch) + 17*tap_places_2 + 1];
      real slope_1 = (-cell_table_1 + cell_table_2)/to_real(2*knot_1 + 1);
      real entry_1 = beyond_1*slope_1 + cell_table_1;
      real stage_1 = entry_1*hypsometry_4;
      real excess_2 = -h_1 + stage_1;
      real chosen_1 = choose(hypsometry_3 > h_1,excess_2,excess_1);
      real chosen_2 = choose(magnitude(state_1) > REAL(0.0),chosen_1 - hypsometry_1,REAL(0.0));
      real level_1 = chosen_2 + state_1 + unshifted_1;
      real new_1 = level_1*volume_1;
      real scale_1 = REAL(256.0)/larger(REAL(1e-30),hypsometry_3);
      real wet_share_1 = REAL(1.0)/larger(REAL(1e-30),hypsometry_4*scale_1*slope_1);
      real chosen_3 = choose(hypsometry_3 > h_1,wet_share_1,REAL(1.0)/hypsometry_2);
      real new_2 = chosen_3*tap_ground_1;
      real tap_ground_2 = tap_ground_row1[x];
      real held_2 = smaller(h_1,chosen_3*(level_1 - tap_ground_2));
      real chosen_4 = choose(h_1 > dry_depth,tap_ground_1*larger(REAL(0.0),held_2),REAL(0.0));
      taps_row0[tap_places_3] = volume_1;
      taps_row1[tap_places_3] = new_1;
      taps_row2[tap_places_3] = new_2;
      taps_row3[tap_places_3] = chosen_4;
    }
  }
}
