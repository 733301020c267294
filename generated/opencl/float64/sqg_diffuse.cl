/* Add the divergence of the diffusive flux.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void sqg_diffuse(CONTROL, __global real *kx, __global real *ky, __global real *spectrum)
#endif
{
  ENTER;
  FIELD(kx, 0);
  FIELD(ky, 1);
  FIELD(spectrum, 2);
  EACH_ROW
  {
    realv ky_1 = AT(ky, 0, 0, y);
    ALONG_ROW
    {
      realv kx_1 = LOAD(kx, 0, 0, x);
      realv spectrum_1 = LOAD(spectrum, 1, y, 2*x + 1);
      realv spectrum_2 = LOAD(spectrum, 2, y, 2*x + 1);
      realv spectrum_3 = LOAD(spectrum, 0, y, 2*x);
      realv new_1 = -kx_1*spectrum_1 - ky_1*spectrum_2 + spectrum_3;
      realv spectrum_4 = LOAD(spectrum, 1, y, 2*x);
      realv spectrum_5 = LOAD(spectrum, 2, y, 2*x);
      realv spectrum_6 = LOAD(spectrum, 0, y, 2*x + 1);
      realv new_2 = kx_1*spectrum_4 + ky_1*spectrum_5 + spectrum_6;
      STORE(spectrum, 0, y, 2*x, new_1);
      STORE(spectrum, 0, y, 2*x + 1, new_2);
    }
  }
}
