/* Correct the tracer in the nest's rim.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void nest_staggered_tracer_share_out(CONTROL, __global real *holdings, __global real *rest_depth, __global real *state, __global real *tracer, __global real *unpaid_blocks)
#endif
{
  ENTER;
  FIELD(holdings, 0);
  FIELD(rest_depth, 1);
  FIELD(state, 2);
  FIELD(tracer, 3);
  FIELD(unpaid_blocks, 4);
  const real dry_depth = reals[SLOT(5, 0)];
  const int left = ints[SLOT(5, 1)];
  const int ratio = ints[SLOT(5, 2)];
  const int top = ints[SLOT(5, 3)];
  EACH_ROW
  {
    int quotient_1 = quotient(y, ratio);
    ALONG_ROW
    {
      realv tracer_1 = LOAD(tracer, 0, y, x);
      int quotient_2 = quotient(x, ratio);
      realv holdings_1 = AT(holdings, 1, quotient_1 - top, -left + quotient_2);
      realv holdings_2 = AT(holdings, 0, quotient_1 - top, -left + quotient_2);
      realv rest_depth_1 = LOAD(rest_depth, 0, y, x);
      realv state_1 = LOAD(state, 0, y, x);
      realv h_1 = rest_depth_1 + state_1;
      realv chosen_1 = choose(holdings_1 < REAL(0.0), h_1*holdings_1/larger(REAL(1e-30), holdings_2), holdings_1);
      realv gained_1 = larger(chosen_1, -h_1);
      realv depth_1 = gained_1 + h_1;
      realv unpaid_blocks_1 = AT(unpaid_blocks, 1, quotient_1 - top, -left + quotient_2);
      realv unpaid_blocks_2 = AT(unpaid_blocks, 2, quotient_1 - top, -left + quotient_2);
      realv chosen_2 = choose(unpaid_blocks_1 <= unpaid_blocks_2, unpaid_blocks_1, -REAL(1e+30));
      realv chosen_3 = choose(h_1 > REAL(0.0), tracer_1, -REAL(1e+30));
      realv chosen_4 = choose(unpaid_blocks_1 <= unpaid_blocks_2, unpaid_blocks_2, -REAL(1e+30));
      realv high_1 = larger(larger(chosen_2, chosen_3), chosen_4);
      realv chosen_5 = choose(unpaid_blocks_1 <= unpaid_blocks_2, unpaid_blocks_1, REAL(1e+30));
      realv chosen_6 = choose(unpaid_blocks_1 <= unpaid_blocks_2, unpaid_blocks_2, REAL(1e+30));
      realv chosen_7 = choose(h_1 > REAL(0.0), tracer_1, REAL(1e+30));
      realv low_1 = smaller(smaller(chosen_5, chosen_6), chosen_7);
      realv mean_depth_1 = holdings_1 + holdings_2;
      realv chosen_8 = choose(mean_depth_1 > dry_depth, depth_1/larger(mean_depth_1, dry_depth), REAL(1.0));
      realv unpaid_blocks_3 = AT(unpaid_blocks, 0, quotient_1 - top, -left + quotient_2);
      realv chosen_9 = choose(holdings_1 < REAL(0.0), -REAL(1.0), REAL(1.0));
      realv held_1 = smaller(unpaid_blocks_2, chosen_9*unpaid_blocks_3/larger(REAL(1e-20), magnitude(holdings_1)));
      realv chosen_10 = choose(unpaid_blocks_1 <= unpaid_blocks_2, larger(unpaid_blocks_1, held_1), REAL(0.0));
      realv rest_1 = -chosen_10*holdings_1 + unpaid_blocks_3;
      realv gap_1 = chosen_10 - tracer_1;
      realv tracer_2 = LOAD(tracer, 1, y, x);
      realv excess_1 = chosen_8*rest_1 + gained_1*gap_1 + tracer_2;
      realv held_2 = smaller(high_1, excess_1/larger(REAL(1e-20), depth_1) + tracer_1);
      realv chosen_11 = choose(high_1 >= low_1, larger(held_2, low_1), REAL(0.0));
      realv chosen_12 = choose(depth_1 > REAL(0.0), chosen_11, tracer_1);
      realv released_1 = chosen_11 - tracer_1;
      realv residue_1 = -depth_1*released_1 + excess_1;
      STORE(tracer, 0, y, x, chosen_12);
      STORE(tracer, 1, y, x, residue_1);
    }
  }
}
