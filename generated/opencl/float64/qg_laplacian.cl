/* With partial slip.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void qg_laplacian(CONTROL, __global real *column_table, __global real *row_table, __global real *source, __global real *target)
#endif
{
  ENTER;
  FIELD(column_table, 0);
  FIELD(row_table, 1);
  FIELD(source, 2);
  FIELD(target, 3);
  const real per_dx = reals[SLOT(4, 0)];
  const real per_dy = reals[SLOT(4, 1)];
  EACH_ROW
  {
    realv row_table_1 = AT(row_table, 2, 0, y);
    realv per_square_1 = (per_dx*per_dx);
    realv weight_1 = per_square_1*row_table_1;
    realv row_table_2 = AT(row_table, 1, 0, y);
    realv row_table_3 = AT(row_table, 0, 0, y);
    realv per_square_2 = (per_dy*per_dy);
    ALONG_ROW
    {
      realv column_table_1 = LOAD(column_table, 1, 0, x);
      realv source_1 = LOAD(source, 0, y, x);
      realv source_2 = LOAD(source, 0, y, x + 1);
      realv forward_1 = -source_1 + source_2;
      realv column_table_2 = LOAD(column_table, 0, 0, x);
      realv source_3 = LOAD(source, 0, y, x - 1);
      realv forward_2 = source_1 - source_3;
      realv net_1 = column_table_1*forward_1 - column_table_2*forward_2;
      realv source_4 = LOAD(source, 0, y + 1, x);
      realv forward_3 = -source_1 + source_4;
      realv source_5 = LOAD(source, 0, y - 1, x);
      realv forward_4 = source_1 - source_5;
      realv net_2 = forward_3*row_table_2 - forward_4*row_table_3;
      realv column_table_3 = LOAD(column_table, 2, 0, x);
      realv weight_2 = column_table_3*per_square_2;
      realv outflow_1 = net_1*weight_1 + net_2*weight_2;
      STORE(target, 0, y, x, outflow_1);
    }
  }
}
