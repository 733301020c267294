/* Sum ε along an axis.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void sgp_accumulate_y(CONTROL, __global real *source, __global real *target)
#endif
{
  ENTER;
  FIELD(source, 0);
  FIELD(target, 1);
  const int gap = ints[SLOT(2, 0)];
  EACH_ROW
  {
    int back_1 = ismaller(gap, y);
    ALONG_ROW
    {
      realv source_1 = LOAD(source, 0, y, x);
      realv source_2 = LOAD(source, 0, -back_1 + y, x);
      realv chosen_1 = choose(gap <= y, source_2, REAL(0.0));
      realv new_1 = chosen_1 + source_1;
      STORE(target, 0, y, x, new_1);
    }
  }
}
