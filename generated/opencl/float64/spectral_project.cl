/* The divergence-free part.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void spectral_project(CONTROL, __global real *kx, __global real *ky, __global real *source, __global real *weight)
#endif
{
  ENTER;
  FIELD(kx, 0);
  FIELD(ky, 1);
  FIELD(source, 2);
  FIELD(weight, 3);
  EACH_ROW
  {
    realv ky_1 = AT(ky, 0, 0, y);
    ALONG_ROW
    {
      realv kx_1 = LOAD(kx, 0, 0, x);
      realv weight_1 = LOAD(weight, 0, y, x);
      realv source_1 = LOAD(source, 0, y, 2*x);
      realv source_2 = LOAD(source, 1, y, 2*x);
      realv dot_1 = kx_1*source_1 + ky_1*source_2;
      realv along_1 = dot_1*weight_1;
      realv new_1 = -along_1*kx_1 + source_1;
      realv source_3 = LOAD(source, 0, y, 2*x + 1);
      realv source_4 = LOAD(source, 1, y, 2*x + 1);
      realv dot_2 = kx_1*source_3 + ky_1*source_4;
      realv along_2 = dot_2*weight_1;
      realv new_2 = -along_2*kx_1 + source_3;
      realv new_3 = -along_1*ky_1 + source_2;
      realv new_4 = -along_2*ky_1 + source_4;
      STORE(source, 0, y, 2*x, new_1);
      STORE(source, 0, y, 2*x + 1, new_2);
      STORE(source, 1, y, 2*x, new_3);
      STORE(source, 1, y, 2*x + 1, new_4);
    }
  }
}
