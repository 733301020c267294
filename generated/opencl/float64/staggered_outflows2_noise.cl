/* What leaves each cell.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void staggered_outflows2_noise(CONTROL, __global real *advecting, __global real *depths, __global real *latitudes, __global real *outflows, __global real *rest_depth, __global real *state)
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
  const real exchange_share = reals[SLOT(6, 1)];
  const real gravity = reals[SLOT(6, 2)];
  const real of_flow = reals[SLOT(6, 3)];
  const real per_dy = reals[SLOT(6, 4)];
  EACH_ROW
  {
    realv latitudes_1 = AT(latitudes, 0, y, 0);
    realv factor_1 = dt*latitudes_1*of_flow;
    realv factor_2 = dt*of_flow*per_dy;
    realv latitudes_2 = AT(latitudes, 2, y, 0);
    realv reach_1 = dt*latitudes_2*per_dy;
    realv latitudes_3 = AT(latitudes, 1, y, 0);
    realv reach_2 = dt*latitudes_3*per_dy;
    realv reach_3 = dt*latitudes_1;
    ALONG_ROW
    {
      realv rest_depth_1 = LOAD(rest_depth, 0, y, x);
      realv state_1 = LOAD(state, 0, y, x);
      realv h_1 = rest_depth_1 + state_1;
      realv depths_1 = LOAD(depths, 2, y + 1, x);
      realv lifted_1 = larger(depths_1, REAL(0.5)*depths_1);
      realv depths_2 = LOAD(depths, 2, y, x);
      realv lifted_2 = larger(depths_2, REAL(0.5)*depths_2);
      realv chosen_1 = choose(depths_2 > REAL(0.0), lifted_2, REAL(0.0));
      realv depths_3 = LOAD(depths, 3, y, x);
      realv lifted_3 = larger(depths_3, REAL(0.5)*depths_3);
      realv chosen_2 = choose(depths_3 > REAL(0.0), lifted_3, REAL(0.0));
      realv step_1 = -chosen_1 + chosen_2;
      realv chosen_3 = choose(depths_1 > REAL(0.0), lifted_1, REAL(0.0));
      realv depths_4 = LOAD(depths, 3, y + 1, x);
      realv lifted_4 = larger(depths_4, REAL(0.5)*depths_4);
      realv chosen_4 = choose(depths_4 > REAL(0.0), lifted_4, REAL(0.0));
      realv step_2 = -chosen_3 + chosen_4;
      realv high_1 = larger(step_1, step_2);
      realv least_1 = smaller(REAL(0.0), high_1);
      realv across_1 = step_1 + step_2;
      realv held_1 = larger(least_1, REAL(0.25)*across_1);
      realv low_1 = smaller(step_1, step_2);
      realv most_1 = larger(REAL(0.0), low_1);
      realv advecting_1 = LOAD(advecting, 0, y, x);
      realv advecting_2 = LOAD(advecting, 0, y, x + 1);
      realv centre_1 = advecting_1 + advecting_2;
      realv advecting_3 = LOAD(advecting, 1, y, x);
      realv advecting_4 = LOAD(advecting, 1, y + 1, x);
      realv centre_2 = advecting_3 + advecting_4;
      realv share_1 = larger(REAL(0.0), -REAL(0.5)*factor_1*magnitude(centre_1) - REAL(0.5)*factor_2*magnitude(centre_2) + REAL(1.0));
      realv slope_1 = share_1*smaller(held_1, most_1);
      realv depth_1 = lifted_1 + slope_1;
      realv face_depth_1 = depths_1 + depths_4;
      realv exchange_1 = REAL(0.5)*REAL(1.4142135623730951)*exchange_share*sqrt(face_depth_1*gravity);
      realv speed_1 = REAL(0.5)*exchange_1 + larger(REAL(0.0), advecting_4);
      realv q_1 = speed_1*larger(REAL(0.0), depth_1);
      realv depth_2 = lifted_3 - slope_1;
      realv face_depth_2 = depths_2 + depths_3;
      realv exchange_2 = REAL(0.5)*REAL(1.4142135623730951)*exchange_share*sqrt(face_depth_2*gravity);
      realv speed_2 = REAL(0.5)*exchange_2 + larger(REAL(0.0), -advecting_3);
      realv q_2 = speed_2*larger(REAL(0.0), depth_2);
      realv depths_5 = LOAD(depths, 0, y, x + 1);
      realv lifted_5 = larger(depths_5, REAL(0.5)*depths_5);
      realv depths_6 = LOAD(depths, 0, y, x);
      realv lifted_6 = larger(depths_6, REAL(0.5)*depths_6);
      realv chosen_5 = choose(depths_6 > REAL(0.0), lifted_6, REAL(0.0));
      realv depths_7 = LOAD(depths, 1, y, x);
      realv lifted_7 = larger(depths_7, REAL(0.5)*depths_7);
      realv chosen_6 = choose(depths_7 > REAL(0.0), lifted_7, REAL(0.0));
      realv step_3 = -chosen_5 + chosen_6;
      realv chosen_7 = choose(depths_5 > REAL(0.0), lifted_5, REAL(0.0));
      realv depths_8 = LOAD(depths, 1, y, x + 1);
      realv lifted_8 = larger(depths_8, REAL(0.5)*depths_8);
      realv chosen_8 = choose(depths_8 > REAL(0.0), lifted_8, REAL(0.0));
      realv step_4 = -chosen_7 + chosen_8;
      realv high_2 = larger(step_3, step_4);
      realv least_2 = smaller(REAL(0.0), high_2);
      realv across_2 = step_3 + step_4;
      realv held_2 = larger(least_2, REAL(0.25)*across_2);
      realv low_2 = smaller(step_3, step_4);
      realv most_2 = larger(REAL(0.0), low_2);
      realv slope_2 = share_1*smaller(held_2, most_2);
      realv depth_3 = lifted_5 + slope_2;
      realv face_depth_3 = depths_5 + depths_8;
      realv exchange_3 = REAL(0.5)*REAL(1.4142135623730951)*exchange_share*sqrt(face_depth_3*gravity);
      realv speed_3 = REAL(0.5)*exchange_3 + larger(REAL(0.0), advecting_2);
      realv q_3 = speed_3*larger(REAL(0.0), depth_3);
      realv depth_4 = lifted_7 - slope_2;
      realv face_depth_4 = depths_6 + depths_7;
      realv exchange_4 = REAL(0.5)*REAL(1.4142135623730951)*exchange_share*sqrt(face_depth_4*gravity);
      realv speed_4 = REAL(0.5)*exchange_4 + larger(REAL(0.0), -advecting_1);
      realv q_4 = speed_4*larger(REAL(0.0), depth_4);
      realv loss_1 = q_4*reach_3;
      realv loss_2 = loss_1 + q_3*reach_3;
      realv loss_3 = loss_2 + q_2*reach_2;
      realv loss_4 = loss_3 + q_1*reach_1;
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
