/* Add a row of the nest.
   Written by `lugen generate`; do not edit. */
KERNEL(nest_staggered_sum_momenta_x)
{
  FIELD(double, rest_depth, 0);
  FIELD(double, rest_level, 1);
  FIELD(double, state, 2);
  FIELD(double, strips, 3);
  const int ahead = ints[slot[0]];
  const int behind = ints[slot[1]];
  const double dry_depth = reals[slot[2]];
  const int first_row = ints[slot[3]];
  const double keep = reals[slot[4]];
  const int ratio = ints[slot[5]];
  const double slack = reals[slot[6]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    int nest_row_1 = y*ratio + first_row;
    ROW(rest_depth_row0, rest_depth[0][nest_row_1][ahead + x_0]);
    ROW(state_row0, state[0][nest_row_1][ahead + x_0]);
    ROW(rest_level_row0, rest_level[0][nest_row_1][ahead + x_0]);
    ROW(rest_depth_row1, rest_depth[0][nest_row_1][behind + x_0]);
    ROW(state_row1, state[0][nest_row_1][behind + x_0]);
    ROW(rest_level_row1, rest_level[0][nest_row_1][behind + x_0]);
    ROW(strips_row0, strips[0][y][x_0]);
    ROW(state_row2, state[1][nest_row_1][ahead + x_0]);
    ROW(state_row3, state[1][nest_row_1][behind + x_0]);
    ROW(strips_row1, strips[1][y][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      double rest_depth_1 = rest_depth_row0[x];
      double state_1 = state_row0[x];
      double h_1 = rest_depth_1 + state_1;
      double rest_depth_2 = rest_depth_row0[x - 1];
      double state_2 = state_row0[x - 1];
      double h_2 = rest_depth_2 + state_2;
      double rest_level_1 = rest_level_row0[x - 1];
      double rest_level_2 = rest_level_row0[x];
      double step_1 = -rest_level_1 + rest_level_2;
      double step_2 = state_1 - state_2;
      double surface_step_1 = step_1 + step_2;
      double held_1 = smaller(h_1,h_2 + surface_step_1);
      double above_1 = larger(0.0,held_1);
      double held_2 = smaller(h_2,h_1 - surface_step_1);
      double above_2 = larger(0.0,held_2);
      double covering_1 = smaller(above_1,above_2);
      double depth_step_1 = h_1 - h_2;
      double bed_step_1 = -depth_step_1 + surface_step_1;
      double spare_1 = -larger(above_1,above_2) + larger(h_2,h_1);
      double lowering_1 = smaller(smaller(2.0*covering_1,0.5*magnitude(bed_step_1)),0.5*spare_1 + slack);
      double depth_1 = 0.5*above_1 + 0.5*above_2 + lowering_1;
      double mass_1 = larger(depth_1,dry_depth);
      double over_1 = larger(above_1 + lowering_1,above_2 + lowering_1);
      double sheet_1 = smaller(smaller(h_2,h_1),over_1);
      double carried_1 = larger(mass_1,sheet_1);
      double rest_depth_3 = rest_depth_row1[x];
      double state_3 = state_row1[x];
      double h_3 = rest_depth_3 + state_3;
      double rest_depth_4 = rest_depth_row1[x - 1];
      double state_4 = state_row1[x - 1];
      double h_4 = rest_depth_4 + state_4;
      double rest_level_3 = rest_level_row1[x - 1];
      double rest_level_4 = rest_level_row1[x];
      double step_3 = -rest_level_3 + rest_level_4;
      double step_4 = state_3 - state_4;
      double surface_step_2 = step_3 + step_4;
      double held_3 = smaller(h_3,h_4 + surface_step_2);
      double above_3 = larger(0.0,held_3);
      double held_4 = smaller(h_4,h_3 - surface_step_2);
      double above_4 = larger(0.0,held_4);
      double covering_2 = smaller(above_4,above_3);
      double depth_step_2 = h_3 - h_4;
      double bed_step_2 = -depth_step_2 + surface_step_2;
      double spare_2 = -larger(above_4,above_3) + larger(h_3,h_4);
      double lowering_2 = smaller(smaller(2.0*covering_2,0.5*magnitude(bed_step_2)),0.5*spare_2 + slack);
      double depth_2 = 0.5*above_3 + 0.5*above_4 + lowering_2;
      double mass_2 = larger(depth_2,dry_depth);
      double over_2 = larger(above_4 + lowering_2,above_3 + lowering_2);
      double sheet_2 = smaller(smaller(h_3,h_4),over_2);
      double carried_2 = larger(mass_2,sheet_2);
      double strips_1 = strips_row0[x];
      double chosen_1 = choose(keep > 0.0,strips_1,0.0);
      double new_1 = carried_1 + carried_2 + chosen_1;
      double state_5 = state_row2[x];
      double state_6 = state_row3[x];
      double strips_2 = strips_row1[x];
      double chosen_2 = choose(keep > 0.0,strips_2,0.0);
      double new_2 = carried_1*state_5 + carried_2*state_6 + chosen_2;
      strips_row0[x] = new_1;
      strips_row1[x] = new_2;
    }
  }
}
