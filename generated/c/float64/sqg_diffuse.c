/* Add the divergence of the diffusive flux.
   Written by `lugen generate`; do not edit. */
KERNEL(sqg_diffuse)
{
  FIELD(real, kx, 0);
  FIELD(real, ky, 1);
  FIELD(real, spectrum, 2);
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    real ky_1 = ky[0][0][y];
    ROW(kx_row0, kx[0][0][x_0]);
    ROW(spectrum_row0, spectrum[1][y][2*x_0]);
    ROW(spectrum_row1, spectrum[2][y][2*x_0]);
    ROW(spectrum_row2, spectrum[0][y][2*x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      real kx_1 = kx_row0[x];
      real spectrum_1 = spectrum_row0[2*x + 1];
      real spectrum_2 = spectrum_row1[2*x + 1];
      real spectrum_3 = spectrum_row2[2*x];
      real new_1 = -kx_1*spectrum_1 - ky_1*spectrum_2 + spectrum_3;
      real spectrum_4 = spectrum_row0[2*x];
      real spectrum_5 = spectrum_row1[2*x];
      real spectrum_6 = spectrum_row2[2*x + 1];
      real new_2 = kx_1*spectrum_4 + ky_1*spectrum_5 + spectrum_6;
      spectrum_row2[2*x] = new_1;
      spectrum_row2[2*x + 1] = new_2;
    }
  }
}
