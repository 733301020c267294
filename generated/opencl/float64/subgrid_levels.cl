/* The levels of cells that are dry, or wholly under water.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void subgrid_levels(CONTROL, __global real *first_level, __global real *hypsometry, __global real *partly_wet_cells, __global real *rest_depth, __global real *state, __global real *unloaded, __global real *unmoved_level, __global real *unshifted)
#endif
{
  ENTER;
  FIELD(first_level, 0);
  FIELD(hypsometry, 1);
  FIELD(partly_wet_cells, 2);
  FIELD(rest_depth, 3);
  FIELD(state, 4);
  FIELD(unloaded, 5);
  FIELD(unmoved_level, 6);
  FIELD(unshifted, 7);
  EACH_ROW
  {
    ALONG_ROW
    {
      realv unshifted_1 = LOAD(unshifted, 0, y, x);
      realv state_1 = LOAD(state, 0, y, x);
      realv hypsometry_1 = LOAD(hypsometry, 3, y, x);
      realv hypsometry_2 = LOAD(hypsometry, 2, y, x);
      realv hypsometry_3 = LOAD(hypsometry, 0, y, x);
      realv rest_depth_1 = LOAD(rest_depth, 0, y, x);
      realv h_1 = rest_depth_1 + state_1;
      realv hypsometry_4 = LOAD(hypsometry, 1, y, x);
      realv mean_height_1 = -hypsometry_3 + hypsometry_4;
      realv excess_1 = mean_height_1 + (-REAL(1.0) + hypsometry_2)*(h_1 - hypsometry_3);
      realv chosen_1 = choose(hypsometry_3 > h_1, REAL(0.0), excess_1);
      realv chosen_2 = choose(magnitude(state_1) > REAL(0.0), chosen_1 - hypsometry_1, REAL(0.0));
      realv new_1 = chosen_2 + unshifted_1;
      realv first_level_1 = LOAD(first_level, 0, y, x);
      realv new_2 = chosen_2 + first_level_1;
      realv held_1 = smaller(hypsometry_3, h_1);
      realv share_1 = larger(REAL(0.0), held_1)/larger(REAL(1e-30), hypsometry_3);
      realv root_1 = REAL(16.0)*sqrt(share_1);
      realv chosen_3 = choose(hypsometry_3 > h_1, root_1, REAL(0.0));
      STORE(unloaded, 0, y, x, new_1);
      STORE(unmoved_level, 0, y, x, new_2);
      STORE(partly_wet_cells, 0, y, x, chosen_3);
    }
  }
}
