/* Each cell's share of a discharge.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void subgrid_side_shares(CONTROL, __global real *all_shares, __global real *cell_table, __global real *hypsometry, __global real *rating, __global real *rest_depth, __global real *rest_level, __global real *section, __global real *shares, __global int *side_cells, __global real *signal, __global real *sills, __global real *state)
#endif
{
  ENTER;
  FIELD(all_shares, 0);
  FIELD(cell_table, 1);
  FIELD(hypsometry, 2);
  FIELD(rating, 3);
  FIELD(rest_depth, 4);
  FIELD(rest_level, 5);
  FIELD(section, 6);
  FIELD(shares, 7);
  FIELD(side_cells, 8);
  FIELD(signal, 9);
  FIELD(sills, 10);
  FIELD(state, 11);
  const int rating_samples = ints[SLOT(12, 0)];
  const int table_margin = ints[SLOT(12, 1)];
  SHARE_ROW;
  EACH_ROW
  {
    realv section_1 = AT(section, 0, 0, 2);
    realv section_2 = AT(section, 0, 0, 3);
    realv signal_1 = AT(signal, 0, 0, 0);
    realv interpolate_1 = interpolate(&AT(rating, 0, 0, 0), &AT(rating, 1, 0, 0), rating_samples, signal_1);
    realv reduced0 = 0;
    ALONG_ROW
    {
      int side_cells_1 = LOAD(side_cells, 0, 0, x);
      int side_cells_2 = LOAD(side_cells, 1, 0, x);
      realv rest_level_1 = AT(rest_level, 0, side_cells_1, side_cells_2);
      realv state_1 = AT(state, 0, side_cells_1, side_cells_2);
      realv eta_1 = rest_level_1 + state_1;
      realv to_mean_1 = -eta_1 + section_2/larger(REAL(1e-30), section_1);
      realv hypsometry_1 = AT(hypsometry, 2, side_cells_1, side_cells_2);
      realv hypsometry_2 = AT(hypsometry, 0, side_cells_1, side_cells_2);
      realv rest_depth_1 = AT(rest_depth, 0, side_cells_1, side_cells_2);
      realv h_1 = rest_depth_1 + state_1;
      realv hypsometry_3 = AT(hypsometry, 1, side_cells_1, side_cells_2);
      realv scale_1 = REAL(256.0)/larger(REAL(1e-30), hypsometry_2);
      realv held_1 = smaller(hypsometry_2, h_1);
      realv share_1 = larger(REAL(0.0), held_1)/larger(REAL(1e-30), hypsometry_2);
      realv root_1 = REAL(16.0)*sqrt(share_1);
      int whole_1 = round_down(root_1);
      int knot_1 = ismaller(15, whole_1);
      realv cell_table_1 = AT(cell_table, 0, side_cells_1, knot_1 + 17*side_cells_2 + 17*table_margin);
      realv cell_table_2 = AT(cell_table, 0, side_cells_1, knot_1 + 17*side_cells_2 + 17*table_margin + 1);
      realv slope_1 = (-cell_table_1 + cell_table_2)/to_real(2*knot_1 + 1);
      realv wet_share_1 = REAL(1.0)/larger(REAL(1e-30), hypsometry_3*scale_1*slope_1);
      realv chosen_1 = choose(hypsometry_2 > h_1, wet_share_1, REAL(1.0)/hypsometry_1);
      realv wet_1 = larger(REAL(1e-30), chosen_1);
      realv h_2 = h_1/wet_1;
      realv most_1 = larger(REAL(0.0), h_2 - magnitude(to_mean_1));
      realv held_2 = smaller(most_1, to_mean_1);
      realv levelled_1 = h_2 + larger(held_2, -most_1);
      realv sills_1 = LOAD(sills, 0, 0, x);
      realv critical_1 = interpolate_1 - sills_1;
      realv depth_1 = larger(levelled_1, REAL(0.25)*critical_1);
      realv inverse_cbrt_1 = inverse_cbrt(larger(REAL(1e-30), depth_1));
      realv share_2 = (depth_1*depth_1)*inverse_cbrt_1*wet_1;
      STORE(shares, 0, 0, x, share_2);
      ADD_SUM(reduced0, share_2);
    }
    FINISH_SUM(reduced0, AT(all_shares, 0, 0, 0));
  }
}
