/* The depth of still water, where it stands for the true one.
   Written by `lugen generate`; do not edit. */
KERNEL(tiles_still_water)
{
  FIELD(real, classes, 0);
  FIELD(real, rest_depth, 1);
  FIELD(real, still, 2);
  const int columns = ints[slot[0]];
  const real dry_depth = reals[slot[1]];
  const int rows = ints[slot[2]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    int held_1 = ismaller(rows - 1,y - 3);
    int within_1 = ilarger(0,held_1);
    int quotient_1 = quotient(within_1,12);
    int held_3 = ismaller(rows - 1,y + 3);
    int within_3 = ilarger(0,held_3);
    int quotient_3 = quotient(within_3,12);
    int held_5 = ismaller(y,rows - 1);
    int within_5 = ilarger(0,held_5);
    int quotient_5 = quotient(within_5,12);
    ROW(classes_row0, classes[0][quotient_1][0]);
    ROW(classes_row1, classes[0][quotient_3][0]);
    ROW(classes_row2, classes[0][quotient_5][0]);
    ROW(rest_depth_row0, rest_depth[0][y][x_0]);
    ROW(still_row0, still[0][y][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      int held_2 = ismaller(columns - 1,x + x_0 + 3);
      int within_2 = ilarger(0,held_2);
      int quotient_2 = quotient(within_2,8);
      real classes_1 = classes_row0[quotient_2];
      real classes_2 = classes_row1[quotient_2];
      int held_4 = ismaller(columns - 1,x + x_0 - 3);
      int within_4 = ilarger(0,held_4);
      int quotient_4 = quotient(within_4,8);
      real classes_3 = classes_row0[quotient_4];
      real classes_4 = classes_row1[quotient_4];
      int held_6 = ismaller(x + x_0,columns - 1);
      int within_6 = ilarger(0,held_6);
      int quotient_6 = quotient(within_6,8);
      real classes_5 = classes_row2[quotient_6];
      real rest_depth_1 = rest_depth_row0[x];
      real chosen_1 = choose(classes_5 > REAL(0.0) && rest_depth_1 > dry_depth,rest_depth_1,REAL(0.0));
      real chosen_2 = choose(smaller(smaller(smaller(classes_1,classes_2),classes_3),classes_4) < REAL(2.0),chosen_1,-REAL(1.0));
      still_row0[x] = chosen_2;
    }
  }
}
