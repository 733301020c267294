/* The spectra of u and ∇b.
   Written by `lugen generate`; do not edit. */
KERNEL(sqg_derivatives)
{
  FIELD(float, kx, 0);
  FIELD(float, ky, 1);
  FIELD(float, multipliers, 2);
  FIELD(float, spectra, 3);
  FIELD(float, state, 4);
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    float ky_1 = ky[0][0][y];
    ROW(multipliers_row0, multipliers[1][y][x_0]);
    ROW(multipliers_row1, multipliers[0][y][x_0]);
    ROW(state_row0, state[0][y][2*x_0]);
    ROW(kx_row0, kx[0][0][x_0]);
    ROW(spectra_row0, spectra[0][y][2*x_0]);
    ROW(spectra_row1, spectra[1][y][2*x_0]);
    ROW(spectra_row2, spectra[2][y][2*x_0]);
    ROW(spectra_row3, spectra[3][y][2*x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      float multipliers_1 = multipliers_row0[x];
      float multipliers_2 = multipliers_row1[x];
      float state_1 = state_row0[2*x + 1];
      float b_1 = multipliers_2*state_1;
      float psi_1 = b_1*multipliers_1;
      float new_1 = ky_1*psi_1;
      float state_2 = state_row0[2*x];
      float b_2 = multipliers_2*state_2;
      float psi_2 = b_2*multipliers_1;
      float new_2 = -ky_1*psi_2;
      float kx_1 = kx_row0[x];
      float new_3 = -kx_1*psi_1;
      float new_4 = kx_1*psi_2;
      float new_5 = -b_1*kx_1;
      float new_6 = b_2*kx_1;
      float new_7 = -b_1*ky_1;
      float new_8 = b_2*ky_1;
      spectra_row0[2*x] = new_1;
      spectra_row0[2*x + 1] = new_2;
      spectra_row1[2*x] = new_3;
      spectra_row1[2*x + 1] = new_4;
      spectra_row2[2*x] = new_5;
      spectra_row2[2*x + 1] = new_6;
      spectra_row3[2*x] = new_7;
      spectra_row3[2*x + 1] = new_8;
    }
  }
}
