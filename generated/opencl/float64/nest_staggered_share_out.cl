/* Correct the nest's rim.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void nest_staggered_share_out(CONTROL, __global real *holdings, __global real *rest_depth, __global real *state)
#endif
{
  ENTER;
  FIELD(holdings, 0);
  FIELD(rest_depth, 1);
  FIELD(state, 2);
  const int left = ints[SLOT(3, 0)];
  const int ratio = ints[SLOT(3, 1)];
  const int top = ints[SLOT(3, 2)];
  EACH_ROW
  {
    int quotient_1 = quotient(y, ratio);
    ALONG_ROW
    {
      realv rest_depth_1 = LOAD(rest_depth, 0, y, x);
      realv state_1 = LOAD(state, 0, y, x);
      int quotient_2 = quotient(x, ratio);
      realv holdings_1 = AT(holdings, 1, quotient_1 - top, -left + quotient_2);
      realv holdings_2 = AT(holdings, 0, quotient_1 - top, -left + quotient_2);
      realv h_1 = rest_depth_1 + state_1;
      realv chosen_1 = choose(holdings_1 < REAL(0.0), h_1*holdings_1/larger(REAL(1e-30), holdings_2), holdings_1);
      realv height_1 = larger(-rest_depth_1, chosen_1 + state_1);
      STORE(state, 0, y, x, height_1);
    }
  }
}
