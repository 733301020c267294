/* A multiple of a plane.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void copy(CONTROL, __global real *source, __global real *target)
#endif
{
  ENTER;
  FIELD(source, 0);
  FIELD(target, 1);
  const real factor = reals[SLOT(2, 0)];
  EACH_ROW
  {
    ALONG_ROW
    {
      realv source_1 = LOAD(source, 0, y, x);
      realv new_1 = factor*source_1;
      STORE(target, 0, y, x, new_1);
    }
  }
}
