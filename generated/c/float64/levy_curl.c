/* The spectrum of (−s_y, s_x).
   Written by `lugen generate`; do not edit. */
KERNEL(levy_curl)
{
  FIELD(real, kx, 0);
  FIELD(real, ky, 1);
  FIELD(real, source, 2);
  FIELD(real, target, 3);
  FIELD(real, weight, 4);
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    real ky_1 = ky[0][0][y];
    ROW(source_row0, source[0][y][2*x_0]);
    ROW(weight_row0, weight[0][y][x_0]);
    ROW(kx_row0, kx[0][0][x_0]);
    ROW(target_row0, target[0][y][2*x_0]);
    ROW(target_row1, target[1][y][2*x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      real source_1 = source_row0[2*x + 1];
      real weight_1 = weight_row0[x];
      real s_1 = source_1*weight_1;
      real new_1 = ky_1*s_1;
      real source_2 = source_row0[2*x];
      real s_2 = source_2*weight_1;
      real new_2 = -ky_1*s_2;
      real kx_1 = kx_row0[x];
      real new_3 = -kx_1*s_1;
      real new_4 = kx_1*s_2;
      target_row0[2*x] = new_1;
      target_row0[2*x + 1] = new_2;
      target_row1[2*x] = new_3;
      target_row1[2*x + 1] = new_4;
    }
  }
}
