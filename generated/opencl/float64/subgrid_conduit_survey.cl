/* The water at the ends.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void subgrid_conduit_survey(CONTROL, __global real *cell_table, __global real *hypsometry, __global real *rest_depth, __global real *state, __global real *tap_ground, __global int *tap_places, __global real *taps, __global real *unshifted)
#endif
{
  ENTER;
  FIELD(cell_table, 0);
  FIELD(hypsometry, 1);
  FIELD(rest_depth, 2);
  FIELD(state, 3);
  FIELD(tap_ground, 4);
  FIELD(tap_places, 5);
  FIELD(taps, 6);
  FIELD(unshifted, 7);
  const real dry_depth = reals[SLOT(8, 0)];
  const int table_margin = ints[SLOT(8, 1)];
  EACH_ROW
  {
    ALONG_ROW
    {
      realv tap_ground_1 = LOAD(tap_ground, 0, 0, x);
      int tap_places_1 = LOAD(tap_places, 0, 0, x);
      int tap_places_2 = LOAD(tap_places, 1, 0, x);
      realv rest_depth_1 = AT(rest_depth, 0, tap_places_1, tap_places_2);
      realv state_1 = AT(state, 0, tap_places_1, tap_places_2);
      realv h_1 = rest_depth_1 + state_1;
      realv volume_1 = tap_ground_1*larger(h_1, dry_depth);
      int tap_places_3 = LOAD(tap_places, 3, 0, x);
      realv unshifted_1 = AT(unshifted, 0, tap_places_1, tap_places_2);
      realv hypsometry_1 = AT(hypsometry, 3, tap_places_1, tap_places_2);
      realv hypsometry_2 = AT(hypsometry, 2, tap_places_1, tap_places_2);
      realv hypsometry_3 = AT(hypsometry, 0, tap_places_1, tap_places_2);
      realv hypsometry_4 = AT(hypsometry, 1, tap_places_1, tap_places_2);
      realv mean_height_1 = -hypsometry_3 + hypsometry_4;
      realv excess_1 = mean_height_1 + (-REAL(1.0) + hypsometry_2)*(h_1 - hypsometry_3);
      realv held_1 = smaller(hypsometry_3, h_1);
      realv share_1 = larger(REAL(0.0), held_1)/larger(REAL(1e-30), hypsometry_3);
      realv root_1 = REAL(16.0)*sqrt(share_1);
      int whole_1 = round_down(root_1);
      int knot_1 = ismaller(15, whole_1);
      realv beyond_1 = (root_1*root_1) + to_real(-(knot_1*knot_1));
      realv cell_table_1 = AT(cell_table, 0, tap_places_1, knot_1 + 17*table_margin + 17*tap_places_2);
      realv cell_table_2 = AT(cell_table, 0, tap_places_1, knot_1 + 17*table_margin + 17*tap_places_2 + 1);
      realv slope_1 = (-cell_table_1 + cell_table_2)/to_real(2*knot_1 + 1);
      realv entry_1 = beyond_1*slope_1 + cell_table_1;
      realv stage_1 = entry_1*hypsometry_4;
      realv excess_2 = -h_1 + stage_1;
      realv chosen_1 = choose(hypsometry_3 > h_1, excess_2, excess_1);
      realv chosen_2 = choose(magnitude(state_1) > REAL(0.0), chosen_1 - hypsometry_1, REAL(0.0));
      realv level_1 = chosen_2 + state_1 + unshifted_1;
      realv new_1 = level_1*volume_1;
      realv scale_1 = REAL(256.0)/larger(REAL(1e-30), hypsometry_3);
      realv wet_share_1 = REAL(1.0)/larger(REAL(1e-30), hypsometry_4*scale_1*slope_1);
      realv chosen_3 = choose(hypsometry_3 > h_1, wet_share_1, REAL(1.0)/hypsometry_2);
      realv new_2 = chosen_3*tap_ground_1;
      realv tap_ground_2 = LOAD(tap_ground, 1, 0, x);
      realv held_2 = smaller(h_1, chosen_3*(level_1 - tap_ground_2));
      realv chosen_4 = choose(h_1 > dry_depth, tap_ground_1*larger(REAL(0.0), held_2), REAL(0.0));
      STORE(taps, 0, 0, tap_places_3, volume_1);
      STORE(taps, 1, 0, tap_places_3, new_1);
      STORE(taps, 2, 0, tap_places_3, new_2);
      STORE(taps, 3, 0, tap_places_3, chosen_4);
    }
  }
}
