/* Add a chunk of modes to the noise.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void noise_ito(CONTROL, __global real *modes, __global real *noise)
#endif
{
  ENTER;
  FIELD(modes, 0);
  FIELD(noise, 1);
  const real keep = reals[SLOT(2, 0)];
  const real per_dx = reals[SLOT(2, 1)];
  const real per_dy = reals[SLOT(2, 2)];
  EACH_ROW
  {
    realv half_per_1 = REAL(0.5)*per_dx;
    realv half_per_2 = REAL(0.5)*per_dy;
    ALONG_ROW
    {
      realv modes_1 = LOAD(modes, 0, y, x);
      realv modes_2 = LOAD(modes, 2, y, x);
      realv modes_3 = LOAD(modes, 4, y, x);
      realv modes_4 = LOAD(modes, 6, y, x);
      realv noise_1 = LOAD(noise, 5, y, x);
      realv chosen_1 = choose(keep > REAL(0.0), noise_1, REAL(0.0));
      realv new_1 = chosen_1 + (modes_1*modes_1) + (modes_2*modes_2) + (modes_3*modes_3) + (modes_4*modes_4);
      realv modes_5 = LOAD(modes, 1, y, x);
      realv modes_6 = LOAD(modes, 3, y, x);
      realv modes_7 = LOAD(modes, 5, y, x);
      realv modes_8 = LOAD(modes, 7, y, x);
      realv noise_2 = LOAD(noise, 6, y, x);
      realv chosen_2 = choose(keep > REAL(0.0), noise_2, REAL(0.0));
      realv new_2 = chosen_2 + modes_1*modes_5 + modes_2*modes_6 + modes_3*modes_7 + modes_4*modes_8;
      realv noise_3 = LOAD(noise, 7, y, x);
      realv chosen_3 = choose(keep > REAL(0.0), noise_3, REAL(0.0));
      realv new_3 = chosen_3 + (modes_5*modes_5) + (modes_6*modes_6) + (modes_7*modes_7) + (modes_8*modes_8);
      realv modes_9 = LOAD(modes, 0, y, x - 1);
      realv modes_10 = LOAD(modes, 0, y, x + 1);
      realv difference_1 = modes_10 - modes_9;
      realv modes_11 = LOAD(modes, 1, y - 1, x);
      realv modes_12 = LOAD(modes, 1, y + 1, x);
      realv difference_2 = -modes_11 + modes_12;
      realv modes_13 = LOAD(modes, 2, y, x - 1);
      realv modes_14 = LOAD(modes, 2, y, x + 1);
      realv difference_3 = -modes_13 + modes_14;
      realv modes_15 = LOAD(modes, 3, y - 1, x);
      realv modes_16 = LOAD(modes, 3, y + 1, x);
      realv difference_4 = -modes_15 + modes_16;
      realv modes_17 = LOAD(modes, 4, y, x - 1);
      realv modes_18 = LOAD(modes, 4, y, x + 1);
      realv difference_5 = -modes_17 + modes_18;
      realv modes_19 = LOAD(modes, 5, y - 1, x);
      realv modes_20 = LOAD(modes, 5, y + 1, x);
      realv difference_6 = -modes_19 + modes_20;
      realv modes_21 = LOAD(modes, 6, y, x - 1);
      realv modes_22 = LOAD(modes, 6, y, x + 1);
      realv difference_7 = -modes_21 + modes_22;
      realv modes_23 = LOAD(modes, 7, y - 1, x);
      realv modes_24 = LOAD(modes, 7, y + 1, x);
      realv difference_8 = -modes_23 + modes_24;
      realv noise_4 = LOAD(noise, 8, y, x);
      realv chosen_4 = choose(keep > REAL(0.0), noise_4, REAL(0.0));
      realv new_4 = chosen_4 + modes_1*(difference_1*half_per_1 + difference_2*half_per_2) + modes_2*(difference_3*half_per_1 + difference_4*half_per_2) + modes_3*(difference_5*half_per_1 + difference_6*half_per_2) + modes_4*(difference_7*half_per_1 + difference_8*half_per_2);
      realv noise_5 = LOAD(noise, 9, y, x);
      realv chosen_5 = choose(keep > REAL(0.0), noise_5, REAL(0.0));
      realv new_5 = chosen_5 + modes_5*(difference_1*half_per_1 + difference_2*half_per_2) + modes_6*(difference_3*half_per_1 + difference_4*half_per_2) + modes_7*(difference_5*half_per_1 + difference_6*half_per_2) + modes_8*(difference_7*half_per_1 + difference_8*half_per_2);
      STORE(noise, 5, y, x, new_1);
      STORE(noise, 6, y, x, new_2);
      STORE(noise, 7, y, x, new_3);
      STORE(noise, 8, y, x, new_4);
      STORE(noise, 9, y, x, new_5);
    }
  }
}
