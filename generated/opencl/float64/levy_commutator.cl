/* The displacement that the areas cause.
   Written by `lugen generate`; do not edit. */
__kernel void levy_commutator(CONTROL, __global double *areas, __global double *commutator, __global double *mode_slopes, __global double *modes)
{
  ENTER;
  FIELD(areas, 0);
  FIELD(commutator, 1);
  FIELD(mode_slopes, 2);
  FIELD(modes, 3);
  const int first = ints[SLOT(4, 0)];
  const double keep = reals[SLOT(4, 1)];
  const int second = ints[SLOT(4, 2)];
  EACH_ROW
  {
    const realv areas_1 = AT(areas, 0, first, second);
    const realv areas_2 = AT(areas, 0, first + 1, second);
    const realv areas_3 = AT(areas, 0, first + 2, second);
    const realv areas_4 = AT(areas, 0, first + 3, second);
    const realv areas_5 = AT(areas, 0, first, second + 1);
    const realv areas_6 = AT(areas, 0, first + 1, second + 1);
    const realv areas_7 = AT(areas, 0, first + 2, second + 1);
    const realv areas_8 = AT(areas, 0, first + 3, second + 1);
    const realv areas_9 = AT(areas, 0, first, second + 2);
    const realv areas_10 = AT(areas, 0, first + 1, second + 2);
    const realv areas_11 = AT(areas, 0, first + 2, second + 2);
    const realv areas_12 = AT(areas, 0, first + 3, second + 2);
    const realv areas_13 = AT(areas, 0, first, second + 3);
    const realv areas_14 = AT(areas, 0, first + 1, second + 3);
    const realv areas_15 = AT(areas, 0, first + 2, second + 3);
    const realv areas_16 = AT(areas, 0, first + 3, second + 3);
    ALONG_ROW
    {
      const realv mode_slopes_1 = LOAD(mode_slopes, 0, y, x);
      const realv modes_1 = LOAD(modes, 0, y, x);
      const realv modes_2 = LOAD(modes, 2, y, x);
      const realv modes_3 = LOAD(modes, 4, y, x);
      const realv modes_4 = LOAD(modes, 6, y, x);
      const realv carrier_1 = areas_1*modes_1 + areas_2*modes_2 + areas_3*modes_3 + areas_4*modes_4;
      const realv mode_slopes_2 = LOAD(mode_slopes, 2, y, x);
      const realv modes_5 = LOAD(modes, 1, y, x);
      const realv modes_6 = LOAD(modes, 3, y, x);
      const realv modes_7 = LOAD(modes, 5, y, x);
      const realv modes_8 = LOAD(modes, 7, y, x);
      const realv carrier_2 = areas_1*modes_5 + areas_2*modes_6 + areas_3*modes_7 + areas_4*modes_8;
      const realv mode_slopes_3 = LOAD(mode_slopes, 4, y, x);
      const realv carrier_3 = areas_5*modes_1 + areas_6*modes_2 + areas_7*modes_3 + areas_8*modes_4;
      const realv mode_slopes_4 = LOAD(mode_slopes, 6, y, x);
      const realv carrier_4 = areas_5*modes_5 + areas_6*modes_6 + areas_7*modes_7 + areas_8*modes_8;
      const realv mode_slopes_5 = LOAD(mode_slopes, 8, y, x);
      const realv carrier_5 = areas_10*modes_2 + areas_11*modes_3 + areas_12*modes_4 + areas_9*modes_1;
      const realv mode_slopes_6 = LOAD(mode_slopes, 10, y, x);
      const realv carrier_6 = areas_10*modes_6 + areas_11*modes_7 + areas_12*modes_8 + areas_9*modes_5;
      const realv mode_slopes_7 = LOAD(mode_slopes, 12, y, x);
      const realv carrier_7 = areas_13*modes_1 + areas_14*modes_2 + areas_15*modes_3 + areas_16*modes_4;
      const realv mode_slopes_8 = LOAD(mode_slopes, 14, y, x);
      const realv carrier_8 = areas_13*modes_5 + areas_14*modes_6 + areas_15*modes_7 + areas_16*modes_8;
      const realv commutator_1 = LOAD(commutator, 0, y, x);
      const realv chosen_1 = choose(keep > 0.0, commutator_1, 0.0);
      const realv new_1 = carrier_1*mode_slopes_1 + carrier_2*mode_slopes_2 + carrier_3*mode_slopes_3 + carrier_4*mode_slopes_4 + carrier_5*mode_slopes_5 + carrier_6*mode_slopes_6 + carrier_7*mode_slopes_7 + carrier_8*mode_slopes_8 + chosen_1;
      const realv mode_slopes_9 = LOAD(mode_slopes, 1, y, x);
      const realv mode_slopes_10 = LOAD(mode_slopes, 3, y, x);
      const realv mode_slopes_11 = LOAD(mode_slopes, 5, y, x);
      const realv mode_slopes_12 = LOAD(mode_slopes, 7, y, x);
      const realv mode_slopes_13 = LOAD(mode_slopes, 9, y, x);
      const realv mode_slopes_14 = LOAD(mode_slopes, 11, y, x);
      const realv mode_slopes_15 = LOAD(mode_slopes, 13, y, x);
      const realv mode_slopes_16 = LOAD(mode_slopes, 15, y, x);
      const realv commutator_2 = LOAD(commutator, 1, y, x);
      const realv chosen_2 = choose(keep > 0.0, commutator_2, 0.0);
      const realv new_2 = carrier_1*mode_slopes_9 + carrier_2*mode_slopes_10 + carrier_3*mode_slopes_11 + carrier_4*mode_slopes_12 + carrier_5*mode_slopes_13 + carrier_6*mode_slopes_14 + carrier_7*mode_slopes_15 + carrier_8*mode_slopes_16 + chosen_2;
      STORE(commutator, 0, y, x, new_1);
      STORE(commutator, 1, y, x, new_2);
    }
  }
}
