/* The rusanov flux along y, order 1.
   Written by `lugen generate`; do not edit. */
KERNEL(sw_faces_y1_carried_noisy)
{
  FIELD(double, cells, 0);
  FIELD(double, faces_y, 1);
  FIELD(double, noise_velocity, 2);
  FIELD(double, state, 3);
  const double dry_depth = reals[slot[0]];
  const double gravity = reals[slot[1]];
  const double paper_dissipation = reals[slot[2]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    ROW(cells_row0, cells[5][y - 1][x_0]);
    ROW(noise_velocity_row0, noise_velocity[1][y - 1][x_0]);
    ROW(noise_velocity_row1, noise_velocity[1][y][x_0]);
    ROW(cells_row1, cells[5][y][x_0]);
    ROW(cells_row2, cells[3][y][x_0]);
    ROW(cells_row3, cells[3][y - 1][x_0]);
    ROW(state_row0, state[0][y - 1][x_0]);
    ROW(cells_row4, cells[0][y - 1][x_0]);
    ROW(state_row1, state[0][y][x_0]);
    ROW(cells_row5, cells[0][y][x_0]);
    ROW(cells_row6, cells[1][y - 1][x_0]);
    ROW(cells_row7, cells[1][y][x_0]);
    ROW(cells_row8, cells[2][y - 1][x_0]);
    ROW(cells_row9, cells[2][y][x_0]);
    ROW(faces_y_row0, faces_y[1][y][x_0]);
    ROW(faces_y_row1, faces_y[2][y][x_0]);
    ROW(faces_y_row2, faces_y[3][y][x_0]);
    ROW(faces_y_row3, faces_y[4][y][x_0]);
    ROW(faces_y_row4, faces_y[0][y][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      double cells_1 = cells_row0[x];
      double noise_velocity_1 = noise_velocity_row0[x];
      double alpha_1 = cells_1 + noise_velocity_1;
      double noise_velocity_2 = noise_velocity_row1[x];
      double cells_2 = cells_row1[x];
      double felt_1 = cells_2 + noise_velocity_2*paper_dissipation;
      double cells_3 = cells_row2[x];
      double signal_1 = cells_3 + magnitude(felt_1);
      double felt_2 = cells_1 + noise_velocity_1*paper_dissipation;
      double cells_4 = cells_row3[x];
      double signal_2 = cells_4 + magnitude(felt_2);
      double alpha_2 = cells_2 + noise_velocity_2;
      double dissipation_1 = larger(larger(larger(signal_1,signal_2),magnitude(alpha_2)),magnitude(alpha_1));
      double a_forward_1 = alpha_1 + dissipation_1;
      double state_1 = state_row0[x];
      double cells_5 = cells_row4[x];
      double bed_1 = cells_5 - state_1;
      double state_2 = state_row1[x];
      double cells_6 = cells_row5[x];
      double bed_2 = cells_6 - state_2;
      double sill_1 = larger(bed_1,bed_2);
      double above_1 = smaller(state_1,larger(0.0,cells_5 - sill_1));
      double above_2 = smaller(state_2,larger(0.0,cells_6 - sill_1));
      double chosen_1 = choose(dry_depth < larger(above_1,above_2),above_1,0.0);
      double a_backward_1 = -alpha_2 + dissipation_1;
      double chosen_2 = choose(dry_depth < larger(above_1,above_2),above_2,0.0);
      double transport_1 = -a_backward_1*chosen_2 + a_forward_1*chosen_1;
      double cells_7 = cells_row6[x];
      double cells_8 = cells_row7[x];
      double transport_2 = -a_backward_1*cells_8*chosen_2 + a_forward_1*cells_7*chosen_1;
      double jump_1 = 0.5*gravity*(-chosen_1 + chosen_2)*(chosen_1 + chosen_2);
      double cells_9 = cells_row8[x];
      double cells_10 = cells_row9[x];
      double transport_3 = -a_backward_1*cells_10*chosen_2 + a_forward_1*cells_9*chosen_1;
      double new_1 = jump_1 + transport_3;
      double new_2 = -jump_1 + transport_3;
      faces_y_row0[x] = transport_1;
      faces_y_row1[x] = transport_2;
      faces_y_row2[x] = new_1;
      faces_y_row3[x] = new_2;
      faces_y_row4[x] = dissipation_1;
    }
  }
}
