/* With partial slip.
   Written by `lugen generate`; do not edit. */
__kernel void qg_laplacian(CONTROL, __global double *column_table, __global double *row_table, __global double *source, __global double *target)
{
  ENTER;
  FIELD(column_table, 0);
  FIELD(row_table, 1);
  FIELD(source, 2);
  FIELD(target, 3);
  const double dx = reals[SLOT(4, 0)];
  const double dy = reals[SLOT(4, 1)];
  const double per_dx = reals[SLOT(4, 2)];
  const double per_dy = reals[SLOT(4, 3)];
  ALONG_ROW
  {
    const realv row_table_1 = AT(row_table, 1, 0, y);
    const realv aspect_1 = dx*per_dy;
    const realv row_table_2 = AT(row_table, 0, 0, y);
    const realv row_table_3 = AT(row_table, 2, 0, y);
    const realv aspect_2 = dy*per_dx;
    const realv per_area_1 = per_dx*per_dy;
    const realv column_table_1 = LOAD(column_table, 2, 0, x);
    const realv source_1 = LOAD(source, 0, y, x);
    const realv source_2 = LOAD(source, 0, y + 1, x);
    const realv forward_1 = -source_1 + source_2;
    const realv source_3 = LOAD(source, 0, y - 1, x);
    const realv forward_2 = source_1 - source_3;
    const realv net_1 = aspect_1*forward_1*row_table_1 - aspect_1*forward_2*row_table_2;
    const realv column_table_2 = LOAD(column_table, 1, 0, x);
    const realv source_4 = LOAD(source, 0, y, x + 1);
    const realv forward_3 = -source_1 + source_4;
    const realv column_table_3 = LOAD(column_table, 0, 0, x);
    const realv source_5 = LOAD(source, 0, y, x - 1);
    const realv forward_4 = source_1 - source_5;
    const realv net_2 = aspect_2*column_table_2*forward_3 - aspect_2*column_table_3*forward_4;
    const realv outflow_1 = column_table_1*net_1 + net_2*row_table_3;
    const realv laplacian_1 = outflow_1*per_area_1;
    STORE(target, 0, y, x, laplacian_1);
  }
}
