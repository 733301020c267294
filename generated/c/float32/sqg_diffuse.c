/* Add the divergence of the diffusive flux.
   Written by `lugen generate`; do not edit. */
KERNEL(sqg_diffuse)
{
  FIELD(float, kx, 0);
  FIELD(float, ky, 1);
  FIELD(float, spectrum, 2);
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    float ky_1 = ky[0][0][y];
    ROW(kx_row0, kx[0][0][x_0]);
    ROW(spectrum_row0, spectrum[1][y][2*x_0]);
    ROW(spectrum_row1, spectrum[2][y][2*x_0]);
    ROW(spectrum_row2, spectrum[0][y][2*x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      float kx_1 = kx_row0[x];
      float spectrum_1 = spectrum_row0[2*x + 1];
      float spectrum_2 = spectrum_row1[2*x + 1];
      float spectrum_3 = spectrum_row2[2*x];
      float new_1 = -kx_1*spectrum_1 - ky_1*spectrum_2 + spectrum_3;
      float spectrum_4 = spectrum_row0[2*x];
      float spectrum_5 = spectrum_row1[2*x];
      float spectrum_6 = spectrum_row2[2*x + 1];
      float new_2 = kx_1*spectrum_4 + ky_1*spectrum_5 + spectrum_6;
      spectrum_row2[2*x] = new_1;
      spectrum_row2[2*x + 1] = new_2;
    }
  }
}
