/* The spectra of u and ∇b.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void sqg_derivatives(CONTROL, __global real *kx, __global real *ky, __global real *multipliers, __global real *spectra, __global real *state)
#endif
{
  ENTER;
  FIELD(kx, 0);
  FIELD(ky, 1);
  FIELD(multipliers, 2);
  FIELD(spectra, 3);
  FIELD(state, 4);
  EACH_ROW
  {
    realv ky_1 = AT(ky, 0, 0, y);
    ALONG_ROW
    {
      realv multipliers_1 = LOAD(multipliers, 1, y, x);
      realv multipliers_2 = LOAD(multipliers, 0, y, x);
      realv state_1 = LOAD(state, 0, y, 2*x + 1);
      realv b_1 = multipliers_2*state_1;
      realv psi_1 = b_1*multipliers_1;
      realv new_1 = ky_1*psi_1;
      realv state_2 = LOAD(state, 0, y, 2*x);
      realv b_2 = multipliers_2*state_2;
      realv psi_2 = b_2*multipliers_1;
      realv new_2 = -ky_1*psi_2;
      realv kx_1 = LOAD(kx, 0, 0, x);
      realv new_3 = -kx_1*psi_1;
      realv new_4 = kx_1*psi_2;
      realv new_5 = -b_1*kx_1;
      realv new_6 = b_2*kx_1;
      realv new_7 = -b_1*ky_1;
      realv new_8 = b_2*ky_1;
      STORE(spectra, 0, y, 2*x, new_1);
      STORE(spectra, 0, y, 2*x + 1, new_2);
      STORE(spectra, 1, y, 2*x, new_3);
      STORE(spectra, 1, y, 2*x + 1, new_4);
      STORE(spectra, 2, y, 2*x, new_5);
      STORE(spectra, 2, y, 2*x + 1, new_6);
      STORE(spectra, 3, y, 2*x, new_7);
      STORE(spectra, 3, y, 2*x + 1, new_8);
    }
  }
}
