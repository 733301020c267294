/* Add a chunk of modes to the noise.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void noise_sum(CONTROL, __global real *modes, __global real *noise, __global real *weights)
#endif
{
  ENTER;
  FIELD(modes, 0);
  FIELD(noise, 1);
  FIELD(weights, 2);
  const int first = ints[SLOT(3, 0)];
  const real keep = reals[SLOT(3, 1)];
  const real per_dx = reals[SLOT(3, 2)];
  const real per_dy = reals[SLOT(3, 3)];
  EACH_ROW
  {
    realv weights_1 = AT(weights, 0, 0, first);
    realv weights_2 = AT(weights, 0, 0, first + 1);
    realv weights_3 = AT(weights, 0, 0, first + 2);
    realv weights_4 = AT(weights, 0, 0, first + 3);
    realv half_per_1 = REAL(0.5)*per_dy;
    realv half_per_2 = REAL(0.5)*per_dx;
    ALONG_ROW
    {
      realv modes_1 = LOAD(modes, 0, y, x);
      realv modes_2 = LOAD(modes, 2, y, x);
      realv modes_3 = LOAD(modes, 4, y, x);
      realv modes_4 = LOAD(modes, 6, y, x);
      realv noise_1 = LOAD(noise, 0, y, x);
      realv chosen_1 = choose(keep > REAL(0.0), noise_1, REAL(0.0));
      realv new_1 = chosen_1 + modes_1*weights_1 + modes_2*weights_2 + modes_3*weights_3 + modes_4*weights_4;
      realv modes_5 = LOAD(modes, 1, y, x);
      realv modes_6 = LOAD(modes, 3, y, x);
      realv modes_7 = LOAD(modes, 5, y, x);
      realv modes_8 = LOAD(modes, 7, y, x);
      realv noise_2 = LOAD(noise, 1, y, x);
      realv chosen_2 = choose(keep > REAL(0.0), noise_2, REAL(0.0));
      realv new_2 = chosen_2 + modes_5*weights_1 + modes_6*weights_2 + modes_7*weights_3 + modes_8*weights_4;
      realv crossed_1 = half_per_1*modes_8;
      realv modes_9 = LOAD(modes, 6, y - 1, x);
      realv modes_10 = LOAD(modes, 6, y + 1, x);
      realv difference_1 = modes_10 - modes_9;
      realv crossed_2 = half_per_2*modes_4;
      realv modes_11 = LOAD(modes, 6, y, x - 1);
      realv modes_12 = LOAD(modes, 6, y, x + 1);
      realv difference_2 = -modes_11 + modes_12;
      realv crossed_3 = half_per_1*modes_7;
      realv modes_13 = LOAD(modes, 4, y - 1, x);
      realv modes_14 = LOAD(modes, 4, y + 1, x);
      realv difference_3 = -modes_13 + modes_14;
      realv crossed_4 = half_per_2*modes_3;
      realv modes_15 = LOAD(modes, 4, y, x - 1);
      realv modes_16 = LOAD(modes, 4, y, x + 1);
      realv difference_4 = -modes_15 + modes_16;
      realv crossed_5 = half_per_1*modes_6;
      realv modes_17 = LOAD(modes, 2, y - 1, x);
      realv modes_18 = LOAD(modes, 2, y + 1, x);
      realv difference_5 = -modes_17 + modes_18;
      realv crossed_6 = half_per_2*modes_2;
      realv modes_19 = LOAD(modes, 2, y, x - 1);
      realv modes_20 = LOAD(modes, 2, y, x + 1);
      realv difference_6 = -modes_19 + modes_20;
      realv crossed_7 = half_per_1*modes_5;
      realv modes_21 = LOAD(modes, 0, y - 1, x);
      realv modes_22 = LOAD(modes, 0, y + 1, x);
      realv difference_7 = -modes_21 + modes_22;
      realv crossed_8 = half_per_2*modes_1;
      realv modes_23 = LOAD(modes, 0, y, x - 1);
      realv modes_24 = LOAD(modes, 0, y, x + 1);
      realv difference_8 = -modes_23 + modes_24;
      realv doubled_1 = crossed_8*difference_8;
      realv doubled_2 = crossed_7*difference_7 + doubled_1;
      realv doubled_3 = crossed_6*difference_6 + doubled_2;
      realv doubled_4 = crossed_5*difference_5 + doubled_3;
      realv doubled_5 = crossed_4*difference_4 + doubled_4;
      realv doubled_6 = crossed_3*difference_3 + doubled_5;
      realv doubled_7 = crossed_2*difference_2 + doubled_6;
      realv doubled_8 = crossed_1*difference_1 + doubled_7;
      realv noise_3 = LOAD(noise, 2, y, x);
      realv chosen_3 = choose(keep > REAL(0.0), noise_3, REAL(0.0));
      realv new_3 = -REAL(0.5)*doubled_8 + chosen_3;
      realv modes_25 = LOAD(modes, 7, y - 1, x);
      realv modes_26 = LOAD(modes, 7, y + 1, x);
      realv difference_9 = -modes_25 + modes_26;
      realv modes_27 = LOAD(modes, 7, y, x - 1);
      realv modes_28 = LOAD(modes, 7, y, x + 1);
      realv difference_10 = -modes_27 + modes_28;
      realv modes_29 = LOAD(modes, 5, y - 1, x);
      realv modes_30 = LOAD(modes, 5, y + 1, x);
      realv difference_11 = -modes_29 + modes_30;
      realv modes_31 = LOAD(modes, 5, y, x - 1);
      realv modes_32 = LOAD(modes, 5, y, x + 1);
      realv difference_12 = -modes_31 + modes_32;
      realv modes_33 = LOAD(modes, 3, y - 1, x);
      realv modes_34 = LOAD(modes, 3, y + 1, x);
      realv difference_13 = -modes_33 + modes_34;
      realv modes_35 = LOAD(modes, 3, y, x - 1);
      realv modes_36 = LOAD(modes, 3, y, x + 1);
      realv difference_14 = -modes_35 + modes_36;
      realv modes_37 = LOAD(modes, 1, y - 1, x);
      realv modes_38 = LOAD(modes, 1, y + 1, x);
      realv difference_15 = -modes_37 + modes_38;
      realv modes_39 = LOAD(modes, 1, y, x - 1);
      realv modes_40 = LOAD(modes, 1, y, x + 1);
      realv difference_16 = -modes_39 + modes_40;
      realv doubled_9 = crossed_8*difference_16;
      realv doubled_10 = crossed_7*difference_15 + doubled_9;
      realv doubled_11 = crossed_6*difference_14 + doubled_10;
      realv doubled_12 = crossed_5*difference_13 + doubled_11;
      realv doubled_13 = crossed_4*difference_12 + doubled_12;
      realv doubled_14 = crossed_3*difference_11 + doubled_13;
      realv doubled_15 = crossed_2*difference_10 + doubled_14;
      realv doubled_16 = crossed_1*difference_9 + doubled_15;
      realv noise_4 = LOAD(noise, 3, y, x);
      realv chosen_4 = choose(keep > REAL(0.0), noise_4, REAL(0.0));
      realv new_4 = -REAL(0.5)*doubled_16 + chosen_4;
      realv both_1 = magnitude(crossed_1) + magnitude(crossed_2);
      realv both_2 = magnitude(crossed_3) + magnitude(crossed_4);
      realv both_3 = magnitude(crossed_5) + magnitude(crossed_6);
      realv both_4 = magnitude(crossed_7) + magnitude(crossed_8);
      realv quarter_1 = (both_4*both_4);
      realv quarter_2 = (both_3*both_3) + quarter_1;
      realv quarter_3 = (both_2*both_2) + quarter_2;
      realv quarter_4 = (both_1*both_1) + quarter_3;
      realv noise_5 = LOAD(noise, 4, y, x);
      realv chosen_5 = choose(keep > REAL(0.0), noise_5, REAL(0.0));
      realv new_5 = REAL(4.0)*quarter_4 + chosen_5;
      STORE(noise, 0, y, x, new_1);
      STORE(noise, 1, y, x, new_2);
      STORE(noise, 2, y, x, new_3);
      STORE(noise, 3, y, x, new_4);
      STORE(noise, 4, y, x, new_5);
    }
  }
}
