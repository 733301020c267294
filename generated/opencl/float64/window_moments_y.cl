/* Sum the flow and its products along y.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void window_moments_y(CONTROL, __global real *flow, __global real *totals)
#endif
{
  ENTER;
  FIELD(flow, 0);
  FIELD(totals, 1);
  const int first = ints[SLOT(2, 0)];
  const real keep = reals[SLOT(2, 1)];
  const int radius = ints[SLOT(2, 2)];
  EACH_ROW
  {
    int k_1 = ismaller(radius, first - radius);
    realv chosen_2 = choose(radius >= first - radius, REAL(1.0), REAL(0.0));
    int k_2 = ismaller(radius, first - radius + 1);
    realv chosen_3 = choose(radius >= first - radius + 1, REAL(1.0), REAL(0.0));
    int k_3 = ismaller(radius, first - radius + 2);
    realv chosen_4 = choose(radius >= first - radius + 2, REAL(1.0), REAL(0.0));
    int k_4 = ismaller(radius, first - radius + 3);
    realv chosen_5 = choose(radius >= first - radius + 3, REAL(1.0), REAL(0.0));
    int k_5 = ismaller(radius, first - radius + 4);
    realv chosen_6 = choose(radius >= first - radius + 4, REAL(1.0), REAL(0.0));
    int k_6 = ismaller(radius, first - radius + 5);
    realv chosen_7 = choose(radius >= first - radius + 5, REAL(1.0), REAL(0.0));
    int k_7 = ismaller(radius, first - radius + 6);
    realv chosen_8 = choose(radius >= first - radius + 6, REAL(1.0), REAL(0.0));
    ALONG_ROW
    {
      realv totals_1 = LOAD(totals, 0, y, x);
      realv chosen_1 = choose(keep > REAL(0.0), totals_1, REAL(0.0));
      realv flow_1 = LOAD(flow, 0, k_1 + y, x);
      realv counted_1 = chosen_2*flow_1;
      realv flow_2 = LOAD(flow, 0, k_2 + y, x);
      realv counted_2 = chosen_3*flow_2;
      realv flow_3 = LOAD(flow, 0, k_3 + y, x);
      realv counted_3 = chosen_4*flow_3;
      realv flow_4 = LOAD(flow, 0, k_4 + y, x);
      realv counted_4 = chosen_5*flow_4;
      realv flow_5 = LOAD(flow, 0, k_5 + y, x);
      realv counted_5 = chosen_6*flow_5;
      realv flow_6 = LOAD(flow, 0, k_6 + y, x);
      realv counted_6 = chosen_7*flow_6;
      realv flow_7 = LOAD(flow, 0, k_7 + y, x);
      realv counted_7 = chosen_8*flow_7;
      realv new_1 = chosen_1 + counted_1 + counted_2 + counted_3 + counted_4 + counted_5 + counted_6 + counted_7;
      realv totals_2 = LOAD(totals, 1, y, x);
      realv chosen_9 = choose(keep > REAL(0.0), totals_2, REAL(0.0));
      realv flow_8 = LOAD(flow, 1, k_1 + y, x);
      realv counted_8 = chosen_2*flow_8;
      realv flow_9 = LOAD(flow, 1, k_2 + y, x);
      realv counted_9 = chosen_3*flow_9;
      realv flow_10 = LOAD(flow, 1, k_3 + y, x);
      realv counted_10 = chosen_4*flow_10;
      realv flow_11 = LOAD(flow, 1, k_4 + y, x);
      realv counted_11 = chosen_5*flow_11;
      realv flow_12 = LOAD(flow, 1, k_5 + y, x);
      realv counted_12 = chosen_6*flow_12;
      realv flow_13 = LOAD(flow, 1, k_6 + y, x);
      realv counted_13 = chosen_7*flow_13;
      realv flow_14 = LOAD(flow, 1, k_7 + y, x);
      realv counted_14 = chosen_8*flow_14;
      realv new_2 = chosen_9 + counted_10 + counted_11 + counted_12 + counted_13 + counted_14 + counted_8 + counted_9;
      realv flow_15 = LOAD(flow, 2, k_1 + y, x);
      realv flow_16 = LOAD(flow, 2, k_2 + y, x);
      realv flow_17 = LOAD(flow, 2, k_3 + y, x);
      realv flow_18 = LOAD(flow, 2, k_4 + y, x);
      realv flow_19 = LOAD(flow, 2, k_5 + y, x);
      realv flow_20 = LOAD(flow, 2, k_6 + y, x);
      realv flow_21 = LOAD(flow, 2, k_7 + y, x);
      realv totals_3 = LOAD(totals, 2, y, x);
      realv chosen_10 = choose(keep > REAL(0.0), totals_3, REAL(0.0));
      realv new_3 = chosen_10 + chosen_2*flow_15 + chosen_3*flow_16 + chosen_4*flow_17 + chosen_5*flow_18 + chosen_6*flow_19 + chosen_7*flow_20 + chosen_8*flow_21;
      realv totals_4 = LOAD(totals, 3, y, x);
      realv chosen_11 = choose(keep > REAL(0.0), totals_4, REAL(0.0));
      realv new_4 = chosen_11 + counted_1*flow_1 + counted_2*flow_2 + counted_3*flow_3 + counted_4*flow_4 + counted_5*flow_5 + counted_6*flow_6 + counted_7*flow_7;
      realv totals_5 = LOAD(totals, 4, y, x);
      realv chosen_12 = choose(keep > REAL(0.0), totals_5, REAL(0.0));
      realv new_5 = chosen_12 + counted_1*flow_8 + counted_2*flow_9 + counted_3*flow_10 + counted_4*flow_11 + counted_5*flow_12 + counted_6*flow_13 + counted_7*flow_14;
      realv totals_6 = LOAD(totals, 5, y, x);
      realv chosen_13 = choose(keep > REAL(0.0), totals_6, REAL(0.0));
      realv new_6 = chosen_13 + counted_10*flow_10 + counted_11*flow_11 + counted_12*flow_12 + counted_13*flow_13 + counted_14*flow_14 + counted_8*flow_8 + counted_9*flow_9;
      STORE(totals, 0, y, x, new_1);
      STORE(totals, 1, y, x, new_2);
      STORE(totals, 2, y, x, new_3);
      STORE(totals, 3, y, x, new_4);
      STORE(totals, 4, y, x, new_5);
      STORE(totals, 5, y, x, new_6);
    }
  }
}
