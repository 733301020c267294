/* Correct the cells inside.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void nest_sw_repay(CONTROL, __global real *areas, __global int *edge, __global real *holdings, __global real *owed, __global real *state)
#endif
{
  ENTER;
  FIELD(areas, 0);
  FIELD(edge, 1);
  FIELD(holdings, 2);
  FIELD(owed, 3);
  FIELD(state, 4);
  const int left = ints[SLOT(5, 0)];
  const int top = ints[SLOT(5, 1)];
  EACH_ROW
  {
    ALONG_ROW
    {
      int edge_1 = LOAD(edge, 2, 0, x);
      int edge_2 = LOAD(edge, 3, 0, x);
      realv state_1 = AT(state, 0, edge_1, edge_2);
      realv areas_1 = AT(areas, 0, 0, edge_1);
      realv owed_1 = LOAD(owed, 0, 0, x);
      realv holdings_1 = AT(holdings, 0, edge_1 - top, edge_2 - left);
      realv holdings_2 = AT(holdings, 1, edge_1 - top, edge_2 - left);
      realv left_over_1 = holdings_1 + holdings_2;
      realv paid_1 = larger(owed_1, -areas_1*left_over_1);
      realv state_2 = AT(state, 3, edge_1, edge_2);
      realv change_1 = state_2 + paid_1/areas_1;
      realv height_1 = larger(REAL(0.0), change_1 + state_1);
      realv added_1 = height_1 - state_1;
      realv chosen_1 = choose(height_1 > REAL(0.0), -added_1 + change_1, REAL(0.0));
      realv state_3 = AT(state, 1, edge_1, edge_2);
      realv held_1 = smaller(REAL(0.0), paid_1/(areas_1*larger(REAL(1e-30), state_1)));
      realv kept_1 = REAL(1.0) + larger(-REAL(1.0), held_1);
      realv new_1 = kept_1*state_3;
      realv state_4 = AT(state, 2, edge_1, edge_2);
      realv new_2 = kept_1*state_4;
      realv new_3 = holdings_2 + paid_1/areas_1;
      realv new_4 = owed_1 - paid_1;
      STORE(state, 0, edge_1, edge_2, height_1);
      STORE(state, 3, edge_1, edge_2, chosen_1);
      STORE(state, 1, edge_1, edge_2, new_1);
      STORE(state, 2, edge_1, edge_2, new_2);
      STORE(holdings, 1, edge_1 - top, edge_2 - left, new_3);
      STORE(owed, 0, 0, x, new_4);
    }
  }
}
