/* The rest of c.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void levy_divergent(CONTROL, __global real *commutator, __global real *pair_sums)
#endif
{
  ENTER;
  FIELD(commutator, 0);
  FIELD(pair_sums, 1);
  EACH_ROW
  {
    ALONG_ROW
    {
      realv pair_sums_1 = LOAD(pair_sums, 1, y, x);
      realv commutator_1 = LOAD(commutator, 0, y, x);
      realv new_1 = commutator_1 - pair_sums_1;
      realv pair_sums_2 = LOAD(pair_sums, 2, y, x);
      realv commutator_2 = LOAD(commutator, 1, y, x);
      realv new_2 = commutator_2 - pair_sums_2;
      STORE(commutator, 0, y, x, new_1);
      STORE(commutator, 1, y, x, new_2);
    }
  }
}
