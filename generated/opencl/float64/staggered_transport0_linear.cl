/* Carry mass and momentum.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void staggered_transport0_linear(CONTROL, __global real *advecting, __global real *carried, __global real *latitudes, __global real *result, __global real *risen, __global real *state, __global real *still)
#endif
{
  ENTER;
  FIELD(advecting, 0);
  FIELD(carried, 1);
  FIELD(latitudes, 2);
  FIELD(result, 3);
  FIELD(risen, 4);
  FIELD(state, 5);
  FIELD(still, 6);
  const real dt = reals[SLOT(7, 0)];
  const real per_dy = reals[SLOT(7, 1)];
  EACH_ROW
  {
    realv latitudes_1 = AT(latitudes, 0, y, 0);
    realv reach_1 = dt*latitudes_1;
    realv latitudes_2 = AT(latitudes, 1, y, 0);
    realv reach_2 = dt*latitudes_2*per_dy;
    realv latitudes_3 = AT(latitudes, 2, y, 0);
    realv reach_3 = dt*latitudes_3*per_dy;
    ALONG_ROW
    {
      realv still_1 = LOAD(still, 1, y, x);
      realv risen_1 = LOAD(risen, 0, y, x);
      realv advecting_1 = LOAD(advecting, 0, y, x);
      realv risen_2 = LOAD(risen, 0, y, x - 1);
      realv chosen_1 = choose(advecting_1 > REAL(0.0), risen_2, risen_1);
      realv q_1 = advecting_1*(chosen_1 + still_1);
      realv crossing_1 = q_1*reach_1;
      realv still_2 = LOAD(still, 1, y, x + 1);
      realv risen_3 = LOAD(risen, 0, y, x + 1);
      realv advecting_2 = LOAD(advecting, 0, y, x + 1);
      realv chosen_2 = choose(advecting_2 > REAL(0.0), risen_1, risen_3);
      realv q_2 = advecting_2*(chosen_2 + still_2);
      realv crossing_2 = q_2*reach_1;
      realv net_1 = -crossing_1 + crossing_2;
      realv still_3 = LOAD(still, 2, y, x);
      realv advecting_3 = LOAD(advecting, 1, y, x);
      realv risen_4 = LOAD(risen, 0, y - 1, x);
      realv chosen_3 = choose(advecting_3 > REAL(0.0), risen_4, risen_1);
      realv q_3 = advecting_3*(chosen_3 + still_3);
      realv crossing_3 = q_3*reach_2;
      realv still_4 = LOAD(still, 2, y + 1, x);
      realv risen_5 = LOAD(risen, 0, y + 1, x);
      realv advecting_4 = LOAD(advecting, 1, y + 1, x);
      realv chosen_4 = choose(advecting_4 > REAL(0.0), risen_1, risen_5);
      realv q_4 = advecting_4*(chosen_4 + still_4);
      realv crossing_4 = q_4*reach_3;
      realv net_2 = -crossing_3 + crossing_4;
      realv loss_1 = net_1 + net_2;
      realv state_1 = LOAD(state, 0, y, x);
      realv new_1 = -loss_1 + state_1;
      realv carried_1 = LOAD(carried, 0, y, x);
      realv carried_2 = LOAD(carried, 1, y, x);
      STORE(result, 0, y, x, new_1);
      STORE(result, 1, y, x, carried_1);
      STORE(result, 2, y, x, carried_2);
    }
  }
}
