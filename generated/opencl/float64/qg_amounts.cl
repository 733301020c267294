/* How much of each homogeneous solution is needed.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void qg_amounts(CONTROL, __global real *amounts, __global real *courant, __global real *masses, __global real *per_mean, __global real *sums)
#endif
{
  ENTER;
  FIELD(amounts, 0);
  FIELD(courant, 1);
  FIELD(masses, 2);
  FIELD(per_mean, 3);
  FIELD(sums, 4);
  const int first_courant = ints[SLOT(5, 0)];
  const int row_count = ints[SLOT(5, 1)];
  EACH_ROW
  {
    ALONG_ROW
    {
      realv per_mean_1 = LOAD(per_mean, 0, 0, x);
      realv total_of_1 = total_of(&AT(sums, x, 0, 0), row_count);
      realv masses_1 = LOAD(masses, 0, 0, x);
      realv lacking_1 = masses_1 - total_of_1;
      realv new_1 = lacking_1*per_mean_1;
      realv amount_1 = lacking_1*per_mean_1;
      realv broken_1 = broken(amount_1);
      realv new_2 = REAL(2.0)*broken_1;
      STORE(amounts, 0, 0, x, new_1);
      STORE(courant, 0, 0, first_courant + x, new_2);
    }
  }
}
