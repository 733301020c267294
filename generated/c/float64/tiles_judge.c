/* The class of each tile.
   Written by `lugen generate`; do not edit. */
KERNEL(tiles_judge)
{
  FIELD(real, allowances, 0);
  FIELD(real, classes, 1);
  FIELD(real, heights, 2);
  FIELD(real, least_classes, 3);
  FIELD(real, neglected, 4);
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    real neglected_1 = neglected[0][0][0];
    ROW(classes_row0, classes[0][y][x_0]);
    ROW(least_classes_row0, least_classes[0][y][x_0]);
    ROW(heights_row0, heights[0][y - 1][x_0]);
    ROW(heights_row1, heights[0][y][x_0]);
    ROW(heights_row2, heights[0][y + 1][x_0]);
    ROW(allowances_row0, allowances[0][y][x_0]);
    ROW(heights_row3, heights[1][y - 1][x_0]);
    ROW(heights_row4, heights[1][y][x_0]);
    ROW(heights_row5, heights[1][y + 1][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      real classes_1 = classes_row0[x];
      real least_classes_1 = least_classes_row0[x];
      real heights_1 = heights_row0[x - 1];
      real heights_2 = heights_row0[x];
      real heights_3 = heights_row1[x - 1];
      real heights_4 = heights_row2[x];
      real heights_5 = heights_row1[x + 1];
      real heights_6 = heights_row2[x + 1];
      real heights_7 = heights_row1[x];
      real heights_8 = heights_row2[x - 1];
      real heights_9 = heights_row0[x + 1];
      real height_1 = sqrt(larger(larger(larger(larger(larger(larger(larger(larger(heights_1,heights_2),heights_3),heights_4),heights_5),heights_6),heights_7),heights_8),heights_9));
      real chosen_1 = choose(neglected_1 < height_1,REAL(1.0),REAL(0.0));
      real allowances_1 = allowances_row0[x];
      real chosen_2 = choose(allowances_1 < height_1,chosen_1,REAL(0.0));
      real by_height_1 = chosen_1 + chosen_2;
      real heights_10 = heights_row3[x - 1];
      real heights_11 = heights_row4[x];
      real heights_12 = heights_row5[x];
      real heights_13 = heights_row5[x + 1];
      real heights_14 = heights_row3[x];
      real heights_15 = heights_row5[x - 1];
      real heights_16 = heights_row3[x + 1];
      real heights_17 = heights_row4[x - 1];
      real heights_18 = heights_row4[x + 1];
      real new_1 = larger(larger(larger(classes_1,least_classes_1),by_height_1),choose(larger(larger(larger(larger(larger(larger(larger(larger(heights_10,heights_11),heights_12),heights_13),heights_14),heights_15),heights_16),heights_17),heights_18) > REAL(0.0),REAL(2.0),REAL(0.0)));
      classes_row0[x] = new_1;
    }
  }
}
