/* What the nest took through each face.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void nest_collect(CONTROL, __global real *crossed, __global real *taken)
#endif
{
  ENTER;
  FIELD(crossed, 0);
  FIELD(taken, 1);
  const int first_entry = ints[SLOT(2, 0)];
  const int ratio = ints[SLOT(2, 1)];
  EACH_ROW
  {
    ALONG_ROW
    {
      realv total_of_1 = total_of(&AT(crossed, 0, 0, ratio*x), ratio);
      realv total_of_2 = total_of(&AT(crossed, 1, 0, ratio*x), ratio);
      realv new_1 = total_of_1 + total_of_2;
      STORE(taken, 0, 0, first_entry + x, new_1);
    }
  }
}
