/* The mean and the change of each cell's level.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void sw_side_levels(CONTROL, __global real *knots, __global real *point_levels, __global real *point_shares, __global int *points, __global real *signal)
#endif
{
  ENTER;
  FIELD(knots, 0);
  FIELD(point_levels, 1);
  FIELD(point_shares, 2);
  FIELD(points, 3);
  FIELD(signal, 4);
  const int samples = ints[SLOT(5, 0)];
  const int signal_stride = ints[SLOT(5, 1)];
  EACH_ROW
  {
    realv knots_1 = AT(knots, 0, 0, 0);
    int whole_1 = round_down(knots_1);
    int whole_2 = ismaller(whole_1, samples - 2);
    realv knots_2 = AT(knots, 0, 0, 1);
    int whole_3 = round_down(knots_2);
    int whole_4 = ismaller(whole_3, samples - 2);
    ALONG_ROW
    {
      realv point_shares_1 = LOAD(point_shares, 0, 0, x);
      int points_1 = LOAD(points, 0, 0, x);
      realv point_levels_1 = AT(point_levels, 0, points_1, whole_2);
      realv point_levels_2 = AT(point_levels, 0, points_1, whole_2 + 1);
      realv at_point_1 = point_levels_1 + (knots_1 + to_real(-whole_2))*(-point_levels_1 + point_levels_2);
      int points_2 = LOAD(points, 1, 0, x);
      realv point_levels_3 = AT(point_levels, 0, points_2, whole_2);
      realv point_levels_4 = AT(point_levels, 0, points_2, whole_2 + 1);
      realv at_point_2 = point_levels_3 + (knots_1 + to_real(-whole_2))*(-point_levels_3 + point_levels_4);
      realv gap_1 = -at_point_1 + at_point_2;
      realv level_1 = at_point_1 + gap_1*point_shares_1;
      realv point_levels_5 = AT(point_levels, 0, points_1, whole_4);
      realv point_levels_6 = AT(point_levels, 0, points_1, whole_4 + 1);
      realv at_point_3 = point_levels_5 + (knots_2 + to_real(-whole_4))*(-point_levels_5 + point_levels_6);
      realv point_levels_7 = AT(point_levels, 0, points_2, whole_4);
      realv point_levels_8 = AT(point_levels, 0, points_2, whole_4 + 1);
      realv at_point_4 = point_levels_7 + (knots_2 + to_real(-whole_4))*(-point_levels_7 + point_levels_8);
      realv gap_2 = -at_point_3 + at_point_4;
      realv level_2 = at_point_3 + gap_2*point_shares_1;
      realv new_1 = REAL(0.5)*level_1 + REAL(0.5)*level_2;
      int first_1 = signal_stride*x;
      realv new_2 = -level_1 + level_2;
      STORE(signal, 0, 0, first_1, new_1);
      STORE(signal, 0, 0, first_1 + 1, new_2);
    }
  }
}
