/* The hllc flux along y, order 1.
   Written by `lugen generate`; do not edit. */
KERNEL(sw_faces_y1_hllc)
{
  FIELD(double, cells, 0);
  FIELD(double, faces_y, 1);
  FIELD(double, state, 2);
  const double dry_depth = reals[slot[0]];
  const double gravity = reals[slot[1]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    ROW(cells_row0, cells[2][y - 1][x_0]);
    ROW(cells_row1, cells[2][y][x_0]);
    ROW(cells_row2, cells[3][y][x_0]);
    ROW(cells_row3, cells[3][y - 1][x_0]);
    ROW(state_row0, state[0][y - 1][x_0]);
    ROW(cells_row4, cells[0][y - 1][x_0]);
    ROW(state_row1, state[0][y][x_0]);
    ROW(cells_row5, cells[0][y][x_0]);
    ROW(cells_row6, cells[1][y][x_0]);
    ROW(cells_row7, cells[1][y - 1][x_0]);
    ROW(faces_y_row0, faces_y[1][y][x_0]);
    ROW(faces_y_row1, faces_y[2][y][x_0]);
    ROW(faces_y_row2, faces_y[3][y][x_0]);
    ROW(faces_y_row3, faces_y[4][y][x_0]);
    ROW(faces_y_row4, faces_y[0][y][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      double cells_1 = cells_row0[x];
      double cells_2 = cells_row1[x];
      double cells_3 = cells_row2[x];
      double signal_1 = -cells_2 + cells_3;
      double cells_4 = cells_row3[x];
      double signal_2 = -cells_1 + cells_4;
      double farthest_1 = larger(larger(0.0,signal_1),signal_2);
      double gap_1 = cells_1 + farthest_1;
      double signal_3 = cells_2 + cells_3;
      double signal_4 = cells_1 + cells_4;
      double farthest_2 = larger(larger(0.0,signal_3),signal_4);
      double per_width_1 = 2.0/larger(1e-30,farthest_1 + farthest_2);
      double of_left_1 = farthest_2*per_width_1;
      double a_forward_1 = gap_1*of_left_1;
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
      double gap_2 = -cells_2 + farthest_2;
      double of_right_1 = farthest_1*per_width_1;
      double a_backward_1 = gap_2*of_right_1;
      double chosen_2 = choose(dry_depth < larger(above_1,above_2),above_2,0.0);
      double transport_1 = -a_backward_1*chosen_2 + a_forward_1*chosen_1;
      double cells_7 = cells_row6[x];
      double cells_8 = cells_row7[x];
      double chosen_3 = choose(transport_1 > 0.0,cells_8,cells_7);
      double transport_2 = chosen_3*transport_1;
      double jump_1 = 0.5*gravity*(-chosen_1 + chosen_2)*(chosen_1 + chosen_2);
      double transport_3 = -a_backward_1*cells_2*chosen_2 + a_forward_1*cells_1*chosen_1;
      double new_1 = jump_1*of_right_1 + transport_3;
      double new_2 = -jump_1*of_left_1 + transport_3;
      double new_3 = larger(farthest_2,farthest_1);
      faces_y_row0[x] = transport_1;
      faces_y_row1[x] = transport_2;
      faces_y_row2[x] = new_1;
      faces_y_row3[x] = new_2;
      faces_y_row4[x] = new_3;
    }
  }
}
