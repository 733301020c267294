/* The surface at each gauge.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void sw_surface_gauges(CONTROL, __global real *bed, __global int *gauge_cells, __global real *gauge_shares, __global real *readings, __global real *state)
#endif
{
  ENTER;
  FIELD(bed, 0);
  FIELD(gauge_cells, 1);
  FIELD(gauge_shares, 2);
  FIELD(readings, 3);
  FIELD(state, 4);
  const real dry_depth = reals[SLOT(5, 0)];
  EACH_ROW
  {
    ALONG_ROW
    {
      int gauge_cells_1 = LOAD(gauge_cells, 0, 0, x);
      int gauge_cells_2 = LOAD(gauge_cells, 1, 0, x);
      realv bed_1 = AT(bed, 0, gauge_cells_1, gauge_cells_2);
      realv gauge_shares_1 = LOAD(gauge_shares, 0, 0, x);
      int gauge_cells_3 = LOAD(gauge_cells, 0, 1, x);
      int gauge_cells_4 = LOAD(gauge_cells, 1, 1, x);
      realv bed_2 = AT(bed, 0, gauge_cells_3, gauge_cells_4);
      realv gauge_shares_2 = LOAD(gauge_shares, 0, 1, x);
      int gauge_cells_5 = LOAD(gauge_cells, 0, 2, x);
      int gauge_cells_6 = LOAD(gauge_cells, 1, 2, x);
      realv bed_3 = AT(bed, 0, gauge_cells_5, gauge_cells_6);
      realv gauge_shares_3 = LOAD(gauge_shares, 0, 2, x);
      int gauge_cells_7 = LOAD(gauge_cells, 0, 3, x);
      int gauge_cells_8 = LOAD(gauge_cells, 1, 3, x);
      realv bed_4 = AT(bed, 0, gauge_cells_7, gauge_cells_8);
      realv gauge_shares_4 = LOAD(gauge_shares, 0, 3, x);
      realv state_1 = AT(state, 0, gauge_cells_1, gauge_cells_2);
      realv chosen_1 = choose(state_1 > dry_depth, gauge_shares_1, REAL(0.0));
      realv state_2 = AT(state, 0, gauge_cells_3, gauge_cells_4);
      realv chosen_2 = choose(state_2 > dry_depth, gauge_shares_2, REAL(0.0));
      realv state_3 = AT(state, 0, gauge_cells_5, gauge_cells_6);
      realv chosen_3 = choose(state_3 > dry_depth, gauge_shares_3, REAL(0.0));
      realv state_4 = AT(state, 0, gauge_cells_7, gauge_cells_8);
      realv chosen_4 = choose(state_4 > dry_depth, gauge_shares_4, REAL(0.0));
      realv wet_1 = chosen_1 + chosen_2 + chosen_3 + chosen_4;
      realv eta_1 = bed_1 + state_1;
      realv eta_2 = bed_2 + state_2;
      realv eta_3 = bed_3 + state_3;
      realv eta_4 = bed_4 + state_4;
      realv chosen_5 = choose(wet_1 > REAL(1e-06), (chosen_1*eta_1 + chosen_2*eta_2 + chosen_3*eta_3 + chosen_4*eta_4)/larger(REAL(1e-06), wet_1), bed_1*gauge_shares_1 + bed_2*gauge_shares_2 + bed_3*gauge_shares_3 + bed_4*gauge_shares_4);
      STORE(readings, 0, 0, x, chosen_5);
    }
  }
}
