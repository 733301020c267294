/* The volume that leaves by each tap, and that which comes.
   Written by `lugen generate`; do not edit. */
KERNEL(conduit_tapping)
{
  FIELD(real, exchanges, 0);
  FIELD(real, gains, 1);
  FIELD(int, tap_places, 2);
  FIELD(real, taps, 3);
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    ROW(tap_places_row0, tap_places[2][0][x_0]);
    ROW(exchanges_row0, exchanges[0][0][0]);
    ROW(tap_places_row1, tap_places[3][0][x_0]);
    ROW(taps_row0, taps[3][0][0]);
    ROW(tap_places_row2, tap_places[4][0][x_0]);
    ROW(exchanges_row1, exchanges[1][0][0]);
    ROW(taps_row1, taps[2][0][0]);
    ROW(gains_row0, gains[0][0][0]);
    ROW(gains_row1, gains[1][0][0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      int tap_places_1 = tap_places_row0[x];
      real exchanges_1 = exchanges_row0[tap_places_1];
      int tap_places_2 = tap_places_row1[x];
      real taps_1 = taps_row0[tap_places_2];
      real new_1 = exchanges_1*taps_1;
      int tap_places_3 = tap_places_row2[x];
      real exchanges_2 = exchanges_row1[tap_places_1];
      real taps_2 = taps_row1[tap_places_2];
      real new_2 = exchanges_2*taps_2;
      gains_row0[tap_places_3] = new_1;
      gains_row1[tap_places_3] = new_2;
    }
  }
}
