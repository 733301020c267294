/* Carry mass and momentum.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void staggered_transport0_beside_linear(CONTROL, __global real *advecting, __global real *carried, __global real *courant, __global real *latitudes, __global real *outflows, __global real *rest_depth, __global real *result, __global real *risen, __global real *state, __global real *still)
#endif
{
  ENTER;
  FIELD(advecting, 0);
  FIELD(carried, 1);
  FIELD(courant, 2);
  FIELD(latitudes, 3);
  FIELD(outflows, 4);
  FIELD(rest_depth, 5);
  FIELD(result, 6);
  FIELD(risen, 7);
  FIELD(state, 8);
  FIELD(still, 9);
  const real dry_depth = reals[SLOT(10, 0)];
  const real dt = reals[SLOT(10, 1)];
  const int first_courant = ints[SLOT(10, 2)];
  const real gravity = reals[SLOT(10, 3)];
  const real of_flow = reals[SLOT(10, 4)];
  const real per_dy = reals[SLOT(10, 5)];
  SHARE_ROW;
  EACH_ROW
  {
    realv latitudes_1 = AT(latitudes, 0, y, 0);
    realv reach_1 = dt*latitudes_1;
    realv latitudes_2 = AT(latitudes, 1, y, 0);
    realv reach_2 = dt*latitudes_2*per_dy;
    realv latitudes_3 = AT(latitudes, 2, y, 0);
    realv reach_3 = dt*latitudes_3*per_dy;
    realv factor_1 = dt*latitudes_1;
    realv factor_2 = dt*per_dy;
    realv factor_3 = (dt*dt)*gravity*of_flow*((latitudes_1*latitudes_1) + (per_dy*per_dy));
    realv reduced0 = 0;
    ALONG_ROW
    {
      realv rest_depth_1 = LOAD(rest_depth, 0, y, x);
      realv outflows_1 = LOAD(outflows, 0, y, x);
      realv outflows_2 = LOAD(outflows, 1, y, x - 1);
      realv q_1 = -outflows_1 + outflows_2;
      realv still_1 = LOAD(still, 1, y, x);
      realv risen_1 = LOAD(risen, 0, y, x);
      realv advecting_1 = LOAD(advecting, 0, y, x);
      realv risen_2 = LOAD(risen, 0, y, x - 1);
      realv chosen_1 = choose(advecting_1 > REAL(0.0), risen_2, risen_1);
      realv q_2 = advecting_1*(chosen_1 + still_1);
      realv chosen_2 = choose(still_1 >= REAL(0.0), q_2, q_1);
      realv crossing_1 = chosen_2*reach_1;
      realv outflows_3 = LOAD(outflows, 0, y, x + 1);
      realv outflows_4 = LOAD(outflows, 1, y, x);
      realv q_3 = -outflows_3 + outflows_4;
      realv still_2 = LOAD(still, 1, y, x + 1);
      realv risen_3 = LOAD(risen, 0, y, x + 1);
      realv advecting_2 = LOAD(advecting, 0, y, x + 1);
      realv chosen_3 = choose(advecting_2 > REAL(0.0), risen_1, risen_3);
      realv q_4 = advecting_2*(chosen_3 + still_2);
      realv chosen_4 = choose(still_2 >= REAL(0.0), q_4, q_3);
      realv crossing_2 = chosen_4*reach_1;
      realv net_1 = -crossing_1 + crossing_2;
      realv outflows_5 = LOAD(outflows, 2, y, x);
      realv outflows_6 = LOAD(outflows, 3, y - 1, x);
      realv q_5 = -outflows_5 + outflows_6;
      realv still_3 = LOAD(still, 2, y, x);
      realv advecting_3 = LOAD(advecting, 1, y, x);
      realv risen_4 = LOAD(risen, 0, y - 1, x);
      realv chosen_5 = choose(advecting_3 > REAL(0.0), risen_4, risen_1);
      realv q_6 = advecting_3*(chosen_5 + still_3);
      realv chosen_6 = choose(still_3 >= REAL(0.0), q_6, q_5);
      realv crossing_3 = chosen_6*reach_2;
      realv outflows_7 = LOAD(outflows, 2, y + 1, x);
      realv outflows_8 = LOAD(outflows, 3, y, x);
      realv q_7 = -outflows_7 + outflows_8;
      realv still_4 = LOAD(still, 2, y + 1, x);
      realv risen_5 = LOAD(risen, 0, y + 1, x);
      realv advecting_4 = LOAD(advecting, 1, y + 1, x);
      realv chosen_7 = choose(advecting_4 > REAL(0.0), risen_1, risen_5);
      realv q_8 = advecting_4*(chosen_7 + still_4);
      realv chosen_8 = choose(still_4 >= REAL(0.0), q_8, q_7);
      realv crossing_4 = chosen_8*reach_3;
      realv net_2 = -crossing_3 + crossing_4;
      realv loss_1 = net_1 + net_2;
      realv state_1 = LOAD(state, 0, y, x);
      realv new_rise_1 = larger(-rest_depth_1, -loss_1 + state_1);
      realv carried_1 = LOAD(carried, 0, y, x);
      realv carried_2 = LOAD(carried, 1, y, x);
      realv crossed_1 = factor_1*magnitude(advecting_1) + factor_2*magnitude(advecting_3);
      realv h_1 = rest_depth_1 + state_1;
      realv broken_1 = broken(carried_1 + carried_2 + crossed_1 + loss_1);
      realv chosen_9 = choose(broken_1 > REAL(0.0) || loss_1 > REAL(0.001)*dry_depth + REAL(1.00001)*h_1, REAL(2.0), larger((crossed_1*crossed_1), factor_3*(h_1 - loss_1)));
      STORE(result, 0, y, x, new_rise_1);
      STORE(result, 1, y, x, carried_1);
      STORE(result, 2, y, x, carried_2);
      ADD_MAX(reduced0, chosen_9);
    }
    FINISH_MAX(reduced0, AT(courant, 0, 0, first_courant + y));
  }
}
