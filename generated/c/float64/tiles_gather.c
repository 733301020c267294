/* The highest wave in each tile.
   Written by `lugen generate`; do not edit. */
KERNEL(tiles_gather)
{
  FIELD(real, classes, 0);
  FIELD(real, earlier_classes, 1);
  FIELD(real, first_heights, 2);
  FIELD(real, heights, 3);
  FIELD(real, highest, 4);
  FIELD(real, of_columns, 5);
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    real reduced0 = GOING_ON ? highest[0][0][y] : 0;
    ROW(of_columns_row0, of_columns[0][y][8*x_0]);
    ROW(first_heights_row0, first_heights[0][y][x_0]);
    ROW(of_columns_row1, of_columns[1][y][8*x_0]);
    ROW(classes_row0, classes[0][y][x_0]);
    ROW(heights_row0, heights[0][y][x_0]);
    ROW(heights_row1, heights[1][y][x_0]);
    ROW(earlier_classes_row0, earlier_classes[0][y][x_0]);
    #pragma omp simd reduction(max:reduced0)
    for (int x = x_m; x <= x_M; x += 1)
    {
      real of_columns_1 = of_columns_row0[8*x + 1];
      real of_columns_2 = of_columns_row0[8*x + 6];
      real of_columns_3 = of_columns_row0[8*x + 7];
      real of_columns_4 = of_columns_row0[8*x + 4];
      real of_columns_5 = of_columns_row0[8*x + 2];
      real of_columns_6 = of_columns_row0[8*x + 3];
      real of_columns_7 = of_columns_row0[8*x + 5];
      real of_columns_8 = of_columns_row0[8*x];
      real found_1 = larger(larger(larger(larger(larger(larger(larger(of_columns_1,of_columns_2),of_columns_3),of_columns_4),of_columns_5),of_columns_6),of_columns_7),of_columns_8);
      real first_heights_1 = first_heights_row0[x];
      real squared_1 = larger(found_1,first_heights_1*first_heights_1);
      real of_columns_9 = of_columns_row1[8*x + 5];
      real of_columns_10 = of_columns_row1[8*x + 6];
      real of_columns_11 = of_columns_row1[8*x + 4];
      real of_columns_12 = of_columns_row1[8*x];
      real of_columns_13 = of_columns_row1[8*x + 7];
      real of_columns_14 = of_columns_row1[8*x + 1];
      real of_columns_15 = of_columns_row1[8*x + 2];
      real of_columns_16 = of_columns_row1[8*x + 3];
      real new_1 = larger(larger(larger(larger(larger(larger(larger(of_columns_9,of_columns_10),of_columns_11),of_columns_12),of_columns_13),of_columns_14),of_columns_15),of_columns_16);
      real classes_1 = classes_row0[x];
      heights_row0[x] = squared_1;
      heights_row1[x] = new_1;
      earlier_classes_row0[x] = classes_1;
      reduced0 = larger(reduced0, squared_1);
    }
    highest[0][0][y] = reduced0;
  }
}
