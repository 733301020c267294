/* What leaves each cell.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void staggered_outflows1(CONTROL, __global real *advecting, __global real *depths, __global real *latitudes, __global real *outflows, __global real *rest_depth, __global real *state)
#endif
{
  ENTER;
  FIELD(advecting, 0);
  FIELD(depths, 1);
  FIELD(latitudes, 2);
  FIELD(outflows, 3);
  FIELD(rest_depth, 4);
  FIELD(state, 5);
  const real dt = reals[SLOT(6, 0)];
  const real looking_ahead = reals[SLOT(6, 1)];
  const real per_dy = reals[SLOT(6, 2)];
  const real sloped = reals[SLOT(6, 3)];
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
      realv rest_depth_1 = LOAD(rest_depth, 0, y, x);
      realv state_1 = LOAD(state, 0, y, x);
      realv h_1 = rest_depth_1 + state_1;
      realv depths_1 = LOAD(depths, 2, y + 1, x);
      realv advecting_1 = LOAD(advecting, 0, y, x);
      realv depths_2 = LOAD(depths, 1, y, x);
      realv advecting_2 = LOAD(advecting, 1, y, x);
      realv depths_3 = LOAD(depths, 3, y, x);
      realv advecting_3 = LOAD(advecting, 0, y, x + 1);
      realv depths_4 = LOAD(depths, 0, y, x + 1);
      realv advecting_4 = LOAD(advecting, 1, y + 1, x);
      realv gain_1 = advecting_1*depths_2*reach_1 + advecting_2*depths_3*reach_2 - advecting_3*depths_4*reach_1 - advecting_4*depths_1*reach_3;
      realv drop_1 = depths_2 - depths_4;
      realv least_1 = smaller(advecting_3, advecting_1);
      realv most_1 = larger(advecting_3, advecting_1);
      realv passing_1 = larger(REAL(0.0), least_1) + smaller(REAL(0.0), most_1);
      realv drop_2 = -depths_1 + depths_3;
      realv least_2 = smaller(advecting_2, advecting_4);
      realv most_2 = larger(advecting_2, advecting_4);
      realv passing_2 = larger(REAL(0.0), least_2) + smaller(REAL(0.0), most_2);
      realv following_1 = drop_1*factor_2*passing_1 + drop_2*factor_3*passing_2;
      realv compression_1 = -factor_1*following_1 + gain_1*looking_ahead;
      realv lifted_1 = larger(REAL(0.5)*depths_1, compression_1 + depths_1);
      realv speed_1 = larger(REAL(0.0), advecting_4);
      realv q_1 = lifted_1*speed_1;
      realv lifted_2 = larger(REAL(0.5)*depths_3, compression_1 + depths_3);
      realv speed_2 = larger(REAL(0.0), -advecting_2);
      realv q_2 = lifted_2*speed_2;
      realv lifted_3 = larger(REAL(0.5)*depths_4, compression_1 + depths_4);
      realv speed_3 = larger(REAL(0.0), advecting_3);
      realv q_3 = lifted_3*speed_3;
      realv lifted_4 = larger(REAL(0.5)*depths_2, compression_1 + depths_2);
      realv speed_4 = larger(REAL(0.0), -advecting_1);
      realv q_4 = lifted_4*speed_4;
      realv loss_1 = q_4*reach_1;
      realv loss_2 = loss_1 + q_3*reach_1;
      realv loss_3 = loss_2 + q_2*reach_2;
      realv loss_4 = loss_3 + q_1*reach_3;
      realv allowed_1 = h_1/larger(larger(REAL(1e-30), h_1), loss_4);
      realv new_1 = allowed_1*q_4;
      realv new_2 = allowed_1*q_3;
      realv new_3 = allowed_1*q_2;
      realv new_4 = allowed_1*q_1;
      STORE(outflows, 0, y, x, new_1);
      STORE(outflows, 1, y, x, new_2);
      STORE(outflows, 2, y, x, new_3);
      STORE(outflows, 3, y, x, new_4);
    }
  }
}
