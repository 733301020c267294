/* A Brownian increment for each point.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void noise_white(CONTROL, __global real *white)
#endif
{
  ENTER;
  FIELD(white, 0);
  const int first = ints[SLOT(1, 0)];
  const int path_key0 = ints[SLOT(1, 1)];
  const int path_key1 = ints[SLOT(1, 2)];
  const int per_column = ints[SLOT(1, 3)];
  const int per_row = ints[SLOT(1, 4)];
  const int step_ = ints[SLOT(1, 5)];
  EACH_ROW
  {
    ALONG_ROW
    {
      realv normal_draw_1 = normal_draw(path_key0, path_key1, step_, 0, first + per_column*x + per_row*y);
      STORE(white, 0, y, x, normal_draw_1);
    }
  }
}
