/* Copy some planes.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void copy3(CONTROL, __global real *source, __global real *target)
#endif
{
  ENTER;
  FIELD(source, 0);
  FIELD(target, 1);
  EACH_ROW
  {
    ALONG_ROW
    {
      realv source_1 = LOAD(source, 0, y, x);
      realv source_2 = LOAD(source, 1, y, x);
      realv source_3 = LOAD(source, 2, y, x);
      STORE(target, 0, y, x, source_1);
      STORE(target, 1, y, x, source_2);
      STORE(target, 2, y, x, source_3);
    }
  }
}
