/* Add a row of the nest.
   Written by `lugen generate`; do not edit. */
KERNEL(nest_staggered_sum_momenta_x)
{
  FIELD(real, rest_depth, 0);
  FIELD(real, rest_level, 1);
  FIELD(real, state, 2);
  FIELD(real, strips, 3);
  const int ahead = ints[slot[0]];
  const int behind = ints[slot[1]];
  const real dry_depth = reals[slot[2]];
  const int first_row = ints[slot[3]];
  const real keep = reals[slot[4]];
  const int ratio = ints[slot[5]];
  const real slack = reals[slot[6]];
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
      real rest_depth_1 = rest_depth_row0[x];
      real state_1 = state_row0[x];
      real h_1 = rest_depth_1 + state_1;
      real rest_depth_2 = rest_depth_row0[x - 1];
      real state_2 = state_row0[x - 1];
      real h_2 = rest_depth_2 + state_2;
      real rest_level_1 = rest_level_row0[x - 1];
      real rest_level_2 = rest_level_row0[x];
      real step_1 = -rest_level_1 + rest_level_2;
      real step_2 = state_1 - state_2;
      real surface_step_1 = step_1 + step_2;
      real held_1 = smaller(h_1,h_2 + surface_step_1);
      real above_1 = larger(REAL(0.0),held_1);
      real held_2 = smaller(h_2,h_1 - surface_step_1);
      real above_2 = larger(REAL(0.0),held_2);
      real covering_1 = smaller(above_1,above_2);
      real depth_step_1 = h_1 - h_2;
      real bed_step_1 = -depth_step_1 + surface_step_1;
      real spare_1 = -larger(above_1,above_2) + larger(h_2,h_1);
      real lowering_1 = smaller(smaller(REAL(2.0)*covering_1,REAL(0.5)*magnitude(bed_step_1)),REAL(0.5)*spare_1 + slack);
      real depth_1 = REAL(0.5)*above_1 + REAL(0.5)*above_2 + lowering_1;
      real mass_1 = larger(depth_1,dry_depth);
      real over_1 = larger(above_1 + lowering_1,above_2 + lowering_1);
      real sheet_1 = smaller(smaller(h_2,h_1),over_1);
      real carried_1 = larger(mass_1,sheet_1);
      real rest_depth_3 = rest_depth_row1[x];
      real state_3 = state_row1[x];
      real h_3 = rest_depth_3 + state_3;
      real rest_depth_4 = rest_depth_row1[x - 1];
      real state_4 = state_row1[x - 1];
      real h_4 = rest_depth_4 + state_4;
      real rest_level_3 = rest_level_row1[x - 1];
      real rest_level_4 = rest_level_row1[x];
      real step_3 = -rest_level_3 + rest_level_4;
      real step_4 = state_3 - state_4;
      real surface_step_2 = step_3 + step_4;
      real held_3 = smaller(h_3,h_4 + surface_step_2);
      real above_3 = larger(REAL(0.0),held_3);
      real held_4 = smaller(h_4,h_3 - surface_step_2);
      real above_4 = larger(REAL(0.0),held_4);
      real covering_2 = smaller(above_4,above_3);
      real depth_step_2 = h_3 - h_4;
      real bed_step_2 = -depth_step_2 + surface_step_2;
      real spare_2 = -larger(above_4,above_3) + larger(h_3,h_4);
      real lowering_2 = smaller(smaller(REAL(2.0)*covering_2,REAL(0.5)*magnitude(bed_step_2)),REAL(0.5)*spare_2 + slack);
      real depth_2 = REAL(0.5)*above_3 + REAL(0.5)*above_4 + lowering_2;
      real mass_2 = larger(depth_2,dry_depth);
      real over_2 = larger(above_4 + lowering_2,above_3 + lowering_2);
      real sheet_2 = smaller(smaller(h_3,h_4),over_2);
      real carried_2 = larger(mass_2,sheet_2);
      real strips_1 = strips_row0[x];
      real chosen_1 = choose(keep > REAL(0.0),strips_1,REAL(0.0));
      real new_1 = carried_1 + carried_2 + chosen_1;
      real state_5 = state_row2[x];
      real state_6 = state_row3[x];
      real strips_2 = strips_row1[x];
      real chosen_2 = choose(keep > REAL(0.0),strips_2,REAL(0.0));
      real new_2 = carried_1*state_5 + carried_2*state_6 + chosen_2;
      strips_row0[x] = new_1;
      strips_row1[x] = new_2;
    }
  }
}
