/* Sum the flow and its products along x.
   Written by `lugen generate`; do not edit. */
__kernel void window_moments_x(CONTROL, __global double *flow, __global double *totals)
{
  ENTER;
  FIELD(flow, 0);
  FIELD(totals, 1);
  const int first = ints[SLOT(2, 0)];
  const int keep = ints[SLOT(2, 1)];
  const int radius = ints[SLOT(2, 2)];
  ALONG_ROW
  {
    const int k_1 = ismaller(radius, first - radius);
    const realv flow_1 = LOAD(flow, 0, y, k_1 + x);
    const realv chosen_1 = choose(radius >= first - radius, 1.0, 0.0);
    const int k_2 = ismaller(radius, first - radius + 1);
    const realv flow_2 = LOAD(flow, 0, y, k_2 + x);
    const realv chosen_2 = choose(radius >= first - radius + 1, 1.0, 0.0);
    const int k_3 = ismaller(radius, first - radius + 2);
    const realv flow_3 = LOAD(flow, 0, y, k_3 + x);
    const realv chosen_3 = choose(radius >= first - radius + 2, 1.0, 0.0);
    const int k_4 = ismaller(radius, first - radius + 3);
    const realv flow_4 = LOAD(flow, 0, y, k_4 + x);
    const realv chosen_4 = choose(radius >= first - radius + 3, 1.0, 0.0);
    const int k_5 = ismaller(radius, first - radius + 4);
    const realv flow_5 = LOAD(flow, 0, y, k_5 + x);
    const realv chosen_5 = choose(radius >= first - radius + 4, 1.0, 0.0);
    const int k_6 = ismaller(radius, first - radius + 5);
    const realv flow_6 = LOAD(flow, 0, y, k_6 + x);
    const realv chosen_6 = choose(radius >= first - radius + 5, 1.0, 0.0);
    const int k_7 = ismaller(radius, first - radius + 6);
    const realv flow_7 = LOAD(flow, 0, y, k_7 + x);
    const realv chosen_7 = choose(radius >= first - radius + 6, 1.0, 0.0);
    const realv totals_1 = LOAD(totals, 0, y, x);
    const realv chosen_8 = choose(keep != 0, totals_1, 0.0);
    const realv new_1 = chosen_1*flow_1 + chosen_2*flow_2 + chosen_3*flow_3 + chosen_4*flow_4 + chosen_5*flow_5 + chosen_6*flow_6 + chosen_7*flow_7 + chosen_8;
    const realv flow_8 = LOAD(flow, 1, y, k_1 + x);
    const realv flow_9 = LOAD(flow, 1, y, k_2 + x);
    const realv flow_10 = LOAD(flow, 1, y, k_3 + x);
    const realv flow_11 = LOAD(flow, 1, y, k_4 + x);
    const realv flow_12 = LOAD(flow, 1, y, k_5 + x);
    const realv flow_13 = LOAD(flow, 1, y, k_6 + x);
    const realv flow_14 = LOAD(flow, 1, y, k_7 + x);
    const realv totals_2 = LOAD(totals, 1, y, x);
    const realv chosen_9 = choose(keep != 0, totals_2, 0.0);
    const realv new_2 = chosen_1*flow_8 + chosen_2*flow_9 + chosen_3*flow_10 + chosen_4*flow_11 + chosen_5*flow_12 + chosen_6*flow_13 + chosen_7*flow_14 + chosen_9;
    const realv flow_15 = LOAD(flow, 2, y, k_1 + x);
    const realv flow_16 = LOAD(flow, 2, y, k_2 + x);
    const realv flow_17 = LOAD(flow, 2, y, k_3 + x);
    const realv flow_18 = LOAD(flow, 2, y, k_4 + x);
    const realv flow_19 = LOAD(flow, 2, y, k_5 + x);
    const realv flow_20 = LOAD(flow, 2, y, k_6 + x);
    const realv flow_21 = LOAD(flow, 2, y, k_7 + x);
    const realv totals_3 = LOAD(totals, 2, y, x);
    const realv chosen_10 = choose(keep != 0, totals_3, 0.0);
    const realv new_3 = chosen_1*flow_15 + chosen_10 + chosen_2*flow_16 + chosen_3*flow_17 + chosen_4*flow_18 + chosen_5*flow_19 + chosen_6*flow_20 + chosen_7*flow_21;
    const realv totals_4 = LOAD(totals, 3, y, x);
    const realv chosen_11 = choose(keep != 0, totals_4, 0.0);
    const realv new_4 = chosen_1*(flow_1*flow_1) + chosen_11 + chosen_2*(flow_2*flow_2) + chosen_3*(flow_3*flow_3) + chosen_4*(flow_4*flow_4) + chosen_5*(flow_5*flow_5) + chosen_6*(flow_6*flow_6) + chosen_7*(flow_7*flow_7);
    const realv totals_5 = LOAD(totals, 4, y, x);
    const realv chosen_12 = choose(keep != 0, totals_5, 0.0);
    const realv new_5 = chosen_1*flow_1*flow_8 + chosen_12 + chosen_2*flow_2*flow_9 + chosen_3*flow_10*flow_3 + chosen_4*flow_11*flow_4 + chosen_5*flow_12*flow_5 + chosen_6*flow_13*flow_6 + chosen_7*flow_14*flow_7;
    const realv totals_6 = LOAD(totals, 5, y, x);
    const realv chosen_13 = choose(keep != 0, totals_6, 0.0);
    const realv new_6 = chosen_1*(flow_8*flow_8) + chosen_13 + chosen_2*(flow_9*flow_9) + chosen_3*(flow_10*flow_10) + chosen_4*(flow_11*flow_11) + chosen_5*(flow_12*flow_12) + chosen_6*(flow_13*flow_13) + chosen_7*(flow_14*flow_14);
    STORE(totals, 0, y, x, new_1);
    STORE(totals, 1, y, x, new_2);
    STORE(totals, 2, y, x, new_3);
    STORE(totals, 3, y, x, new_4);
    STORE(totals, 4, y, x, new_5);
    STORE(totals, 5, y, x, new_6);
  }
}
