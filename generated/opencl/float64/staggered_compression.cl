/* The lift of the surface.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void staggered_compression(CONTROL, __global real *advecting, __global real *compression, __global real *depths, __global real *latitudes)
#endif
{
  ENTER;
  FIELD(advecting, 0);
  FIELD(compression, 1);
  FIELD(depths, 2);
  FIELD(latitudes, 3);
  const real dt = reals[SLOT(4, 0)];
  const real looking_ahead = reals[SLOT(4, 1)];
  const real per_dy = reals[SLOT(4, 2)];
  const real sloped = reals[SLOT(4, 3)];
  EACH_ROW
  {
    realv latitudes_1 = AT(latitudes, 0, y, 0);
    realv reach_1 = dt*latitudes_1;
    realv latitudes_2 = AT(latitudes, 1, y, 0);
    realv reach_2 = dt*latitudes_2*per_dy;
    realv latitudes_3 = AT(latitudes, 2, y, 0);
    realv reach_3 = dt*latitudes_3*per_dy;
    realv factor_1 = looking_ahead - sloped;
    realv factor_2 = dt*latitudes_1;
    realv factor_3 = dt*per_dy;
    ALONG_ROW
    {
      realv advecting_1 = LOAD(advecting, 0, y, x);
      realv depths_1 = LOAD(depths, 1, y, x);
      realv advecting_2 = LOAD(advecting, 1, y, x);
      realv depths_2 = LOAD(depths, 3, y, x);
      realv advecting_3 = LOAD(advecting, 0, y, x + 1);
      realv depths_3 = LOAD(depths, 0, y, x + 1);
      realv advecting_4 = LOAD(advecting, 1, y + 1, x);
      realv depths_4 = LOAD(depths, 2, y + 1, x);
      realv gain_1 = advecting_1*depths_1*reach_1 + advecting_2*depths_2*reach_2 - advecting_3*depths_3*reach_1 - advecting_4*depths_4*reach_3;
      realv drop_1 = depths_1 - depths_3;
      realv least_1 = smaller(advecting_3, advecting_1);
      realv most_1 = larger(advecting_3, advecting_1);
      realv passing_1 = larger(REAL(0.0), least_1) + smaller(REAL(0.0), most_1);
      realv drop_2 = depths_2 - depths_4;
      realv least_2 = smaller(advecting_2, advecting_4);
      realv most_2 = larger(advecting_2, advecting_4);
      realv passing_2 = larger(REAL(0.0), least_2) + smaller(REAL(0.0), most_2);
      realv following_1 = drop_1*factor_2*passing_1 + drop_2*factor_3*passing_2;
      realv compression_1 = -factor_1*following_1 + gain_1*looking_ahead;
      STORE(compression, 0, y, x, compression_1);
    }
  }
}
