/* The velocity that a noise is drawn from.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void sqg_flow(CONTROL, __global real *flow, __global real *flow_and_slope)
#endif
{
  ENTER;
  FIELD(flow, 0);
  FIELD(flow_and_slope, 1);
  EACH_ROW
  {
    realv new_1 = REAL(1.0);
    ALONG_ROW
    {
      realv flow_and_slope_1 = LOAD(flow_and_slope, 0, y, x);
      realv flow_and_slope_2 = LOAD(flow_and_slope, 1, y, x);
      STORE(flow, 0, y, x, flow_and_slope_1);
      STORE(flow, 1, y, x, flow_and_slope_2);
      STORE(flow, 2, y, x, new_1);
    }
  }
}
