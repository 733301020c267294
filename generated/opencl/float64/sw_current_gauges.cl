/* The velocity at each gauge.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void sw_current_gauges(CONTROL, __global int *gauge_cells, __global real *gauge_shares, __global real *readings, __global real *state)
#endif
{
  ENTER;
  FIELD(gauge_cells, 0);
  FIELD(gauge_shares, 1);
  FIELD(readings, 2);
  FIELD(state, 3);
  const real dry_depth = reals[SLOT(4, 0)];
  EACH_ROW
  {
    ALONG_ROW
    {
      int gauge_cells_1 = LOAD(gauge_cells, 0, 0, x);
      int gauge_cells_2 = LOAD(gauge_cells, 1, 0, x);
      realv state_1 = AT(state, 0, gauge_cells_1, gauge_cells_2);
      realv gauge_shares_1 = LOAD(gauge_shares, 0, 0, x);
      realv chosen_1 = choose(state_1 > dry_depth, gauge_shares_1, REAL(0.0));
      int gauge_cells_3 = LOAD(gauge_cells, 0, 1, x);
      int gauge_cells_4 = LOAD(gauge_cells, 1, 1, x);
      realv state_2 = AT(state, 0, gauge_cells_3, gauge_cells_4);
      realv gauge_shares_2 = LOAD(gauge_shares, 0, 1, x);
      realv chosen_2 = choose(state_2 > dry_depth, gauge_shares_2, REAL(0.0));
      int gauge_cells_5 = LOAD(gauge_cells, 0, 2, x);
      int gauge_cells_6 = LOAD(gauge_cells, 1, 2, x);
      realv state_3 = AT(state, 0, gauge_cells_5, gauge_cells_6);
      realv gauge_shares_3 = LOAD(gauge_shares, 0, 2, x);
      realv chosen_3 = choose(state_3 > dry_depth, gauge_shares_3, REAL(0.0));
      int gauge_cells_7 = LOAD(gauge_cells, 0, 3, x);
      int gauge_cells_8 = LOAD(gauge_cells, 1, 3, x);
      realv state_4 = AT(state, 0, gauge_cells_7, gauge_cells_8);
      realv gauge_shares_4 = LOAD(gauge_shares, 0, 3, x);
      realv chosen_4 = choose(state_4 > dry_depth, gauge_shares_4, REAL(0.0));
      realv wet_1 = chosen_1 + chosen_2 + chosen_3 + chosen_4;
      realv state_5 = AT(state, 1, gauge_cells_1, gauge_cells_2);
      realv u_1 = state_5/larger(state_1, dry_depth);
      realv state_6 = AT(state, 1, gauge_cells_3, gauge_cells_4);
      realv u_2 = state_6/larger(state_2, dry_depth);
      realv state_7 = AT(state, 1, gauge_cells_5, gauge_cells_6);
      realv u_3 = state_7/larger(state_3, dry_depth);
      realv state_8 = AT(state, 1, gauge_cells_7, gauge_cells_8);
      realv u_4 = state_8/larger(state_4, dry_depth);
      realv chosen_5 = choose(wet_1 > REAL(1e-06), (chosen_1*u_1 + chosen_2*u_2 + chosen_3*u_3 + chosen_4*u_4)/larger(REAL(1e-06), wet_1), REAL(0.0));
      realv state_9 = AT(state, 2, gauge_cells_1, gauge_cells_2);
      realv u_5 = state_9/larger(state_1, dry_depth);
      realv state_10 = AT(state, 2, gauge_cells_3, gauge_cells_4);
      realv u_6 = state_10/larger(state_2, dry_depth);
      realv state_11 = AT(state, 2, gauge_cells_5, gauge_cells_6);
      realv u_7 = state_11/larger(state_3, dry_depth);
      realv state_12 = AT(state, 2, gauge_cells_7, gauge_cells_8);
      realv u_8 = state_12/larger(state_4, dry_depth);
      realv chosen_6 = choose(wet_1 > REAL(1e-06), (chosen_1*u_5 + chosen_2*u_6 + chosen_3*u_7 + chosen_4*u_8)/larger(REAL(1e-06), wet_1), REAL(0.0));
      STORE(readings, 0, 0, x, chosen_5);
      STORE(readings, 1, 0, x, chosen_6);
    }
  }
}
