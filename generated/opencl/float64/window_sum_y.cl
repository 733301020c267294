/* Sum the flow along one axis of the window.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void window_sum_y(CONTROL, __global real *summed, __global real *totals)
#endif
{
  ENTER;
  FIELD(summed, 0);
  FIELD(totals, 1);
  const int first = ints[SLOT(2, 0)];
  const real keep = reals[SLOT(2, 1)];
  const int radius = ints[SLOT(2, 2)];
  EACH_ROW
  {
    int k_1 = ismaller(radius, first - radius);
    realv chosen_1 = choose(radius >= first - radius, REAL(1.0), REAL(0.0));
    int k_2 = ismaller(radius, first - radius + 1);
    realv chosen_2 = choose(radius >= first - radius + 1, REAL(1.0), REAL(0.0));
    int k_3 = ismaller(radius, first - radius + 2);
    realv chosen_3 = choose(radius >= first - radius + 2, REAL(1.0), REAL(0.0));
    int k_4 = ismaller(radius, first - radius + 3);
    realv chosen_4 = choose(radius >= first - radius + 3, REAL(1.0), REAL(0.0));
    int k_5 = ismaller(radius, first - radius + 4);
    realv chosen_5 = choose(radius >= first - radius + 4, REAL(1.0), REAL(0.0));
    int k_6 = ismaller(radius, first - radius + 5);
    realv chosen_6 = choose(radius >= first - radius + 5, REAL(1.0), REAL(0.0));
    int k_7 = ismaller(radius, first - radius + 6);
    realv chosen_7 = choose(radius >= first - radius + 6, REAL(1.0), REAL(0.0));
    ALONG_ROW
    {
      realv summed_1 = LOAD(summed, 0, k_1 + y, x);
      realv summed_2 = LOAD(summed, 0, k_2 + y, x);
      realv summed_3 = LOAD(summed, 0, k_3 + y, x);
      realv summed_4 = LOAD(summed, 0, k_4 + y, x);
      realv summed_5 = LOAD(summed, 0, k_5 + y, x);
      realv summed_6 = LOAD(summed, 0, k_6 + y, x);
      realv summed_7 = LOAD(summed, 0, k_7 + y, x);
      realv totals_1 = LOAD(totals, 0, y, x);
      realv chosen_8 = choose(keep > REAL(0.0), totals_1, REAL(0.0));
      realv new_1 = chosen_1*summed_1 + chosen_2*summed_2 + chosen_3*summed_3 + chosen_4*summed_4 + chosen_5*summed_5 + chosen_6*summed_6 + chosen_7*summed_7 + chosen_8;
      realv summed_8 = LOAD(summed, 1, k_1 + y, x);
      realv summed_9 = LOAD(summed, 1, k_2 + y, x);
      realv summed_10 = LOAD(summed, 1, k_3 + y, x);
      realv summed_11 = LOAD(summed, 1, k_4 + y, x);
      realv summed_12 = LOAD(summed, 1, k_5 + y, x);
      realv summed_13 = LOAD(summed, 1, k_6 + y, x);
      realv summed_14 = LOAD(summed, 1, k_7 + y, x);
      realv totals_2 = LOAD(totals, 1, y, x);
      realv chosen_9 = choose(keep > REAL(0.0), totals_2, REAL(0.0));
      realv new_2 = chosen_1*summed_8 + chosen_2*summed_9 + chosen_3*summed_10 + chosen_4*summed_11 + chosen_5*summed_12 + chosen_6*summed_13 + chosen_7*summed_14 + chosen_9;
      realv summed_15 = LOAD(summed, 2, k_1 + y, x);
      realv summed_16 = LOAD(summed, 2, k_2 + y, x);
      realv summed_17 = LOAD(summed, 2, k_3 + y, x);
      realv summed_18 = LOAD(summed, 2, k_4 + y, x);
      realv summed_19 = LOAD(summed, 2, k_5 + y, x);
      realv summed_20 = LOAD(summed, 2, k_6 + y, x);
      realv summed_21 = LOAD(summed, 2, k_7 + y, x);
      realv totals_3 = LOAD(totals, 2, y, x);
      realv chosen_10 = choose(keep > REAL(0.0), totals_3, REAL(0.0));
      realv new_3 = chosen_1*summed_15 + chosen_10 + chosen_2*summed_16 + chosen_3*summed_17 + chosen_4*summed_18 + chosen_5*summed_19 + chosen_6*summed_20 + chosen_7*summed_21;
      STORE(totals, 0, y, x, new_1);
      STORE(totals, 1, y, x, new_2);
      STORE(totals, 2, y, x, new_3);
    }
  }
}
