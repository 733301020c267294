/* The concentration at each gauge, and more than any where that is dry.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void staggered_tracer_gauges(CONTROL, __global int *gauge_cells, __global real *gauge_shares, __global real *readings, __global real *rest_depth, __global real *state, __global real *tracer)
#endif
{
  ENTER;
  FIELD(gauge_cells, 0);
  FIELD(gauge_shares, 1);
  FIELD(readings, 2);
  FIELD(rest_depth, 3);
  FIELD(state, 4);
  FIELD(tracer, 5);
  const real dry_depth = reals[SLOT(6, 0)];
  EACH_ROW
  {
    ALONG_ROW
    {
      const realv gauge_shares_1 = LOAD(gauge_shares, 0, 0, x);
      const realv gauge_shares_2 = LOAD(gauge_shares, 0, 1, x);
      const realv gauge_shares_3 = LOAD(gauge_shares, 0, 2, x);
      const realv gauge_shares_4 = LOAD(gauge_shares, 0, 3, x);
      const int gauge_cells_1 = LOAD(gauge_cells, 0, 0, x);
      const int gauge_cells_2 = LOAD(gauge_cells, 1, 0, x);
      const realv rest_depth_1 = AT(rest_depth, 0, gauge_cells_1, gauge_cells_2);
      const realv state_1 = AT(state, 0, gauge_cells_1, gauge_cells_2);
      const realv h_1 = rest_depth_1 + state_1;
      const realv chosen_1 = choose(h_1 > dry_depth, gauge_shares_1, REAL(0.0));
      const int gauge_cells_3 = LOAD(gauge_cells, 0, 1, x);
      const int gauge_cells_4 = LOAD(gauge_cells, 1, 1, x);
      const realv rest_depth_2 = AT(rest_depth, 0, gauge_cells_3, gauge_cells_4);
      const realv state_2 = AT(state, 0, gauge_cells_3, gauge_cells_4);
      const realv h_2 = rest_depth_2 + state_2;
      const realv chosen_2 = choose(h_2 > dry_depth, gauge_shares_2, REAL(0.0));
      const int gauge_cells_5 = LOAD(gauge_cells, 0, 2, x);
      const int gauge_cells_6 = LOAD(gauge_cells, 1, 2, x);
      const realv rest_depth_3 = AT(rest_depth, 0, gauge_cells_5, gauge_cells_6);
      const realv state_3 = AT(state, 0, gauge_cells_5, gauge_cells_6);
      const realv h_3 = rest_depth_3 + state_3;
      const realv chosen_3 = choose(h_3 > dry_depth, gauge_shares_3, REAL(0.0));
      const int gauge_cells_7 = LOAD(gauge_cells, 0, 3, x);
      const int gauge_cells_8 = LOAD(gauge_cells, 1, 3, x);
      const realv rest_depth_4 = AT(rest_depth, 0, gauge_cells_7, gauge_cells_8);
      const realv state_4 = AT(state, 0, gauge_cells_7, gauge_cells_8);
      const realv h_4 = rest_depth_4 + state_4;
      const realv chosen_4 = choose(h_4 > dry_depth, gauge_shares_4, REAL(0.0));
      const realv wet_1 = chosen_1 + chosen_2 + chosen_3 + chosen_4;
      const realv tracer_1 = AT(tracer, 0, gauge_cells_1, gauge_cells_2);
      const realv tracer_2 = AT(tracer, 0, gauge_cells_3, gauge_cells_4);
      const realv tracer_3 = AT(tracer, 0, gauge_cells_5, gauge_cells_6);
      const realv tracer_4 = AT(tracer, 0, gauge_cells_7, gauge_cells_8);
      const realv chosen_5 = choose(wet_1 > REAL(1e-06), (chosen_1*tracer_1 + chosen_2*tracer_2 + chosen_3*tracer_3 + chosen_4*tracer_4)/larger(REAL(1e-06), wet_1), REAL(1e+30)*gauge_shares_1 + REAL(1e+30)*gauge_shares_2 + REAL(1e+30)*gauge_shares_3 + REAL(1e+30)*gauge_shares_4);
      STORE(readings, 0, 0, x, chosen_5);
    }
  }
}
