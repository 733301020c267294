/* Each cell's share of a discharge.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void staggered_side_shares(CONTROL, __global real *all_shares, __global real *rating, __global real *rest_depth, __global real *rest_level, __global real *section, __global real *shares, __global int *side_cells, __global real *signal, __global real *sills, __global real *state)
#endif
{
  ENTER;
  FIELD(all_shares, 0);
  FIELD(rating, 1);
  FIELD(rest_depth, 2);
  FIELD(rest_level, 3);
  FIELD(section, 4);
  FIELD(shares, 5);
  FIELD(side_cells, 6);
  FIELD(signal, 7);
  FIELD(sills, 8);
  FIELD(state, 9);
  const int rating_samples = ints[SLOT(10, 0)];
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
      realv rest_depth_1 = AT(rest_depth, 0, side_cells_1, side_cells_2);
      realv h_1 = rest_depth_1 + state_1;
      realv most_1 = larger(REAL(0.0), h_1 - magnitude(to_mean_1));
      realv held_1 = smaller(most_1, to_mean_1);
      realv levelled_1 = h_1 + larger(held_1, -most_1);
      realv sills_1 = LOAD(sills, 0, 0, x);
      realv critical_1 = interpolate_1 - sills_1;
      realv depth_1 = larger(levelled_1, REAL(0.25)*critical_1);
      realv inverse_cbrt_1 = inverse_cbrt(larger(REAL(1e-30), depth_1));
      realv share_1 = (depth_1*depth_1)*inverse_cbrt_1;
      STORE(shares, 0, 0, x, share_1);
      ADD_SUM(reduced0, share_1);
    }
    FINISH_SUM(reduced0, AT(all_shares, 0, 0, 0));
  }
}
