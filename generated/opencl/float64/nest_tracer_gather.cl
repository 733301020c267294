/* From the faces to the cells inside them.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void nest_tracer_gather(CONTROL, __global int *edge, __global real *unpaid, __global real *unpaid_blocks)
#endif
{
  ENTER;
  FIELD(edge, 0);
  FIELD(unpaid, 1);
  FIELD(unpaid_blocks, 2);
  const int left = ints[SLOT(3, 0)];
  const int top = ints[SLOT(3, 1)];
  EACH_ROW
  {
    ALONG_ROW
    {
      realv unpaid_1 = LOAD(unpaid, 0, 0, x);
      int edge_1 = LOAD(edge, 2, 0, x);
      int edge_2 = LOAD(edge, 3, 0, x);
      realv unpaid_blocks_1 = AT(unpaid_blocks, 0, edge_1 - top, edge_2 - left);
      realv new_1 = unpaid_1 + unpaid_blocks_1;
      realv unpaid_blocks_2 = AT(unpaid_blocks, 1, edge_1 - top, edge_2 - left);
      realv unpaid_2 = LOAD(unpaid, 1, 0, x);
      realv new_2 = smaller(unpaid_blocks_2, unpaid_2);
      realv unpaid_blocks_3 = AT(unpaid_blocks, 2, edge_1 - top, edge_2 - left);
      realv unpaid_3 = LOAD(unpaid, 2, 0, x);
      realv new_3 = larger(unpaid_blocks_3, unpaid_3);
      STORE(unpaid_blocks, 0, edge_1 - top, edge_2 - left, new_1);
      STORE(unpaid_blocks, 1, edge_1 - top, edge_2 - left, new_2);
      STORE(unpaid_blocks, 2, edge_1 - top, edge_2 - left, new_3);
    }
  }
}
