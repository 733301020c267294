/* The square root of the window's covariance.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void coherent_root(CONTROL, __global real *flow, __global real *root, __global real *totals)
#endif
{
  ENTER;
  FIELD(flow, 0);
  FIELD(root, 1);
  FIELD(totals, 2);
  const real scale = reals[SLOT(3, 0)];
  EACH_ROW
  {
    ALONG_ROW
    {
      realv totals_1 = LOAD(totals, 0, y, x);
      realv totals_2 = LOAD(totals, 2, y, x);
      realv per_cell_1 = REAL(1.0)/larger(REAL(1.0), totals_2);
      realv mean_1 = per_cell_1*totals_1;
      realv totals_3 = LOAD(totals, 3, y, x);
      realv mean_2 = per_cell_1*totals_3;
      realv xx_1 = larger(REAL(0.0), -(mean_1*mean_1) + mean_2);
      realv totals_4 = LOAD(totals, 1, y, x);
      realv mean_3 = per_cell_1*totals_4;
      realv totals_5 = LOAD(totals, 5, y, x);
      realv mean_4 = per_cell_1*totals_5;
      realv yy_1 = larger(REAL(0.0), -(mean_3*mean_3) + mean_4);
      realv bound_1 = REAL(0.5)*xx_1 + REAL(0.5)*yy_1;
      realv totals_6 = LOAD(totals, 4, y, x);
      realv mean_5 = per_cell_1*totals_6;
      realv held_1 = larger(-bound_1, -mean_1*mean_3 + mean_5);
      realv xy_1 = smaller(bound_1, held_1);
      realv area_1 = sqrt(larger(REAL(0.0), xx_1*yy_1 - (xy_1*xy_1)));
      realv flow_1 = LOAD(flow, 2, y, x);
      realv factor_1 = flow_1*scale/sqrt(larger(REAL(1e-36), REAL(2.0)*area_1 + xx_1 + yy_1));
      realv new_1 = factor_1*(area_1 + xx_1);
      realv new_2 = factor_1*xy_1;
      realv new_3 = factor_1*(area_1 + yy_1);
      STORE(root, 0, y, x, new_1);
      STORE(root, 1, y, x, new_2);
      STORE(root, 2, y, x, new_3);
    }
  }
}
