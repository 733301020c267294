/* Add a chunk of modes to the noise of those steps.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void noise_ahead(CONTROL, __global real *ahead, __global real *modes, __global real *weights_ahead)
#endif
{
  ENTER;
  FIELD(ahead, 0);
  FIELD(modes, 1);
  FIELD(weights_ahead, 2);
  const int first = ints[SLOT(3, 0)];
  const real keep = reals[SLOT(3, 1)];
  EACH_ROW
  {
    realv weights_ahead_1 = AT(weights_ahead, 0, 0, first);
    realv weights_ahead_2 = AT(weights_ahead, 0, 0, first + 1);
    realv weights_ahead_3 = AT(weights_ahead, 0, 0, first + 2);
    realv weights_ahead_4 = AT(weights_ahead, 0, 0, first + 3);
    realv weights_ahead_5 = AT(weights_ahead, 0, 1, first);
    realv weights_ahead_6 = AT(weights_ahead, 0, 1, first + 1);
    realv weights_ahead_7 = AT(weights_ahead, 0, 1, first + 2);
    realv weights_ahead_8 = AT(weights_ahead, 0, 1, first + 3);
    realv weights_ahead_9 = AT(weights_ahead, 0, 2, first);
    realv weights_ahead_10 = AT(weights_ahead, 0, 2, first + 1);
    realv weights_ahead_11 = AT(weights_ahead, 0, 2, first + 2);
    realv weights_ahead_12 = AT(weights_ahead, 0, 2, first + 3);
    realv weights_ahead_13 = AT(weights_ahead, 0, 3, first);
    realv weights_ahead_14 = AT(weights_ahead, 0, 3, first + 1);
    realv weights_ahead_15 = AT(weights_ahead, 0, 3, first + 2);
    realv weights_ahead_16 = AT(weights_ahead, 0, 3, first + 3);
    ALONG_ROW
    {
      realv modes_1 = LOAD(modes, 0, y, x);
      realv modes_2 = LOAD(modes, 2, y, x);
      realv modes_3 = LOAD(modes, 4, y, x);
      realv modes_4 = LOAD(modes, 6, y, x);
      realv ahead_1 = LOAD(ahead, 0, y, x);
      realv chosen_1 = choose(keep > REAL(0.0), ahead_1, REAL(0.0));
      realv new_1 = chosen_1 + modes_1*weights_ahead_1 + modes_2*weights_ahead_2 + modes_3*weights_ahead_3 + modes_4*weights_ahead_4;
      realv modes_5 = LOAD(modes, 1, y, x);
      realv modes_6 = LOAD(modes, 3, y, x);
      realv modes_7 = LOAD(modes, 5, y, x);
      realv modes_8 = LOAD(modes, 7, y, x);
      realv ahead_2 = LOAD(ahead, 1, y, x);
      realv chosen_2 = choose(keep > REAL(0.0), ahead_2, REAL(0.0));
      realv new_2 = chosen_2 + modes_5*weights_ahead_1 + modes_6*weights_ahead_2 + modes_7*weights_ahead_3 + modes_8*weights_ahead_4;
      realv ahead_3 = LOAD(ahead, 2, y, x);
      realv chosen_3 = choose(keep > REAL(0.0), ahead_3, REAL(0.0));
      realv new_3 = chosen_3 + modes_1*weights_ahead_5 + modes_2*weights_ahead_6 + modes_3*weights_ahead_7 + modes_4*weights_ahead_8;
      realv ahead_4 = LOAD(ahead, 3, y, x);
      realv chosen_4 = choose(keep > REAL(0.0), ahead_4, REAL(0.0));
      realv new_4 = chosen_4 + modes_5*weights_ahead_5 + modes_6*weights_ahead_6 + modes_7*weights_ahead_7 + modes_8*weights_ahead_8;
      realv ahead_5 = LOAD(ahead, 4, y, x);
      realv chosen_5 = choose(keep > REAL(0.0), ahead_5, REAL(0.0));
      realv new_5 = chosen_5 + modes_1*weights_ahead_9 + modes_2*weights_ahead_10 + modes_3*weights_ahead_11 + modes_4*weights_ahead_12;
      realv ahead_6 = LOAD(ahead, 5, y, x);
      realv chosen_6 = choose(keep > REAL(0.0), ahead_6, REAL(0.0));
      realv new_6 = chosen_6 + modes_5*weights_ahead_9 + modes_6*weights_ahead_10 + modes_7*weights_ahead_11 + modes_8*weights_ahead_12;
      realv ahead_7 = LOAD(ahead, 6, y, x);
      realv chosen_7 = choose(keep > REAL(0.0), ahead_7, REAL(0.0));
      realv new_7 = chosen_7 + modes_1*weights_ahead_13 + modes_2*weights_ahead_14 + modes_3*weights_ahead_15 + modes_4*weights_ahead_16;
      realv ahead_8 = LOAD(ahead, 7, y, x);
      realv chosen_8 = choose(keep > REAL(0.0), ahead_8, REAL(0.0));
      realv new_8 = chosen_8 + modes_5*weights_ahead_13 + modes_6*weights_ahead_14 + modes_7*weights_ahead_15 + modes_8*weights_ahead_16;
      STORE(ahead, 0, y, x, new_1);
      STORE(ahead, 1, y, x, new_2);
      STORE(ahead, 2, y, x, new_3);
      STORE(ahead, 3, y, x, new_4);
      STORE(ahead, 4, y, x, new_5);
      STORE(ahead, 5, y, x, new_6);
      STORE(ahead, 6, y, x, new_7);
      STORE(ahead, 7, y, x, new_8);
    }
  }
}
