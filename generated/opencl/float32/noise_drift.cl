/* Add a chunk of modes to the noise.
   Written by `lugen generate`; do not edit. */
__kernel void noise_drift(CONTROL, __global float *modes, __global float *noise)
{
  ENTER;
  FIELD(modes, 0);
  FIELD(noise, 1);
  const int keep = ints[SLOT(2, 0)];
  const float per_dx = reals[SLOT(2, 1)];
  const float per_dy = reals[SLOT(2, 2)];
  ALONG_ROW
  {
    const realv modes_1 = LOAD(modes, 0, y, x);
    const realv modes_2 = LOAD(modes, 0, y, x - 1);
    const realv modes_3 = LOAD(modes, 0, y, x + 1);
    const realv difference_1 = -modes_2 + modes_3;
    const realv modes_4 = LOAD(modes, 2, y, x);
    const realv modes_5 = LOAD(modes, 2, y, x - 1);
    const realv modes_6 = LOAD(modes, 2, y, x + 1);
    const realv difference_2 = -modes_5 + modes_6;
    const realv modes_7 = LOAD(modes, 4, y, x);
    const realv modes_8 = LOAD(modes, 4, y, x - 1);
    const realv modes_9 = LOAD(modes, 4, y, x + 1);
    const realv difference_3 = -modes_8 + modes_9;
    const realv modes_10 = LOAD(modes, 6, y, x);
    const realv modes_11 = LOAD(modes, 6, y, x - 1);
    const realv modes_12 = LOAD(modes, 6, y, x + 1);
    const realv difference_4 = -modes_11 + modes_12;
    const realv modes_13 = LOAD(modes, 1, y, x);
    const realv modes_14 = LOAD(modes, 0, y - 1, x);
    const realv modes_15 = LOAD(modes, 0, y + 1, x);
    const realv difference_5 = -modes_14 + modes_15;
    const realv modes_16 = LOAD(modes, 3, y, x);
    const realv modes_17 = LOAD(modes, 2, y - 1, x);
    const realv modes_18 = LOAD(modes, 2, y + 1, x);
    const realv difference_6 = -modes_17 + modes_18;
    const realv modes_19 = LOAD(modes, 5, y, x);
    const realv modes_20 = LOAD(modes, 4, y - 1, x);
    const realv modes_21 = LOAD(modes, 4, y + 1, x);
    const realv difference_7 = -modes_20 + modes_21;
    const realv modes_22 = LOAD(modes, 7, y, x);
    const realv modes_23 = LOAD(modes, 6, y - 1, x);
    const realv modes_24 = LOAD(modes, 6, y + 1, x);
    const realv difference_8 = -modes_23 + modes_24;
    const realv noise_1 = LOAD(noise, 2, y, x);
    const realv chosen_1 = choose(keep != 0, noise_1, 0.0f);
    const realv new_1 = -0.25f*difference_1*modes_1*per_dx - 0.25f*difference_2*modes_4*per_dx - 0.25f*difference_3*modes_7*per_dx - 0.25f*difference_4*modes_10*per_dx - 0.25f*difference_5*modes_13*per_dy - 0.25f*difference_6*modes_16*per_dy - 0.25f*difference_7*modes_19*per_dy - 0.25f*difference_8*modes_22*per_dy + chosen_1;
    const realv modes_25 = LOAD(modes, 1, y, x - 1);
    const realv modes_26 = LOAD(modes, 1, y, x + 1);
    const realv difference_9 = -modes_25 + modes_26;
    const realv modes_27 = LOAD(modes, 3, y, x - 1);
    const realv modes_28 = LOAD(modes, 3, y, x + 1);
    const realv difference_10 = -modes_27 + modes_28;
    const realv modes_29 = LOAD(modes, 5, y, x - 1);
    const realv modes_30 = LOAD(modes, 5, y, x + 1);
    const realv difference_11 = -modes_29 + modes_30;
    const realv modes_31 = LOAD(modes, 7, y, x - 1);
    const realv modes_32 = LOAD(modes, 7, y, x + 1);
    const realv difference_12 = -modes_31 + modes_32;
    const realv modes_33 = LOAD(modes, 1, y - 1, x);
    const realv modes_34 = LOAD(modes, 1, y + 1, x);
    const realv difference_13 = -modes_33 + modes_34;
    const realv modes_35 = LOAD(modes, 3, y - 1, x);
    const realv modes_36 = LOAD(modes, 3, y + 1, x);
    const realv difference_14 = -modes_35 + modes_36;
    const realv modes_37 = LOAD(modes, 5, y - 1, x);
    const realv modes_38 = LOAD(modes, 5, y + 1, x);
    const realv difference_15 = -modes_37 + modes_38;
    const realv modes_39 = LOAD(modes, 7, y - 1, x);
    const realv modes_40 = LOAD(modes, 7, y + 1, x);
    const realv difference_16 = -modes_39 + modes_40;
    const realv noise_2 = LOAD(noise, 3, y, x);
    const realv chosen_2 = choose(keep != 0, noise_2, 0.0f);
    const realv new_2 = -0.25f*difference_10*modes_4*per_dx - 0.25f*difference_11*modes_7*per_dx - 0.25f*difference_12*modes_10*per_dx - 0.25f*difference_13*modes_13*per_dy - 0.25f*difference_14*modes_16*per_dy - 0.25f*difference_15*modes_19*per_dy - 0.25f*difference_16*modes_22*per_dy - 0.25f*difference_9*modes_1*per_dx + chosen_2;
    const realv crossed_1 = per_dx*magnitude(modes_1) + per_dy*magnitude(modes_13);
    const realv crossed_2 = per_dx*magnitude(modes_4) + per_dy*magnitude(modes_16);
    const realv crossed_3 = per_dx*magnitude(modes_7) + per_dy*magnitude(modes_19);
    const realv crossed_4 = per_dx*magnitude(modes_10) + per_dy*magnitude(modes_22);
    const realv noise_3 = LOAD(noise, 4, y, x);
    const realv chosen_3 = choose(keep != 0, noise_3, 0.0f);
    const realv new_3 = chosen_3 + (crossed_1*crossed_1) + (crossed_2*crossed_2) + (crossed_3*crossed_3) + (crossed_4*crossed_4);
    STORE(noise, 2, y, x, new_1);
    STORE(noise, 3, y, x, new_2);
    STORE(noise, 4, y, x, new_3);
  }
}
