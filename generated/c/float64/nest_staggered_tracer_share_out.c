/* Correct the tracer in the nest's rim.
   Written by `lugen generate`; do not edit. */
KERNEL(nest_staggered_tracer_share_out)
{
  FIELD(real, holdings, 0);
  FIELD(real, rest_depth, 1);
  FIELD(real, state, 2);
  FIELD(real, tracer, 3);
  FIELD(real, unpaid_blocks, 4);
  const real dry_depth = reals[slot[0]];
  const int left = ints[slot[1]];
  const int ratio = ints[slot[2]];
  const int top = ints[slot[3]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    int quotient_1 = quotient(y,ratio);
    ROW(tracer_row0, tracer[0][y][x_0]);
    ROW(holdings_row0, holdings[1][quotient_1 - top][0]);
    ROW(holdings_row1, holdings[0][quotient_1 - top][0]);
    ROW(rest_depth_row0, rest_depth[0][y][x_0]);
    ROW(state_row0, state[0][y][x_0]);
    ROW(unpaid_blocks_row0, unpaid_blocks[1][quotient_1 - top][0]);
    ROW(unpaid_blocks_row1, unpaid_blocks[2][quotient_1 - top][0]);
    ROW(unpaid_blocks_row2, unpaid_blocks[0][quotient_1 - top][0]);
    ROW(tracer_row1, tracer[1][y][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      real tracer_1 = tracer_row0[x];
      int quotient_2 = quotient(x + x_0,ratio);
      real holdings_1 = holdings_row0[-left + quotient_2];
      real holdings_2 = holdings_row1[-left + quotient_2];
      real rest_depth_1 = rest_depth_row0[x];
      real state_1 = state_row0[x];
      real h_1 = rest_depth_1 + state_1;
      real chosen_1 = choose(holdings_1 < REAL(0.0),h_1*holdings_1/larger(REAL(1e-30),holdings_2),holdings_1);
      real gained_1 = larger(chosen_1,-h_1);
      real depth_1 = gained_1 + h_1;
      real unpaid_blocks_1 = unpaid_blocks_row0[-left + quotient_2];
      real unpaid_blocks_2 = unpaid_blocks_row1[-left + quotient_2];
      real chosen_2 = choose(unpaid_blocks_1 <= unpaid_blocks_2,unpaid_blocks_1,-REAL(1e+30));
      real chosen_3 = choose(h_1 > REAL(0.0),tracer_1,-REAL(1e+30));
      real chosen_4 = choose(unpaid_blocks_1 <= unpaid_blocks_2,unpaid_blocks_2,-REAL(1e+30));
      real high_1 = larger(larger(chosen_2,chosen_3),chosen_4);
      real chosen_5 = choose(unpaid_blocks_1 <= unpaid_blocks_2,unpaid_blocks_1,REAL(1e+30));
      real chosen_6 = choose(unpaid_blocks_1 <= unpaid_blocks_2,unpaid_blocks_2,REAL(1e+30));
      real chosen_7 = choose(h_1 > REAL(0.0),tracer_1,REAL(1e+30));
      real low_1 = smaller(smaller(chosen_5,chosen_6),chosen_7);
      real mean_depth_1 = holdings_1 + holdings_2;
      real chosen_8 = choose(mean_depth_1 > dry_depth,depth_1/larger(mean_depth_1,dry_depth),REAL(1.0));
      real unpaid_blocks_3 = unpaid_blocks_row2[-left + quotient_2];
      real chosen_9 = choose(holdings_1 < REAL(0.0),-REAL(1.0),REAL(1.0));
      real held_1 = smaller(unpaid_blocks_2,chosen_9*unpaid_blocks_3/larger(REAL(1e-20),magnitude(holdings_1)));
      real chosen_10 = choose(unpaid_blocks_1 <= unpaid_blocks_2,larger(unpaid_blocks_1,held_1),REAL(0.0));
      real rest_1 = -chosen_10*holdings_1 + unpaid_blocks_3;
      real gap_1 = chosen_10 - tracer_1;
      real tracer_2 = tracer_row1[x];
      real excess_1 = chosen_8*rest_1 + gained_1*gap_1 + tracer_2;
      real held_2 = smaller(high_1,excess_1/larger(REAL(1e-20),depth_1) + tracer_1);
      real chosen_11 = choose(high_1 >= low_1,larger(held_2,low_1),REAL(0.0));
      real chosen_12 = choose(depth_1 > REAL(0.0),chosen_11,tracer_1);
      real released_1 = chosen_11 - tracer_1;
      real residue_1 = -depth_1*released_1 + excess_1;
      tracer_row0[x] = chosen_12;
      tracer_row1[x] = residue_1;
    }
  }
}
