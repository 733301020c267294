/* The first advection by the noise.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void sqg_advect(CONTROL, __global real *change, __global real *flow_and_slope, __global real *noise)
#endif
{
  ENTER;
  FIELD(change, 0);
  FIELD(flow_and_slope, 1);
  FIELD(noise, 2);
  const real root_step = reals[SLOT(3, 0)];
  EACH_ROW
  {
    ALONG_ROW
    {
      realv flow_and_slope_1 = LOAD(flow_and_slope, 2, y, x);
      realv noise_1 = LOAD(noise, 0, y, x);
      realv sigma_1 = noise_1*root_step;
      realv flow_and_slope_2 = LOAD(flow_and_slope, 3, y, x);
      realv noise_2 = LOAD(noise, 1, y, x);
      realv sigma_2 = noise_2*root_step;
      realv new_1 = flow_and_slope_1*sigma_1 + flow_and_slope_2*sigma_2;
      STORE(change, 0, y, x, new_1);
    }
  }
}
