/* Set the ghost cells of a mask.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void staggered_outlet(CONTROL, __global real *follows, __global int *outlet_cells, __global real *passing, __global real *rest_depth, __global real *rest_level, __global real *state)
#endif
{
  ENTER;
  FIELD(follows, 0);
  FIELD(outlet_cells, 1);
  FIELD(passing, 2);
  FIELD(rest_depth, 3);
  FIELD(rest_level, 4);
  FIELD(state, 5);
  const real dt = reals[SLOT(6, 0)];
  const real keep = reals[SLOT(6, 1)];
  const real weight = reals[SLOT(6, 2)];
  EACH_ROW
  {
    ALONG_ROW
    {
      realv follows_1 = LOAD(follows, 0, 0, x);
      int outlet_cells_1 = LOAD(outlet_cells, 2, 0, x);
      int outlet_cells_2 = LOAD(outlet_cells, 3, 0, x);
      realv rest_depth_1 = AT(rest_depth, 0, outlet_cells_1, outlet_cells_2);
      realv state_1 = AT(state, 0, outlet_cells_1, outlet_cells_2);
      realv h_1 = rest_depth_1 + state_1;
      int outlet_cells_3 = LOAD(outlet_cells, 0, 0, x);
      int outlet_cells_4 = LOAD(outlet_cells, 1, 0, x);
      realv rest_level_1 = AT(rest_level, 0, outlet_cells_3, outlet_cells_4);
      realv rest_level_2 = AT(rest_level, 0, outlet_cells_1, outlet_cells_2);
      realv eta_1 = rest_level_2 + state_1;
      int outlet_cells_5 = LOAD(outlet_cells, 4, 0, x);
      int outlet_cells_6 = LOAD(outlet_cells, 5, 0, x);
      realv rest_level_3 = AT(rest_level, 0, outlet_cells_5, outlet_cells_6);
      realv state_2 = AT(state, 0, outlet_cells_5, outlet_cells_6);
      realv eta_2 = rest_level_3 + state_2;
      int outlet_cells_7 = LOAD(outlet_cells, 6, 0, x);
      int outlet_cells_8 = LOAD(outlet_cells, 7, 0, x);
      realv rest_level_4 = AT(rest_level, 0, outlet_cells_7, outlet_cells_8);
      realv state_3 = AT(state, 0, outlet_cells_7, outlet_cells_8);
      realv eta_3 = rest_level_4 + state_3;
      int outlet_cells_9 = LOAD(outlet_cells, 8, 0, x);
      int outlet_cells_10 = LOAD(outlet_cells, 9, 0, x);
      realv rest_level_5 = AT(rest_level, 0, outlet_cells_9, outlet_cells_10);
      realv state_4 = AT(state, 0, outlet_cells_9, outlet_cells_10);
      realv eta_4 = rest_level_5 + state_4;
      realv room_1 = -rest_level_1 + smaller(smaller(smaller(eta_1, eta_2), eta_3), eta_4);
      realv held_1 = smaller(h_1, room_1);
      realv depth_1 = follows_1*larger(REAL(0.0), held_1);
      realv rest_depth_2 = AT(rest_depth, 0, outlet_cells_3, outlet_cells_4);
      realv state_5 = AT(state, 0, outlet_cells_3, outlet_cells_4);
      realv h_2 = rest_depth_2 + state_5;
      realv change_1 = depth_1 - h_2;
      realv passing_1 = LOAD(passing, 0, 0, x);
      realv chosen_1 = choose(keep > REAL(0.0), passing_1, REAL(0.0));
      realv new_1 = change_1*weight/dt + chosen_1;
      STORE(state, 0, outlet_cells_3, outlet_cells_4, depth_1);
      STORE(passing, 0, 0, x, new_1);
    }
  }
}
