/* The water beyond a side of the kind `discharge`.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void subgrid_side_discharge(CONTROL, __global real *all_shares, __global real *cell_table, __global real *hypsometry, __global real *outside, __global real *rest_depth, __global real *shares, __global int *side_cells, __global real *signal, __global real *state)
#endif
{
  ENTER;
  FIELD(all_shares, 0);
  FIELD(cell_table, 1);
  FIELD(hypsometry, 2);
  FIELD(outside, 3);
  FIELD(rest_depth, 4);
  FIELD(shares, 5);
  FIELD(side_cells, 6);
  FIELD(signal, 7);
  FIELD(state, 8);
  const real dry_depth = reals[SLOT(9, 0)];
  const real gravity = reals[SLOT(9, 1)];
  const real per_width = reals[SLOT(9, 2)];
  const int table_margin = ints[SLOT(9, 3)];
  EACH_ROW
  {
    realv signal_1 = AT(signal, 0, 0, 0);
    realv all_shares_1 = AT(all_shares, 0, 0, 0);
    realv new_2 = REAL(0.0);
    ALONG_ROW
    {
      int side_cells_1 = LOAD(side_cells, 0, 0, x);
      int side_cells_2 = LOAD(side_cells, 1, 0, x);
      realv hypsometry_1 = AT(hypsometry, 2, side_cells_1, side_cells_2);
      realv hypsometry_2 = AT(hypsometry, 0, side_cells_1, side_cells_2);
      realv rest_depth_1 = AT(rest_depth, 0, side_cells_1, side_cells_2);
      realv state_1 = AT(state, 0, side_cells_1, side_cells_2);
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
      realv c_1 = sqrt(gravity*h_2);
      realv shares_1 = LOAD(shares, 0, 0, x);
      realv share_2 = shares_1/larger(REAL(1e-30), all_shares_1);
      realv q_1 = larger(-c_1*h_2, per_width*share_2*signal_1/wet_1);
      realv cubed_1 = larger((dry_depth*dry_depth*dry_depth), (q_1*q_1)/gravity);
      realv inverse_cbrt_1 = inverse_cbrt(cubed_1);
      realv chosen_2 = choose(q_1 > REAL(0.0), cubed_1*(inverse_cbrt_1*inverse_cbrt_1), REAL(0.0));
      realv depth_1 = larger(chosen_2, h_2);
      realv new_1 = depth_1 - h_2;
      realv speed_1 = q_1/larger(depth_1, dry_depth);
      realv new_3 = q_1*wet_1;
      STORE(outside, 0, 0, x, new_1);
      STORE(outside, 1, 0, x, speed_1);
      STORE(outside, 2, 0, x, speed_1);
      STORE(outside, 3, 0, x, new_2);
      STORE(outside, 4, 0, x, new_3);
    }
  }
}
