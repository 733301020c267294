/* Sum ε along an axis.
   Written by `lugen generate`; do not edit. */
__kernel void sgp_accumulate_y(CONTROL, __global float *source, __global float *target)
{
  ENTER;
  FIELD(source, 0);
  FIELD(target, 1);
  const int gap = ints[SLOT(2, 0)];
  EACH_ROW
  {
    const int back_1 = ismaller(gap, y);
    ALONG_ROW
    {
      const realv source_1 = LOAD(source, 0, y, x);
      const realv source_2 = LOAD(source, 0, -back_1 + y, x);
      const realv chosen_1 = choose(gap <= y, source_2, 0.0f);
      const realv new_1 = chosen_1 + source_1;
      STORE(target, 0, y, x, new_1);
    }
  }
}
