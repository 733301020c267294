/* What depends on the depth of still water alone.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void linear_coefficients_rotating(CONTROL, __global real *latitudes, __global real *still, __global real *still_spin)
#endif
{
  ENTER;
  FIELD(latitudes, 0);
  FIELD(still, 1);
  FIELD(still_spin, 2);
  const real dry_depth = reals[SLOT(3, 0)];
  EACH_ROW
  {
    realv latitudes_1 = AT(latitudes, 3, y, 0);
    realv latitudes_2 = AT(latitudes, 3, y - 1, 0);
    realv both_5 = latitudes_1 + latitudes_2;
    realv of_row_1 = REAL(0.5)*both_5;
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
      realv row_depth_1 = REAL(0.5)*both_1;
      realv still_4 = LOAD(still, 0, y - 1, x - 1);
      realv both_3 = still_3 + still_4;
      realv row_depth_2 = REAL(0.5)*both_3;
      realv both_4 = row_depth_1 + row_depth_2;
      realv corner_depth_1 = REAL(0.5)*both_4;
      realv spin_1 = of_row_1/larger(corner_depth_1, dry_depth);
      STORE(still, 1, y, x, still_depth_1);
      STORE(still, 2, y, x, still_depth_2);
      STORE(still_spin, 0, y, x, spin_1);
    }
  }
}
