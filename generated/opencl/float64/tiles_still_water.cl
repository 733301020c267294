/* The depth of still water, where it stands for the true one.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void tiles_still_water(CONTROL, __global real *classes, __global real *rest_depth, __global real *still)
#endif
{
  ENTER;
  FIELD(classes, 0);
  FIELD(rest_depth, 1);
  FIELD(still, 2);
  const int columns = ints[SLOT(3, 0)];
  const real dry_depth = reals[SLOT(3, 1)];
  const int rows = ints[SLOT(3, 2)];
  EACH_ROW
  {
    int held_1 = ismaller(rows - 1, y - 3);
    int within_1 = ilarger(0, held_1);
    int quotient_1 = quotient(within_1, 12);
    int held_3 = ismaller(rows - 1, y + 3);
    int within_3 = ilarger(0, held_3);
    int quotient_3 = quotient(within_3, 12);
    int held_5 = ismaller(y, rows - 1);
    int within_5 = ilarger(0, held_5);
    int quotient_5 = quotient(within_5, 12);
    ALONG_ROW
    {
      int held_2 = ismaller(columns - 1, x + 3);
      int within_2 = ilarger(0, held_2);
      int quotient_2 = quotient(within_2, 8);
      realv classes_1 = AT(classes, 0, quotient_1, quotient_2);
      realv classes_2 = AT(classes, 0, quotient_3, quotient_2);
      int held_4 = ismaller(columns - 1, x - 3);
      int within_4 = ilarger(0, held_4);
      int quotient_4 = quotient(within_4, 8);
      realv classes_3 = AT(classes, 0, quotient_1, quotient_4);
      realv classes_4 = AT(classes, 0, quotient_3, quotient_4);
      int held_6 = ismaller(x, columns - 1);
      int within_6 = ilarger(0, held_6);
      int quotient_6 = quotient(within_6, 8);
      realv classes_5 = AT(classes, 0, quotient_5, quotient_6);
      realv rest_depth_1 = LOAD(rest_depth, 0, y, x);
      realv chosen_1 = choose(classes_5 > REAL(0.0) && rest_depth_1 > dry_depth, rest_depth_1, REAL(0.0));
      realv chosen_2 = choose(smaller(smaller(smaller(classes_1, classes_2), classes_3), classes_4) < REAL(2.0), chosen_1, -REAL(1.0));
      STORE(still, 0, y, x, chosen_2);
    }
  }
}
