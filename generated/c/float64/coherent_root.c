/* The square root of the window's covariance.
   Written by `lugen generate`; do not edit. */
KERNEL(coherent_root)
{
  FIELD(double, flow, 0);
  FIELD(double, root, 1);
  FIELD(double, totals, 2);
  const double scale = reals[slot[0]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    ROW(totals_row0, totals[0][y][x_0]);
    ROW(totals_row1, totals[2][y][x_0]);
    ROW(totals_row2, totals[3][y][x_0]);
    ROW(totals_row3, totals[1][y][x_0]);
    ROW(totals_row4, totals[5][y][x_0]);
    ROW(totals_row5, totals[4][y][x_0]);
    ROW(flow_row0, flow[2][y][x_0]);
    ROW(root_row0, root[0][y][x_0]);
    ROW(root_row1, root[1][y][x_0]);
    ROW(root_row2, root[2][y][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      double totals_1 = totals_row0[x];
      double totals_2 = totals_row1[x];
      double per_cell_1 = 1.0/larger(1.0,totals_2);
      double mean_1 = per_cell_1*totals_1;
      double totals_3 = totals_row2[x];
      double mean_2 = per_cell_1*totals_3;
      double xx_1 = larger(0.0,mean_2 - (mean_1*mean_1));
      double totals_4 = totals_row3[x];
      double mean_3 = per_cell_1*totals_4;
      double totals_5 = totals_row4[x];
      double mean_4 = per_cell_1*totals_5;
      double yy_1 = larger(0.0,mean_4 - (mean_3*mean_3));
      double bound_1 = 0.5*xx_1 + 0.5*yy_1;
      double totals_6 = totals_row5[x];
      double mean_5 = per_cell_1*totals_6;
      double held_1 = larger(-bound_1,-mean_1*mean_3 + mean_5);
      double xy_1 = smaller(bound_1,held_1);
      double area_1 = sqrt(larger(0.0,xx_1*yy_1 - (xy_1*xy_1)));
      double flow_1 = flow_row0[x];
      double factor_1 = flow_1*scale/sqrt(larger(1e-36,2.0*area_1 + xx_1 + yy_1));
      double new_1 = factor_1*(area_1 + xx_1);
      double new_2 = factor_1*xy_1;
      double new_3 = factor_1*(area_1 + yy_1);
      root_row0[x] = new_1;
      root_row1[x] = new_2;
      root_row2[x] = new_3;
    }
  }
}
