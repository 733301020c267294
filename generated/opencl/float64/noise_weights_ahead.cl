/* Each mode's increments in those steps.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void noise_weights_ahead(CONTROL, __global real *weights_ahead)
#endif
{
  ENTER;
  FIELD(weights_ahead, 0);
  const int first_step = ints[SLOT(1, 0)];
  const int path_key0 = ints[SLOT(1, 1)];
  const int path_key1 = ints[SLOT(1, 2)];
  EACH_ROW
  {
    ALONG_ROW
    {
      realv normal_draw_1 = normal_draw(path_key0, path_key1, first_step + y, 0, x);
      STORE(weights_ahead, 0, y, x, normal_draw_1);
    }
  }
}
