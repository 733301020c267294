/* One block of the modes' Gram matrix, row by row.
   Written by `lugen generate`; do not edit. */
KERNEL(noise_gram)
{
  FIELD(real, modes, 0);
  FIELD(real, others, 1);
  FIELD(real, products, 2);
  const int count = ints[slot[0]];
  const int first = ints[slot[1]];
  const int second = ints[slot[2]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    real reduced0 = GOING_ON ? products[count*first + second][0][y] : 0;
    real reduced1 = GOING_ON ? products[count*first + second + 1][0][y] : 0;
    real reduced2 = GOING_ON ? products[count*first + second + 2][0][y] : 0;
    real reduced3 = GOING_ON ? products[count*first + second + 3][0][y] : 0;
    real reduced4 = GOING_ON ? products[count*(first + 1) + second][0][y] : 0;
    real reduced5 = GOING_ON ? products[count*(first + 1) + second + 1][0][y] : 0;
    real reduced6 = GOING_ON ? products[count*(first + 1) + second + 2][0][y] : 0;
    real reduced7 = GOING_ON ? products[count*(first + 1) + second + 3][0][y] : 0;
    real reduced8 = GOING_ON ? products[count*(first + 2) + second][0][y] : 0;
    real reduced9 = GOING_ON ? products[count*(first + 2) + second + 1][0][y] : 0;
    real reduced10 = GOING_ON ? products[count*(first + 2) + second + 2][0][y] : 0;
    real reduced11 = GOING_ON ? products[count*(first + 2) + second + 3][0][y] : 0;
    real reduced12 = GOING_ON ? products[count*(first + 3) + second][0][y] : 0;
    real reduced13 = GOING_ON ? products[count*(first + 3) + second + 1][0][y] : 0;
    real reduced14 = GOING_ON ? products[count*(first + 3) + second + 2][0][y] : 0;
    real reduced15 = GOING_ON ? products[count*(first + 3) + second + 3][0][y] : 0;
    ROW(modes_row0, modes[0][y][x_0]);
    ROW(others_row0, others[0][y][x_0]);
    ROW(modes_row1, modes[1][y][x_0]);
    ROW(others_row1, others[1][y][x_0]);
    ROW(others_row2, others[2][y][x_0]);
    ROW(others_row3, others[3][y][x_0]);
    ROW(others_row4, others[4][y][x_0]);
    ROW(others_row5, others[5][y][x_0]);
    ROW(others_row6, others[6][y][x_0]);
    ROW(others_row7, others[7][y][x_0]);
    ROW(modes_row2, modes[2][y][x_0]);
    ROW(modes_row3, modes[3][y][x_0]);
    ROW(modes_row4, modes[4][y][x_0]);
    ROW(modes_row5, modes[5][y][x_0]);
    ROW(modes_row6, modes[6][y][x_0]);
    ROW(modes_row7, modes[7][y][x_0]);
    #pragma omp simd reduction(+:reduced0) reduction(+:reduced1) reduction(+:reduced2) reduction(+:reduced3) reduction(+:reduced4) reduction(+:reduced5) reduction(+:reduced6) reduction(+:reduced7) reduction(+:reduced8) reduction(+:reduced9) reduction(+:reduced10) reduction(+:reduced11) reduction(+:reduced12) reduction(+:reduced13) reduction(+:reduced14) reduction(+:reduced15)
    for (int x = x_m; x <= x_M; x += 1)
    {
      real modes_1 = modes_row0[x];
      real others_1 = others_row0[x];
      real modes_2 = modes_row1[x];
      real others_2 = others_row1[x];
      real new_1 = modes_1*others_1 + modes_2*others_2;
      real others_3 = others_row2[x];
      real others_4 = others_row3[x];
      real new_2 = modes_1*others_3 + modes_2*others_4;
      real others_5 = others_row4[x];
      real others_6 = others_row5[x];
      real new_3 = modes_1*others_5 + modes_2*others_6;
      real others_7 = others_row6[x];
      real others_8 = others_row7[x];
      real new_4 = modes_1*others_7 + modes_2*others_8;
      real modes_3 = modes_row2[x];
      real modes_4 = modes_row3[x];
      real new_5 = modes_3*others_1 + modes_4*others_2;
      real new_6 = modes_3*others_3 + modes_4*others_4;
      real new_7 = modes_3*others_5 + modes_4*others_6;
      real new_8 = modes_3*others_7 + modes_4*others_8;
      real modes_5 = modes_row4[x];
      real modes_6 = modes_row5[x];
      real new_9 = modes_5*others_1 + modes_6*others_2;
      real new_10 = modes_5*others_3 + modes_6*others_4;
      real new_11 = modes_5*others_5 + modes_6*others_6;
      real new_12 = modes_5*others_7 + modes_6*others_8;
      real modes_7 = modes_row6[x];
      real modes_8 = modes_row7[x];
      real new_13 = modes_7*others_1 + modes_8*others_2;
      real new_14 = modes_7*others_3 + modes_8*others_4;
      real new_15 = modes_7*others_5 + modes_8*others_6;
      real new_16 = modes_7*others_7 + modes_8*others_8;
      reduced0 += new_1;
      reduced1 += new_2;
      reduced2 += new_3;
      reduced3 += new_4;
      reduced4 += new_5;
      reduced5 += new_6;
      reduced6 += new_7;
      reduced7 += new_8;
      reduced8 += new_9;
      reduced9 += new_10;
      reduced10 += new_11;
      reduced11 += new_12;
      reduced12 += new_13;
      reduced13 += new_14;
      reduced14 += new_15;
      reduced15 += new_16;
    }
    products[count*first + second][0][y] = reduced0;
    products[count*first + second + 1][0][y] = reduced1;
    products[count*first + second + 2][0][y] = reduced2;
    products[count*first + second + 3][0][y] = reduced3;
    products[count*(first + 1) + second][0][y] = reduced4;
    products[count*(first + 1) + second + 1][0][y] = reduced5;
    products[count*(first + 1) + second + 2][0][y] = reduced6;
    products[count*(first + 1) + second + 3][0][y] = reduced7;
    products[count*(first + 2) + second][0][y] = reduced8;
    products[count*(first + 2) + second + 1][0][y] = reduced9;
    products[count*(first + 2) + second + 2][0][y] = reduced10;
    products[count*(first + 2) + second + 3][0][y] = reduced11;
    products[count*(first + 3) + second][0][y] = reduced12;
    products[count*(first + 3) + second + 1][0][y] = reduced13;
    products[count*(first + 3) + second + 2][0][y] = reduced14;
    products[count*(first + 3) + second + 3][0][y] = reduced15;
  }
}
