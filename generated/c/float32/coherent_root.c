/* The square root of the window's covariance.
   Written by `lugen generate`; do not edit. */
KERNEL(coherent_root)
{
  FIELD(float, flow, 0);
  FIELD(float, root, 1);
  FIELD(float, totals, 2);
  const float scale = reals[slot[0]];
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
      float totals_1 = totals_row0[x];
      float totals_2 = totals_row1[x];
      float per_cell_1 = 1.0f/larger(1.0f,totals_2);
      float mean_1 = per_cell_1*totals_1;
      float totals_3 = totals_row2[x];
      float mean_2 = per_cell_1*totals_3;
      float xx_1 = larger(0.0f,mean_2 - (mean_1*mean_1));
      float totals_4 = totals_row3[x];
      float mean_3 = per_cell_1*totals_4;
      float totals_5 = totals_row4[x];
      float mean_4 = per_cell_1*totals_5;
      float yy_1 = larger(0.0f,mean_4 - (mean_3*mean_3));
      float bound_1 = 0.5f*xx_1 + 0.5f*yy_1;
      float totals_6 = totals_row5[x];
      float mean_5 = per_cell_1*totals_6;
      float held_1 = larger(-bound_1,-mean_1*mean_3 + mean_5);
      float xy_1 = smaller(bound_1,held_1);
      float area_1 = sqrtf(larger(0.0f,xx_1*yy_1 - (xy_1*xy_1)));
      float flow_1 = flow_row0[x];
      float factor_1 = flow_1*scale/sqrtf(larger(1e-36f,2.0f*area_1 + xx_1 + yy_1));
      float new_1 = factor_1*(area_1 + xx_1);
      float new_2 = factor_1*xy_1;
      float new_3 = factor_1*(area_1 + yy_1);
      root_row0[x] = new_1;
      root_row1[x] = new_2;
      root_row2[x] = new_3;
    }
  }
}
