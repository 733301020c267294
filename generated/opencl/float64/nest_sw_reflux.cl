/* Correct the cells outside.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void nest_sw_reflux(CONTROL, __global real *areas, __global real *crossed, __global int *edge, __global real *owed, __global real *state, __global real *taken)
#endif
{
  ENTER;
  FIELD(areas, 0);
  FIELD(crossed, 1);
  FIELD(edge, 2);
  FIELD(owed, 3);
  FIELD(state, 4);
  FIELD(taken, 5);
  const int first_entry = ints[SLOT(6, 0)];
  EACH_ROW
  {
    ALONG_ROW
    {
      int edge_1 = LOAD(edge, 0, 0, x);
      int edge_2 = LOAD(edge, 1, 0, x);
      realv state_1 = AT(state, 0, edge_1, edge_2);
      int edge_3 = LOAD(edge, 4, 0, x);
      realv areas_1 = AT(areas, 0, 0, edge_1);
      realv owed_1 = LOAD(owed, 0, 0, x);
      realv taken_1 = LOAD(taken, 0, 0, first_entry + x);
      realv crossed_1 = LOAD(crossed, 0, 0, first_entry + x);
      realv crossed_2 = LOAD(crossed, 1, 0, first_entry + x);
      realv unmatched_1 = crossed_1 + crossed_2 - taken_1;
      realv due_1 = owed_1 + unmatched_1;
      realv chosen_1 = choose(edge_3 < 0, due_1/areas_1, REAL(0.0));
      realv height_1 = larger(REAL(0.0), chosen_1 + state_1);
      realv state_2 = AT(state, 1, edge_1, edge_2);
      realv held_1 = smaller(REAL(0.0), chosen_1/larger(REAL(1e-30), state_1));
      realv kept_1 = REAL(1.0) + larger(-REAL(1.0), held_1);
      realv new_1 = kept_1*state_2;
      realv state_3 = AT(state, 2, edge_1, edge_2);
      realv new_2 = kept_1*state_3;
      realv taken_2 = AT(taken, 0, 0, ilarger(0, edge_3));
      realv chosen_2 = choose(edge_3 < 0, smaller(REAL(0.0), areas_1*state_1 + due_1), owed_1 - larger(REAL(0.0), taken_1) + larger(REAL(0.0), -taken_2));
      STORE(state, 0, edge_1, edge_2, height_1);
      STORE(state, 1, edge_1, edge_2, new_1);
      STORE(state, 2, edge_1, edge_2, new_2);
      STORE(owed, 0, 0, x, chosen_2);
    }
  }
}
