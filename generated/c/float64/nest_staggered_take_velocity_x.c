/* The nest's mean velocity.
   Written by `lugen generate`; do not edit. */
KERNEL(nest_staggered_take_velocity_x)
{
  FIELD(real, earlier, 0);
  FIELD(real, earlier_lag, 1);
  FIELD(real, nest_lag, 2);
  FIELD(real, parent_lag, 3);
  FIELD(real, rest_depth, 4);
  FIELD(real, rest_level, 5);
  FIELD(real, state, 6);
  FIELD(real, strips, 7);
  const int count = ints[slot[0]];
  const real dry_depth = reals[slot[1]];
  const real dt = reals[slot[2]];
  const int first_column = ints[slot[3]];
  const int left = ints[slot[4]];
  const int ratio = ints[slot[5]];
  const real slack = reals[slot[6]];
  const real summands = reals[slot[7]];
  const int top = ints[slot[8]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    real nest_lag_1 = nest_lag[0][0][0];
    real earlier_lag_1 = earlier_lag[0][0][0];
    real parent_lag_1 = parent_lag[0][0][0];
    real held_3 = smaller(REAL(1.0),(-nest_lag_1 + parent_lag_1)/larger(REAL(1e-30),dt + earlier_lag_1 - nest_lag_1));
    real share_1 = larger(-REAL(0.5),held_3);
    for (int x = x_m; x <= x_M; x += 1)
    {
      real total_of_1 = total_of(&strips[0][y][first_column + ratio*(x + x_0)],count);
      real rest_depth_1 = rest_depth[0][y + top][x + left + x_0];
      real state_1 = state[0][y + top][x + left + x_0];
      real h_1 = rest_depth_1 + state_1;
      real rest_depth_2 = rest_depth[0][y + top][x + left + x_0 - 1];
      real state_2 = state[0][y + top][x + left + x_0 - 1];
      real h_2 = rest_depth_2 + state_2;
      real rest_level_1 = rest_level[0][y + top][x + left + x_0 - 1];
      real rest_level_2 = rest_level[0][y + top][x + left + x_0];
      real step_1 = -rest_level_1 + rest_level_2;
      real step_2 = state_1 - state_2;
      real surface_step_1 = step_1 + step_2;
      real held_1 = smaller(h_1,h_2 + surface_step_1);
      real above_1 = larger(REAL(0.0),held_1);
      real held_2 = smaller(h_2,h_1 - surface_step_1);
      real above_2 = larger(REAL(0.0),held_2);
      real covering_1 = smaller(above_2,above_1);
      real depth_step_1 = h_1 - h_2;
      real bed_step_1 = -depth_step_1 + surface_step_1;
      real spare_1 = -larger(above_2,above_1) + larger(h_1,h_2);
      real lowering_1 = smaller(smaller(REAL(2.0)*covering_1,REAL(0.5)*magnitude(bed_step_1)),REAL(0.5)*spare_1 + slack);
      real depth_1 = REAL(0.5)*above_1 + REAL(0.5)*above_2 + lowering_1;
      real mass_1 = larger(depth_1,dry_depth);
      real over_1 = larger(above_2 + lowering_1,above_1 + lowering_1);
      real sheet_1 = smaller(smaller(h_1,h_2),over_1);
      real carried_1 = larger(mass_1,sheet_1);
      real total_of_2 = total_of(&strips[1][y][first_column + ratio*(x + x_0)],count);
      real mean_1 = total_of_2/larger(total_of_1,REAL(0.999999)*carried_1*summands);
      real earlier_1 = earlier[1][y + top][x + left + x_0];
      real u_1 = mean_1 + share_1*(earlier_1 - mean_1);
      state[1][y + top][x + left + x_0] = u_1;
    }
  }
}
