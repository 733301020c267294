/* The water beyond a side of the kind `discharge`.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void staggered_side_discharge(CONTROL, __global real *all_shares, __global real *outside, __global real *rest_depth, __global real *shares, __global int *side_cells, __global real *signal, __global real *state)
#endif
{
  ENTER;
  FIELD(all_shares, 0);
  FIELD(outside, 1);
  FIELD(rest_depth, 2);
  FIELD(shares, 3);
  FIELD(side_cells, 4);
  FIELD(signal, 5);
  FIELD(state, 6);
  const real dry_depth = reals[SLOT(7, 0)];
  const real gravity = reals[SLOT(7, 1)];
  const real per_width = reals[SLOT(7, 2)];
  EACH_ROW
  {
    realv signal_1 = AT(signal, 0, 0, 0);
    realv all_shares_1 = AT(all_shares, 0, 0, 0);
    realv new_2 = REAL(0.0);
    ALONG_ROW
    {
      int side_cells_1 = LOAD(side_cells, 0, 0, x);
      int side_cells_2 = LOAD(side_cells, 1, 0, x);
      realv rest_depth_1 = AT(rest_depth, 0, side_cells_1, side_cells_2);
      realv state_1 = AT(state, 0, side_cells_1, side_cells_2);
      realv h_1 = rest_depth_1 + state_1;
      realv c_1 = sqrt(gravity*h_1);
      realv shares_1 = LOAD(shares, 0, 0, x);
      realv share_1 = shares_1/larger(REAL(1e-30), all_shares_1);
      realv q_1 = larger(-c_1*h_1, per_width*share_1*signal_1);
      realv cubed_1 = larger((dry_depth*dry_depth*dry_depth), (q_1*q_1)/gravity);
      realv inverse_cbrt_1 = inverse_cbrt(cubed_1);
      realv chosen_1 = choose(q_1 > REAL(0.0), cubed_1*(inverse_cbrt_1*inverse_cbrt_1), REAL(0.0));
      realv depth_1 = larger(chosen_1, h_1);
      realv new_1 = depth_1 - h_1;
      realv speed_1 = q_1/larger(depth_1, dry_depth);
      STORE(outside, 0, 0, x, new_1);
      STORE(outside, 1, 0, x, speed_1);
      STORE(outside, 2, 0, x, speed_1);
      STORE(outside, 3, 0, x, new_2);
      STORE(outside, 4, 0, x, q_1);
    }
  }
}
