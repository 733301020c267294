/* ∇·q.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void staggered_divergence_linear(CONTROL, __global real *advecting, __global real *divergence, __global real *latitudes, __global real *still)
#endif
{
  ENTER;
  FIELD(advecting, 0);
  FIELD(divergence, 1);
  FIELD(latitudes, 2);
  FIELD(still, 3);
  const real per_dy = reals[SLOT(4, 0)];
  EACH_ROW
  {
    realv latitudes_1 = AT(latitudes, 2, y, 0);
    realv latitudes_2 = AT(latitudes, 1, y, 0);
    realv latitudes_3 = AT(latitudes, 0, y, 0);
    ALONG_ROW
    {
      realv advecting_1 = LOAD(advecting, 1, y + 1, x);
      realv still_1 = LOAD(still, 2, y + 1, x);
      realv q_1 = advecting_1*still_1;
      realv advecting_2 = LOAD(advecting, 1, y, x);
      realv still_2 = LOAD(still, 2, y, x);
      realv q_2 = advecting_2*still_2;
      realv net_1 = latitudes_1*q_1 - latitudes_2*q_2;
      realv advecting_3 = LOAD(advecting, 0, y, x);
      realv still_3 = LOAD(still, 1, y, x);
      realv q_3 = advecting_3*still_3;
      realv advecting_4 = LOAD(advecting, 0, y, x + 1);
      realv still_4 = LOAD(still, 1, y, x + 1);
      realv q_4 = advecting_4*still_4;
      realv net_2 = -q_3 + q_4;
      realv div_1 = latitudes_3*net_2 + net_1*per_dy;
      STORE(divergence, 0, y, x, div_1);
    }
  }
}
