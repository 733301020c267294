/* The spectra of u and ∇b.
   Written by `lugen generate`; do not edit. */
KERNEL(sqg_derivatives)
{
  FIELD(real, kx, 0);
  FIELD(real, ky, 1);
  FIELD(real, multipliers, 2);
  FIELD(real, spectra, 3);
  FIELD(real, state, 4);
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    real ky_1 = ky[0][0][y];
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
      real multipliers_1 = multipliers_row0[x];
      real multipliers_2 = multipliers_row1[x];
      real state_1 = state_row0[2*x + 1];
      real b_1 = multipliers_2*state_1;
      real psi_1 = b_1*multipliers_1;
      real new_1 = ky_1*psi_1;
      real state_2 = state_row0[2*x];
      real b_2 = multipliers_2*state_2;
      real psi_2 = b_2*multipliers_1;
      real new_2 = -ky_1*psi_2;
      real kx_1 = kx_row0[x];
      real new_3 = -kx_1*psi_1;
      real new_4 = kx_1*psi_2;
      real new_5 = -b_1*kx_1;
      real new_6 = b_2*kx_1;
      real new_7 = -b_1*ky_1;
      real new_8 = b_2*ky_1;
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
