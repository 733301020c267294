/* A neighbour's cells, as ghost cells.
   Written by `lugen generate`; do not edit. */
__kernel void patch_edge(CONTROL, __global double *source, __global double *target)
{
  ENTER;
  FIELD(source, 0);
  FIELD(target, 1);
  const int right = ints[SLOT(2, 0)];
  const int up = ints[SLOT(2, 1)];
  EACH_ROW
  {
    ALONG_ROW
    {
      const realv source_1 = LOAD(source, 0, up + y, right + x);
      STORE(target, 0, y, x, source_1);
    }
  }
}
