/* Exchange rows and columns.
   Written by `lugen generate`; do not edit. */
__kernel void transpose(CONTROL, __global double *source, __global double *target)
{
  ENTER;
  FIELD(source, 0);
  FIELD(target, 1);
  ALONG_ROW
  {
    const int row_1 = x;
    const realv source_1 = AT(source, 0, row_1, y);
    STORE(target, 0, y, x, source_1);
  }
}
