/* The hllc flux along x, order 1.
   Written by `lugen generate`; do not edit. */
KERNEL(sw_faces_x1_noisy_hllc)
{
  FIELD(float, cells, 0);
  FIELD(float, faces_x, 1);
  FIELD(float, noise_velocity, 2);
  FIELD(float, state, 3);
  const float dry_depth = reals[slot[0]];
  const float gravity = reals[slot[1]];
  const float paper_dissipation = reals[slot[2]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    ROW(cells_row0, cells[1][y][x_0]);
    ROW(noise_velocity_row0, noise_velocity[0][y][x_0]);
    ROW(cells_row1, cells[3][y][x_0]);
    ROW(state_row0, state[0][y][x_0]);
    ROW(cells_row2, cells[0][y][x_0]);
    ROW(cells_row3, cells[2][y][x_0]);
    ROW(faces_x_row0, faces_x[1][y][x_0]);
    ROW(faces_x_row1, faces_x[2][y][x_0]);
    ROW(faces_x_row2, faces_x[3][y][x_0]);
    ROW(faces_x_row3, faces_x[4][y][x_0]);
    ROW(faces_x_row4, faces_x[0][y][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      float cells_1 = cells_row0[x - 1];
      float noise_velocity_1 = noise_velocity_row0[x - 1];
      float alpha_1 = cells_1 + noise_velocity_1;
      float cells_2 = cells_row0[x];
      float noise_velocity_2 = noise_velocity_row0[x];
      float alpha_2 = cells_2 + noise_velocity_2;
      float moved_1 = -alpha_2;
      float moved_2 = -alpha_1;
      float felt_1 = cells_1 + noise_velocity_1*paper_dissipation;
      float cells_3 = cells_row1[x - 1];
      float signal_1 = cells_3 - felt_1;
      float felt_2 = cells_2 + noise_velocity_2*paper_dissipation;
      float cells_4 = cells_row1[x];
      float signal_2 = cells_4 - felt_2;
      float farthest_1 = larger(larger(larger(larger(0.0f,moved_1),moved_2),signal_1),signal_2);
      float gap_1 = alpha_1 + farthest_1;
      float signal_3 = cells_3 + felt_1;
      float signal_4 = cells_4 + felt_2;
      float farthest_2 = larger(larger(larger(larger(0.0f,alpha_1),alpha_2),signal_3),signal_4);
      float per_width_1 = 2.0f/larger(1e-30f,farthest_1 + farthest_2);
      float of_left_1 = farthest_2*per_width_1;
      float a_forward_1 = gap_1*of_left_1;
      float state_1 = state_row0[x];
      float state_2 = state_row0[x - 1];
      float cells_5 = cells_row2[x - 1];
      float bed_1 = cells_5 - state_2;
      float cells_6 = cells_row2[x];
      float bed_2 = cells_6 - state_1;
      float sill_1 = larger(bed_1,bed_2);
      float above_1 = smaller(state_1,larger(0.0f,cells_6 - sill_1));
      float above_2 = smaller(state_2,larger(0.0f,cells_5 - sill_1));
      float chosen_1 = choose(dry_depth < larger(above_1,above_2),above_2,0.0f);
      float gap_2 = -alpha_2 + farthest_2;
      float of_right_1 = farthest_1*per_width_1;
      float a_backward_1 = gap_2*of_right_1;
      float chosen_2 = choose(dry_depth < larger(above_1,above_2),above_1,0.0f);
      float transport_1 = -a_backward_1*chosen_2 + a_forward_1*chosen_1;
      float stopped_1 = larger(0.0f,0.5f*state_2 - larger(chosen_1,chosen_2));
      float reaction_1 = cells_1*cells_3*stopped_1;
      float jump_1 = -0.5f*gravity*(chosen_1 - chosen_2)*(chosen_1 + chosen_2);
      float transport_2 = -a_backward_1*cells_2*chosen_2 + a_forward_1*cells_1*chosen_1;
      float new_1 = 2.0f*reaction_1 + jump_1*of_right_1 + transport_2;
      float cells_7 = cells_row3[x];
      float cells_8 = cells_row3[x - 1];
      float chosen_3 = choose(transport_1 > 0.0f,cells_8,cells_7);
      float transport_3 = chosen_3*transport_1;
      float stopped_2 = larger(0.0f,0.5f*state_1 - larger(chosen_1,chosen_2));
      float reaction_2 = cells_2*cells_4*stopped_2;
      float own_1 = -reaction_2;
      float new_2 = 2.0f*own_1 - jump_1*of_left_1 + transport_2;
      float new_3 = larger(farthest_2,farthest_1);
      faces_x_row0[x] = transport_1;
      faces_x_row1[x] = new_1;
      faces_x_row2[x] = transport_3;
      faces_x_row3[x] = new_2;
      faces_x_row4[x] = new_3;
    }
  }
}
