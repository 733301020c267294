/* The spectrum of (−s_y, s_x).
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void levy_curl(CONTROL, __global real *kx, __global real *ky, __global real *source, __global real *target, __global real *weight)
#endif
{
  ENTER;
  FIELD(kx, 0);
  FIELD(ky, 1);
  FIELD(source, 2);
  FIELD(target, 3);
  FIELD(weight, 4);
  EACH_ROW
  {
    realv ky_1 = AT(ky, 0, 0, y);
    ALONG_ROW
    {
      realv source_1 = LOAD(source, 0, y, 2*x + 1);
      realv weight_1 = LOAD(weight, 0, y, x);
      realv s_1 = source_1*weight_1;
      realv new_1 = ky_1*s_1;
      realv source_2 = LOAD(source, 0, y, 2*x);
      realv s_2 = source_2*weight_1;
      realv new_2 = -ky_1*s_2;
      realv kx_1 = LOAD(kx, 0, 0, x);
      realv new_3 = -kx_1*s_1;
      realv new_4 = kx_1*s_2;
      STORE(target, 0, y, 2*x, new_1);
      STORE(target, 0, y, 2*x + 1, new_2);
      STORE(target, 1, y, 2*x, new_3);
      STORE(target, 1, y, 2*x + 1, new_4);
    }
  }
}
