/* Correct the nest's rim.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void nest_sw_share_out(CONTROL, __global real *holdings, __global real *state)
#endif
{
  ENTER;
  FIELD(holdings, 0);
  FIELD(state, 1);
  const int left = ints[SLOT(2, 0)];
  const int ratio = ints[SLOT(2, 1)];
  const int top = ints[SLOT(2, 2)];
  EACH_ROW
  {
    int quotient_1 = quotient(y, ratio);
    ALONG_ROW
    {
      realv state_1 = LOAD(state, 0, y, x);
      realv state_2 = LOAD(state, 3, y, x);
      int quotient_2 = quotient(x, ratio);
      realv holdings_1 = AT(holdings, 1, quotient_1 - top, -left + quotient_2);
      realv holdings_2 = AT(holdings, 0, quotient_1 - top, -left + quotient_2);
      realv chosen_1 = choose(holdings_1 < REAL(0.0), holdings_1*state_1/larger(REAL(1e-30), holdings_2), holdings_1);
      realv change_1 = chosen_1 + state_2;
      realv height_1 = larger(REAL(0.0), change_1 + state_1);
      realv added_1 = height_1 - state_1;
      realv chosen_2 = choose(height_1 > REAL(0.0), -added_1 + change_1, REAL(0.0));
      realv state_3 = LOAD(state, 1, y, x);
      realv held_1 = smaller(REAL(0.0), chosen_1/larger(REAL(1e-30), state_1));
      realv kept_1 = REAL(1.0) + larger(-REAL(1.0), held_1);
      realv new_1 = kept_1*state_3;
      realv state_4 = LOAD(state, 2, y, x);
      realv new_2 = kept_1*state_4;
      STORE(state, 0, y, x, height_1);
      STORE(state, 3, y, x, chosen_2);
      STORE(state, 1, y, x, new_1);
      STORE(state, 2, y, x, new_2);
    }
  }
}
