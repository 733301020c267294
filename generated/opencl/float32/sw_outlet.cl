/* Set the ghost cells of a mask.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void sw_outlet(CONTROL, __global real *bed, __global real *conveyance, __global real *follows, __global int *outlet_cells, __global real *passing, __global real *state)
#endif
{
  ENTER;
  FIELD(bed, 0);
  FIELD(conveyance, 1);
  FIELD(follows, 2);
  FIELD(outlet_cells, 3);
  FIELD(passing, 4);
  FIELD(state, 5);
  const real dry_depth = reals[SLOT(6, 0)];
  const real dt = reals[SLOT(6, 1)];
  const real keep = reals[SLOT(6, 2)];
  const real weight = reals[SLOT(6, 3)];
  EACH_ROW
  {
    realv new_1 = REAL(0.0);
    ALONG_ROW
    {
      realv follows_1 = LOAD(follows, 0, 0, x);
      int outlet_cells_1 = LOAD(outlet_cells, 2, 0, x);
      int outlet_cells_2 = LOAD(outlet_cells, 3, 0, x);
      realv state_1 = AT(state, 0, outlet_cells_1, outlet_cells_2);
      int outlet_cells_3 = LOAD(outlet_cells, 0, 0, x);
      int outlet_cells_4 = LOAD(outlet_cells, 1, 0, x);
      realv bed_1 = AT(bed, 0, outlet_cells_3, outlet_cells_4);
      realv bed_2 = AT(bed, 0, outlet_cells_1, outlet_cells_2);
      realv eta_1 = bed_2 + state_1;
      int outlet_cells_5 = LOAD(outlet_cells, 8, 0, x);
      int outlet_cells_6 = LOAD(outlet_cells, 9, 0, x);
      realv bed_3 = AT(bed, 0, outlet_cells_5, outlet_cells_6);
      realv state_2 = AT(state, 0, outlet_cells_5, outlet_cells_6);
      realv eta_2 = bed_3 + state_2;
      int outlet_cells_7 = LOAD(outlet_cells, 6, 0, x);
      int outlet_cells_8 = LOAD(outlet_cells, 7, 0, x);
      realv bed_4 = AT(bed, 0, outlet_cells_7, outlet_cells_8);
      realv state_3 = AT(state, 0, outlet_cells_7, outlet_cells_8);
      realv eta_3 = bed_4 + state_3;
      int outlet_cells_9 = LOAD(outlet_cells, 4, 0, x);
      int outlet_cells_10 = LOAD(outlet_cells, 5, 0, x);
      realv bed_5 = AT(bed, 0, outlet_cells_9, outlet_cells_10);
      realv state_4 = AT(state, 0, outlet_cells_9, outlet_cells_10);
      realv eta_4 = bed_5 + state_4;
      realv room_1 = -bed_1 + smaller(smaller(smaller(eta_1, eta_2), eta_3), eta_4);
      realv held_1 = smaller(state_1, room_1);
      realv depth_1 = follows_1*larger(REAL(0.0), held_1);
      realv state_5 = AT(state, 1, outlet_cells_1, outlet_cells_2);
      realv u_1 = state_5/larger(state_1, dry_depth);
      realv conveyance_1 = LOAD(conveyance, 0, 0, x);
      realv inverse_cbrt_1 = inverse_cbrt(larger(depth_1, dry_depth));
      realv chosen_1 = choose(magnitude(conveyance_1) > REAL(0.0), conveyance_1*depth_1*inverse_cbrt_1, u_1);
      realv new_2 = chosen_1*depth_1;
      realv state_6 = AT(state, 2, outlet_cells_1, outlet_cells_2);
      realv u_2 = state_6/larger(state_1, dry_depth);
      realv conveyance_2 = LOAD(conveyance, 1, 0, x);
      realv chosen_2 = choose(magnitude(conveyance_2) > REAL(0.0), conveyance_2*depth_1*inverse_cbrt_1, u_2);
      realv new_3 = chosen_2*depth_1;
      realv state_7 = AT(state, 0, outlet_cells_3, outlet_cells_4);
      realv state_8 = AT(state, 3, outlet_cells_3, outlet_cells_4);
      realv change_1 = depth_1 - state_7 - state_8;
      realv passing_1 = LOAD(passing, 0, 0, x);
      realv chosen_3 = choose(keep > REAL(0.0), passing_1, REAL(0.0));
      realv new_4 = change_1*weight/dt + chosen_3;
      STORE(state, 0, outlet_cells_3, outlet_cells_4, depth_1);
      STORE(state, 3, outlet_cells_3, outlet_cells_4, new_1);
      STORE(state, 1, outlet_cells_3, outlet_cells_4, new_2);
      STORE(state, 2, outlet_cells_3, outlet_cells_4, new_3);
      STORE(passing, 0, 0, x, new_4);
    }
  }
}
