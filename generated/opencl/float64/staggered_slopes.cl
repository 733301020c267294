/* Limited slopes of the velocities.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void staggered_slopes(CONTROL, __global real *advecting, __global real *carried, __global real *latitudes, __global real *slopes)
#endif
{
  ENTER;
  FIELD(advecting, 0);
  FIELD(carried, 1);
  FIELD(latitudes, 2);
  FIELD(slopes, 3);
  const real dt = reals[SLOT(4, 0)];
  const real of_flow = reals[SLOT(4, 1)];
  const real per_dy = reals[SLOT(4, 2)];
  EACH_ROW
  {
    realv latitudes_1 = AT(latitudes, 0, y, 0);
    realv factor_1 = dt*latitudes_1*of_flow;
    realv factor_2 = dt*of_flow*per_dy;
    ALONG_ROW
    {
      realv carried_1 = LOAD(carried, 0, y, x - 1);
      realv carried_2 = LOAD(carried, 0, y, x);
      realv ahead_1 = -carried_1 + carried_2;
      realv carried_3 = LOAD(carried, 0, y, x + 1);
      realv ahead_2 = -carried_2 + carried_3;
      realv high_1 = larger(ahead_1, ahead_2);
      realv least_1 = smaller(REAL(0.0), high_1);
      realv across_1 = ahead_1 + ahead_2;
      realv held_1 = larger(least_1, REAL(0.25)*across_1);
      realv low_1 = smaller(ahead_1, ahead_2);
      realv most_1 = larger(REAL(0.0), low_1);
      realv advecting_1 = LOAD(advecting, 0, y, x);
      realv advecting_2 = LOAD(advecting, 1, y, x);
      realv advecting_3 = LOAD(advecting, 1, y, x - 1);
      realv both_1 = advecting_2 + advecting_3;
      realv advecting_4 = LOAD(advecting, 1, y + 1, x);
      realv advecting_5 = LOAD(advecting, 1, y + 1, x - 1);
      realv both_2 = advecting_4 + advecting_5;
      realv across_2 = REAL(0.5)*both_1 + REAL(0.5)*both_2;
      realv share_1 = larger(REAL(0.0), -REAL(0.5)*factor_2*magnitude(across_2) + REAL(1.0) - factor_1*magnitude(advecting_1));
      realv new_1 = share_1*smaller(held_1, most_1);
      realv carried_4 = LOAD(carried, 0, y - 1, x);
      realv ahead_3 = carried_2 - carried_4;
      realv carried_5 = LOAD(carried, 0, y + 1, x);
      realv ahead_4 = -carried_2 + carried_5;
      realv high_2 = larger(ahead_3, ahead_4);
      realv least_2 = smaller(REAL(0.0), high_2);
      realv across_3 = ahead_3 + ahead_4;
      realv held_2 = larger(least_2, REAL(0.25)*across_3);
      realv low_2 = smaller(ahead_3, ahead_4);
      realv most_2 = larger(REAL(0.0), low_2);
      realv new_2 = share_1*smaller(held_2, most_2);
      realv carried_6 = LOAD(carried, 1, y, x - 1);
      realv carried_7 = LOAD(carried, 1, y, x);
      realv ahead_5 = -carried_6 + carried_7;
      realv carried_8 = LOAD(carried, 1, y, x + 1);
      realv ahead_6 = -carried_7 + carried_8;
      realv high_3 = larger(ahead_5, ahead_6);
      realv least_3 = smaller(REAL(0.0), high_3);
      realv across_4 = ahead_5 + ahead_6;
      realv held_3 = larger(least_3, REAL(0.25)*across_4);
      realv low_3 = smaller(ahead_5, ahead_6);
      realv most_3 = larger(REAL(0.0), low_3);
      realv advecting_6 = LOAD(advecting, 0, y - 1, x);
      realv both_3 = advecting_1 + advecting_6;
      realv advecting_7 = LOAD(advecting, 0, y, x + 1);
      realv advecting_8 = LOAD(advecting, 0, y - 1, x + 1);
      realv both_4 = advecting_7 + advecting_8;
      realv across_5 = REAL(0.5)*both_3 + REAL(0.5)*both_4;
      realv share_2 = larger(REAL(0.0), -REAL(0.5)*factor_1*magnitude(across_5) + REAL(1.0) - factor_2*magnitude(advecting_2));
      realv new_3 = share_2*smaller(held_3, most_3);
      realv carried_9 = LOAD(carried, 1, y + 1, x);
      realv ahead_7 = -carried_7 + carried_9;
      realv carried_10 = LOAD(carried, 1, y - 1, x);
      realv ahead_8 = -carried_10 + carried_7;
      realv high_4 = larger(ahead_7, ahead_8);
      realv least_4 = smaller(REAL(0.0), high_4);
      realv across_6 = ahead_7 + ahead_8;
      realv held_4 = larger(least_4, REAL(0.25)*across_6);
      realv low_4 = smaller(ahead_7, ahead_8);
      realv most_4 = larger(REAL(0.0), low_4);
      realv new_4 = share_2*smaller(held_4, most_4);
      STORE(slopes, 0, y, x, new_1);
      STORE(slopes, 1, y, x, new_2);
      STORE(slopes, 2, y, x, new_3);
      STORE(slopes, 3, y, x, new_4);
    }
  }
}
