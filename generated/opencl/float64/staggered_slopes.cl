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
    const realv latitudes_1 = AT(latitudes, 0, y, 0);
    const realv factor_1 = dt*latitudes_1*of_flow;
    const realv factor_2 = dt*of_flow*per_dy;
    ALONG_ROW
    {
      const realv carried_1 = LOAD(carried, 0, y, x - 1);
      const realv carried_2 = LOAD(carried, 0, y, x);
      const realv ahead_1 = -carried_1 + carried_2;
      const realv carried_3 = LOAD(carried, 0, y, x + 1);
      const realv ahead_2 = -carried_2 + carried_3;
      const realv high_1 = larger(ahead_1, ahead_2);
      const realv least_1 = smaller(REAL(0.0), high_1);
      const realv across_1 = ahead_1 + ahead_2;
      const realv held_1 = larger(least_1, REAL(0.25)*across_1);
      const realv low_1 = smaller(ahead_1, ahead_2);
      const realv most_1 = larger(REAL(0.0), low_1);
      const realv advecting_1 = LOAD(advecting, 0, y, x);
      const realv advecting_2 = LOAD(advecting, 1, y, x);
      const realv advecting_3 = LOAD(advecting, 1, y, x - 1);
      const realv both_1 = advecting_2 + advecting_3;
      const realv advecting_4 = LOAD(advecting, 1, y + 1, x);
      const realv advecting_5 = LOAD(advecting, 1, y + 1, x - 1);
      const realv both_2 = advecting_4 + advecting_5;
      const realv across_2 = REAL(0.5)*both_1 + REAL(0.5)*both_2;
      const realv share_1 = larger(REAL(0.0), -REAL(0.5)*factor_2*magnitude(across_2) + REAL(1.0) - factor_1*magnitude(advecting_1));
      const realv new_1 = share_1*smaller(held_1, most_1);
      const realv carried_4 = LOAD(carried, 0, y - 1, x);
      const realv ahead_3 = carried_2 - carried_4;
      const realv carried_5 = LOAD(carried, 0, y + 1, x);
      const realv ahead_4 = -carried_2 + carried_5;
      const realv high_2 = larger(ahead_3, ahead_4);
      const realv least_2 = smaller(REAL(0.0), high_2);
      const realv across_3 = ahead_3 + ahead_4;
      const realv held_2 = larger(least_2, REAL(0.25)*across_3);
      const realv low_2 = smaller(ahead_3, ahead_4);
      const realv most_2 = larger(REAL(0.0), low_2);
      const realv new_2 = share_1*smaller(held_2, most_2);
      const realv carried_6 = LOAD(carried, 1, y, x - 1);
      const realv carried_7 = LOAD(carried, 1, y, x);
      const realv ahead_5 = -carried_6 + carried_7;
      const realv carried_8 = LOAD(carried, 1, y, x + 1);
      const realv ahead_6 = -carried_7 + carried_8;
      const realv high_3 = larger(ahead_5, ahead_6);
      const realv least_3 = smaller(REAL(0.0), high_3);
      const realv across_4 = ahead_5 + ahead_6;
      const realv held_3 = larger(least_3, REAL(0.25)*across_4);
      const realv low_3 = smaller(ahead_5, ahead_6);
      const realv most_3 = larger(REAL(0.0), low_3);
      const realv advecting_6 = LOAD(advecting, 0, y - 1, x);
      const realv both_3 = advecting_1 + advecting_6;
      const realv advecting_7 = LOAD(advecting, 0, y, x + 1);
      const realv advecting_8 = LOAD(advecting, 0, y - 1, x + 1);
      const realv both_4 = advecting_7 + advecting_8;
      const realv across_5 = REAL(0.5)*both_3 + REAL(0.5)*both_4;
      const realv share_2 = larger(REAL(0.0), -REAL(0.5)*factor_1*magnitude(across_5) + REAL(1.0) - factor_2*magnitude(advecting_2));
      const realv new_3 = share_2*smaller(held_3, most_3);
      const realv carried_9 = LOAD(carried, 1, y + 1, x);
      const realv ahead_7 = -carried_7 + carried_9;
      const realv carried_10 = LOAD(carried, 1, y - 1, x);
      const realv ahead_8 = -carried_10 + carried_7;
      const realv high_4 = larger(ahead_7, ahead_8);
      const realv least_4 = smaller(REAL(0.0), high_4);
      const realv across_6 = ahead_7 + ahead_8;
      const realv held_4 = larger(least_4, REAL(0.25)*across_6);
      const realv low_4 = smaller(ahead_7, ahead_8);
      const realv most_4 = larger(REAL(0.0), low_4);
      const realv new_4 = share_2*smaller(held_4, most_4);
      STORE(slopes, 0, y, x, new_1);
      STORE(slopes, 1, y, x, new_2);
      STORE(slopes, 2, y, x, new_3);
      STORE(slopes, 3, y, x, new_4);
    }
  }
}
