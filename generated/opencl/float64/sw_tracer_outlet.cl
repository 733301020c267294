/* A tracer in a mask's ghost cells.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void sw_tracer_outlet(CONTROL, __global real *bed, __global real *follows, __global int *outlet_cells, __global real *passing, __global real *state, __global real *tracer)
#endif
{
  ENTER;
  FIELD(bed, 0);
  FIELD(follows, 1);
  FIELD(outlet_cells, 2);
  FIELD(passing, 3);
  FIELD(state, 4);
  FIELD(tracer, 5);
  const real dt = reals[SLOT(6, 0)];
  const real keep = reals[SLOT(6, 1)];
  const real weight = reals[SLOT(6, 2)];
  EACH_ROW
  {
    realv new_1 = REAL(0.0);
    ALONG_ROW
    {
      int outlet_cells_1 = LOAD(outlet_cells, 2, 0, x);
      int outlet_cells_2 = LOAD(outlet_cells, 3, 0, x);
      realv tracer_1 = AT(tracer, 0, outlet_cells_1, outlet_cells_2);
      int outlet_cells_3 = LOAD(outlet_cells, 0, 0, x);
      int outlet_cells_4 = LOAD(outlet_cells, 1, 0, x);
      realv state_1 = AT(state, 0, outlet_cells_3, outlet_cells_4);
      realv tracer_2 = AT(tracer, 0, outlet_cells_3, outlet_cells_4);
      realv tracer_3 = AT(tracer, 1, outlet_cells_3, outlet_cells_4);
      realv mass_1 = state_1*tracer_2 + tracer_3;
      realv follows_1 = LOAD(follows, 0, 0, x);
      realv state_2 = AT(state, 0, outlet_cells_1, outlet_cells_2);
      realv bed_1 = AT(bed, 0, outlet_cells_3, outlet_cells_4);
      realv bed_2 = AT(bed, 0, outlet_cells_1, outlet_cells_2);
      realv eta_1 = bed_2 + state_2;
      int outlet_cells_5 = LOAD(outlet_cells, 8, 0, x);
      int outlet_cells_6 = LOAD(outlet_cells, 9, 0, x);
      realv bed_3 = AT(bed, 0, outlet_cells_5, outlet_cells_6);
      realv state_3 = AT(state, 0, outlet_cells_5, outlet_cells_6);
      realv eta_2 = bed_3 + state_3;
      int outlet_cells_7 = LOAD(outlet_cells, 6, 0, x);
      int outlet_cells_8 = LOAD(outlet_cells, 7, 0, x);
      realv bed_4 = AT(bed, 0, outlet_cells_7, outlet_cells_8);
      realv state_4 = AT(state, 0, outlet_cells_7, outlet_cells_8);
      realv eta_3 = bed_4 + state_4;
      int outlet_cells_9 = LOAD(outlet_cells, 4, 0, x);
      int outlet_cells_10 = LOAD(outlet_cells, 5, 0, x);
      realv bed_5 = AT(bed, 0, outlet_cells_9, outlet_cells_10);
      realv state_5 = AT(state, 0, outlet_cells_9, outlet_cells_10);
      realv eta_4 = bed_5 + state_5;
      realv room_1 = -bed_1 + smaller(smaller(smaller(eta_1, eta_2), eta_3), eta_4);
      realv held_1 = smaller(state_2, room_1);
      realv depth_1 = follows_1*larger(REAL(0.0), held_1);
      realv change_1 = depth_1*tracer_1 - mass_1;
      realv passing_1 = LOAD(passing, 0, 0, x);
      realv chosen_1 = choose(keep > REAL(0.0), passing_1, REAL(0.0));
      realv new_2 = change_1*weight/dt + chosen_1;
      STORE(tracer, 0, outlet_cells_3, outlet_cells_4, tracer_1);
      STORE(tracer, 1, outlet_cells_3, outlet_cells_4, new_1);
      STORE(passing, 0, 0, x, new_2);
    }
  }
}
