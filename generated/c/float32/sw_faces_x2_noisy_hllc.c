/* The hllc flux along x, order 2.
   Written by `lugen generate`; do not edit. */
KERNEL(sw_faces_x2_noisy_hllc)
{
  FIELD(float, cells, 0);
  FIELD(float, faces_x, 1);
  FIELD(float, noise_velocity, 2);
  FIELD(float, state, 3);
  const float dry_depth = reals[slot[0]];
  const float gravity = reals[slot[1]];
  const float paper_dissipation = reals[slot[2]];
  BOX;
  EACH_STRIP
  {
    STRIP(shared, 4);
    ROW_BY_ROW
    {
      WIDER
      {
        for (int y = y_m; y <= y_M; y += 1)
        {
          ROW(cells_row0, cells[2][y][x_0]);
          ROW(state_row0, state[0][y][x_0]);
          ROW(cells_row1, cells[0][y][x_0]);
          ROW(cells_row2, cells[1][y][x_0]);
          ROW(shared_row0, shared[0][0][x_0]);
          ROW(shared_row1, shared[1][0][x_0]);
          ROW(shared_row2, shared[2][0][x_0]);
          ROW(shared_row3, shared[3][0][x_0]);
          #pragma omp simd
          for (int x = x_m; x <= x_M; x += 1)
          {
            float cells_1 = cells_row0[x - 2];
            float cells_2 = cells_row0[x - 1];
            float ahead_1 = -cells_1 + cells_2;
            float cells_3 = cells_row0[x];
            float ahead_2 = -cells_2 + cells_3;
            float high_1 = larger(ahead_1,ahead_2);
            float least_1 = smaller(0.0f,high_1);
            float across_1 = ahead_1 + ahead_2;
            float held_1 = larger(least_1,0.25f*across_1);
            float low_1 = smaller(ahead_1,ahead_2);
            float most_1 = larger(0.0f,low_1);
            float slope_1 = smaller(held_1,most_1);
            float state_1 = state_row0[x - 1];
            float state_2 = state_row0[x - 2];
            float ahead_3 = state_1 - state_2;
            float state_3 = state_row0[x];
            float ahead_4 = -state_1 + state_3;
            float high_2 = larger(ahead_3,ahead_4);
            float least_2 = smaller(0.0f,high_2);
            float across_2 = ahead_3 + ahead_4;
            float held_2 = larger(least_2,0.25f*across_2);
            float low_2 = smaller(ahead_3,ahead_4);
            float most_2 = larger(0.0f,low_2);
            float cells_4 = cells_row1[x - 2];
            float cells_5 = cells_row1[x - 1];
            float ahead_5 = -cells_4 + cells_5;
            float cells_6 = cells_row1[x];
            float ahead_6 = -cells_5 + cells_6;
            float high_3 = larger(ahead_5,ahead_6);
            float least_3 = smaller(0.0f,high_3);
            float across_3 = ahead_5 + ahead_6;
            float held_3 = larger(least_3,0.25f*across_3);
            float low_3 = smaller(ahead_5,ahead_6);
            float most_3 = larger(0.0f,low_3);
            float bed_step_1 = -ahead_4 + ahead_6;
            float bed_step_2 = -ahead_3 + ahead_5;
            float high_4 = larger(bed_step_1,bed_step_2);
            float low_4 = smaller(bed_step_1,bed_step_2);
            float gentler_1 = least_3 + most_3;
            float chosen_1 = choose(state_1 < 2.0f*larger(high_4,-low_4),0.5f*gentler_1,smaller(held_3,most_3));
            float implied_1 = chosen_1 - smaller(held_2,most_2);
            float least_4 = smaller(0.0f,high_4);
            float held_4 = larger(implied_1,least_4);
            float most_4 = larger(0.0f,low_4);
            float bed_slope_1 = smaller(held_4,most_4);
            float held_5 = smaller(state_1,-bed_slope_1 + chosen_1);
            float slope_2 = larger(held_5,-state_1);
            float slope_3 = chosen_1;
            float cells_7 = cells_row2[x - 1];
            float cells_8 = cells_row2[x];
            float ahead_7 = -cells_7 + cells_8;
            float cells_9 = cells_row2[x - 2];
            float ahead_8 = cells_7 - cells_9;
            float high_5 = larger(ahead_7,ahead_8);
            float least_5 = smaller(0.0f,high_5);
            float across_4 = ahead_7 + ahead_8;
            float held_6 = larger(least_5,0.25f*across_4);
            float low_5 = smaller(ahead_7,ahead_8);
            float most_5 = larger(0.0f,low_5);
            float chosen_2 = choose(state_1 < 2.0f*larger(high_4,-low_4),0.0f,smaller(held_6,most_5));
            float slope_4 = chosen_2;
            shared_row0[x] = slope_1;
            shared_row1[x] = slope_2;
            shared_row2[x] = slope_3;
            shared_row3[x] = slope_4;
          }
        }
      }
      for (int y = y_m; y <= y_M; y += 1)
      {
        ROW(noise_velocity_row0, noise_velocity[0][y][x_0]);
        ROW(cells_row0, cells[1][y][x_0]);
        ROW(shared_row0, shared[3][0][x_0]);
        ROW(cells_row1, cells[3][y][x_0]);
        ROW(shared_row1, shared[1][0][x_0]);
        ROW(state_row0, state[0][y][x_0]);
        ROW(shared_row2, shared[2][0][x_0]);
        ROW(cells_row2, cells[0][y][x_0]);
        ROW(shared_row3, shared[0][0][x_0]);
        ROW(cells_row3, cells[2][y][x_0]);
        ROW(faces_x_row0, faces_x[1][y][x_0]);
        ROW(faces_x_row1, faces_x[2][y][x_0]);
        ROW(faces_x_row2, faces_x[3][y][x_0]);
        ROW(faces_x_row3, faces_x[4][y][x_0]);
        ROW(faces_x_row4, faces_x[0][y][x_0]);
        #pragma omp simd
        for (int x = x_m; x <= x_M; x += 1)
        {
          float noise_velocity_1 = noise_velocity_row0[x - 1];
          float cells_1 = cells_row0[x - 1];
          float shared_1 = shared_row0[x];
          float edge_1 = cells_1 + shared_1;
          float alpha_1 = edge_1 + noise_velocity_1;
          float moved_1 = -alpha_1;
          float noise_velocity_2 = noise_velocity_row0[x];
          float shared_2 = shared_row0[x + 1];
          float cells_2 = cells_row0[x];
          float edge_2 = cells_2 - shared_2;
          float alpha_2 = edge_2 + noise_velocity_2;
          float moved_2 = -alpha_2;
          float felt_1 = edge_2 + noise_velocity_2*paper_dissipation;
          float cells_3 = cells_row1[x];
          float signal_1 = cells_3 - felt_1;
          float felt_2 = edge_1 + noise_velocity_1*paper_dissipation;
          float cells_4 = cells_row1[x - 1];
          float signal_2 = cells_4 - felt_2;
          float farthest_1 = larger(larger(larger(larger(0.0f,moved_1),moved_2),signal_1),signal_2);
          float gap_1 = alpha_1 + farthest_1;
          float signal_3 = cells_4 + felt_2;
          float signal_4 = cells_3 + felt_1;
          float farthest_2 = larger(larger(larger(larger(0.0f,alpha_2),alpha_1),signal_3),signal_4);
          float per_width_1 = 2.0f/larger(1e-30f,farthest_1 + farthest_2);
          float of_left_1 = farthest_2*per_width_1;
          float a_forward_1 = gap_1*of_left_1;
          float shared_3 = shared_row1[x];
          float state_1 = state_row0[x - 1];
          float edge_3 = shared_3 + state_1;
          float shared_4 = shared_row1[x + 1];
          float state_2 = state_row0[x];
          float edge_4 = -shared_4 + state_2;
          float shared_5 = shared_row2[x + 1];
          float cells_5 = cells_row2[x];
          float edge_5 = cells_5 - shared_5;
          float bed_1 = -edge_4 + edge_5;
          float cells_6 = cells_row2[x - 1];
          float shared_6 = shared_row2[x];
          float edge_6 = cells_6 + shared_6;
          float bed_2 = -edge_3 + edge_6;
          float sill_1 = larger(bed_1,bed_2);
          float above_1 = smaller(edge_3,larger(0.0f,edge_6 - sill_1));
          float above_2 = smaller(edge_4,larger(0.0f,edge_5 - sill_1));
          float chosen_1 = choose(dry_depth < larger(above_1,above_2),above_1,0.0f);
          float gap_2 = -alpha_2 + farthest_2;
          float of_right_1 = farthest_1*per_width_1;
          float a_backward_1 = gap_2*of_right_1;
          float chosen_2 = choose(dry_depth < larger(above_1,above_2),above_2,0.0f);
          float transport_1 = -a_backward_1*chosen_2 + a_forward_1*chosen_1;
          float tilt_1 = -cells_6 + edge_6;
          float stopped_1 = larger(0.0f,0.5f*edge_3 - larger(chosen_2,chosen_1));
          float reaction_1 = cells_4*edge_1*stopped_1;
          float own_1 = chosen_1*gravity*tilt_1 + reaction_1;
          float jump_1 = 0.5f*gravity*(-chosen_1 + chosen_2)*(chosen_1 + chosen_2);
          float transport_2 = -a_backward_1*chosen_2*edge_2 + a_forward_1*chosen_1*edge_1;
          float new_1 = 2.0f*own_1 + jump_1*of_right_1 + transport_2;
          float shared_7 = shared_row3[x + 1];
          float cells_7 = cells_row3[x];
          float edge_7 = cells_7 - shared_7;
          float cells_8 = cells_row3[x - 1];
          float shared_8 = shared_row3[x];
          float edge_8 = cells_8 + shared_8;
          float chosen_3 = choose(transport_1 > 0.0f,edge_8,edge_7);
          float transport_3 = chosen_3*transport_1;
          float stopped_2 = larger(0.0f,0.5f*edge_4 - larger(chosen_2,chosen_1));
          float reaction_2 = cells_3*edge_2*stopped_2;
          float tilt_2 = -cells_5 + edge_5;
          float own_2 = chosen_2*gravity*tilt_2 - reaction_2;
          float new_2 = 2.0f*own_2 - jump_1*of_left_1 + transport_2;
          float new_3 = larger(farthest_2,farthest_1);
          faces_x_row0[x] = transport_1;
          faces_x_row1[x] = new_1;
          faces_x_row2[x] = transport_3;
          faces_x_row3[x] = new_2;
          faces_x_row4[x] = new_3;
        }
      }
    }
  }
}
