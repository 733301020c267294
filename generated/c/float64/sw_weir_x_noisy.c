/* The flux onto a crest.
   Written by `lugen generate`; do not edit. */
KERNEL(sw_weir_x_noisy)
{
  FIELD(real, cell_values, 0);
  FIELD(real, crests, 1);
  FIELD(real, faces_x, 2);
  FIELD(real, noise_velocity, 3);
  FIELD(real, state, 4);
  const real dry_depth = reals[slot[0]];
  const real gravity = reals[slot[1]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    ROW(cell_values_row0, cell_values[0][y][x_0]);
    ROW(cell_values_row1, cell_values[1][y][x_0]);
    ROW(state_row0, state[0][y][x_0]);
    ROW(crests_row0, crests[0][y][x_0]);
    ROW(faces_x_row0, faces_x[1][y][x_0]);
    ROW(noise_velocity_row0, noise_velocity[0][y][x_0]);
    ROW(faces_x_row1, faces_x[2][y][x_0]);
    ROW(faces_x_row2, faces_x[3][y][x_0]);
    ROW(cell_values_row2, cell_values[2][y][x_0]);
    ROW(faces_x_row3, faces_x[4][y][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      real cell_values_1 = cell_values_row0[x];
      real cell_values_2 = cell_values_row0[x - 1];
      real fall_1 = -cell_values_1 + cell_values_2;
      real cell_values_3 = cell_values_row1[x - 1];
      real cell_values_4 = cell_values_row1[x];
      real fastest_1 = larger(magnitude(cell_values_3),magnitude(cell_values_4));
      real state_1 = state_row0[x - 1];
      real bed_1 = cell_values_2 - state_1;
      real state_2 = state_row0[x];
      real bed_2 = cell_values_1 - state_2;
      real crests_1 = crests_row0[x];
      real chosen_1 = choose(crests_1 > REAL(0.0),cell_values_2,cell_values_1);
      real least_1 = chosen_1 - larger(bed_1,bed_2);
      real moving_1 = gravity*(fall_1*fall_1) + least_1*(fastest_1*fastest_1);
      real slow_1 = REAL(4e-06)*gravity*(least_1*least_1);
      real step_1 = magnitude(bed_1 - bed_2);
      if (least_1 > REAL(2.0)*dry_depth && moving_1 > slow_1 && step_1*magnitude(crests_1) > REAL(0.05)*least_1)
      {
        real faces_x_1 = faces_x_row0[x];
        real noise_velocity_1 = noise_velocity_row0[x];
        real noise_velocity_2 = noise_velocity_row0[x - 1];
        real noise_1 = noise_velocity_1 + noise_velocity_2;
        real backward_1 = smaller(REAL(0.0),REAL(0.5)*noise_1);
        real sill_1 = larger(bed_1,bed_2);
        real above_1 = smaller(state_1,larger(REAL(0.0),cell_values_2 - sill_1));
        real above_2 = smaller(state_2,larger(REAL(0.0),cell_values_1 - sill_1));
        real chosen_2 = choose(dry_depth < larger(above_1,above_2),above_2,REAL(0.0));
        real chosen_3 = choose(dry_depth < larger(above_1,above_2),above_1,REAL(0.0));
        real forward_1 = larger(REAL(0.0),REAL(0.5)*noise_1);
        real of_noise_1 = backward_1*chosen_2 + chosen_3*forward_1;
        real chosen_4 = choose(crests_1 > REAL(0.0),REAL(1.0),-REAL(1.0));
        real rising_1 = REAL(0.5)*chosen_4 + REAL(0.5);
        real falling_1 = REAL(1.0) - rising_1;
        real sided_1 = cell_values_3*rising_1 + cell_values_4*falling_1;
        real base_1 = larger(REAL(0.0),chosen_4*sided_1);
        real approach_1 = (base_1*base_1)/gravity;
        real sided_2 = falling_1*state_2 + rising_1*state_1;
        real sided_3 = falling_1*state_1 + rising_1*state_2;
        real over_1 = larger(dry_depth,smaller(sided_2,chosen_4*fall_1 + sided_3));
        real head_1 = REAL(0.5)*smaller(approach_1,over_1) + over_1;
        real still_1 = sqrt(gravity*head_1);
        real sided_4 = cell_values_3*falling_1 + cell_values_4*rising_1;
        real onward_1 = chosen_4*sided_4;
        real invariant_1 = smaller(REAL(0.0),-REAL(2.0)*sqrt(gravity*sided_3) + onward_1);
        real critical_1 = REAL(0.3333333333333333)*REAL(2.449489742783178)*still_1;
        real chosen_5 = choose(REAL(2.0)*still_1 + invariant_1 > REAL(0.0),larger(critical_1,-REAL(0.3333333333333333)*invariant_1 + REAL(0.3333333333333333)*sqrt(larger(REAL(0.0),-REAL(0.5)*(invariant_1*invariant_1) + REAL(3.0)*gravity*head_1))),still_1);
        real depth_1 = (chosen_5*chosen_5)/gravity;
        real speed_1 = smaller(critical_1,REAL(2.0)*chosen_5 + invariant_1);
        real discharge_1 = chosen_4*depth_1*speed_1*magnitude(crests_1);
        real flux_1 = REAL(2.0)*discharge_1;
        real per_over_1 = REAL(1.0)/over_1;
        real held_1 = smaller(REAL(1.0),REAL(3.3333333333333335)*per_over_1*sided_2 - REAL(3.6666666666666665));
        real ramp_1 = larger(REAL(0.0),held_1);
        real held_2 = smaller(REAL(1.0),-REAL(0.041666666666666664) + REAL(10416.666666666666)*per_over_1*(per_over_1*(fall_1*fall_1) + (onward_1*onward_1)/gravity));
        real ramp_2 = larger(REAL(0.0),held_2);
        real held_3 = smaller(REAL(1.0),-REAL(2.5)*per_over_1*sided_3 + REAL(3.75));
        real ramp_3 = larger(REAL(0.0),held_3);
        real base_2 = smaller(REAL(0.0),onward_1);
        real held_4 = smaller(REAL(1.0),REAL(2.0) - REAL(4.0)*approach_1/larger(sided_2,dry_depth) - REAL(4.0)*per_over_1*(base_2*base_2)/gravity);
        real ramp_4 = larger(REAL(0.0),held_4);
        real weight_1 = ramp_1*ramp_2*ramp_3*ramp_4;
        real new_1 = faces_x_1 + weight_1*(REAL(2.0)*of_noise_1 - faces_x_1 + flux_1);
        real faces_x_2 = faces_x_row1[x];
        real of_noise_2 = backward_1*cell_values_4*chosen_2 + cell_values_3*chosen_3*forward_1;
        real flux_2 = REAL(2.0)*chosen_4*discharge_1*speed_1 + gravity*(depth_1 - sided_3)*(depth_1 + sided_3)*magnitude(crests_1);
        real chosen_6 = choose(speed_1 > REAL(0.0),sided_1,chosen_4*speed_1);
        real flux_3 = REAL(2.0)*chosen_6*discharge_1;
        real sided_5 = falling_1*flux_2 + flux_3*rising_1;
        real new_2 = faces_x_2 + weight_1*(REAL(2.0)*of_noise_2 - faces_x_2 + sided_5);
        real faces_x_3 = faces_x_row2[x];
        real cell_values_5 = cell_values_row2[x];
        real cell_values_6 = cell_values_row2[x - 1];
        real of_noise_3 = backward_1*cell_values_5*chosen_2 + cell_values_6*chosen_3*forward_1;
        real sided_6 = cell_values_5*rising_1 + cell_values_6*falling_1;
        real sided_7 = cell_values_5*falling_1 + cell_values_6*rising_1;
        real chosen_7 = choose(speed_1 > REAL(0.0),sided_7,sided_6);
        real flux_4 = REAL(2.0)*chosen_7*discharge_1;
        real new_3 = faces_x_3 + weight_1*(REAL(2.0)*of_noise_3 - faces_x_3 + flux_4);
        real faces_x_4 = faces_x_row3[x];
        real sided_8 = falling_1*flux_3 + flux_2*rising_1;
        real new_4 = faces_x_4 + weight_1*(REAL(2.0)*of_noise_2 - faces_x_4 + sided_8);
        faces_x_row0[x] = new_1;
        faces_x_row1[x] = new_2;
        faces_x_row2[x] = new_3;
        faces_x_row3[x] = new_4;
      }
    }
  }
}
