/* What depends on the depth of still water alone.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void linear_coefficients_friction(CONTROL, __global real *manning, __global real *still, __global real *still_drag)
#endif
{
  ENTER;
  FIELD(manning, 0);
  FIELD(still, 1);
  FIELD(still_drag, 2);
  const real dry_depth = reals[SLOT(3, 0)];
  const real gravity = reals[SLOT(3, 1)];
  EACH_ROW
  {
    ALONG_ROW
    {
      realv still_1 = LOAD(still, 0, y, x);
      realv still_2 = LOAD(still, 0, y, x - 1);
      realv both_1 = still_1 + still_2;
      realv shallower_1 = smaller(still_1, still_2);
      realv still_depth_1 = smaller(REAL(0.5)*both_1, REAL(3.0)*shallower_1);
      realv still_3 = LOAD(still, 0, y - 1, x);
      realv both_2 = still_1 + still_3;
      realv shallower_2 = smaller(still_3, still_1);
      realv still_depth_2 = smaller(REAL(0.5)*both_2, REAL(3.0)*shallower_2);
      realv manning_1 = LOAD(manning, 0, y, x);
      realv inverse_cbrt_1 = inverse_cbrt(larger(still_1, dry_depth));
      realv per_depth_1 = gravity*(inverse_cbrt_1*inverse_cbrt_1*inverse_cbrt_1*inverse_cbrt_1)*(manning_1*manning_1);
      STORE(still, 1, y, x, still_depth_1);
      STORE(still, 2, y, x, still_depth_2);
      STORE(still_drag, 0, y, x, per_depth_1);
    }
  }
}
