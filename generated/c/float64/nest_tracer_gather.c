/* From the faces to the cells inside them.
   Written by `lugen generate`; do not edit. */
KERNEL(nest_tracer_gather)
{
  FIELD(int, edge, 0);
  FIELD(real, unpaid, 1);
  FIELD(real, unpaid_blocks, 2);
  const int left = ints[slot[0]];
  const int top = ints[slot[1]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    ROW(unpaid_row0, unpaid[0][0][x_0]);
    ROW(edge_row0, edge[2][0][x_0]);
    ROW(edge_row1, edge[3][0][x_0]);
    ROW(unpaid_blocks_row0, unpaid_blocks[0][0][0]);
    ROW(unpaid_blocks_row1, unpaid_blocks[1][0][0]);
    ROW(unpaid_row1, unpaid[1][0][x_0]);
    ROW(unpaid_blocks_row2, unpaid_blocks[2][0][0]);
    ROW(unpaid_row2, unpaid[2][0][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      real unpaid_1 = unpaid_row0[x];
      int edge_1 = edge_row0[x];
      int edge_2 = edge_row1[x];
      real unpaid_blocks_1 = unpaid_blocks_row0[edge_2 - left + (edge_1 - top)*(int)(unpaid_blocks_pitch)];
      real new_1 = unpaid_1 + unpaid_blocks_1;
      real unpaid_blocks_2 = unpaid_blocks_row1[edge_2 - left + (edge_1 - top)*(int)(unpaid_blocks_pitch)];
      real unpaid_2 = unpaid_row1[x];
      real new_2 = smaller(unpaid_blocks_2,unpaid_2);
      real unpaid_blocks_3 = unpaid_blocks_row2[edge_2 - left + (edge_1 - top)*(int)(unpaid_blocks_pitch)];
      real unpaid_3 = unpaid_row2[x];
      real new_3 = larger(unpaid_blocks_3,unpaid_3);
      unpaid_blocks[0][edge_1 - top][edge_2 - left] = new_1;
      unpaid_blocks[1][edge_1 - top][edge_2 - left] = new_2;
      unpaid_blocks[2][edge_1 - top][edge_2 - left] = new_3;
    }
  }
}
