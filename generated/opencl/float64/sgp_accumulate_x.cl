/* Sum ε along an axis.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void sgp_accumulate_x(CONTROL, __global real *source, __global real *target)
#endif
{
  ENTER;
  FIELD(source, 0);
  FIELD(target, 1);
  const int gap = ints[SLOT(2, 0)];
  EACH_ROW
  {
    ALONG_ROW
    {
      realv source_1 = LOAD(source, 0, y, x);
      int back_1 = ismaller(gap, x);
      realv source_2 = LOAD(source, 0, y, -back_1 + x);
      realv chosen_1 = choose(gap <= x, source_2, REAL(0.0));
      realv new_1 = chosen_1 + source_1;
      STORE(target, 0, y, x, new_1);
    }
  }
}
