/* The flux onto a crest.
   Written by `lugen generate`; do not edit. */
KERNEL(sw_weir_y_noisy)
{
  FIELD(double, cells, 0);
  FIELD(double, crests, 1);
  FIELD(double, faces_y, 2);
  FIELD(double, noise_velocity, 3);
  FIELD(double, state, 4);
  const double dry_depth = reals[slot[0]];
  const double gravity = reals[slot[1]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    ROW(cells_row0, cells[0][y][x_0]);
    ROW(cells_row1, cells[0][y - 1][x_0]);
    ROW(cells_row2, cells[2][y][x_0]);
    ROW(cells_row3, cells[2][y - 1][x_0]);
    ROW(state_row0, state[0][y - 1][x_0]);
    ROW(state_row1, state[0][y][x_0]);
    ROW(crests_row0, crests[1][y][x_0]);
    ROW(faces_y_row0, faces_y[1][y][x_0]);
    ROW(noise_velocity_row0, noise_velocity[1][y][x_0]);
    ROW(noise_velocity_row1, noise_velocity[1][y - 1][x_0]);
    ROW(faces_y_row1, faces_y[2][y][x_0]);
    ROW(cells_row4, cells[1][y][x_0]);
    ROW(cells_row5, cells[1][y - 1][x_0]);
    ROW(faces_y_row2, faces_y[3][y][x_0]);
    ROW(faces_y_row3, faces_y[4][y][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      double cells_1 = cells_row0[x];
      double cells_2 = cells_row1[x];
      double fall_1 = -cells_1 + cells_2;
      double cells_3 = cells_row2[x];
      double cells_4 = cells_row3[x];
      double fastest_1 = larger(magnitude(cells_3),magnitude(cells_4));
      double state_1 = state_row0[x];
      double bed_1 = cells_2 - state_1;
      double state_2 = state_row1[x];
      double bed_2 = cells_1 - state_2;
      double crests_1 = crests_row0[x];
      double chosen_1 = choose(crests_1 > 0.0,cells_2,cells_1);
      double least_1 = chosen_1 - larger(bed_1,bed_2);
      double moving_1 = gravity*(fall_1*fall_1) + least_1*(fastest_1*fastest_1);
      double slow_1 = 4e-06*gravity*(least_1*least_1);
      double step_1 = magnitude(bed_1 - bed_2);
      if (least_1 > 2.0*dry_depth && moving_1 > slow_1 && step_1*magnitude(crests_1) > 0.05*least_1)
      {
        double faces_y_1 = faces_y_row0[x];
        double noise_velocity_1 = noise_velocity_row0[x];
        double noise_velocity_2 = noise_velocity_row1[x];
        double noise_1 = noise_velocity_1 + noise_velocity_2;
        double backward_1 = smaller(0.0,0.5*noise_1);
        double sill_1 = larger(bed_1,bed_2);
        double above_1 = smaller(state_1,larger(0.0,cells_2 - sill_1));
        double above_2 = smaller(state_2,larger(0.0,cells_1 - sill_1));
        double chosen_2 = choose(dry_depth < larger(above_1,above_2),above_2,0.0);
        double chosen_3 = choose(dry_depth < larger(above_1,above_2),above_1,0.0);
        double forward_1 = larger(0.0,0.5*noise_1);
        double of_noise_1 = backward_1*chosen_2 + chosen_3*forward_1;
        double chosen_4 = choose(crests_1 > 0.0,1.0,-1.0);
        double rising_1 = 0.5*chosen_4 + 0.5;
        double falling_1 = 1.0 - rising_1;
        double sided_1 = cells_3*falling_1 + cells_4*rising_1;
        double base_1 = larger(0.0,chosen_4*sided_1);
        double approach_1 = (base_1*base_1)/gravity;
        double sided_2 = falling_1*state_2 + rising_1*state_1;
        double sided_3 = falling_1*state_1 + rising_1*state_2;
        double over_1 = larger(dry_depth,smaller(sided_2,chosen_4*fall_1 + sided_3));
        double head_1 = 0.5*smaller(approach_1,over_1) + over_1;
        double still_1 = sqrt(gravity*head_1);
        double sided_4 = cells_3*rising_1 + cells_4*falling_1;
        double onward_1 = chosen_4*sided_4;
        double invariant_1 = smaller(0.0,-2.0*sqrt(gravity*sided_3) + onward_1);
        double critical_1 = 0.3333333333333333*2.449489742783178*still_1;
        double chosen_5 = choose(2.0*still_1 + invariant_1 > 0.0,larger(critical_1,-0.3333333333333333*invariant_1 + 0.3333333333333333*sqrt(larger(0.0,-0.5*(invariant_1*invariant_1) + 3.0*gravity*head_1))),still_1);
        double depth_1 = (chosen_5*chosen_5)/gravity;
        double speed_1 = smaller(critical_1,2.0*chosen_5 + invariant_1);
        double discharge_1 = chosen_4*depth_1*speed_1*magnitude(crests_1);
        double flux_1 = 2.0*discharge_1;
        double per_over_1 = 1.0/over_1;
        double held_1 = smaller(1.0,3.3333333333333335*per_over_1*sided_2 - 3.6666666666666665);
        double ramp_1 = larger(0.0,held_1);
        double held_2 = smaller(1.0,-0.041666666666666664 + 10416.666666666666*per_over_1*(per_over_1*(fall_1*fall_1) + (onward_1*onward_1)/gravity));
        double ramp_2 = larger(0.0,held_2);
        double held_3 = smaller(1.0,-2.5*per_over_1*sided_3 + 3.75);
        double ramp_3 = larger(0.0,held_3);
        double base_2 = smaller(0.0,onward_1);
        double held_4 = smaller(1.0,2.0 - 4.0*approach_1/larger(sided_2,dry_depth) - 4.0*per_over_1*(base_2*base_2)/gravity);
        double ramp_4 = larger(0.0,held_4);
        double weight_1 = ramp_1*ramp_2*ramp_3*ramp_4;
        double new_1 = faces_y_1 + weight_1*(2.0*of_noise_1 - faces_y_1 + flux_1);
        double faces_y_2 = faces_y_row1[x];
        double cells_5 = cells_row4[x];
        double cells_6 = cells_row5[x];
        double of_noise_2 = backward_1*cells_5*chosen_2 + cells_6*chosen_3*forward_1;
        double sided_5 = cells_5*rising_1 + cells_6*falling_1;
        double sided_6 = cells_5*falling_1 + cells_6*rising_1;
        double chosen_6 = choose(speed_1 > 0.0,sided_6,sided_5);
        double flux_2 = 2.0*chosen_6*discharge_1;
        double new_2 = faces_y_2 + weight_1*(2.0*of_noise_2 - faces_y_2 + flux_2);
        double faces_y_3 = faces_y_row2[x];
        double of_noise_3 = backward_1*cells_3*chosen_2 + cells_4*chosen_3*forward_1;
        double flux_3 = 2.0*chosen_4*discharge_1*speed_1 + gravity*(depth_1 - sided_3)*(depth_1 + sided_3)*magnitude(crests_1);
        double chosen_7 = choose(speed_1 > 0.0,sided_1,chosen_4*speed_1);
        double flux_4 = 2.0*chosen_7*discharge_1;
        double sided_7 = falling_1*flux_3 + flux_4*rising_1;
        double new_3 = faces_y_3 + weight_1*(2.0*of_noise_3 - faces_y_3 + sided_7);
        double faces_y_4 = faces_y_row3[x];
        double sided_8 = falling_1*flux_4 + flux_3*rising_1;
        double new_4 = faces_y_4 + weight_1*(2.0*of_noise_3 - faces_y_4 + sided_8);
        faces_y_row0[x] = new_1;
        faces_y_row1[x] = new_2;
        faces_y_row2[x] = new_3;
        faces_y_row3[x] = new_4;
      }
    }
  }
}
