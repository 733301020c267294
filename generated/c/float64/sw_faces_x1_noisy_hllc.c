/* The flux along x, order 1.
   Written by `lugen generate`; do not edit. */
KERNEL(sw_faces_x1_noisy_hllc)
{
  FIELD(real, cell_values, 0);
  FIELD(real, faces_x, 1);
  FIELD(real, noise_velocity, 2);
  FIELD(real, state, 3);
  const real dry_depth = reals[slot[0]];
  const real gravity = reals[slot[1]];
  const real paper_dissipation = reals[slot[2]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    ROW(cell_values_row0, cell_values[1][y][x_0]);
    ROW(noise_velocity_row0, noise_velocity[0][y][x_0]);
    ROW(cell_values_row1, cell_values[3][y][x_0]);
    ROW(state_row0, state[0][y][x_0]);
    ROW(cell_values_row2, cell_values[0][y][x_0]);
    ROW(cell_values_row3, cell_values[2][y][x_0]);
    ROW(faces_x_row0, faces_x[1][y][x_0]);
    ROW(faces_x_row1, faces_x[2][y][x_0]);
    ROW(faces_x_row2, faces_x[3][y][x_0]);
    ROW(faces_x_row3, faces_x[4][y][x_0]);
    ROW(faces_x_row4, faces_x[0][y][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      real cell_values_1 = cell_values_row0[x - 1];
      real noise_velocity_1 = noise_velocity_row0[x - 1];
      real alpha_1 = cell_values_1 + noise_velocity_1;
      real moved_1 = -alpha_1;
      real cell_values_2 = cell_values_row0[x];
      real noise_velocity_2 = noise_velocity_row0[x];
      real alpha_2 = cell_values_2 + noise_velocity_2;
      real moved_2 = -alpha_2;
      real felt_1 = cell_values_2 + noise_velocity_2*paper_dissipation;
      real cell_values_3 = cell_values_row1[x];
      real signal_1 = cell_values_3 - felt_1;
      real felt_2 = cell_values_1 + noise_velocity_1*paper_dissipation;
      real cell_values_4 = cell_values_row1[x - 1];
      real signal_2 = cell_values_4 - felt_2;
      real farthest_1 = larger(larger(larger(larger(REAL(0.0),moved_1),moved_2),signal_1),signal_2);
      real gap_1 = alpha_1 + farthest_1;
      real signal_3 = cell_values_3 + felt_1;
      real signal_4 = cell_values_4 + felt_2;
      real farthest_2 = larger(larger(larger(larger(REAL(0.0),alpha_2),alpha_1),signal_3),signal_4);
      real per_width_1 = REAL(2.0)/larger(REAL(1e-30),farthest_1 + farthest_2);
      real of_left_1 = farthest_2*per_width_1;
      real a_forward_1 = gap_1*of_left_1;
      real state_1 = state_row0[x - 1];
      real cell_values_5 = cell_values_row2[x - 1];
      real bed_1 = cell_values_5 - state_1;
      real state_2 = state_row0[x];
      real cell_values_6 = cell_values_row2[x];
      real bed_2 = cell_values_6 - state_2;
      real sill_1 = larger(bed_1,bed_2);
      real above_1 = smaller(state_1,larger(REAL(0.0),cell_values_5 - sill_1));
      real above_2 = smaller(state_2,larger(REAL(0.0),cell_values_6 - sill_1));
      real chosen_1 = choose(dry_depth < larger(above_1,above_2),above_1,REAL(0.0));
      real gap_2 = -alpha_2 + farthest_2;
      real of_right_1 = farthest_1*per_width_1;
      real a_backward_1 = gap_2*of_right_1;
      real chosen_2 = choose(dry_depth < larger(above_1,above_2),above_2,REAL(0.0));
      real transport_1 = -a_backward_1*chosen_2 + a_forward_1*chosen_1;
      real jump_1 = -REAL(0.5)*gravity*(chosen_1 - chosen_2)*(chosen_1 + chosen_2);
      real transport_2 = -a_backward_1*cell_values_2*chosen_2 + a_forward_1*cell_values_1*chosen_1;
      real new_1 = jump_1*of_right_1 + transport_2;
      real cell_values_7 = cell_values_row3[x];
      real cell_values_8 = cell_values_row3[x - 1];
      real chosen_3 = choose(transport_1 > REAL(0.0),cell_values_8,cell_values_7);
      real transport_3 = chosen_3*transport_1;
      real new_2 = -jump_1*of_left_1 + transport_2;
      real new_3 = larger(farthest_1,farthest_2);
      faces_x_row0[x] = transport_1;
      faces_x_row1[x] = new_1;
      faces_x_row2[x] = transport_3;
      faces_x_row3[x] = new_2;
      faces_x_row4[x] = new_3;
    }
  }
}
