/* One block of the modes' Gram matrix, row by row.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void noise_gram(CONTROL, __global real *modes, __global real *others, __global real *products)
#endif
{
  ENTER;
  FIELD(modes, 0);
  FIELD(others, 1);
  FIELD(products, 2);
  const int count = ints[SLOT(3, 0)];
  const int first = ints[SLOT(3, 1)];
  const int second = ints[SLOT(3, 2)];
  SHARE_ROW;
  EACH_ROW
  {
    realv reduced0 = 0;
    realv reduced1 = 0;
    realv reduced2 = 0;
    realv reduced3 = 0;
    realv reduced4 = 0;
    realv reduced5 = 0;
    realv reduced6 = 0;
    realv reduced7 = 0;
    realv reduced8 = 0;
    realv reduced9 = 0;
    realv reduced10 = 0;
    realv reduced11 = 0;
    realv reduced12 = 0;
    realv reduced13 = 0;
    realv reduced14 = 0;
    realv reduced15 = 0;
    ALONG_ROW
    {
      realv modes_1 = LOAD(modes, 0, y, x);
      realv others_1 = LOAD(others, 0, y, x);
      realv modes_2 = LOAD(modes, 1, y, x);
      realv others_2 = LOAD(others, 1, y, x);
      realv new_1 = modes_1*others_1 + modes_2*others_2;
      realv others_3 = LOAD(others, 2, y, x);
      realv others_4 = LOAD(others, 3, y, x);
      realv new_2 = modes_1*others_3 + modes_2*others_4;
      realv others_5 = LOAD(others, 4, y, x);
      realv others_6 = LOAD(others, 5, y, x);
      realv new_3 = modes_1*others_5 + modes_2*others_6;
      realv others_7 = LOAD(others, 6, y, x);
      realv others_8 = LOAD(others, 7, y, x);
      realv new_4 = modes_1*others_7 + modes_2*others_8;
      realv modes_3 = LOAD(modes, 2, y, x);
      realv modes_4 = LOAD(modes, 3, y, x);
      realv new_5 = modes_3*others_1 + modes_4*others_2;
      realv new_6 = modes_3*others_3 + modes_4*others_4;
      realv new_7 = modes_3*others_5 + modes_4*others_6;
      realv new_8 = modes_3*others_7 + modes_4*others_8;
      realv modes_5 = LOAD(modes, 4, y, x);
      realv modes_6 = LOAD(modes, 5, y, x);
      realv new_9 = modes_5*others_1 + modes_6*others_2;
      realv new_10 = modes_5*others_3 + modes_6*others_4;
      realv new_11 = modes_5*others_5 + modes_6*others_6;
      realv new_12 = modes_5*others_7 + modes_6*others_8;
      realv modes_7 = LOAD(modes, 6, y, x);
      realv modes_8 = LOAD(modes, 7, y, x);
      realv new_13 = modes_7*others_1 + modes_8*others_2;
      realv new_14 = modes_7*others_3 + modes_8*others_4;
      realv new_15 = modes_7*others_5 + modes_8*others_6;
      realv new_16 = modes_7*others_7 + modes_8*others_8;
      ADD_SUM(reduced0, new_1);
      ADD_SUM(reduced1, new_2);
      ADD_SUM(reduced2, new_3);
      ADD_SUM(reduced3, new_4);
      ADD_SUM(reduced4, new_5);
      ADD_SUM(reduced5, new_6);
      ADD_SUM(reduced6, new_7);
      ADD_SUM(reduced7, new_8);
      ADD_SUM(reduced8, new_9);
      ADD_SUM(reduced9, new_10);
      ADD_SUM(reduced10, new_11);
      ADD_SUM(reduced11, new_12);
      ADD_SUM(reduced12, new_13);
      ADD_SUM(reduced13, new_14);
      ADD_SUM(reduced14, new_15);
      ADD_SUM(reduced15, new_16);
    }
    FINISH_SUM(reduced0, AT(products, count*first + second, 0, y));
    FINISH_SUM(reduced1, AT(products, count*first + second + 1, 0, y));
    FINISH_SUM(reduced2, AT(products, count*first + second + 2, 0, y));
    FINISH_SUM(reduced3, AT(products, count*first + second + 3, 0, y));
    FINISH_SUM(reduced4, AT(products, count*(first + 1) + second, 0, y));
    FINISH_SUM(reduced5, AT(products, count*(first + 1) + second + 1, 0, y));
    FINISH_SUM(reduced6, AT(products, count*(first + 1) + second + 2, 0, y));
    FINISH_SUM(reduced7, AT(products, count*(first + 1) + second + 3, 0, y));
    FINISH_SUM(reduced8, AT(products, count*(first + 2) + second, 0, y));
    FINISH_SUM(reduced9, AT(products, count*(first + 2) + second + 1, 0, y));
    FINISH_SUM(reduced10, AT(products, count*(first + 2) + second + 2, 0, y));
    FINISH_SUM(reduced11, AT(products, count*(first + 2) + second + 3, 0, y));
    FINISH_SUM(reduced12, AT(products, count*(first + 3) + second, 0, y));
    FINISH_SUM(reduced13, AT(products, count*(first + 3) + second + 1, 0, y));
    FINISH_SUM(reduced14, AT(products, count*(first + 3) + second + 2, 0, y));
    FINISH_SUM(reduced15, AT(products, count*(first + 3) + second + 3, 0, y));
  }
}
