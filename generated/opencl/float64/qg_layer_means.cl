/* Each layer's mean p.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void qg_layer_means(CONTROL, __global real *layer_means, __global real *weighed)
#endif
{
  ENTER;
  FIELD(layer_means, 0);
  FIELD(weighed, 1);
  const int row_count = ints[SLOT(2, 0)];
  EACH_ROW
  {
    ALONG_ROW
    {
      realv total_of_1 = total_of(&AT(weighed, 2*x + 1, 0, 0), row_count);
      realv total_of_2 = total_of(&AT(weighed, 2*x, 0, 0), row_count);
      realv new_1 = total_of_2/total_of_1;
      STORE(layer_means, 0, 0, x, new_1);
    }
  }
}
