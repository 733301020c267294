/* Add a chunk of modes to a chunk of their combinations.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void noise_rotate(CONTROL, __global real *modes, __global real *rotated, __global real *rotation)
#endif
{
  ENTER;
  FIELD(modes, 0);
  FIELD(rotated, 1);
  FIELD(rotation, 2);
  const int first = ints[SLOT(3, 0)];
  const real keep = reals[SLOT(3, 1)];
  const int second = ints[SLOT(3, 2)];
  EACH_ROW
  {
    realv rotation_1 = AT(rotation, 0, first, second);
    realv rotation_2 = AT(rotation, 0, first + 1, second);
    realv rotation_3 = AT(rotation, 0, first + 2, second);
    realv rotation_4 = AT(rotation, 0, first + 3, second);
    realv rotation_5 = AT(rotation, 0, first, second + 1);
    realv rotation_6 = AT(rotation, 0, first + 1, second + 1);
    realv rotation_7 = AT(rotation, 0, first + 2, second + 1);
    realv rotation_8 = AT(rotation, 0, first + 3, second + 1);
    realv rotation_9 = AT(rotation, 0, first, second + 2);
    realv rotation_10 = AT(rotation, 0, first + 1, second + 2);
    realv rotation_11 = AT(rotation, 0, first + 2, second + 2);
    realv rotation_12 = AT(rotation, 0, first + 3, second + 2);
    realv rotation_13 = AT(rotation, 0, first, second + 3);
    realv rotation_14 = AT(rotation, 0, first + 1, second + 3);
    realv rotation_15 = AT(rotation, 0, first + 2, second + 3);
    realv rotation_16 = AT(rotation, 0, first + 3, second + 3);
    ALONG_ROW
    {
      realv modes_1 = LOAD(modes, 0, y, x);
      realv modes_2 = LOAD(modes, 2, y, x);
      realv modes_3 = LOAD(modes, 4, y, x);
      realv modes_4 = LOAD(modes, 6, y, x);
      realv rotated_1 = LOAD(rotated, 0, y, x);
      realv chosen_1 = choose(keep > REAL(0.0), rotated_1, REAL(0.0));
      realv new_1 = chosen_1 + modes_1*rotation_1 + modes_2*rotation_2 + modes_3*rotation_3 + modes_4*rotation_4;
      realv modes_5 = LOAD(modes, 1, y, x);
      realv modes_6 = LOAD(modes, 3, y, x);
      realv modes_7 = LOAD(modes, 5, y, x);
      realv modes_8 = LOAD(modes, 7, y, x);
      realv rotated_2 = LOAD(rotated, 1, y, x);
      realv chosen_2 = choose(keep > REAL(0.0), rotated_2, REAL(0.0));
      realv new_2 = chosen_2 + modes_5*rotation_1 + modes_6*rotation_2 + modes_7*rotation_3 + modes_8*rotation_4;
      realv rotated_3 = LOAD(rotated, 2, y, x);
      realv chosen_3 = choose(keep > REAL(0.0), rotated_3, REAL(0.0));
      realv new_3 = chosen_3 + modes_1*rotation_5 + modes_2*rotation_6 + modes_3*rotation_7 + modes_4*rotation_8;
      realv rotated_4 = LOAD(rotated, 3, y, x);
      realv chosen_4 = choose(keep > REAL(0.0), rotated_4, REAL(0.0));
      realv new_4 = chosen_4 + modes_5*rotation_5 + modes_6*rotation_6 + modes_7*rotation_7 + modes_8*rotation_8;
      realv rotated_5 = LOAD(rotated, 4, y, x);
      realv chosen_5 = choose(keep > REAL(0.0), rotated_5, REAL(0.0));
      realv new_5 = chosen_5 + modes_1*rotation_9 + modes_2*rotation_10 + modes_3*rotation_11 + modes_4*rotation_12;
      realv rotated_6 = LOAD(rotated, 5, y, x);
      realv chosen_6 = choose(keep > REAL(0.0), rotated_6, REAL(0.0));
      realv new_6 = chosen_6 + modes_5*rotation_9 + modes_6*rotation_10 + modes_7*rotation_11 + modes_8*rotation_12;
      realv rotated_7 = LOAD(rotated, 6, y, x);
      realv chosen_7 = choose(keep > REAL(0.0), rotated_7, REAL(0.0));
      realv new_7 = chosen_7 + modes_1*rotation_13 + modes_2*rotation_14 + modes_3*rotation_15 + modes_4*rotation_16;
      realv rotated_8 = LOAD(rotated, 7, y, x);
      realv chosen_8 = choose(keep > REAL(0.0), rotated_8, REAL(0.0));
      realv new_8 = chosen_8 + modes_5*rotation_13 + modes_6*rotation_14 + modes_7*rotation_15 + modes_8*rotation_16;
      STORE(rotated, 0, y, x, new_1);
      STORE(rotated, 1, y, x, new_2);
      STORE(rotated, 2, y, x, new_3);
      STORE(rotated, 3, y, x, new_4);
      STORE(rotated, 4, y, x, new_5);
      STORE(rotated, 5, y, x, new_6);
      STORE(rotated, 6, y, x, new_7);
      STORE(rotated, 7, y, x, new_8);
    }
  }
}
