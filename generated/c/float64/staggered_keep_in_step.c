/* The lagging velocity, for a changed surface.
   Written by `lugen generate`; do not edit. */
KERNEL(staggered_keep_in_step)
{
  FIELD(real, base, 0);
  FIELD(real, lag, 1);
  FIELD(real, latitudes, 2);
  FIELD(real, rest_depth, 3);
  FIELD(real, rest_level, 4);
  FIELD(real, state, 5);
  const real dry_depth = reals[slot[0]];
  const real gravity = reals[slot[1]];
  const real per_dy = reals[slot[2]];
  const real slack = reals[slot[3]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    real lag_1 = lag[0][0][0];
    real latitudes_1 = latitudes[0][y][0];
    real factor_1 = gravity*lag_1*latitudes_1;
    real factor_2 = gravity*lag_1*per_dy;
    ROW(state_row0, state[1][y][x_0]);
    ROW(rest_depth_row0, rest_depth[0][y][x_0]);
    ROW(state_row1, state[0][y][x_0]);
    ROW(rest_level_row0, rest_level[0][y][x_0]);
    ROW(base_row0, base[0][y][x_0]);
    ROW(state_row2, state[2][y][x_0]);
    ROW(rest_depth_row1, rest_depth[0][y - 1][x_0]);
    ROW(state_row3, state[0][y - 1][x_0]);
    ROW(rest_level_row1, rest_level[0][y - 1][x_0]);
    ROW(base_row1, base[0][y - 1][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      real state_1 = state_row0[x];
      real rest_depth_1 = rest_depth_row0[x];
      real state_2 = state_row1[x];
      real h_1 = rest_depth_1 + state_2;
      real rest_depth_2 = rest_depth_row0[x - 1];
      real state_3 = state_row1[x - 1];
      real h_2 = rest_depth_2 + state_3;
      real rest_level_1 = rest_level_row0[x - 1];
      real rest_level_2 = rest_level_row0[x];
      real step_1 = -rest_level_1 + rest_level_2;
      real step_2 = state_2 - state_3;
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
      real base_1 = base_row0[x - 1];
      real change_1 = -base_1 + state_3;
      real base_2 = base_row0[x];
      real change_2 = -base_2 + state_2;
      real step_3 = -change_1 + change_2;
      real chosen_1 = choose(dry_depth < smaller(above_1 + lowering_1,above_2 + lowering_1),factor_1*step_3,REAL(0.0));
      real new_1 = chosen_1 + state_1;
      real state_4 = state_row2[x];
      real rest_depth_3 = rest_depth_row1[x];
      real state_5 = state_row3[x];
      real h_3 = rest_depth_3 + state_5;
      real rest_level_3 = rest_level_row1[x];
      real step_4 = rest_level_2 - rest_level_3;
      real step_5 = state_2 - state_5;
      real surface_step_2 = step_4 + step_5;
      real held_3 = smaller(h_3,h_1 - surface_step_2);
      real above_3 = larger(REAL(0.0),held_3);
      real held_4 = smaller(h_1,h_3 + surface_step_2);
      real above_4 = larger(REAL(0.0),held_4);
      real covering_2 = smaller(above_3,above_4);
      real depth_step_2 = h_1 - h_3;
      real bed_step_2 = -depth_step_2 + surface_step_2;
      real spare_2 = -larger(above_3,above_4) + larger(h_3,h_1);
      real lowering_2 = smaller(smaller(REAL(2.0)*covering_2,REAL(0.5)*magnitude(bed_step_2)),REAL(0.5)*spare_2 + slack);
      real base_3 = base_row1[x];
      real change_3 = -base_3 + state_5;
      real step_6 = change_2 - change_3;
      real chosen_2 = choose(dry_depth < smaller(above_3 + lowering_2,above_4 + lowering_2),factor_2*step_6,REAL(0.0));
      real new_2 = chosen_2 + state_4;
      state_row0[x] = new_1;
      state_row2[x] = new_2;
    }
  }
}
