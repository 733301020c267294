/* The water at the ends.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void sw_conduit_survey(CONTROL, __global real *bed, __global real *state, __global real *tap_ground, __global int *tap_places, __global real *taps)
#endif
{
  ENTER;
  FIELD(bed, 0);
  FIELD(state, 1);
  FIELD(tap_ground, 2);
  FIELD(tap_places, 3);
  FIELD(taps, 4);
  const real dry_depth = reals[SLOT(5, 0)];
  EACH_ROW
  {
    ALONG_ROW
    {
      realv tap_ground_1 = LOAD(tap_ground, 0, 0, x);
      int tap_places_1 = LOAD(tap_places, 0, 0, x);
      int tap_places_2 = LOAD(tap_places, 1, 0, x);
      realv state_1 = AT(state, 0, tap_places_1, tap_places_2);
      realv volume_1 = tap_ground_1*larger(state_1, dry_depth);
      int tap_places_3 = LOAD(tap_places, 3, 0, x);
      realv bed_1 = AT(bed, 0, tap_places_1, tap_places_2);
      realv eta_1 = bed_1 + state_1;
      realv new_1 = eta_1*volume_1;
      realv tap_ground_2 = LOAD(tap_ground, 1, 0, x);
      realv held_1 = smaller(state_1, eta_1 - tap_ground_2);
      realv chosen_1 = choose(state_1 > dry_depth, tap_ground_1*larger(REAL(0.0), held_1), REAL(0.0));
      STORE(taps, 0, 0, tap_places_3, volume_1);
      STORE(taps, 1, 0, tap_places_3, new_1);
      STORE(taps, 2, 0, tap_places_3, tap_ground_1);
      STORE(taps, 3, 0, tap_places_3, chosen_1);
    }
  }
}
