/* Correct the cells inside.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void nest_staggered_repay(CONTROL, __global real *areas, __global int *edge, __global real *holdings, __global real *owed, __global real *rest_depth, __global real *state)
#endif
{
  ENTER;
  FIELD(areas, 0);
  FIELD(edge, 1);
  FIELD(holdings, 2);
  FIELD(owed, 3);
  FIELD(rest_depth, 4);
  FIELD(state, 5);
  const int left = ints[SLOT(6, 0)];
  const int top = ints[SLOT(6, 1)];
  EACH_ROW
  {
    ALONG_ROW
    {
      int edge_1 = LOAD(edge, 2, 0, x);
      int edge_2 = LOAD(edge, 3, 0, x);
      realv rest_depth_1 = AT(rest_depth, 0, edge_1, edge_2);
      realv state_1 = AT(state, 0, edge_1, edge_2);
      realv areas_1 = AT(areas, 0, 0, edge_1);
      realv owed_1 = LOAD(owed, 0, 0, x);
      realv holdings_1 = AT(holdings, 0, edge_1 - top, edge_2 - left);
      realv holdings_2 = AT(holdings, 1, edge_1 - top, edge_2 - left);
      realv left_over_1 = holdings_1 + holdings_2;
      realv paid_1 = larger(owed_1, -areas_1*left_over_1);
      realv change_1 = paid_1/areas_1;
      realv height_1 = larger(-rest_depth_1, change_1 + state_1);
      realv new_1 = holdings_2 + paid_1/areas_1;
      realv new_2 = owed_1 - paid_1;
      STORE(state, 0, edge_1, edge_2, height_1);
      STORE(holdings, 1, edge_1 - top, edge_2 - left, new_1);
      STORE(owed, 0, 0, x, new_2);
    }
  }
}
