/* The volume that leaves by each tap, and that which comes.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void conduit_tapping(CONTROL, __global real *exchanges, __global real *gains, __global int *tap_places, __global real *taps)
#endif
{
  ENTER;
  FIELD(exchanges, 0);
  FIELD(gains, 1);
  FIELD(tap_places, 2);
  FIELD(taps, 3);
  EACH_ROW
  {
    ALONG_ROW
    {
      int tap_places_1 = LOAD(tap_places, 2, 0, x);
      realv exchanges_1 = AT(exchanges, 0, 0, tap_places_1);
      int tap_places_2 = LOAD(tap_places, 3, 0, x);
      realv taps_1 = AT(taps, 3, 0, tap_places_2);
      realv new_1 = exchanges_1*taps_1;
      int tap_places_3 = LOAD(tap_places, 4, 0, x);
      realv exchanges_2 = AT(exchanges, 1, 0, tap_places_1);
      realv taps_2 = AT(taps, 2, 0, tap_places_2);
      realv new_2 = exchanges_2*taps_2;
      STORE(gains, 0, 0, tap_places_3, new_1);
      STORE(gains, 1, 0, tap_places_3, new_2);
    }
  }
}
