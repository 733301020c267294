/* Limited slopes of the velocities.
   Written by `lugen generate`; do not edit. */
__kernel void staggered_slopes(CONTROL, __global float *carried, __global float *carrier, __global float *latitudes, __global float *slopes)
{
  ENTER;
  FIELD(carried, 0);
  FIELD(carrier, 1);
  FIELD(latitudes, 2);
  FIELD(slopes, 3);
  const float dt = reals[SLOT(4, 0)];
  const float of_flow = reals[SLOT(4, 1)];
  const float per_dy = reals[SLOT(4, 2)];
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
      const realv least_1 = smaller(0.0f, high_1);
      const realv across_1 = ahead_1 + ahead_2;
      const realv held_1 = larger(least_1, 0.25f*across_1);
      const realv low_1 = smaller(ahead_1, ahead_2);
      const realv most_1 = larger(0.0f, low_1);
      const realv carrier_1 = LOAD(carrier, 0, y, x);
      const realv carrier_2 = LOAD(carrier, 1, y, x);
      const realv carrier_3 = LOAD(carrier, 1, y, x - 1);
      const realv both_1 = carrier_2 + carrier_3;
      const realv carrier_4 = LOAD(carrier, 1, y + 1, x);
      const realv carrier_5 = LOAD(carrier, 1, y + 1, x - 1);
      const realv both_2 = carrier_4 + carrier_5;
      const realv across_2 = 0.5f*both_1 + 0.5f*both_2;
      const realv share_1 = larger(0.0f, -0.5f*factor_2*magnitude(across_2) + 1.0f - factor_1*magnitude(carrier_1));
      const realv new_1 = share_1*smaller(held_1, most_1);
      const realv carried_4 = LOAD(carried, 0, y - 1, x);
      const realv ahead_3 = carried_2 - carried_4;
      const realv carried_5 = LOAD(carried, 0, y + 1, x);
      const realv ahead_4 = -carried_2 + carried_5;
      const realv high_2 = larger(ahead_3, ahead_4);
      const realv least_2 = smaller(0.0f, high_2);
      const realv across_3 = ahead_3 + ahead_4;
      const realv held_2 = larger(least_2, 0.25f*across_3);
      const realv low_2 = smaller(ahead_3, ahead_4);
      const realv most_2 = larger(0.0f, low_2);
      const realv new_2 = share_1*smaller(held_2, most_2);
      const realv carried_6 = LOAD(carried, 1, y, x - 1);
      const realv carried_7 = LOAD(carried, 1, y, x);
      const realv ahead_5 = -carried_6 + carried_7;
      const realv carried_8 = LOAD(carried, 1, y, x + 1);
      const realv ahead_6 = -carried_7 + carried_8;
      const realv high_3 = larger(ahead_5, ahead_6);
      const realv least_3 = smaller(0.0f, high_3);
      const realv across_4 = ahead_5 + ahead_6;
      const realv held_3 = larger(least_3, 0.25f*across_4);
      const realv low_3 = smaller(ahead_5, ahead_6);
      const realv most_3 = larger(0.0f, low_3);
      const realv carrier_6 = LOAD(carrier, 0, y - 1, x);
      const realv both_3 = carrier_1 + carrier_6;
      const realv carrier_7 = LOAD(carrier, 0, y, x + 1);
      const realv carrier_8 = LOAD(carrier, 0, y - 1, x + 1);
      const realv both_4 = carrier_7 + carrier_8;
      const realv across_5 = 0.5f*both_3 + 0.5f*both_4;
      const realv share_2 = larger(0.0f, -0.5f*factor_1*magnitude(across_5) + 1.0f - factor_2*magnitude(carrier_2));
      const realv new_3 = share_2*smaller(held_3, most_3);
      const realv carried_9 = LOAD(carried, 1, y + 1, x);
      const realv ahead_7 = -carried_7 + carried_9;
      const realv carried_10 = LOAD(carried, 1, y - 1, x);
      const realv ahead_8 = -carried_10 + carried_7;
      const realv high_4 = larger(ahead_7, ahead_8);
      const realv least_4 = smaller(0.0f, high_4);
      const realv across_6 = ahead_7 + ahead_8;
      const realv held_4 = larger(least_4, 0.25f*across_6);
      const realv low_4 = smaller(ahead_7, ahead_8);
      const realv most_4 = larger(0.0f, low_4);
      const realv new_4 = share_2*smaller(held_4, most_4);
      STORE(slopes, 0, y, x, new_1);
      STORE(slopes, 1, y, x, new_2);
      STORE(slopes, 2, y, x, new_3);
      STORE(slopes, 3, y, x, new_4);
    }
  }
}
