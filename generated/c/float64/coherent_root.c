/* The square root of the window's covariance.
   Written by `lugen generate`; do not edit. */
KERNEL(coherent_root)
{
  FIELD(real, flow, 0);
  FIELD(real, root, 1);
  FIELD(real, totals, 2);
  const real scale = reals[slot[0]];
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
      real totals_1 = totals_row0[x];
      real totals_2 = totals_row1[x];
      real per_cell_1 = REAL(1.0)/larger(REAL(1.0),totals_2);
      real mean_1 = per_cell_1*totals_1;
      real totals_3 = totals_row2[x];
      real mean_2 = per_cell_1*totals_3;
      real xx_1 = larger(REAL(0.0),mean_2 - (mean_1*mean_1));
      real totals_4 = totals_row3[x];
      real mean_3 = per_cell_1*totals_4;
      real totals_5 = totals_row4[x];
      real mean_4 = per_cell_1*totals_5;
      real yy_1 = larger(REAL(0.0),mean_4 - (mean_3*mean_3));
      real bound_1 = REAL(0.5)*xx_1 + REAL(0.5)*yy_1;
      real totals_6 = totals_row5[x];
      real mean_5 = per_cell_1*totals_6;
      real held_1 = larger(-bound_1,-mean_1*mean_3 + mean_5);
      real xy_1 = smaller(bound_1,held_1);
      real area_1 = sqrt(larger(REAL(0.0),xx_1*yy_1 - (xy_1*xy_1)));
      real flow_1 = flow_row0[x];
      real factor_1 = flow_1*scale/sqrt(larger(REAL(1e-36),REAL(2.0)*area_1 + xx_1 + yy_1));
      real new_1 = factor_1*(area_1 + xx_1);
      real new_2 = factor_1*xy_1;
      real new_3 = factor_1*(area_1 + yy_1);
      root_row0[x] = new_1;
      root_row1[x] = new_2;
      root_row2[x] = new_3;
    }
  }
}
