/* Rusanov fluxes along y, order 1.
   Written by `lugen generate`; do not edit. */
KERNEL(sw_faces_y1_carried_noisy)
{
  FIELD(double, cells, 0);
  FIELD(double, faces_y, 1);
  FIELD(double, state, 2);
  const double dry_depth = reals[slot[0]];
  const double dt = reals[slot[1]];
  const double gravity = reals[slot[2]];
  const int paper_dissipation = ints[slot[3]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      double state_1 = state[0][y][x];
      double state_2 = state[0][y - 1][x];
      double cells_1 = cells[0][y - 1][x];
      double bed_1 = cells_1 - state_2;
      double cells_2 = cells[0][y][x];
      double bed_2 = cells_2 - state_1;
      double sill_1 = larger(bed_1,bed_2);
      double above_1 = smaller(state_1,larger(0.0,cells_2 - sill_1));
      double above_2 = smaller(state_2,larger(0.0,cells_1 - sill_1));
      double chosen_1 = choose(dry_depth < larger(above_1,above_2),above_2,0.0);
      double cells_3 = cells[5][y - 1][x];
      double cells_4 = cells[7][y - 1][x];
      double alpha_1 = cells_3*dt + cells_4;
      double cells_5 = cells[3][y - 1][x];
      double chosen_2 = choose(paper_dissipation != 0,cells_5*dt + magnitude(alpha_1),larger(magnitude(alpha_1),dt*(cells_5 + magnitude(cells_3))));
      double cells_6 = cells[5][y][x];
      double cells_7 = cells[7][y][x];
      double alpha_2 = cells_6*dt + cells_7;
      double cells_8 = cells[3][y][x];
      double chosen_3 = choose(paper_dissipation != 0,cells_8*dt + magnitude(alpha_2),larger(magnitude(alpha_2),dt*(cells_8 + magnitude(cells_6))));
      double spread_1 = larger(chosen_2,chosen_3);
      double both_1 = alpha_1 + spread_1;
      double forward_1 = 0.5*both_1;
      double both_2 = -alpha_2 + spread_1;
      double backward_1 = 0.5*both_2;
      double chosen_4 = choose(dry_depth < larger(above_1,above_2),above_1,0.0);
      double transport_1 = -backward_1*chosen_4 + chosen_1*forward_1;
      double cells_9 = cells[1][y - 1][x];
      double cells_10 = cells[1][y][x];
      double transport_2 = -backward_1*cells_10*chosen_4 + cells_9*chosen_1*forward_1;
      double rise_1 = -0.5*gravity*(chosen_1 - chosen_4)*(chosen_1 + chosen_4);
      double jump_1 = 0.5*dt*rise_1;
      double cells_11 = cells[2][y - 1][x];
      double cells_12 = cells[2][y][x];
      double transport_3 = -backward_1*cells_12*chosen_4 + cells_11*chosen_1*forward_1;
      double new_1 = jump_1 + transport_3;
      double new_2 = -jump_1 + transport_3;
      faces_y[1][y][x] = transport_1;
      faces_y[2][y][x] = transport_2;
      faces_y[3][y][x] = new_1;
      faces_y[4][y][x] = new_2;
      faces_y[0][y][x] = spread_1;
    }
  }
}
