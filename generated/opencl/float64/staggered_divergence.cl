/* ∇·q.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void staggered_divergence(CONTROL, __global real *advecting, __global real *depths, __global real *divergence, __global real *latitudes)
#endif
{
  ENTER;
  FIELD(advecting, 0);
  FIELD(depths, 1);
  FIELD(divergence, 2);
  FIELD(latitudes, 3);
  const real per_dy = reals[SLOT(4, 0)];
  EACH_ROW
  {
    realv latitudes_1 = AT(latitudes, 2, y, 0);
    realv latitudes_2 = AT(latitudes, 1, y, 0);
    realv latitudes_3 = AT(latitudes, 0, y, 0);
    ALONG_ROW
    {
      realv depths_1 = LOAD(depths, 2, y + 1, x);
      realv advecting_1 = LOAD(advecting, 1, y + 1, x);
      realv depths_2 = LOAD(depths, 3, y + 1, x);
      realv q_1 = depths_1*larger(REAL(0.0), advecting_1) + depths_2*smaller(REAL(0.0), advecting_1);
      realv depths_3 = LOAD(depths, 2, y, x);
      realv advecting_2 = LOAD(advecting, 1, y, x);
      realv depths_4 = LOAD(depths, 3, y, x);
      realv q_2 = depths_3*larger(REAL(0.0), advecting_2) + depths_4*smaller(REAL(0.0), advecting_2);
      realv net_1 = latitudes_1*q_1 - latitudes_2*q_2;
      realv depths_5 = LOAD(depths, 0, y, x);
      realv advecting_3 = LOAD(advecting, 0, y, x);
      realv depths_6 = LOAD(depths, 1, y, x);
      realv q_3 = depths_5*larger(REAL(0.0), advecting_3) + depths_6*smaller(REAL(0.0), advecting_3);
      realv depths_7 = LOAD(depths, 0, y, x + 1);
      realv advecting_4 = LOAD(advecting, 0, y, x + 1);
      realv depths_8 = LOAD(depths, 1, y, x + 1);
      realv q_4 = depths_7*larger(REAL(0.0), advecting_4) + depths_8*smaller(REAL(0.0), advecting_4);
      realv net_2 = -q_3 + q_4;
      realv div_1 = latitudes_3*net_2 + net_1*per_dy;
      STORE(divergence, 0, y, x, div_1);
    }
  }
}
